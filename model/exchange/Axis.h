#pragma once

#include "model/core/Transform.h"

#include <QString>

#include <array>
#include <optional>

namespace rigsmith::exchange {

enum class Axis : uint8_t { X, Y, Z, MinusX, MinusY, MinusZ };

inline constexpr std::array allAxes{Axis::X, Axis::Y, Axis::Z, Axis::MinusX, Axis::MinusY, Axis::MinusZ};
inline constexpr std::array levelAxes{Axis::X, Axis::Y, Axis::MinusX, Axis::MinusY};

inline Vec3 directionOf(Axis axis)
{
    return unitAxis(int(axis) % 3) * (axis < Axis::MinusX ? 1.0 : -1.0);
}

/// "+X" or "-Y"
inline QString nameOf(Axis axis)
{
    return QString(axis < Axis::MinusX ? u'+' : u'-') + QChar(u'X' + int(axis) % 3);
}

/// The turn that makes `up` into +Z. From Y it is Blender's: (x, y, z) becomes (x, -z, y).
inline Quat uprightFrom(Axis up)
{
    return shortestArc(directionOf(up), unitZ);
}

/// The turn about Z that makes `facing` into +X.
inline Quat forwardFrom(Axis facing)
{
    return glm::angleAxis(signedAngle(directionOf(facing), unitX, unitZ), unitZ);
}

} // namespace rigsmith::exchange
