#include "viewport/GizmoDrag.h"

#include <QLocale>

namespace rigsmith::viewport {
namespace {

using Kind = Grip::Kind;

double snapped(double value, double step)
{
    return std::round(value / step) * step;
}

} // namespace

GizmoDrag::GizmoDrag(const Gizmo& gizmo, Grip grip, const Vec2& pixel)
    : m_gizmo(gizmo),
      m_grip(grip),
      m_axis(gizmo.axisOf(grip)),
      m_startPixel(pixel),
      m_startPoint(pointUnder(pixel))
{
}

std::optional<Vec3> GizmoDrag::pointUnder(const Vec2& pixel) const
{
    const Vec3 centre = m_gizmo.frame().position;
    const Vec3 toViewer = m_gizmo.camera().toViewer(centre);
    if (m_grip.kind == Kind::Ring && std::abs(glm::dot(m_axis, toViewer)) < 0.3)
        return std::nullopt;
    const Vec3 normal =
        m_grip.kind == Kind::Arrow ? unitOr(flattened(toViewer, m_axis), perpendicularTo(m_axis)) : m_axis;
    return m_gizmo.camera().rayThrough(pixel).hitPlane(centre, normal);
}

void GizmoDrag::turn(const Vec2& pixel)
{
    const Vec3 centre = m_gizmo.frame().position;
    const Camera& camera = m_gizmo.camera();
    if (!m_startPoint) {
        // A ring seen edge-on is rolled like a wheel under a finger.
        const Vec3 tangent = glm::normalize(glm::cross(m_axis, camera.toViewer(centre)));
        const Vec2 onScreen(glm::dot(tangent, camera.right()), -glm::dot(tangent, camera.up()));
        m_freeAngle =
            glm::dot(pixel - m_startPixel, onScreen) * camera.metresPerPixel(centre) / m_gizmo.size();
    } else if (const auto point = pointUnder(pixel)) {
        m_freeAngle += std::remainder(
            signedAngle(*m_startPoint - centre, *point - centre, m_axis) - m_freeAngle, 2 * pi);
    }
}

DragOffset GizmoDrag::update(const Vec2& pixel, std::optional<Snapping> snapping)
{
    m_hasMoved = m_hasMoved || glm::distance(pixel, m_startPixel) > 2;
    if (!m_hasMoved)
        return m_offset;
    if (m_grip.turns()) {
        turn(pixel);
        m_angle = snapping ? snapped(m_freeAngle, glm::radians(snapping->degrees)) : m_freeAngle;
        m_offset.rotation = glm::angleAxis(m_angle, m_axis);
    } else if (const auto point = pointUnder(pixel); point && m_startPoint) {
        const Quat frame = m_gizmo.frame().rotation;
        Vec3 local = glm::conjugate(frame) * (*point - *m_startPoint);
        for (int axis = 0; axis < 3; ++axis) {
            const bool isLocked =
                m_grip.kind != Kind::Centre && (axis == m_grip.axis) == (m_grip.kind == Kind::Square);
            if (isLocked)
                local[axis] = 0;
            else if (snapping)
                local[axis] = snapped(local[axis], snapping->metres);
        }
        m_offset.translation = frame * local;
    }
    return m_offset;
}

QString GizmoDrag::readout() const
{
    if (m_grip.turns())
        return QLocale().toString(glm::degrees(m_angle), 'f', 1) + u'°';
    const Vec3& moved = m_offset.translation;
    return QLocale().toString(m_grip.kind == Kind::Arrow ? glm::dot(moved, m_axis) : glm::length(moved), 'f',
                              3) +
           QStringLiteral(" m");
}

void GizmoDrag::drawGuide(Sketch& sketch, const Colors& colors) const
{
    const Vec3 centre = m_gizmo.frame().position;
    const Color color = m_grip.kind == Kind::Centre || m_grip.kind == Kind::ViewRing
                            ? colors.label
                            : colors.axes[m_grip.axis];
    if (m_grip.turns()) {
        const Vec3 start = m_startPoint ? *m_startPoint - centre : m_gizmo.camera().toViewer(centre);
        const Vec3 spoke =
            unitOr(flattened(start, m_axis), perpendicularTo(m_axis)) * (0.82 * m_gizmo.size());
        sketch.fan(centre, arcPoints(centre, m_axis, spoke, 0, m_angle), faded(color, 0.25));
    } else if (m_grip.kind == Kind::Arrow) {
        const Vec3 reach = m_axis * (m_gizmo.size() * 40);
        sketch.line(centre - reach, centre + reach, faded(color, 0.5));
    } else {
        sketch.line(centre, centre + m_offset.translation, faded(color, 0.6));
    }
}

} // namespace rigsmith::viewport
