#pragma once

#include "editor/scene/Scene.h"

#include <QTreeWidget>

namespace rigsmith::editor {

/// What is wrong with the scene, each row with its place and its fix.
class ProblemsPanel : public QTreeWidget {
    Q_OBJECT

public:
    ProblemsPanel(Workspace& workspace, const Scene& scene, QWidget* parent = nullptr);

    int problemCount() const { return int(m_scene.problems().size()); }

Q_SIGNALS:
    void countChanged(int count);
    /// Its bone is selected already.
    void fieldWanted(const rigsmith::anvil::Field& field);

private:
    void refresh();
    void goTo(const QModelIndex& index);
    void fix(const QModelIndex& index);

    Workspace& m_workspace;
    const Scene& m_scene;
    int m_announcedCount = 0;
};

} // namespace rigsmith::editor
