#include "viewport/View.h"

#include "viewport/Surroundings.h"

#include <QLocale>
#include <QMouseEvent>

#include <numeric>
#include <unordered_map>

namespace rigsmith::viewport {
namespace {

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

void View::setCommonPivot(bool on)
{
    cancelGesture();
    m_hasCommonPivot = on;
    Q_EMIT changed();
}

Transform View::pivotFrame() const
{
    Transform frame = m_figure.world[m_highlights.selected.back()];
    if (m_hasCommonPivot) {
        frame.position = Vec3(0);
        for (const int bone : m_highlights.selected)
            frame.position += m_figure.headOf(bone) / double(m_highlights.selected.size());
    }
    return frame;
}

std::optional<Gizmo> View::gizmo() const
{
    if (m_tool == Tool::Select || m_isPointing || !m_overlay.hasGizmo || m_highlights.selected.empty())
        return std::nullopt;
    const Transform bone = pivotFrame();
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
    Q_EMIT drawing(frame);
    drawKnobs(frame);

    const auto* drag = std::get_if<GizmoDrag>(&m_gesture);
    if (drag) {
        drag->drawGuide(frame.handles, m_colors);
        frame.labels.push_back({drag->readout(), m_pointer + Vec2(18, -16), m_colors.label});
    }
    drawFigure(frame, m_figure, m_highlights, m_options);
    if (const auto* grabbed = std::get_if<Grab>(&m_gesture)) {
        grabbed->drawGuide(frame.handles, m_colors);
        frame.labels.insert(frame.labels.begin(), {grabbed->readout(), {10, 40}, m_colors.active});
    } else if (const auto handles = gizmo())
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
        frame.labels.push_back({knob->isOnLine
                                    ? QLocale().toString(knob->angle, 'f', 3) + QStringLiteral(" m")
                                    : QLocale().toString(glm::degrees(knob->angle), 'f', 0) + u'°',
                                m_pointer + Vec2(18, -16), m_colors.label});
}

} // namespace rigsmith::viewport
