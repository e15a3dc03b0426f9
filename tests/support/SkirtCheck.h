#pragma once

#include "model/pose/Skin.h"
#include "model/solve/Plan.h"

namespace rigsmith::test {

/// How a dressed skirt behaves, by formulas of the tests' own. Metres.
struct SkirtCheck {
    /// Vertices over 5 mm inside the exact capsules of Legs, in walk, run, start-stop, turn and jump, as a
    /// share of those of the same skirt when it is rigid on the hips.
    double clipping = 0;
    double sag = 0;   ///< At rest, for the farthest vertex.
    double lift = 0;  ///< In the run, the hem's mean distance from where it hangs, in the skirt's lengths.
    double swing = 0; ///< In the run, how far physics moves the hem about its own mean place.

    QString text() const;
};

/// `skirt` is bound to the plan's skeleton. The motions are longer than those that tuning uses.
SkirtCheck checkSkirt(const solve::Plan& plan, const pose::Skin& skirt, int frameRate, double pace = 1);

} // namespace rigsmith::test
