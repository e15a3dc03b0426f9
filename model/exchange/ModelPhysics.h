#pragma once

#include "model/core/Transform.h"

#include <QString>

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

// A model's own physics, whatever its format. Points and directions are in the frame of the joint that they
// belong to, at rest and in metres, unless a comment says otherwise. Angles are radians.
namespace rigsmith::exchange {

/// The directions that a link may take: an elliptic cone, which for a hinge is flat.
struct SwingLimit {
    Vec3 middle{1, 0,
                0};      ///< The cone's axis. It is not the link's own direction where the limit is lopsided.
    Vec3 hinge{0, 1, 0}; ///< At a right angle to `middle`.
    double about = 0;    ///< How far the link may turn about `hinge`, either way.
    double aside = 0;    ///< How far it may lean towards `hinge`, either way.
};

/// The forces of a VRM's spring. They act once a frame, and so are speeds: metres a second.
struct SpringForces {
    double stiffness = 1;  ///< Towards the link's rest direction.
    double drag = 0.5;     ///< The share of its speed that it loses in a frame.
    Vec3 gravity{0, 0, 0}; ///< In the model's axes.
};

/// What moves a joint of a PMX: a rigid body under ordinary gravity.
struct BodyDamping {
    double linear = 0; ///< The share of its speed that it loses in a second.
    double angular = 0;
    bool hasSpring = false;
};

/// A joint that the model's own physics turns.
struct SwingingJoint {
    int joint = 0;
    Vec3 tail{0, 0, 0}; ///< Where its link ends. Zero where the file gives it no length.
    double radius = 0;  ///< For collision.
    std::optional<SpringForces> forces;
    std::optional<BodyDamping> damping;
    std::optional<SwingLimit> limit;
};

/// Joints that swing together. They may fork and have several roots, and other joints may lie between them.
/// No joint is in two springs.
struct Spring {
    QString name; ///< May be empty.
    std::vector<SwingingJoint> joints;
    std::vector<int> colliders; ///< Into ModelPhysics::colliders.
    int centre = -1;            ///< A joint whose movement causes no swing.
};

struct ModelCollider {
    enum class Shape : uint8_t { Sphere, Capsule, Box, Plane };

    int joint = -1; ///< -1 is the model as a whole.
    Shape shape = Shape::Sphere;
    /// Of its middle. A capsule lies along this Y, which is also a plane's normal.
    Transform place;
    double radius = 0;
    Vec3 halfSize{0, 0, 0}; ///< Of a box. For a capsule, y is from its middle to the centre of a cap.
    bool holdsInside = false;
};

/// A joint that is moved by another: a VRM's node constraint, or a PMX's append link.
struct JointLink {
    enum class Kind : uint8_t {
        Rotation,    ///< It turns as the source does in its parent.
        Translation, ///< It moves as the source does in its parent.
        Roll,        ///< It takes the part of the source's turn that is about `axis`.
        Aim,         ///< It points `axis` at the source.
    };

    int joint = 0;
    int source = 0;
    Kind kind = Kind::Rotation;
    double weight = 1; ///< May be negative.
    Vec3 axis{1, 0, 0};
};

struct ModelPhysics {
    std::vector<Spring> springs;
    std::vector<ModelCollider> colliders;
    std::vector<JointLink> links;
    std::vector<int> twistJoints; ///< Those that may only turn about the limb that they lie in.

    /// Null for a joint that does not swing.
    const SwingingJoint* swinging(int joint) const;
    /// For a model that is scaled, and then turned about the origin.
    ModelPhysics transformed(const Quat& turn, double scale) const;
    /// `places` has each joint's new number, or -1 to leave out what belongs to it.
    ModelPhysics renumbered(std::span<const int> places) const;
    /// Whether every number is finite and every index in range, for a skeleton of so many joints.
    bool isSound(size_t joints) const;
};

} // namespace rigsmith::exchange
