#pragma once

#include "editor/scene/Scene.h"

namespace rigsmith::editor {

class Actions;

/// The commands that add, remove, reparent and select bones in the current document.
class BoneCommands : public QObject {
    Q_OBJECT

public:
    BoneCommands(Workspace& workspace, const Scene& scene, Actions& actions, QWidget* window);

private:
    OpenDocument& document() const { return *m_workspace.current(); }
    void addChildren();
    void addSiblings();
    void remove(bool withDescendants);
    void chooseParent();

    Workspace& m_workspace;
    const Scene& m_scene;
    QWidget* m_window;
};

} // namespace rigsmith::editor
