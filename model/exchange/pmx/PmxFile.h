#pragma once

#include "model/core/Result.h"
#include "model/pose/Mesh.h"

#include <QStringList>

// A PMX 2.0 or 2.1 file in its own unit. The file is left-handed; here z is negated, so that Y is up and the
// figure faces +Z, as in glTF. Every index is in range, and -1 is none.
namespace rigsmith::exchange::pmx {

struct Vertex {
    glm::vec3 position{0};
    glm::vec3 normal{0};
    glm::vec2 uv{0};
    pose::Influences influences; ///< They count the bones.
};

struct Material {
    QString name;
    glm::vec4 diffuse{1};
    bool isTwoSided = false;
    int texture = -1;
    size_t indexCount = 0; ///< The materials take the triangles in turn.
};

/// Bones have no rotation at rest.
struct Bone {
    QString name;
    Vec3 position{0}; ///< In the model's space.
    int parent = -1;  ///< It may come later, but there is no loop.
    int tailBone = -1;
    Vec3 tailOffset{0}; ///< Where there is no tail bone.
    int appendSource = -1;
    double appendRatio = 0;
    bool appendsRotation = false;
    bool appendsTranslation = false;
    bool hasFixedAxis = false;
    bool isIk = false;
};

struct RigidBody {
    enum class Shape : uint8_t { Sphere, Box, Capsule };

    QString name;
    int bone = -1;
    int group = 0;     ///< From 0 to 15.
    uint16_t mask = 0; ///< The groups that it collides with.
    Shape shape = Shape::Sphere;
    Vec3 size{0};
    Transform place; ///< In the model's space.
    double linearDamping = 0;
    double angularDamping = 0;
    bool isSimulated = false; ///< Otherwise it follows its bone.
};

struct BodyJoint {
    int first = -1; ///< Rigid bodies.
    int second = -1;
    Quat frame{1, 0, 0, 0};
    /// Radians about the frame's axes. An axis whose least is above its greatest is free.
    Vec3 leastTurn{0};
    Vec3 greatestTurn{0};
    bool hasTurnSpring = false;
};

struct File {
    QString name;
    QStringList comments; ///< In Japanese and in English.
    std::vector<Vertex> vertices;
    std::vector<uint32_t> indices; ///< Three a triangle, anticlockwise.
    QStringList textures;
    std::vector<Material> materials;
    std::vector<Bone> bones;
    size_t morphCount = 0;
    std::vector<RigidBody> bodies;
    std::vector<BodyJoint> joints;
    bool hasSoftBodies = false;
};

/// An error names the section, the item and the byte.
Result<File> parse(const QByteArray& bytes);

} // namespace rigsmith::exchange::pmx
