#pragma once

#include "model/mesh/Clipping.h"
#include "model/tuning/Trials.h"

namespace rigsmith::tuning {

/// The clipping in one motion, against the body's real surface.
struct MotionClipping {
    QString title;
    mesh::Clipping overall; ///< Its depth and its worst time leave out what was modelled inside.
    QString bone;           ///< The one that moves the deepest vertex then. Empty where nothing clips.
};

/// For each of the trials, at 60 frames a second. It measures every third frame, on all cores.
Result<std::vector<MotionClipping>> measureMotions(const solve::Plan& plan, const mesh::Outfit& outfit,
                                                   std::span<const TrialClip> clips,
                                                   const Progress& progress = {});

/// The same plan with all that swings held still.
solve::Plan withoutPhysics(const solve::Plan& plan);

/// The mean of their added shares.
double meanClipping(std::span<const MotionClipping> motions);

} // namespace rigsmith::tuning
