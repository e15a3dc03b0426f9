#include "editor/tree/BoneTree.h"

#include "editor/tree/BadgeDelegate.h"
#include "editor/widgets/Parts.h"

#include <QScopedValueRollback>
#include <QTimer>

namespace rigsmith::editor {

BoneTree::BoneTree(OpenDocument& document, BoneTreeModel::MarkSource marks, QWidget* parent)
    : QTreeView(parent), m_document(document), m_model(document, std::move(marks))
{
    m_filter.setSourceModel(&m_model);
    m_filter.setFilterRole(BoneTreeModel::SearchRole);
    m_filter.setFilterCaseSensitivity(Qt::CaseInsensitive);
    m_filter.setRecursiveFilteringEnabled(true);
    setModel(&m_filter);

    setAccessibleName(tr("Bones"));
    setItemDelegate(new BadgeDelegate(BoneTreeModel::BadgesRole, this));
    setHeaderHidden(true);
    setUniformRowHeights(true);
    setTextElideMode(Qt::ElideMiddle);
    setIconSize({14, 14});
    setSelectionMode(ExtendedSelection);
    setEditTriggers(DoubleClicked);
    setExpandsOnDoubleClick(false);
    setDragDropMode(DragDrop);
    setDefaultDropAction(Qt::MoveAction);
    setAutoExpandDelay(600);
    setContextMenuPolicy(Qt::CustomContextMenu);
    addEmptyHint(this, tr("No bones to show. Change the filter, or add one with Bone > Add Child."));
    expandAll();

    // As rows go, the view picks others by itself; the document's selection is put back afterwards.
    connect(&m_model, &BoneTreeModel::aboutToSynchronise, this, [this] { m_isFollowing = true; });
    connect(&m_model, &BoneTreeModel::synchronised, this, [this](bool rowsChanged) {
        m_isFollowing = false;
        fitIndentation();
        if (rowsChanged)
            showSelection();
    });
    connect(&document, &OpenDocument::selectionChanged, this, &BoneTree::showSelection);
}

void BoneTree::fitIndentation()
{
    // A long chain must not push its names out of sight.
    constexpr int roomForName = 110;
    if (const int fitting = std::clamp((width() - roomForName) / (m_model.depth() + 1), 1, 10);
        fitting != indentation())
        setIndentation(fitting);
}

void BoneTree::resizeEvent(QResizeEvent* event)
{
    QTreeView::resizeEvent(event);
    fitIndentation();
}

void BoneTree::setFilter(const QString& text)
{
    if (text.trimmed() == m_filterText)
        return;
    m_filterText = text.trimmed();
    m_isFollowing = true;
    m_filter.setFilterFixedString(m_filterText);
    expandAll();
    m_isFollowing = false;
    showSelection();
}

void BoneTree::selectFirstMatch()
{
    const auto search = [this](int role, Qt::MatchFlags flags) {
        return m_filter.match(m_filter.index(0, 0), role, m_filterText, 1, flags | Qt::MatchRecursive);
    };
    const QModelIndexList matches =
        search(Qt::DisplayRole, Qt::MatchFixedString) + search(BoneTreeModel::SearchRole, Qt::MatchContains);
    if (!matches.isEmpty())
        m_document.select({m_model.boneAt(m_filter.mapToSource(matches.front()))});
}

void BoneTree::renameActiveBone()
{
    const QModelIndex index = indexOf(m_document.activeBone());
    scrollTo(index);
    edit(index);
}

void BoneTree::showSelection()
{
    if (m_isFollowing)
        return;
    const QScopedValueRollback following(m_isFollowing, true);
    QItemSelection wanted;
    for (const BoneId bone : m_document.selection()) {
        if (const QModelIndex index = indexOf(bone); index.isValid())
            wanted.select(index, index);
    }
    selectionModel()->clear();
    selectionModel()->select(wanted, QItemSelectionModel::Select);
    if (const QModelIndex active = indexOf(m_document.activeBone()); active.isValid()) {
        selectionModel()->setCurrentIndex(active, QItemSelectionModel::NoUpdate);
        // Later, since a tree that has not been laid out yet would scroll too far.
        QTimer::singleShot(0, this, [this] { scrollTo(currentIndex()); });
    }
}

void BoneTree::selectionChanged(const QItemSelection& selected, const QItemSelection& deselected)
{
    QTreeView::selectionChanged(selected, deselected);
    if (m_isFollowing)
        return;
    const QScopedValueRollback following(m_isFollowing, true);
    std::vector<BoneId> bones;
    for (const QModelIndex& index : selectionModel()->selectedIndexes())
        bones.push_back(m_model.boneAt(m_filter.mapToSource(index)));
    std::ranges::stable_partition(bones, [current = m_model.boneAt(m_filter.mapToSource(currentIndex()))](
                                             BoneId bone) { return bone != current; });
    m_document.select(bones);
}

void BoneTree::rowsInserted(const QModelIndex& parent, int first, int last)
{
    QTreeView::rowsInserted(parent, first, last);
    for (int row = first; row <= last; ++row)
        expand(m_filter.index(row, 0, parent));
}

} // namespace rigsmith::editor
