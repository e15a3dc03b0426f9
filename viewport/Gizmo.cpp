#include "viewport/Gizmo.h"

namespace rigsmith::viewport {
namespace {

using Kind = Grip::Kind;

constexpr double sizeInPixels = 88;
constexpr double reachInPixels = 7;
constexpr double centreRadius = 0.09;

} // namespace

Gizmo::Gizmo(Tool tool, const Transform& frame, const Camera& camera)
    : m_tool(tool),
      m_frame(frame),
      m_camera(camera),
      m_size(sizeInPixels * camera.metresPerPixel(frame.position)),
      m_toViewer(camera.toViewer(frame.position))
{
}

Vec3 Gizmo::axisOf(Grip grip) const
{
    return grip.kind == Kind::Centre || grip.kind == Kind::ViewRing ? m_camera.backward()
                                                                    : m_frame.rotation * unitAxis(grip.axis);
}

std::vector<Grip> Gizmo::grips() const
{
    if (m_tool == Tool::Rotate)
        return {{Kind::Ring, 0}, {Kind::Ring, 1}, {Kind::Ring, 2}, {Kind::ViewRing}};
    std::vector<Grip> grips{{Kind::Centre}};
    for (int axis = 0; axis < 3; ++axis) {
        const double facing = std::abs(glm::dot(axisOf({Kind::Arrow, axis}), m_toViewer));
        if (facing < 0.985)
            grips.push_back({Kind::Arrow, axis});
        if (facing > 0.3)
            grips.push_back({Kind::Square, axis});
    }
    return grips;
}

std::vector<Vec3> Gizmo::outlineOf(Grip grip) const
{
    const Vec3 centre = m_frame.position;
    const Vec3 axis = axisOf(grip);
    switch (grip.kind) {
    case Kind::Arrow: return {centre + axis * (0.2 * m_size), centre + axis * m_size};
    case Kind::Square: {
        const Vec3 u = m_frame.rotation * unitAxis((grip.axis + 1) % 3) * m_size;
        const Vec3 v = m_frame.rotation * unitAxis((grip.axis + 2) % 3) * m_size;
        const auto corner = [&](double a, double b) { return centre + u * a + v * b; };
        return {corner(0.36, 0.36), corner(0.54, 0.36), corner(0.54, 0.54), corner(0.36, 0.54),
                corner(0.36, 0.36)};
    }
    case Kind::Centre:
        return arcPoints(centre, axis, m_camera.right() * (centreRadius * m_size), 0, 2 * pi, 24);
    case Kind::ViewRing: return arcPoints(centre, axis, m_camera.right() * (1.0 * m_size), 0, 2 * pi, 64);
    case Kind::Ring: break;
    }
    // Only the near half, unless the ring faces the viewer.
    const Vec3 nearSide = unitOr(flattened(m_toViewer, axis), perpendicularTo(axis));
    const double half = std::abs(glm::dot(axis, m_toViewer)) > 0.95 ? pi : 0.55 * pi;
    return arcPoints(centre, axis, nearSide * (0.82 * m_size), -half, half, 64);
}

std::optional<Grip> Gizmo::gripAt(const Vec2& pixel) const
{
    std::optional<Grip> best;
    double bestDistance = reachInPixels;
    for (const Grip grip : grips()) {
        const std::vector<Vec3> outline = outlineOf(grip);
        double distance = INFINITY;
        for (size_t i = 1; i < outline.size(); ++i) {
            const auto from = m_camera.project(outline[i - 1]);
            const auto to = m_camera.project(outline[i]);
            if (from && to)
                distance = std::min(distance, distanceToSegment(pixel, *from, *to));
        }
        if (const auto centre = m_camera.project(m_frame.position);
            grip.kind == Kind::Centre && centre &&
            glm::distance(*centre, pixel) < centreRadius * sizeInPixels)
            distance = 0;
        if (grip.kind == Kind::Square && distance < reachInPixels + 2)
            distance = std::min(distance, reachInPixels - 1);
        if (distance < bestDistance) {
            bestDistance = distance;
            best = grip;
        }
    }
    return best;
}

void Gizmo::draw(Sketch& sketch, const Colors& colors, std::optional<Grip> lit, bool dragged) const
{
    for (const Grip grip : dragged&& lit ? std::vector{*lit} : grips()) {
        const bool followsView = grip.kind == Kind::Centre || grip.kind == Kind::ViewRing;
        Color color = followsView ? faded(colors.label, 0.75) : colors.axes[grip.axis];
        if (grip == lit)
            color = glm::mix(color, colors.label, 0.55F);
        std::vector<Vec3> outline = outlineOf(grip);
        if (grip.kind == Kind::Arrow) {
            const Vec3 axis = axisOf(grip);
            const Vec3 tip = std::exchange(outline.back(), m_frame.position + axis * (0.82 * m_size));
            sketch.fan(
                tip, arcPoints(outline.back(), axis, perpendicularTo(axis) * (0.06 * m_size), 0, 2 * pi, 16),
                color);
        } else if (grip.kind == Kind::Square) {
            sketch.fan(outline.front(), outline, faded(color, 0.35));
        }
        const bool isThick = grip.kind == Kind::Arrow || grip.kind == Kind::Ring;
        sketch.polyline(outline, color, (isThick ? 2.4 : 1.3) + (grip == lit ? 0.8 : 0));
    }
}

} // namespace rigsmith::viewport
