#pragma once

#include "model/pose/Skin.h"

namespace rigsmith::mesh {

using Triangle = std::array<uint32_t, 3>;

/// Triangles as they lie on a character at rest, in its space, and the bones that move them.
struct Surface {
    std::vector<glm::vec3> positions;
    /// One a position. The joints are the skeleton's, and its size stands for the character as a whole.
    std::vector<pose::Influences> influences;
    std::vector<Triangle> triangles;

    /// Appends the skin's vertices in their order. It must be bound to `skeleton`.
    void add(const pose::Skin& skin, const pose::Skeleton& skeleton);
    /// The same for a mesh from meshAtRest.
    void add(const pose::Mesh& mesh);
    /// Appends the vertices that `keeps` accepts, in their order, and the triangles that have only those.
    void add(const Surface& other, const std::vector<bool>& keeps);

    std::array<Vec3, 3> cornersOf(const Triangle& triangle) const;
    double areaOf(const Triangle& triangle) const;
};

Surface surfaceOf(std::span<const pose::Skin> skins, const pose::Skeleton& skeleton);

/// The skin's mesh, moved into the character's space and bound to `skeleton` itself, at rest.
pose::Mesh meshAtRest(const pose::Skin& skin, const std::shared_ptr<const pose::Skeleton>& skeleton);

/// Carries points from a character's rest pose to the world, as a rig is posed now.
class Deformer {
public:
    explicit Deformer(const pose::Skeleton& skeleton);

    void follow(const pose::Rig& rig);
    glm::vec3 operator()(const glm::vec3& point, const pose::Influences& influences) const;
    void apply(const Surface& surface, std::vector<glm::vec3>& positions) const;

private:
    std::vector<Transform> m_fromRest;
    std::vector<glm::mat4x3> m_matrices;
};

} // namespace rigsmith::mesh
