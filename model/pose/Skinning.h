#pragma once

#include "model/pose/Mesh.h"

namespace rigsmith::pose {

/// Linear blend skinning on the CPU. `palette` is from Skin::fillPalette; `positions` and `normals` have one
/// item a vertex. Normals come out within 0.1% of unit length, and lean a little where the palette
/// stretches. Allocates nothing.
void skinVertices(const Mesh& mesh, std::span<const glm::mat4> palette, std::span<glm::vec3> positions,
                  std::span<glm::vec3> normals);

/// Moves the mesh's own vertices, slowly and exactly: under any stretch normals stay across the surface and
/// tangents along it, and mirrored triangles keep facing outwards. Its joints are left for the caller to
/// change.
void applyPose(Mesh& mesh, std::span<const glm::mat4> palette);

} // namespace rigsmith::pose
