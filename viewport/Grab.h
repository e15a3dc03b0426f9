#pragma once

#include "viewport/GizmoDrag.h"

#include <QString>

class QKeyEvent;

namespace rigsmith::viewport {

/// A move or turn that a key began, as in Blender. It follows the pointer with no button held. X, Y and Z
/// hold it to an axis, and a typed number takes the pointer's place.
class Grab {
public:
    /// `bone` has the pivot and the local axes. An axis key chooses `space` first, then the other, then none.
    Grab(Tool tool, const Transform& bone, Space space, const Camera& camera);

    void moveTo(const Vec2& pixel, std::optional<Snapping> snapping);
    /// False for a key that means nothing here.
    bool take(const QKeyEvent& key);

    const DragOffset& offset() const { return m_offset; }
    /// "Y (local): 0.125 m"
    QString readout() const;
    void drawGuide(Sketch& sketch, const Colors& colors) const;

private:
    void chooseAxis(int axis, bool isAcross);
    Gizmo gizmo() const;
    Grip grip() const;
    void update();

    Tool m_tool;
    Transform m_bone;
    Space m_firstSpace;
    Space m_space;
    Camera m_camera;
    std::optional<int> m_axis;
    bool m_isAcross = false; ///< It moves in the plane across the axis.
    QString m_typed;
    bool m_isNegative = false;
    std::optional<Vec2> m_start; ///< Where the pointer was first seen.
    Vec2 m_pointer{0, 0};
    std::optional<Snapping> m_snapping;
    std::optional<GizmoDrag> m_drag;
    DragOffset m_offset{Vec3(0)};
};

} // namespace rigsmith::viewport
