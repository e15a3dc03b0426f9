#pragma once

#include "viewport/FigureDrawing.h"
#include "viewport/Grab.h"
#include "viewport/Knob.h"

#include <QObject>

class QMouseEvent;
class QWheelEvent;

namespace rigsmith::viewport {

enum class SelectMode { Replace, Add, Toggle };

/// What is shown along with the figure.
struct Overlay {
    Sketch guides;  ///< Hidden by bones in front.
    Sketch inFront; ///< Never hidden.
    std::vector<Knob> knobs;
    std::vector<BoneShape> ghosts;
    std::vector<MeshShape> meshes;
    MeshStyle meshStyle = MeshStyle::SeeThrough;
    Vec3 travel; ///< Where the view's origin is on the ground.
    QString caption;
    bool hasGizmo = true;
    bool isMoving = false;
};

/// The 3D view without its OpenGL: what it shows, and what the pointer does in it.
/// It reports gestures and never changes a skeleton itself.
class View : public QObject {
    Q_OBJECT

public:
    using QObject::QObject;

    void setFigure(Figure figure);
    const Figure& figure() const { return m_figure; }
    void setPose(std::vector<Transform> world, std::vector<double> stretch);
    void setOverlay(Overlay overlay);
    const Overlay& overlay() const { return m_overlay; }
    /// The last one is active, and has the gizmo.
    void setSelection(std::vector<BoneId> bones);
    void setColors(const Colors& colors);
    void setOptions(const DisplayOptions& options);
    const DisplayOptions& options() const { return m_options; }
    void setTool(Tool tool);
    void setSpace(Space space);
    /// Ctrl reverses `on` for as long as it is held.
    void setSnapping(bool on) { m_snapping = on; }
    /// Whether several bones turn about their middle, or each about its own joint.
    void setCommonPivot(bool on);
    /// Starts to move or turn the selection without a button. It is reported as a drag.
    void grab(Tool tool);
    /// While on, a click points at a place instead of selecting.
    void setPointing(bool on);
    bool isPointing() const { return m_isPointing; }

    const Camera& camera() const { return m_camera; }
    void changeCamera(const std::function<void(Camera&)>& change);
    void resize(const Vec2& pixels);
    /// Until the camera is next changed, everything is kept in view through resizes.
    void frameAll();
    void frameSelection();
    bool framesAll() const { return m_framesAll; }

    std::optional<Gizmo> gizmo() const;
    Frame makeFrame() const;
    /// Whether more frames follow at once, so that they should be quick rather than fine.
    bool isHurried() const { return isBusy() || m_overlay.isMoving; }
    /// Whether a gesture is under way.
    bool isBusy() const { return !std::holds_alternative<std::monostate>(m_gesture); }
    bool isDragging() const
    {
        return std::holds_alternative<GizmoDrag>(m_gesture) || std::holds_alternative<Grab>(m_gesture) ||
               std::holds_alternative<Knob>(m_gesture);
    }

    void press(const QMouseEvent& event);
    void move(const QMouseEvent& event);
    void release(const QMouseEvent& event);
    void wheel(const QWheelEvent& event);
    /// False for a key that the view has no use for.
    bool pressKey(const QKeyEvent& event);
    void leave();
    /// Ends the gesture without effect.
    void cancelGesture();

Q_SIGNALS:
    void changed();
    /// The figure and the overlay are in the frame. A tool may add to it.
    void drawing(rigsmith::viewport::Frame& frame) const;
    /// A picture has gone to a display of that many frames a second.
    void frameShown(double refreshRate);
    void keyboardWanted();
    void picked(const std::vector<rigsmith::BoneId>& bones, rigsmith::viewport::SelectMode mode);
    void pointed(const rigsmith::viewport::Ray& ray);
    /// The user asks for pointing to end.
    void pointingEnded();
    void contextMenuRequested(const QPoint& globalPosition);
    void dragStarted(bool turns);
    void dragged(const rigsmith::viewport::DragOffset& offset);
    void knobGrabbed(int index);
    void knobTurned(double radians);
    /// These two end the drag of a knob as well.
    void dragFinished();
    void dragCancelled();

private:
    struct Navigation {};
    /// A click, until the pointer has moved far enough to make it a box.
    struct Selecting {
        Vec2 start;
        bool isBox = false;
    };

    void findSelected();
    /// The active bone's axes, at the pivot.
    Transform pivotFrame() const;
    void beginDrag(bool turns);
    void reportDrag(DragOffset offset);
    void finishGrab();
    void hover();
    void drawKnobs(Frame& frame) const;
    void frameBones(std::span<const int> bones, std::vector<Vec3> points = {});
    void finishSelecting(const Selecting& gesture, Qt::KeyboardModifiers modifiers);

    Figure m_figure;
    Overlay m_overlay;
    std::vector<BoneId> m_selection;
    Highlights m_highlights;
    Camera m_camera;
    bool m_framesAll = false;
    Colors m_colors{};
    DisplayOptions m_options;
    Tool m_tool = Tool::Move;
    Space m_space = Space::World;
    bool m_snapping = false;
    bool m_hasCommonPivot = false;
    bool m_isPointing = false;

    std::variant<std::monostate, Navigation, Selecting, GizmoDrag, Grab, Knob> m_gesture;
    std::optional<Vec3> m_dragPivot;
    Qt::MouseButton m_button = Qt::NoButton; ///< The one that began the gesture.
    Vec2 m_pointer;
    int m_litKnob = -1;
    std::optional<Grip> m_litGrip;
    std::optional<Vec3> m_litDirection;
};

} // namespace rigsmith::viewport
