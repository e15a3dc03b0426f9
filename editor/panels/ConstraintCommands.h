#pragma once

#include "editor/scene/Scene.h"
#include "model/anvil/reflex3/Constraints.h"

namespace rigsmith::editor {

class Actions;

/// Adding Reflex3 constraints, and asking before an edit that their opaque parts cannot follow.
class ConstraintCommands : public QObject {
    Q_OBJECT

public:
    ConstraintCommands(Workspace& workspace, const Scene& scene, Actions& actions, QWidget* window);

Q_SIGNALS:
    void added(const rigsmith::anvil::Field& constraint);

private:
    void offerTypes();
    void add(reflex3::Type type);

    Workspace& m_workspace;
    const Scene& m_scene;
    QWidget* m_window;
};

} // namespace rigsmith::editor
