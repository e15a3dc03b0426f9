#pragma once

#include "model/anvil/Field.h"

#include <array>

namespace rigsmith::solve {

/// Where a number is stored, for a handle to set it. The field may be missing.
struct NumberField {
    anvil::Field field;
    int component = -1; ///< Of a vector.
};

/// Where the sizes of a Collider are stored.
struct SolidFields {
    NumberField radius;
    NumberField halfLength;
    anvil::Field halfExtents;
};

} // namespace rigsmith::solve
