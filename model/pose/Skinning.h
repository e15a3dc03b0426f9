#pragma once

#include "model/pose/Mesh.h"

namespace rigsmith::pose {

/// Linear blend skinning on the CPU. `palette` is from Skin::fillPalette; `positions` and `normals` have one
/// item a vertex. Normals come out within 0.1% of unit length. Allocates nothing.
void skinVertices(const Mesh& mesh, std::span<const glm::mat4> palette, std::span<glm::vec3> positions,
                  std::span<glm::vec3> normals);

} // namespace rigsmith::pose
