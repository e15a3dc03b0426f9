#pragma once

#include "model/rigging/Capsules.h"
#include "model/solve/Collider.h"
#include "model/tuning/Links.h"
#include "model/tuning/RigFiles.h"

namespace rigsmith::tuning {

/// Metres that a tip stays clear of a capsule at rest. A skirt that worked in a game had 7 to 16 mm.
inline constexpr double restingGap = 0.007;

/// A capsule's new radius.
struct CapsuleSize {
    ObjectId ragdoll{};
    size_t number = 0;
    double radius = 0;
};

/// Keeps a group's collision spheres and its capsules apart at rest, where touching would spoil the modelled
/// shape.
class Clearance {
public:
    /// The capsules are those that the first of `links` collides with.
    Clearance(const RigFiles& files, const solve::Plan& plan, std::span<const Link> links);

    /// The legs' capsules, each grown by as much of `growth` as the character's links leave room for.
    std::vector<CapsuleSize> legCapsules(double growth) const;
    /// The greatest collision radius for the link, once the capsules have those sizes.
    double roomFor(const Link& link, std::span<const CapsuleSize> sizes) const;

private:
    struct Obstacle {
        size_t number;
        solve::Collider capsule;
        bool isOnLeg;
        double room; ///< Metres to the nearest tip of any BallJoint.
    };

    Vec3 tipOf(int joint) const;

    std::shared_ptr<const pose::Skeleton> m_skeleton;
    ObjectId m_ragdoll = ObjectId::None;
    double m_lastBoneLength = 0;
    std::vector<Obstacle> m_obstacles;
};

/// Sets the radii of those that are the document's.
void writeCapsules(anvil::Document& document, std::span<const CapsuleSize> sizes);

} // namespace rigsmith::tuning
