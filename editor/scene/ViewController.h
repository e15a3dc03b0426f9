#pragma once

#include "editor/documents/Workspace.h"
#include "viewport/View.h"

namespace rigsmith::editor {

class Actions;

/// Shows the current document in the view, and turns the view's gestures into selections and operations.
class ViewController : public QObject {
    Q_OBJECT

public:
    ViewController(Workspace& workspace, viewport::View& view, Actions& actions);

private:
    void bindTools(Actions& actions);
    void bindCamera(Actions& actions);
    void switchDocument();
    void showFigure();
    void pick(const std::vector<BoneId>& bones, viewport::SelectMode mode);
    void beginDrag(bool turns);
    void drag(const viewport::DragOffset& offset);

    Workspace& m_workspace;
    viewport::View& m_view;
    OpenDocument* m_shown = nullptr;
    std::map<const OpenDocument*, viewport::Camera> m_cameras;
    std::vector<edit::Placement> m_dragStart;
    QString m_dragName;
};

} // namespace rigsmith::editor
