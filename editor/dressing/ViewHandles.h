#pragma once

#include "viewport/Frame.h"

#include <QObject>

#include <functional>

class QMouseEvent;

namespace rigsmith::viewport {
class View;
}

namespace rigsmith::editor {

/// A dot in the view that can be dragged. Places are in the view's space.
struct Handle {
    QString name;
    Vec3 position;
    std::optional<Vec3> axis; ///< The unit vector that it slides along. With none, it moves across the view.
    /// Gets all that it has moved since it was grabbed, and so must hold the values from before.
    std::function<void(const Vec3& shift)> drag;
};

/// Something that shows itself in the view, and is worked on there.
class ViewTool {
public:
    virtual ~ViewTool() = default;

    virtual void draw(viewport::Sketch&) const {}
    virtual std::vector<Handle> handles() { return {}; }
    /// A click on no handle. False leaves it to the bones.
    virtual bool pick(const viewport::Ray&) { return false; }
    virtual void finishDrag() {}
    virtual void cancelDrag() {}
};

/// Draws a tool over the view, and gives it the left button before the bones get it.
class ViewHandles : public QObject {
    Q_OBJECT

public:
    explicit ViewHandles(viewport::View& view);

    /// Null for none.
    void setTool(ViewTool* tool);
    void takePointerFrom(QWidget* viewWidget);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    struct Drag {
        Handle handle;
        Vec2 start;
    };

    void draw(viewport::Frame& frame) const;
    std::optional<Handle> handleAt(const Vec2& pixel) const;
    bool press(const QMouseEvent& event);
    bool move(const Vec2& pixel);
    bool end(void (ViewTool::*how)());

    viewport::View& m_view;
    ViewTool* m_tool = nullptr;
    std::optional<Drag> m_drag;
    QString m_lit; ///< The name of the handle under the pointer.
};

} // namespace rigsmith::editor
