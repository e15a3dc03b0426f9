#pragma once

#include "model/pose/Material.h"
#include "model/pose/Skeleton.h"

#include <array>
#include <cstdint>
#include <memory>

namespace rigsmith::pose {

/// What moves one vertex. The heaviest weight comes first, and unused places have a weight of 0.
struct Influences {
    std::array<uint16_t, 4> joints{}; ///< Into Mesh::joints, and so into the palette.
    std::array<float, 4> weights{};

    /// Keeps the four heaviest. False where that left a weight out.
    bool add(uint16_t joint, float weight);
    /// Makes the weights sum to 1. False where there are none.
    bool normalize();
};

struct MeshJoint {
    int joint = -1;              ///< In the mesh's own skeleton; -1 is the model as a whole.
    glm::mat4 inverseBind{1.0F}; ///< From the vertices' space and unit to the joint's space, in metres.
};

/// Triangles of one material, and what moves them. The vertices mean nothing without a palette: see Skin.
struct Mesh {
    QString name;                             ///< The parts of an object with several materials share it.
    std::shared_ptr<const Skeleton> skeleton; ///< The one that it was made for. Never null.
    std::vector<MeshJoint> joints;
    std::vector<glm::vec3> positions;
    std::vector<glm::vec3> normals;     ///< One a position.
    std::vector<Influences> influences; ///< One a position.
    std::vector<uint32_t> indices;      ///< Three a triangle, anticlockwise.
    /// One a position, or none. The bitangent is the normal crossed with it, times its w.
    std::vector<glm::vec4> tangents;
    std::vector<std::vector<glm::vec2>>
        uvSets; ///< Each has one a position. (0, 0) is the picture's top left.
    std::vector<std::vector<glm::vec4>> colorSets; ///< Each has one a position.
    std::shared_ptr<const Material> material;      ///< May be null.
    int mendedDirections = 0; ///< How many of its normals and tangents were zero or NaN, and were replaced.

    /// Binds the mesh in the rest pose: its positions are in model space, and its joints the skeleton's.
    void bindAtRest();
};

glm::dmat4 matrixOf(const Transform& transform);
/// Drops scale, shear and mirroring, and keeps the direction of X.
Transform rigidPartOf(const glm::dmat4& matrix);

} // namespace rigsmith::pose
