// The part of View that takes the pointer and the keys.

#include "viewport/Picking.h"
#include "viewport/Surroundings.h"
#include "viewport/View.h"

#include <QKeyEvent>
#include <QMouseEvent>

namespace rigsmith::viewport {
namespace {

Vec2 pixelOf(const QSinglePointEvent& event)
{
    return {event.position().x(), event.position().y()};
}

} // namespace

void View::hover()
{
    const auto before = std::tuple(m_litDirection, m_litKnob, m_litGrip, m_highlights.hovered);
    const auto handles = gizmo();
    m_litDirection = compassDirectionAt(m_camera, m_pointer);
    m_litKnob = m_litDirection ? -1 : knobAt(m_overlay.knobs, m_camera, m_pointer);
    m_litGrip = handles && !m_litDirection && m_litKnob < 0 ? handles->gripAt(m_pointer) : std::nullopt;
    const std::vector<int> bones = m_litDirection || m_litKnob >= 0 || m_litGrip
                                       ? std::vector<int>()
                                       : bonesAt(m_figure, m_camera, m_pointer);
    m_highlights.hovered = bones.empty() ? -1 : bones.front();
    if (before != std::tuple(m_litDirection, m_litKnob, m_litGrip, m_highlights.hovered))
        Q_EMIT changed();
}

void View::press(const QMouseEvent& event)
{
    if (isBusy()) {
        if (event.button() == Qt::RightButton)
            cancelGesture();
        else if (event.button() == Qt::LeftButton)
            finishGrab();
        return;
    }
    m_pointer = pixelOf(event);
    m_button = event.button();
    hover();
    if (m_button == Qt::MiddleButton ||
        (m_button == Qt::LeftButton && event.modifiers().testFlag(Qt::AltModifier))) {
        m_gesture = Navigation{};
    } else if (m_isPointing && !m_litDirection) {
        if (m_button == Qt::LeftButton)
            Q_EMIT pointed(m_camera.rayThrough(m_pointer));
        else
            Q_EMIT pointingEnded();
    } else if (m_button == Qt::RightButton) {
        if (m_highlights.hovered >= 0 && std::ranges::count(m_highlights.selected, m_highlights.hovered) == 0)
            Q_EMIT picked({m_figure.bones[m_highlights.hovered].id}, SelectMode::Replace);
        Q_EMIT contextMenuRequested(event.globalPosition().toPoint());
    } else if (m_button != Qt::LeftButton) {
        return;
    } else if (m_litDirection) {
        // A second click on the compass point that faces the viewer gives the opposite side.
        const bool isFacing = glm::dot(*m_litDirection, m_camera.backward()) > 0.9999;
        changeCamera([&](Camera& camera) { camera.lookFrom(isFacing ? -*m_litDirection : *m_litDirection); });
    } else if (m_litKnob >= 0) {
        m_gesture = m_overlay.knobs[m_litKnob];
        Q_EMIT knobGrabbed(m_litKnob);
    } else if (m_litGrip) {
        beginDrag(m_litGrip->turns());
        m_gesture = GizmoDrag(*gizmo(), *m_litGrip, m_pointer);
    } else {
        m_gesture = Selecting{m_pointer};
    }
}

void View::move(const QMouseEvent& event)
{
    const Vec2 step = pixelOf(event) - m_pointer;
    m_pointer = pixelOf(event);
    const bool snaps = m_snapping != event.modifiers().testFlag(Qt::ControlModifier);
    const auto snapping = snaps ? std::optional(Snapping{}) : std::nullopt;
    if (auto* drag = std::get_if<GizmoDrag>(&m_gesture)) {
        reportDrag(drag->update(m_pointer, snapping));
    } else if (auto* grabbed = std::get_if<Grab>(&m_gesture)) {
        grabbed->moveTo(m_pointer, snapping);
        reportDrag(grabbed->offset());
    } else if (auto* knob = std::get_if<Knob>(&m_gesture)) {
        knob->angle = knob->angleToward(m_camera, m_pointer);
        Q_EMIT knobTurned(knob->angle);
    } else if (auto* selecting = std::get_if<Selecting>(&m_gesture)) {
        selecting->isBox = selecting->isBox || glm::distance(selecting->start, m_pointer) > 5;
    } else if (!isBusy()) {
        hover();
        return;
    } else if (event.modifiers().testFlag(Qt::ShiftModifier)) {
        changeCamera([&](Camera& camera) { camera.pan(step); });
    } else {
        changeCamera([&](Camera& camera) { camera.orbit(step); });
    }
    Q_EMIT changed();
}

void View::finishSelecting(const Selecting& gesture, Qt::KeyboardModifiers modifiers)
{
    SelectMode mode = SelectMode::Replace;
    if (modifiers.testFlag(Qt::ControlModifier))
        mode = SelectMode::Toggle;
    else if (modifiers.testFlag(Qt::ShiftModifier))
        mode = SelectMode::Add;

    std::vector<int> bones = gesture.isBox ? bonesInBox(m_figure, m_camera, gesture.start, m_pointer)
                                           : bonesAt(m_figure, m_camera, m_pointer);
    if (!gesture.isBox && !bones.empty()) {
        // Clicking again on the selected bone goes on to the next one beneath it.
        const bool cycles = mode == SelectMode::Replace && m_highlights.selected.size() == 1;
        const auto current = cycles ? std::ranges::find(bones, m_highlights.selected.front()) : bones.end();
        bones = {current == bones.end() || current + 1 == bones.end() ? bones.front() : *(current + 1)};
    }
    std::vector<BoneId> ids;
    std::ranges::transform(bones, std::back_inserter(ids),
                           [this](int bone) { return m_figure.bones[bone].id; });
    Q_EMIT picked(ids, mode);
}

void View::release(const QMouseEvent& event)
{
    if (event.button() != m_button)
        return;
    const auto gesture = std::exchange(m_gesture, {});
    if (const auto* selecting = std::get_if<Selecting>(&gesture)) {
        finishSelecting(*selecting, event.modifiers());
    } else if (std::holds_alternative<Knob>(gesture)) {
        Q_EMIT dragFinished();
    } else if (const auto* drag = std::get_if<GizmoDrag>(&gesture)) {
        Q_EMIT dragFinished();
        // The gizmo covers the bones around the selected one, so a click on it goes through.
        if (!drag->hasMoved() && !bonesAt(m_figure, m_camera, m_pointer).empty())
            finishSelecting({m_pointer}, event.modifiers());
    }
    hover();
    Q_EMIT changed();
}

void View::wheel(const QWheelEvent& event)
{
    if (!isDragging())
        changeCamera([&](Camera& camera) {
            camera.zoom(std::pow(0.85, event.angleDelta().y() / 120.0), pixelOf(event));
        });
}

void View::beginDrag(bool turns)
{
    m_dragPivot = m_hasCommonPivot ? std::optional(pivotFrame().position) : std::nullopt;
    Q_EMIT dragStarted(turns);
}

void View::reportDrag(DragOffset offset)
{
    offset.pivot = m_dragPivot;
    Q_EMIT dragged(offset);
}

void View::grab(Tool tool)
{
    if (isBusy() || m_isPointing || !m_overlay.hasGizmo || m_highlights.selected.empty())
        return;
    Q_EMIT keyboardWanted();
    beginDrag(tool == Tool::Rotate);
    m_button = Qt::NoButton;
    m_gesture = Grab(tool, pivotFrame(), m_space, m_camera);
    Q_EMIT changed();
}

void View::finishGrab()
{
    if (!std::holds_alternative<Grab>(m_gesture))
        return;
    m_gesture = {};
    Q_EMIT dragFinished();
    Q_EMIT changed();
}

bool View::pressKey(const QKeyEvent& event)
{
    const int key = event.key();
    auto* grabbed = std::get_if<Grab>(&m_gesture);
    if (key == Qt::Key_Escape && isBusy())
        cancelGesture();
    else if (key == Qt::Key_Escape && m_isPointing)
        Q_EMIT pointingEnded();
    else if (grabbed && (key == Qt::Key_Return || key == Qt::Key_Enter || key == Qt::Key_Space))
        finishGrab();
    else if (grabbed && grabbed->take(event))
        reportDrag(grabbed->offset());
    else
        return false;
    Q_EMIT changed();
    return true;
}

void View::leave()
{
    if (isBusy())
        return;
    m_highlights.hovered = -1;
    m_litKnob = -1;
    m_litGrip.reset();
    m_litDirection.reset();
    Q_EMIT changed();
}

void View::cancelGesture()
{
    if (!isBusy())
        return;
    const bool wasDragging = isDragging();
    m_gesture = {};
    if (wasDragging)
        Q_EMIT dragCancelled();
    Q_EMIT changed();
}

} // namespace rigsmith::viewport
