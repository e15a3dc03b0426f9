#pragma once

#include "editor/scene/Scene.h"

#include <QWidget>

class QLabel;
class QTreeWidget;

namespace rigsmith::editor {

class Actions;

/// The current document's Reflex3 constraints, in the order that they run.
class ConstraintPanel : public QWidget {
    Q_OBJECT

public:
    ConstraintPanel(Workspace& workspace, const Scene& scene, Actions& actions, QWidget* parent = nullptr);

Q_SIGNALS:
    /// Its bone, if it has one, is selected already.
    void constraintWanted(const rigsmith::anvil::Field& constraint);

protected:
    void showEvent(QShowEvent*) override { refresh(); }

private:
    void refresh();
    void goTo(const QModelIndex& index);

    Workspace& m_workspace;
    QTreeWidget* m_list;
    QLabel* m_store;
};

} // namespace rigsmith::editor
