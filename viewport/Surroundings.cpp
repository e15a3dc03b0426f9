#include "viewport/Surroundings.h"

#include <algorithm>

namespace rigsmith::viewport {
namespace {

constexpr double pointRadius = 9;

struct CompassPoint {
    int axis;
    Vec3 direction;
    Vec2 pixel;
    double nearness;
};

Vec2 compassCentre(const Camera& camera)
{
    return {camera.size().x - 56, 56};
}

/// Far to near.
std::vector<CompassPoint> pointsOf(const Camera& camera)
{
    std::vector<CompassPoint> points;
    for (int axis = 0; axis < 3; ++axis) {
        for (const Vec3& direction : {unitAxis(axis), -unitAxis(axis)}) {
            const Vec2 offset(glm::dot(direction, camera.right()), -glm::dot(direction, camera.up()));
            points.push_back({axis, direction, compassCentre(camera) + offset * 32.0,
                              glm::dot(direction, camera.backward())});
        }
    }
    std::ranges::sort(points, {}, &CompassPoint::nearness);
    return points;
}

/// Lines that run along the axis `along` and are spaced over the axis `across`, fading with distance from
/// `centre`.
void drawGridLines(Frame& frame, const Vec3& centre, const Vec3& travel, int along, int across,
                   double spacing, double reach)
{
    const auto last = int64_t(std::floor((centre[across] + reach) / spacing));
    for (auto i = int64_t(std::ceil((centre[across] - reach) / spacing)); i <= last; ++i) {
        Vec3 middle = centre;
        middle[across] = double(i) * spacing;
        const double offset = std::abs(middle[across] - centre[across]) / reach;
        const Vec3 half = unitAxis(along) * (reach * std::sqrt(std::max(0.0, 1 - offset * offset)));
        const Color base =
            i == 0 ? faded(frame.colors.axes[along], 0.6) : faded(frame.colors.grid, i % 10 == 0 ? 1 : 0.5);
        const Color color = faded(base, 1 - offset);
        for (const Vec3& end : {middle - half, middle + half})
            frame.ground.gradientLine(middle - travel, end - travel, color, faded(color, 0),
                                      i == 0 ? 1.4 : 1);
    }
}

} // namespace

void drawSky(Frame& frame)
{
    const Vec2 size = frame.camera.size();
    const Sketch::Vertex topRight{{size.x, 0, 0}, frame.colors.skyTop};
    const Sketch::Vertex bottomLeft{{0, size.y, 0}, frame.colors.skyBottom};
    frame.backdrop.triangle({{0, 0, 0}, frame.colors.skyTop}, topRight, bottomLeft);
    frame.backdrop.triangle(topRight, bottomLeft, {{size.x, size.y, 0}, frame.colors.skyBottom});
}

void drawGround(Frame& frame, const Vec3& travel)
{
    const Camera& camera = frame.camera;
    int normal = 2;
    for (int axis = 0; axis < 2; ++axis) {
        if (camera.isOrthographic() && std::abs(camera.backward()[axis]) > 0.9999)
            normal = axis;
    }
    Vec3 centre = camera.target() + travel;
    centre[normal] = 0;
    const double reach = std::max(camera.distance() * 0.9, std::abs(camera.target()[normal]) * 2.5);
    const double spacing = std::pow(10, std::floor(std::log10(reach / 4)));
    drawGridLines(frame, centre, travel, (normal + 1) % 3, (normal + 2) % 3, spacing, reach);
    drawGridLines(frame, centre, travel, (normal + 2) % 3, (normal + 1) % 3, spacing, reach);
}

void drawCompass(Frame& frame, const std::optional<Vec3>& litDirection)
{
    const Vec3 centre(compassCentre(frame.camera), 0);
    for (const CompassPoint& point : pointsOf(frame.camera)) {
        const Vec3 at(point.pixel, 0);
        const bool isPositive = point.direction[point.axis] > 0;
        Color color = frame.colors.axes[point.axis];
        if (point.direction == litDirection)
            color = glm::mix(color, frame.colors.label, 0.5F);
        frame.hud.disc(at, unitZ, isPositive ? pointRadius : 6, isPositive ? color : faded(color, 0.35));
        if (!isPositive)
            continue;
        if (const double length = glm::distance(at, centre); length > pointRadius)
            frame.hud.line(centre, glm::mix(at, centre, pointRadius / length), color, 2);
        frame.labels.push_back({QString(QChar(u'X' + point.axis)),
                                point.pixel,
                                {0.07F, 0.08F, 0.1F, 1},
                                Label::Align::Centre,
                                false,
                                false});
    }
}

std::optional<Vec3> compassDirectionAt(const Camera& camera, const Vec2& pixel)
{
    std::optional<Vec3> nearest;
    for (const CompassPoint& point : pointsOf(camera)) {
        if (glm::distance(pixel, point.pixel) <= pointRadius + 1)
            nearest = point.direction;
    }
    return nearest;
}

} // namespace rigsmith::viewport
