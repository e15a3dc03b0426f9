#pragma once

#include "editor/scene/SceneModels.h"

#include <QTreeWidget>

#include <set>

namespace rigsmith::editor {

/// What is wrong with the scene, each row with its place and its fix. Problems of one kind in one file share
/// a row, which opens to list them.
class ProblemsPanel : public QTreeWidget {
    Q_OBJECT

public:
    ProblemsPanel(Workspace& workspace, const Scene& scene, const SceneModels& models,
                  QWidget* parent = nullptr);

    int problemCount() const { return int(m_scene.problems().size() + m_models.faults().size()); }

    /// Applies, as one step, every fix that needs no decision.
    QAction* fixAllAction() const { return m_fixAll; }

Q_SIGNALS:
    void countChanged(int count);
    /// Its bone is selected already.
    void fieldWanted(const rigsmith::anvil::Field& field);

private:
    /// What problems must have in common to share a row.
    using Kind = std::pair<check::Code, const anvil::Document*>;
    /// One problem, or the heading of several.
    struct Row {
        size_t problem;       ///< Its position in the scene's, or that of the first.
        size_t groupSize = 0; ///< 0 for a single problem.
    };

    static Kind kindOf(const check::Problem& problem) { return {problem.code, &problem.document()}; }
    void refresh();
    void listRows();
    void showRow(QTreeWidgetItem& item, const Row& row);
    void fixEach(const QString& label,
                 const std::function<const std::optional<check::Fix>*(const check::Problem&)>& choose);
    void showFault(QTreeWidgetItem& item, const SceneModels::Fault& fault);
    void goTo(const QModelIndex& index);
    void fix(const QModelIndex& index);

    Workspace& m_workspace;
    const Scene& m_scene;
    const SceneModels& m_models;
    std::vector<Row> m_rows;
    std::set<Kind> m_opened;
    QAction* m_fixAll;
    int m_announcedCount = 0;
};

} // namespace rigsmith::editor
