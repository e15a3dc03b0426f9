#include "viewport/Picking.h"

#include "model/pose/Skinning.h"

#include <algorithm>

#define GLM_ENABLE_EXPERIMENTAL
#include <glm/gtx/intersect.hpp>

namespace rigsmith::viewport {

std::vector<int> bonesAt(const Figure& figure, const Camera& camera, const Vec2& pixel)
{
    constexpr double slack = 4; // Pixels.
    struct Hit {
        int rank; ///< 0 on the joint, 1 on the shaft, 2 only near either.
        double order;
        int bone;
    };
    std::vector<Hit> hits;
    for (int i = 0; i < figure.size(); ++i) {
        const auto head = camera.project(figure.headOf(i));
        const auto tip = camera.project(figure.tipOf(i));
        if (!head || !tip || figure.bones[i].id == BoneId::None)
            continue;
        const double radius = figure.bones[i].radius / camera.metresPerPixel(figure.headOf(i));
        const double toJoint = glm::distance(pixel, *head);
        const double toShaft = distanceToSegment(pixel, *head, *tip);
        const double taper = std::clamp(
            glm::distance(pixel, *tip) / std::max(0.8 * glm::distance(*head, *tip), 1.0), 0.0, 1.0);
        if (toJoint <= std::max(radius * 0.6, slack))
            hits.push_back({0, std::round(toJoint), i});
        else if (toShaft <= radius * taper)
            hits.push_back({1, camera.depthOf((figure.headOf(i) + figure.tipOf(i)) / 2.0), i});
        else if (toShaft <= radius * taper + slack)
            hits.push_back({2, toShaft, i});
    }
    std::ranges::stable_sort(hits, {}, [](const Hit& hit) { return std::pair(hit.rank, hit.order); });
    std::vector<int> bones;
    std::ranges::transform(hits, std::back_inserter(bones), &Hit::bone);
    return bones;
}

std::vector<int> bonesInBox(const Figure& figure, const Camera& camera, const Vec2& corner,
                            const Vec2& opposite)
{
    std::vector<int> bones;
    for (int i = 0; i < figure.size(); ++i) {
        const auto head = camera.project(figure.headOf(i));
        if (head && figure.bones[i].id != BoneId::None &&
            *head == glm::clamp(*head, glm::min(corner, opposite), glm::max(corner, opposite)))
            bones.push_back(i);
    }
    return bones;
}

std::optional<Vec3> pointOnMeshes(std::span<const MeshShape> shapes, const Ray& ray)
{
    std::optional<double> nearest;
    for (const auto& [mesh, palette, marked] : shapes) {
        std::vector<glm::vec3> positions(mesh->positions.size());
        std::vector<glm::vec3> normals(positions.size());
        pose::skinVertices(*mesh, palette, positions, normals);
        for (size_t first = 0; first + 2 < mesh->indices.size(); first += 3) {
            const auto corner = [&, &indices = mesh->indices](size_t i) {
                return Vec3(positions[indices[first + i]]);
            };
            Vec2 within;
            double distance = 0;
            if (glm::intersectRayTriangle(ray.origin, ray.direction, corner(0), corner(1), corner(2), within,
                                          distance) &&
                distance > 0)
                nearest = std::min(distance, nearest.value_or(distance));
        }
    }
    return nearest ? std::optional(ray.origin + ray.direction * *nearest) : std::nullopt;
}

} // namespace rigsmith::viewport
