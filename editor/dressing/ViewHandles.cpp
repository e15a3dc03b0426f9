#include "editor/dressing/ViewHandles.h"

#include "viewport/View.h"

#include <QMouseEvent>
#include <QWidget>

namespace rigsmith::editor {
namespace {

Vec2 pixelUnder(const QEvent& event)
{
    const QPointF position = static_cast<const QMouseEvent&>(event).position();
    return {position.x(), position.y()};
}

} // namespace

ViewHandles::ViewHandles(viewport::View& view) : m_view(view)
{
    connect(&view, &viewport::View::drawing, this, &ViewHandles::draw);
}

void ViewHandles::setTool(ViewTool* tool)
{
    if (tool == m_tool)
        return;
    end(&ViewTool::cancelDrag);
    m_tool = tool;
    Q_EMIT m_view.changed();
}

void ViewHandles::takePointerFrom(QWidget* viewWidget)
{
    viewWidget->installEventFilter(this);
}

void ViewHandles::draw(viewport::Frame& frame) const
{
    if (!m_tool)
        return;
    m_tool->draw(frame.handles);
    for (const Handle& handle : m_tool->handles()) {
        const auto pixel = frame.camera.project(handle.position);
        if (!pixel)
            continue;
        const bool isLit = handle.name == m_lit;
        frame.hud.disc({*pixel, 0}, unitZ, isLit ? 7.5 : 6, frame.colors.labelHalo);
        frame.hud.disc({*pixel, 0}, unitZ, isLit ? 6 : 4.5, isLit ? frame.colors.active : frame.colors.label);
        if (isLit)
            frame.labels.push_back({handle.name, *pixel + Vec2(14, -14), frame.colors.label});
    }
}

std::optional<Handle> ViewHandles::handleAt(const Vec2& pixel) const
{
    std::optional<Handle> nearest;
    double least = 9;
    for (const Handle& handle : m_tool->handles()) {
        if (const auto place = m_view.camera().project(handle.position);
            place && glm::distance(*place, pixel) < least) {
            least = glm::distance(*place, pixel);
            nearest = handle;
        }
    }
    return nearest;
}

bool ViewHandles::press(const QMouseEvent& event)
{
    if (m_drag)
        return event.button() != Qt::RightButton || end(&ViewTool::cancelDrag);
    if (event.button() != Qt::LeftButton || event.modifiers() != Qt::NoModifier || m_view.isBusy() ||
        m_view.isPointing())
        return false;
    const Vec2 pixel = pixelUnder(event);
    if (const auto handle = handleAt(pixel)) {
        m_drag = Drag{*handle, pixel};
        return true;
    }
    return m_tool->pick(m_view.camera().rayThrough(pixel));
}

bool ViewHandles::move(const Vec2& pixel)
{
    if (!m_drag) {
        const QString lit = m_view.isBusy() ? QString() : handleAt(pixel).value_or(Handle()).name;
        if (lit != m_lit) {
            m_lit = lit;
            Q_EMIT m_view.changed();
        }
        return false;
    }
    // A copy, since the tool may end the drag.
    const Drag drag = *m_drag;
    const Handle& handle = drag.handle;
    const viewport::Camera& camera = m_view.camera();
    const Vec3 across = flattened(camera.toViewer(handle.position), handle.axis.value_or(Vec3(0)));
    const auto from = camera.rayThrough(drag.start).hitPlane(handle.position, unitOr(across, unitZ));
    const auto to = camera.rayThrough(pixel).hitPlane(handle.position, unitOr(across, unitZ));
    // Seen end-on, a pixel would move it by miles.
    if (from && to && glm::length(across) > 0.1)
        handle.drag(handle.axis ? *handle.axis * glm::dot(*to - *from, *handle.axis) : *to - *from);
    return true;
}

bool ViewHandles::end(void (ViewTool::*how)())
{
    if (!m_drag)
        return false;
    m_drag.reset();
    (m_tool->*how)();
    return true;
}

bool ViewHandles::eventFilter(QObject*, QEvent* event)
{
    if (!m_tool)
        return false;
    switch (event->type()) {
    case QEvent::MouseButtonPress:
    case QEvent::MouseButtonDblClick: return press(*static_cast<QMouseEvent*>(event));
    case QEvent::MouseMove: return move(pixelUnder(*event));
    case QEvent::MouseButtonRelease:
        return static_cast<QMouseEvent*>(event)->button() == Qt::LeftButton && end(&ViewTool::finishDrag);
    case QEvent::KeyPress:
        return static_cast<QKeyEvent*>(event)->key() == Qt::Key_Escape && end(&ViewTool::cancelDrag);
    case QEvent::FocusOut: end(&ViewTool::cancelDrag); return false;
    case QEvent::ShortcutOverride:
    case QEvent::Wheel:
        // No shortcut may fire in mid-drag, and the camera must stay as the drag found it.
        if (m_drag)
            event->accept();
        return m_drag.has_value();
    default: return false;
    }
}

} // namespace rigsmith::editor
