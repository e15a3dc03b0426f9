#pragma once

#include "viewport/Camera.h"
#include "viewport/Figure.h"
#include "viewport/MeshShape.h"

namespace rigsmith::viewport {

/// The bones under `pixel`, the likeliest first: joints come before shafts, and near before far.
std::vector<int> bonesAt(const Figure& figure, const Camera& camera, const Vec2& pixel);

/// The bones whose joints lie in the box with these corners.
std::vector<int> bonesInBox(const Figure& figure, const Camera& camera, const Vec2& corner,
                            const Vec2& opposite);

/// The nearest point where the ray meets a mesh.
std::optional<Vec3> pointOnMeshes(std::span<const MeshShape> shapes, const Ray& ray);

} // namespace rigsmith::viewport
