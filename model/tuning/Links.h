#pragma once

#include "model/edit/Operation.h"
#include "model/tuning/Group.h"

namespace rigsmith::tuning {

/// A simulated bone, as it lies at rest.
struct Link {
    int joint = -1;
    NameHash bone{};
    Mechanism mechanism = Mechanism::BallJoint;
    bool hasFriction = true; ///< Odyssey's records store none.
    double share = 0;        ///< From 0 for a chain's first link to 1 for its last.
    double chainLength = 0;  ///< Metres, of the whole chain.
    double backness = 0;     ///< From 0 beside or before the body to 1 right behind it.
    Vec3 tip;                ///< In the character's space.
    double length = 0;
    Vec3 pull;    ///< See rigging::pullsOn.
    Vec3 outward; ///< In the bone's frame, across its X: away from the bone that the chain hangs on.
};

/// Parents first.
std::vector<Link> linksOf(const Group& group, const solve::Plan& plan);

/// What one bone's physics is set to, whichever mechanism it has. Angles are radians.
struct LinkValues {
    NameHash bone{};
    Vec3 away;       ///< In the bone's frame, across its X: where the cone leans.
    Vec3 pull;       ///< In the bone's frame.
    Vec3 outward;    ///< In the bone's frame.
    double sag = 0;  ///< The most that gravity may take the link from its modelled pose.
    double cone = 0; ///< Half its opening.
    double sideways = 1;
    double give = 0;
    double friction = 0;
    double airFriction = 0;

    double radius = 0;
    double length = 0;
    double slack = 0;
};

/// Metres that the end of a chain may hang from where it was modelled.
double allowedSag(Kind kind);

LinkValues valuesOf(const Link& link, const Settings& settings, Kind kind);

/// Sets the BallJoints, Reflex3 Physics or Hinges of those of the bones that the document has.
void writeLinks(anvil::Document& document, std::span<const LinkValues> links, const Locks& locks = {});

} // namespace rigsmith::tuning
