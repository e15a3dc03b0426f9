#pragma once

#include "editor/scene/Scene.h"
#include "model/rigging/Cast.h"

namespace rigsmith::editor {

class Actions;

/// The tools that shape, copy and mirror the selected bones, and give them physics.
class RiggingCommands : public QObject {
    Q_OBJECT

public:
    RiggingCommands(Workspace& workspace, Scene& scene, Actions& actions, QWidget* window);

private:
    using Tool = std::function<Result<edit::Outcome>(anvil::Document&, BoneId)>;

    OpenDocument& document() const { return *m_workspace.current(); }
    std::vector<BoneId> tops() const;
    void apply(const QString& label, const std::vector<BoneId>& bones, const Tool& tool);
    void makeChain();
    void setRoll();
    void renameSeveral();
    void copy();
    void paste();

    Workspace& m_workspace;
    Scene& m_scene;
    QWidget* m_window;
};

} // namespace rigsmith::editor
