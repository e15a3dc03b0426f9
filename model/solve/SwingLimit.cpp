#include "model/solve/SwingLimit.h"

#include "model/core/Euler.h"

namespace rigsmith::solve {
namespace {

/// The angles about Y and then Z of the engine's Y-X-Z split.
Vec2 anglesOf(const Vec3& link)
{
    return {std::atan2(-link.z, link.x), std::atan2(link.y, std::sqrt(link.x * link.x + link.z * link.z))};
}

Vec3 directionAt(double y, double z)
{
    return {std::cos(z) * std::cos(y), std::sin(z), -std::cos(z) * std::sin(y)};
}

Vec3 eulerAnglesOf(const Vec3& link)
{
    return toEuler(shortestArc(unitX, unitOr(link, unitX)));
}

/// The angles about Y and Z that a limit of ranges bounds.
Vec2 boundedAnglesOf(const SwingLimit& limit, const Vec3& link)
{
    if (limit.kind == SwingLimit::Kind::Ranges)
        return anglesOf(link);
    const Vec3 angles = eulerAnglesOf(link);
    return {angles.y, angles.z};
}

/// The direction whose bounded angles are `wanted`.
Vec3 directionWith(const SwingLimit& limit, const Vec2& wanted)
{
    Vec3 direction = directionAt(wanted.x, wanted.y);
    // The middle angle follows from the direction, and a few rounds settle the two.
    for (int round = 0; round < 4 && limit.kind == SwingLimit::Kind::EulerRanges; ++round)
        direction = fromEuler({eulerAnglesOf(direction).x, wanted.x, wanted.y}) * unitX;
    return direction;
}

void describeCone(const SwingLimit& limit, Guides& guides, const Transform& frame, double reach,
                  const Vec3& direction, Guides::Ink ink)
{
    const double cone = std::acos(limit.cosine);
    const Vec3 stretch(1, limit.scale);
    std::vector<Vec3> rim = arcPoints({}, unitX, {std::cos(cone), std::sin(cone), 0}, 0, 2 * pi, 24);
    for (Vec3& point : rim)
        point = frame * (glm::normalize(point * stretch) * reach);
    guides.line(ink, {rim[0], frame.position, rim[12]});
    guides.line(ink, {rim[6], frame.position, rim[18]});
    guides.fan(ink, frame.position, std::move(rim));
    guides.gauges.push_back({guides.joint(), -1,
                             std::acos(std::clamp(glm::normalize(direction / stretch).x, -1.0, 1.0)),
                             -INFINITY, cone});

    for (int side = 0; side < 2 && limit.fields[0]; ++side) {
        const double scale = limit.scale[side];
        const auto valueAt = [scale, field = limit.fields[0]](double angle) {
            // Never 0, which would take the limit away.
            return Guides::inUnitOf(field, std::clamp(std::atan2(std::sin(angle) / scale, std::cos(angle)),
                                                      glm::radians(0.5), pi));
        };
        guides.handles.push_back({.joint = guides.joint(),
                                  .field = limit.fields[0],
                                  .centre = frame.position,
                                  .axis = frame.rotation * (side == 0 ? unitZ : -unitY),
                                  .spoke = frame.rotation * unitX * reach,
                                  .angle = std::atan2(std::sin(cone) * scale, std::cos(cone)),
                                  .valueAt = valueAt});
    }
}

void describeRanges(const SwingLimit& limit, Guides& guides, const Transform& frame, double reach,
                    const Vec3& direction, Guides::Ink ink)
{
    const Vec2 y = limit.aboutY;
    const Vec2 z = limit.aboutZ;
    const std::array<Vec2, 5> corners{{{y[0], z[0]}, {y[1], z[0]}, {y[1], z[1]}, {y[0], z[1]}, {y[0], z[0]}}};
    constexpr int stepsPerSide = 8;
    std::vector<Vec3> rim;
    for (int i = 0; i <= 4 * stepsPerSide; ++i) {
        const int side = std::min(i / stepsPerSide, 3);
        const Vec2 angles = glm::mix(corners[side], corners[side + 1], double(i) / stepsPerSide - side);
        rim.push_back(frame * (directionWith(limit, angles) * reach));
        if (i % stepsPerSide == 0 && i > 0)
            guides.line(ink, {frame.position, rim.back()});
    }
    guides.fan(ink, frame.position, std::move(rim));
    guides.gauges.push_back({guides.joint(), 1, boundedAnglesOf(limit, direction).x, y[0], y[1]});
    guides.gauges.push_back({guides.joint(), 2, boundedAnglesOf(limit, direction).y, z[0], z[1]});

    for (int end = 0; end < 4; ++end)
        guides.angleHandle(limit.fields[end], frame.position, frame.rotation * (end < 2 ? unitY : unitZ),
                           frame.rotation * unitX * reach, (end < 2 ? y : z)[end % 2]);
}

} // namespace

bool SwingLimit::apply(Vec3& link) const
{
    if (kind == Kind::Cone) {
        const Vec3 round = link / Vec3(1, scale);
        const double size = glm::length(round);
        if (round.x >= size * cosine)
            return false;
        const Vec3 outward = unitOr({0, round.y, round.z}, unitY);
        link = (unitX * cosine + outward * std::sqrt(1 - cosine * cosine)) * size * Vec3(1, scale);
        return true;
    }
    if (kind == Kind::None)
        return false;
    const Vec2 angles = boundedAnglesOf(*this, link);
    const Vec2 allowed = glm::max(Vec2(aboutY[0], aboutZ[0]), glm::min(angles, Vec2(aboutY[1], aboutZ[1])));
    if (allowed == angles)
        return false;
    const double middle = kind == Kind::EulerRanges ? eulerAnglesOf(link).x : 0;
    link = fromEuler({middle, allowed.x, allowed.y}) * unitX * glm::length(link);
    // An axis that is locked is always at its limit, which is not worth lighting up.
    return (allowed.x != angles.x && aboutY[0] < aboutY[1]) ||
           (allowed.y != angles.y && aboutZ[0] < aboutZ[1]);
}

void SwingLimit::describe(Guides& guides, const Transform& frame, double length, const Vec3& direction,
                          bool isHit) const
{
    const double reach = 0.75 * length;
    if (kind == Kind::Cone)
        describeCone(*this, guides, frame, reach, direction, Guides::limitInk(isHit));
    else if (kind != Kind::None)
        describeRanges(*this, guides, frame, reach, direction, Guides::limitInk(isHit));
    else
        guides.gauges.push_back(
            {guides.joint(), -1, std::acos(std::clamp(direction.x, -1.0, 1.0)), -INFINITY, INFINITY});
}

} // namespace rigsmith::solve
