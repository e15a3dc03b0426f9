#pragma once

#include "viewport/Gizmo.h"

namespace rigsmith::viewport {

/// All that a drag has done since it began, in the world's axes.
struct DragOffset {
    Vec3 translation;
    Quat rotation{1, 0, 0, 0};
    std::optional<Vec3> pivot = {}; ///< With none, a bone turns about its own joint.

    Transform appliedTo(const Transform& start) const
    {
        const Vec3 turned = pivot ? *pivot + rotation * (start.position - *pivot) : start.position;
        return {turned + translation, rotation * start.rotation};
    }
};

struct Snapping {
    double metres = 0.01;
    double degrees = 5;
};

/// Turns the pointer's way into an offset. Each update starts from the drag's beginning, so errors never add
/// up.
class GizmoDrag {
public:
    GizmoDrag(const Gizmo& gizmo, Grip grip, const Vec2& pixel);

    /// Where the pointer gives no sensible answer, the last offset stands.
    DragOffset update(const Vec2& pixel, std::optional<Snapping> snapping);

    Grip grip() const { return m_grip; }
    /// False while the pointer has not left the place of a click.
    bool hasMoved() const { return m_hasMoved; }
    /// "0.125 m" or "15.0°"
    QString readout() const;
    void drawGuide(Sketch& sketch, const Colors& colors) const;

private:
    std::optional<Vec3> pointUnder(const Vec2& pixel) const;
    void turn(const Vec2& pixel);

    Gizmo m_gizmo;
    Grip m_grip;
    Vec3 m_axis;
    Vec2 m_startPixel;
    std::optional<Vec3> m_startPoint;
    double m_freeAngle = 0; ///< Radians, counting whole turns, before snapping.
    double m_angle = 0;
    bool m_hasMoved = false;
    DragOffset m_offset;
};

} // namespace rigsmith::viewport
