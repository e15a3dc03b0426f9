#include "model/solve/Wind.h"

#include <cstdint>

namespace rigsmith::solve {
namespace {

double slopeAt(double cell)
{
    auto bits = uint32_t(int64_t(std::fmod(cell, 1e9))) * 0x9E3779B1U;
    bits = (bits ^ (bits >> 15)) * 0x85EBCA6BU;
    return double(bits ^ (bits >> 13)) / UINT32_MAX * 4 - 2;
}

} // namespace

double noise(double x)
{
    if (!std::isfinite(x))
        return 0;
    const double cell = std::floor(x);
    const double t = x - cell;
    return glm::mix(slopeAt(cell) * t, slopeAt(cell + 1) * (t - 1), t * t * (3 - 2 * t));
}

Vec3 Wind::at(const Vec3& position, double time) const
{
    const Vec3 steady(std::cos(bearing), std::sin(bearing), 0);
    if (gusts <= 0 || strength == 0)
        return steady * strength;
    // The game's four percentages. The first and last are those of AC1's cities; the other two are not known.
    const double wander = 61.38 * gusts;
    const double wanderRate = 25;
    const double floor = 100 - 40 * gusts;
    const double gustRate = 11.72;
    const Vec3 place = position + 0.02 * wanderRate * time;
    const Vec3 direction =
        unitOr(steady + 0.03 * wander * Vec3(noise(place.x), noise(place.y), noise(place.z)), steady);
    return direction *
           (strength *
            (gusts * std::abs(noise(0.06 * gustRate * time + position.x + position.y + position.z)) +
             0.01 * floor));
}

} // namespace rigsmith::solve
