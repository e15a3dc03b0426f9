#pragma once

#include "editor/documents/Workspace.h"

#include <QTreeWidget>

namespace rigsmith::editor {

/// What is wrong with the current document, each row with its place and its fix.
class ProblemsPanel : public QTreeWidget {
    Q_OBJECT

public:
    explicit ProblemsPanel(Workspace& workspace, QWidget* parent = nullptr);

    int problemCount() const { return int(m_problems.size()); }

Q_SIGNALS:
    void countChanged(int count);
    /// Its bone is selected already.
    void fieldWanted(const rigsmith::anvil::Field& field);

private:
    void refresh();
    void goTo(const QModelIndex& index);
    void fix(const QModelIndex& index);

    Workspace& m_workspace;
    check::Problems m_problems;
};

} // namespace rigsmith::editor
