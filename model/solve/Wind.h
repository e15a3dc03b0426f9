#pragma once

#include "model/core/Transform.h"

namespace rigsmith::solve {

struct Wind {
    double strength = 0; ///< In the game's own unit: AC1's cities use 10.
    double bearing = pi; ///< Radians about Z from +X that it blows toward. pi meets a character head on.
    double gusts = 0;    ///< From 0, steady, to 1, as restless as in AC1's cities.

    Vec3 at(const Vec3& position, double time) const;
    bool operator==(const Wind&) const = default;
};

/// Smooth gradient noise in [-1, 1], which is 0 at whole numbers.
double noise(double x);

} // namespace rigsmith::solve
