#include "viewport/View.h"

#include "viewport/Picking.h"
#include "viewport/Surroundings.h"

#include <QLocale>
#include <QMouseEvent>

#include <numeric>
#include <unordered_map>

namespace rigsmith::viewport {
namespace {

Vec2 pixelOf(const QSinglePointEvent& event)
{
    return {event.position().x(), event.position().y()};
}

void drawBox(Frame& frame, const Vec2& a, const Vec2& b)
{
    const std::array<Vec3, 5> corners{{{a, 0}, {b.x, a.y, 0}, {b, 0}, {a.x, b.y, 0}, {a, 0}}};
    frame.hud.fan(corners[0], corners, faded(frame.colors.active, 0.12));
    frame.hud.polyline(corners, frame.colors.active, 1);
}

} // namespace

void View::setFigure(Figure figure)
{
    m_figure = std::move(figure);
    m_highlights.hovered = -1;
    findSelected();
}

void View::setPose(std::vector<Transform> world, std::vector<double> stretch)
{
    Q_ASSERT(world.size() == m_figure.bones.size());
    m_figure.world = std::move(world);
    m_figure.stretch = std::move(stretch);
    Q_EMIT changed();
}

void View::setOverlay(Overlay overlay)
{
    m_overlay = std::move(overlay);
    Q_EMIT changed();
}

void View::setSelection(std::vector<BoneId> bones)
{
    if (bones != m_selection)
        cancelGesture();
    m_selection = std::move(bones);
    findSelected();
}

void View::findSelected()
{
    std::unordered_map<BoneId, int> indices;
    for (const BoneId id : m_selection)
        indices.emplace(id, -1);
    for (int i = 0; i < m_figure.size(); ++i) {
        if (const auto found = indices.find(m_figure.bones[i].id); found != indices.end())
            found->second = i;
    }
    m_highlights.selected.clear();
    for (const BoneId id : m_selection) {
        if (indices[id] >= 0)
            m_highlights.selected.push_back(indices[id]);
    }
    Q_EMIT changed();
}

void View::setColors(const Colors& colors)
{
    m_colors = colors;
    Q_EMIT changed();
}

void View::setOptions(const DisplayOptions& options)
{
    m_options = options;
    Q_EMIT changed();
}

void View::setTool(Tool tool)
{
    cancelGesture();
    m_tool = tool;
    Q_EMIT changed();
}

void View::setSpace(Space space)
{
    cancelGesture();
    m_space = space;
    Q_EMIT changed();
}

void View::changeCamera(const std::function<void(Camera&)>& change)
{
    change(m_camera);
    m_framesAll = false;
    Q_EMIT changed();
}

void View::resize(const Vec2& pixels)
{
    m_camera.resize(pixels);
    if (m_framesAll)
        frameAll();
}

void View::frameBones(std::span<const int> bones, std::vector<Vec3> points)
{
    for (const int bone : bones)
        points.insert(points.end(), {m_figure.headOf(bone), m_figure.tipOf(bone)});
    changeCamera([&](Camera& camera) { camera.frame(points); });
}

void View::setPointing(bool on)
{
    m_isPointing = on;
    Q_EMIT changed();
}

void View::frameAll()
{
    std::vector<int> all(m_figure.bones.size());
    std::iota(all.begin(), all.end(), 0);
    std::vector<Vec3> surface;
    for (const auto& [mesh, palette, marked] : m_overlay.meshes) {
        // Some hundred vertices, each on its heaviest joint, are enough to frame by.
        for (size_t i = 0; i < mesh->positions.size(); i += 1 + mesh->positions.size() / 500)
            surface.emplace_back(palette[mesh->influences[i].joints[0]] * glm::vec4(mesh->positions[i], 1));
    }
    frameBones(all, std::move(surface));
    m_framesAll = true;
}

void View::frameSelection()
{
    if (m_highlights.selected.empty())
        frameAll();
    else
        frameBones(m_highlights.selected);
}

std::optional<Gizmo> View::gizmo() const
{
    if (m_tool == Tool::Select || m_isPointing || !m_overlay.hasGizmo || m_highlights.selected.empty())
        return std::nullopt;
    const Transform& bone = m_figure.world[m_highlights.selected.back()];
    if (!m_camera.project(bone.position))
        return std::nullopt;
    return Gizmo(m_tool, m_space == Space::Local ? bone : Transform{bone.position}, m_camera);
}

Frame View::makeFrame() const
{
    Frame frame{m_camera, m_colors};
    drawSky(frame);
    if (m_options.grid)
        drawGround(frame, m_overlay.travel);
    frame.hasShadows = m_options.grid && m_camera.backward().z > 0.02;
    drawCompass(frame, m_litDirection);
    frame.guides = m_overlay.guides;
    frame.handles = m_overlay.inFront;
    frame.ghosts = m_overlay.ghosts;
    frame.meshes = m_overlay.meshes;
    frame.meshStyle = m_overlay.meshStyle;
    if (!m_overlay.caption.isEmpty())
        frame.labels.push_back({m_overlay.caption, {10, 18}, faded(m_colors.label, 0.75)});
    drawKnobs(frame);

    const auto* drag = std::get_if<GizmoDrag>(&m_gesture);
    if (drag) {
        drag->drawGuide(frame.handles, m_colors);
        frame.labels.push_back({drag->readout(), m_pointer + Vec2(18, -16), m_colors.label});
    }
    drawFigure(frame, m_figure, m_highlights, m_options);
    if (const auto handles = gizmo())
        handles->draw(frame.handles, m_colors, m_litGrip, drag != nullptr);
    if (const auto* selecting = std::get_if<Selecting>(&m_gesture); selecting && selecting->isBox)
        drawBox(frame, selecting->start, m_pointer);
    return frame;
}

void View::drawKnobs(Frame& frame) const
{
    for (int i = 0; i < std::ssize(m_overlay.knobs); ++i) {
        const auto pixel = m_camera.project(m_overlay.knobs[i].position());
        if (!pixel)
            continue;
        frame.hud.disc({*pixel, 0}, unitZ, i == m_litKnob ? 7 : 5.5, m_colors.labelHalo);
        frame.hud.disc({*pixel, 0}, unitZ, i == m_litKnob ? 5.5 : 4,
                       i == m_litKnob ? m_colors.active : m_colors.label);
    }
    if (const auto* knob = std::get_if<Knob>(&m_gesture))
        frame.labels.push_back({QLocale().toString(glm::degrees(knob->angle), 'f', 0) + u'°',
                                m_pointer + Vec2(18, -16), m_colors.label});
}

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
        Q_EMIT dragStarted(m_litGrip->turns());
        m_gesture = GizmoDrag(*gizmo(), *m_litGrip, m_pointer);
    } else {
        m_gesture = Selecting{m_pointer};
    }
}

void View::move(const QMouseEvent& event)
{
    const Vec2 step = pixelOf(event) - m_pointer;
    m_pointer = pixelOf(event);
    if (auto* drag = std::get_if<GizmoDrag>(&m_gesture)) {
        const bool snaps = m_snapping != event.modifiers().testFlag(Qt::ControlModifier);
        Q_EMIT dragged(drag->update(m_pointer, snaps ? std::optional(Snapping{}) : std::nullopt));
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
