#pragma once

#include "editor/scene/Scene.h"

#include <QWidget>

class QLineEdit;
class QStackedWidget;

namespace rigsmith::editor {

class Actions;
class BoneTree;

/// The filter line over the current document's tree. Each document keeps its own tree, and so its folds.
class BonePanel : public QWidget {
    Q_OBJECT

public:
    BonePanel(Workspace& workspace, const Scene& scene, Actions& actions, QWidget* parent = nullptr);

    /// Null while nothing is open.
    BoneTree* tree() const { return m_trees.value(m_workspace.current()); }

Q_SIGNALS:
    void contextMenuRequested(const QPoint& globalPosition);

private:
    void addTree(OpenDocument* document);
    void showCurrent();

    Workspace& m_workspace;
    const Scene& m_scene;
    QLineEdit* m_filter;
    QStackedWidget* m_stack;
    QHash<OpenDocument*, BoneTree*> m_trees;
};

} // namespace rigsmith::editor
