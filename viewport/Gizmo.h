#pragma once

#include "viewport/Camera.h"
#include "viewport/Sketch.h"

namespace rigsmith::viewport {

enum class Tool { Select, Move, Rotate };
enum class Space { World, Local };

/// A part of the gizmo that can be dragged.
struct Grip {
    enum class Kind {
        Arrow,    ///< Moves along `axis`.
        Square,   ///< Moves in the plane across `axis`.
        Centre,   ///< Moves across the view.
        Ring,     ///< Turns about `axis`.
        ViewRing, ///< Turns about the line of sight.
    };

    Kind kind;
    int axis = 0;

    bool turns() const { return kind == Kind::Ring || kind == Kind::ViewRing; }
    bool operator==(const Grip&) const = default;
};

/// The move or rotate handles at one place, as one camera sees them. They keep their size on screen.
class Gizmo {
public:
    Gizmo(Tool tool, const Transform& frame, const Camera& camera);

    std::optional<Grip> gripAt(const Vec2& pixel) const;
    /// While `dragged`, only the lit grip is drawn.
    void draw(Sketch& sketch, const Colors& colors, std::optional<Grip> lit, bool dragged) const;

    const Transform& frame() const { return m_frame; }
    const Camera& camera() const { return m_camera; }
    /// Metres from the centre to an arrow's tip.
    double size() const { return m_size; }
    /// What the grip moves along, moves across or turns about.
    Vec3 axisOf(Grip grip) const;
    /// The line that is drawn and hit-tested, in the world.
    std::vector<Vec3> outlineOf(Grip grip) const;

private:
    /// Those seen edge-on are left out: a pixel would move them by miles.
    std::vector<Grip> grips() const;

    Tool m_tool;
    Transform m_frame;
    Camera m_camera;
    double m_size;
    Vec3 m_toViewer;
};

} // namespace rigsmith::viewport
