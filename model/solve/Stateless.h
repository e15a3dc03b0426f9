#pragma once

#include "model/solve/SettingsReader.h"

// The maths of the modifiers that keep no state, which Reflex3's constraints share. All is in the world.
namespace rigsmith::solve {

/// A solver that is a function of the pose. It draws a line to each joint in `shown`.
std::unique_ptr<Solver> stateless(std::vector<int> shown, std::function<void(Rig&, const Step&)> rule,
                                  std::function<void(const Rig&, Guides&)> describe = {});

std::vector<int> jointsOf(std::span<const Target> targets);

/// Nothing where the weights add up to 0.
std::optional<Vec3> meanPosition(std::span<const Transform> pose, std::span<const Target> targets);
/// From that mean to the joint at rest, in its parent's frame.
std::optional<Vec3> restOffsetFrom(const pose::Skeleton& skeleton, int joint,
                                   std::span<const Target> targets);
/// Slerps toward each target in turn, so with three or more their order matters. With no weight at all it is
/// the last one's.
Quat meanRotation(std::span<const Transform> pose, std::span<const Target> targets);

/// The offset is in the parent's frame.
std::unique_ptr<Solver> positionSolver(Output output, const std::vector<Target>& targets, const Vec3& offset);
std::unique_ptr<Solver> orientationSolver(Output output, const std::vector<Target>& targets,
                                          const Quat& offset, bool blendsLocals = false);

/// Axes 0 to 5 are X, Y, Z, -X, -Y, -Z.
struct MaxLookAt {
    int aimAxis = 0;
    int secondAxis = 2;
    int upAxis = 2; ///< The up node's.
    int upControl = 1;
    int upNode = -1;
    bool upNodeIsTarget = false;

    Quat rotationFor(const Rig& rig, int owner, const Vec3& target) const;
};

/// A flap that spheres push open. Vectors are in the owner's frame, and angles radians.
struct Flap {
    Vec3 pivot;
    Vec3 direction = unitX;
    Vec3 axis = unitZ;
    std::optional<Vec2> angleRamp;
    std::optional<Vec2> distanceRamp;
    Vec2 range{0, INFINITY};
    std::vector<Target> spheres; ///< The weight is the radius.

    double openingFor(const Vec3& centre, double radius) const;
};

/// With an `axesJoint`, the flap's direction and axis are in that joint's frame.
std::unique_ptr<Solver> flapSolver(Output output, Flap flap, int axesJoint = -1);

/// The rotation whose axis `first` is the unit vector `a`, and whose axis `second` is the unit vector `b`.
Quat withAxes(int first, const Vec3& a, int second, const Vec3& b);

/// Radians that `rotation` twists about a unit `axis`.
double twistAbout(const Quat& rotation, const Vec3& axis);

} // namespace rigsmith::solve
