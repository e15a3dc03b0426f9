#pragma once

#include "model/pose/Clip.h"
#include "model/pose/Posture.h"

namespace rigsmith::pose {

/// Where a foot of the clip's own skeleton is at each keyframe, in the walker's axes and at its size.
struct FootTrack {
    std::vector<Vec3> ankle;
    std::vector<Vec3> toes; ///< Empty where either skeleton has none.
};

/// The biped that a clip was carried over to.
struct Walker {
    const Body& body;
    const Posture& posture;
    int top; ///< The joint that carries the whole body.
};

/// The same angles on other legs put the feet elsewhere, so that they slide. This holds each foot still for
/// as long as its track is, by bending the leg, and lowers the body where a leg would not reach. The
/// keyframes of `clip` are in model space, and the tracks are left and right.
void plantFeet(Clip& clip, const Walker& walker, const std::array<FootTrack, 2>& tracks);

} // namespace rigsmith::pose
