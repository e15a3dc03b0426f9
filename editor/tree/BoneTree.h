#pragma once

#include "editor/tree/BoneTreeModel.h"

#include <QSortFilterProxyModel>
#include <QTreeView>

namespace rigsmith::editor {

/// One document's bones, with the selection kept equal to the document's.
class BoneTree : public QTreeView {
    Q_OBJECT

public:
    BoneTree(OpenDocument& document, BoneTreeModel::MarkSource marks, QWidget* parent = nullptr);

    /// Shows the bones whose name, hash or modifiers contain `text`, and their ancestors.
    void setFilter(const QString& text);
    void selectFirstMatch();
    void refreshMarks() { m_model.synchronise(); }
    void renameActiveBone();
    QModelIndex indexOf(BoneId bone) const { return m_filter.mapFromSource(m_model.indexOf(bone)); }

protected:
    void selectionChanged(const QItemSelection& selected, const QItemSelection& deselected) override;
    void resizeEvent(QResizeEvent* event) override;
    void rowsInserted(const QModelIndex& parent, int first, int last) override;
    void keyboardSearch(const QString&) override {} // Letters are shortcuts.

private:
    void fitIndentation();
    void showSelection();

    OpenDocument& m_document;
    BoneTreeModel m_model;
    QSortFilterProxyModel m_filter;
    QString m_filterText;
    bool m_isFollowing =
        false; ///< The view's selection is changing for a reason other than the user's choice.
};

} // namespace rigsmith::editor
