#include "model/rigging/SwingShape.h"

#include "model/core/Euler.h"

#include <algorithm>

namespace rigsmith::rigging {
namespace {

constexpr double nearlyZero = 0.005;

} // namespace

Vec2 swingAnglesOf(const Vec3& direction)
{
    return {std::atan2(-direction.z, direction.x), std::asin(std::clamp(direction.y, -1.0, 1.0))};
}

SwingRanges rangesLike(const SwingCone& cone)
{
    const auto reach = [&](double scale) {
        return std::atan2(std::sin(cone.angle) * scale, std::cos(cone.angle));
    };
    const Vec2 half(reach(cone.scale.y), reach(cone.scale.x));
    Vec2 middle = swingAnglesOf(cone.offset * unitX);

    const Vec3 rest = glm::normalize(glm::conjugate(cone.offset) * unitX / Vec3(1, cone.scale));
    const bool isHeld = std::abs(std::acos(std::min(rest.x, 1.0)) - cone.angle) < nearlyZero;
    for (int axis = 0; isHeld && axis < 2; ++axis)
        middle[axis] = std::abs(middle[axis]) > nearlyZero ? std::copysign(half[axis], middle[axis]) : 0;
    return {middle - half, middle + half};
}

SwingCone coneLike(const SwingRanges& ranges)
{
    // A cone cannot be flat, and its scales mean nothing from a right angle on.
    const Vec2 half = glm::clamp((ranges.max - ranges.min) / 2.0, glm::radians(0.5), glm::radians(89.0));
    const Vec2 middle = (ranges.min + ranges.max) / 2.0;
    const double angle = std::max(half.x, half.y);
    SwingCone cone{fromEuler({0, middle.x, middle.y}), angle,
                   Vec2(std::tan(half.y), std::tan(half.x)) / std::tan(angle)};

    const Vec2 gap = glm::min(glm::abs(ranges.min), glm::abs(ranges.max));
    if (std::max(gap.x, gap.y) < nearlyZero &&
        std::min(std::abs(middle.x), std::abs(middle.y)) > nearlyZero) {
        // +X is in a corner of the ranges, which no cone about their middle reaches.
        cone.angle = std::min(half.x, half.y);
        cone.scale = Vec2(1);
        cone.offset = glm::angleAxis(cone.angle, glm::normalize(Vec3(0, middle)));
    }
    return cone;
}

} // namespace rigsmith::rigging
