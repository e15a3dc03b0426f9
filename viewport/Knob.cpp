#include "viewport/Knob.h"

namespace rigsmith::viewport {

double Knob::angleToward(const Camera& camera, const Vec2& pixel) const
{
    if (isOnLine) {
        const Vec3 normal = unitOr(flattened(camera.toViewer(position()), axis), perpendicularTo(axis));
        const auto point = camera.rayThrough(pixel).hitPlane(positionAt(0), normal);
        return point ? glm::dot(*point - positionAt(0), axis) : angle;
    }
    constexpr int quarterDegrees = 720;
    const Vec2 middle = camera.project(centre).value_or(pixel);
    double best = angle;
    double bestCost = INFINITY;
    for (int i = -quarterDegrees; i <= quarterDegrees; ++i) {
        const double candidate = i * pi / quarterDegrees;
        const double cost = glm::distance(camera.project(positionAt(candidate)).value_or(middle), pixel) +
                            0.5 * std::abs(candidate - angle);
        if (cost < bestCost) {
            bestCost = cost;
            best = candidate;
        }
    }
    return best;
}

int knobAt(std::span<const Knob> knobs, const Camera& camera, const Vec2& pixel)
{
    int nearest = -1;
    double reach = 8; // Pixels.
    for (int i = 0; i < std::ssize(knobs); ++i) {
        if (const auto at = camera.project(knobs[i].position()); at && glm::distance(*at, pixel) < reach) {
            reach = glm::distance(*at, pixel);
            nearest = i;
        }
    }
    return nearest;
}

} // namespace rigsmith::viewport
