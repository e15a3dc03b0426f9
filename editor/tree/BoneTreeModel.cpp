#include "editor/tree/BoneTreeModel.h"

#include "editor/documents/StepNames.h"
#include "editor/widgets/Parts.h"
#include "model/edit/Rename.h"
#include "model/edit/Reparent.h"

#include <QMimeData>

namespace rigsmith::editor {
namespace {

using anvil::Bone;

/// A drag never leaves its own tree, so it needs no serial form.
class DraggedBones final : public QMimeData {
public:
    const BoneTreeModel* source = nullptr;
    std::vector<BoneId> bones;
};

QStringList badgesOf(const QStringList& modifiers)
{
    QStringList badges;
    for (const QString& modifier : modifiers)
        badges.append(anvil::shortClassName(modifier.toStdString()));
    return badges;
}

std::vector<int> depthsOf(const anvil::BoneTable& bones)
{
    std::vector<int> depths;
    for (const Bone& bone : bones)
        depths.push_back(bone.parent < 0 ? 0 : depths[bone.parent] + 1);
    return depths;
}

/// Each bone's parent in the tree.
std::vector<BoneId> shownParents(const anvil::BoneTable& bones, std::span<const int> depths)
{
    std::vector<BoneId> parents;
    for (const Bone& bone : bones) {
        if (depths[bone.index] > BoneTreeModel::maxDepth)
            parents.push_back(parents[bone.parent]);
        else
            parents.push_back(bone.parent < 0 ? BoneId::None : bones[bone.parent].id);
    }
    return parents;
}

} // namespace

BoneTreeModel::BoneTreeModel(OpenDocument& document, MarkSource marks, QObject* parent)
    : QAbstractItemModel(parent), m_document(document), m_marks(std::move(marks))
{
    synchronise();
    connect(&document, &OpenDocument::changed, this, [this] {
        if (m_outline != m_document.bones()->outline())
            synchronise();
    });
}

BoneTreeModel::Content BoneTreeModel::contentOf(const Bone& bone) const
{
    const Marks marks = m_marks ? m_marks(bone) : Marks();
    return {bone.name, bone.hash,
            marks.constraints.isEmpty() ? bone.modifiers : bone.modifiers + marks.constraints, marks.isPath};
}

void BoneTreeModel::synchronise()
{
    const auto bones = m_document.bones();
    m_outline = bones->outline();
    Q_EMIT aboutToSynchronise();
    bool rowsChanged = false;
    if (m_hierarchy != bones->hierarchy()) {
        m_hierarchy = bones->hierarchy();
        rowsChanged = arrangeRows(*bones);
    }
    for (const Bone& bone : *bones)
        show(bone.id, contentOf(bone));
    Q_EMIT synchronised(rowsChanged);
}

void BoneTreeModel::show(BoneId bone, Content content)
{
    if (Content& shown = m_rows.at(bone).content; shown != content) {
        shown = std::move(content);
        Q_EMIT dataChanged(indexOf(bone), indexOf(bone));
    }
}

bool BoneTreeModel::arrangeRows(const anvil::BoneTable& bones)
{
    const std::vector<int> depths = depthsOf(bones);
    m_depth = depths.empty() ? 0 : std::min(std::ranges::max(depths), maxDepth);
    const std::vector<BoneId> parents = shownParents(bones, depths);
    const auto staysUnder = [&](BoneId id, BoneId parent) {
        const Bone* bone = bones.find(id);
        return bone && parents[bone->index] == parent;
    };

    bool rowsChanged = false;
    // Parents come first, so a row's new parent is always in place and never below it.
    std::unordered_map<BoneId, BoneId> lastPlaced;
    for (const Bone& bone : bones) {
        const BoneId parent = parents[bone.index];
        const std::vector<BoneId>& siblings = m_rows.at(parent).children;
        const auto [last, isFirst] = lastPlaced.try_emplace(parent, bone.id);
        int position = isFirst ? 0 : m_rows.at(last->second).position + 1;
        last->second = bone.id;
        while (position < std::ssize(siblings) && siblings[position] != bone.id &&
               !staysUnder(siblings[position], parent))
            ++position;
        rowsChanged |= place(bone, parent, position);
    }

    std::vector<BoneId> gone;
    if (std::ssize(m_rows) > bones.size() + 1) {
        for (const auto& [id, row] : m_rows) {
            if (id != BoneId::None && !bones.find(id) &&
                (row.parent == BoneId::None || bones.find(row.parent)))
                gone.push_back(id);
        }
    }
    for (const BoneId id : gone)
        takeOut(id);
    return rowsChanged || !gone.empty();
}

bool BoneTreeModel::place(const Bone& placed, BoneId parent, int position)
{
    const BoneId bone = placed.id;
    std::vector<BoneId>& siblings = m_rows.at(parent).children;
    const auto found = m_rows.find(bone);
    if (found == m_rows.end()) {
        beginInsertRows(indexOf(parent), position, position);
        m_rows[bone] = {parent, position, {}, contentOf(placed)};
        siblings.insert(siblings.begin() + position, bone);
        renumber(parent, position);
        endInsertRows();
        return true;
    }
    Row& row = found->second;
    const bool moves = row.parent != parent || row.position != position;
    if (moves) {
        // Within one parent a row only ever moves up, so `position` needs no correction.
        beginMoveRows(indexOf(row.parent), row.position, row.position, indexOf(parent), position);
        std::vector<BoneId>& former = m_rows.at(row.parent).children;
        former.erase(former.begin() + row.position);
        renumber(row.parent, row.position);
        row.parent = parent;
        siblings.insert(siblings.begin() + position, bone);
        renumber(parent, position);
        endMoveRows();
    }
    return moves;
}

void BoneTreeModel::takeOut(BoneId bone)
{
    const BoneId parent = m_rows.at(bone).parent;
    const int position = m_rows.at(bone).position;
    beginRemoveRows(indexOf(parent), position, position);
    std::erase(m_rows.at(parent).children, bone);
    renumber(parent, position);
    for (std::vector<BoneId> pending{bone}; !pending.empty();) {
        const auto row = m_rows.extract(pending.back());
        pending.pop_back();
        std::ranges::copy(row.mapped().children, std::back_inserter(pending));
    }
    endRemoveRows();
}

void BoneTreeModel::renumber(BoneId parent, int from)
{
    const std::vector<BoneId>& children = m_rows.at(parent).children;
    for (int position = from; position < std::ssize(children); ++position)
        m_rows.at(children[position]).position = position;
}

BoneId BoneTreeModel::boneAt(const QModelIndex& index) const
{
    return index.isValid() ? BoneId(index.internalId()) : BoneId::None;
}

QModelIndex BoneTreeModel::indexOf(BoneId bone) const
{
    const auto found = m_rows.find(bone);
    return bone == BoneId::None || found == m_rows.end()
               ? QModelIndex()
               : createIndex(found->second.position, 0, quintptr(bone));
}

QModelIndex BoneTreeModel::index(int row, int column, const QModelIndex& parent) const
{
    return hasIndex(row, column, parent)
               ? createIndex(row, column, quintptr(m_rows.at(boneAt(parent)).children[row]))
               : QModelIndex();
}

QModelIndex BoneTreeModel::parent(const QModelIndex& child) const
{
    return indexOf(m_rows.at(boneAt(child)).parent);
}

int BoneTreeModel::rowCount(const QModelIndex& parent) const
{
    return int(m_rows.at(boneAt(parent)).children.size());
}

QVariant BoneTreeModel::data(const QModelIndex& index, int role) const
{
    if (!index.isValid())
        return {};
    const auto& [name, hash, modifiers, isPath] = m_rows.at(boneAt(index)).content;
    switch (role) {
    case Qt::DisplayRole:
    case Qt::EditRole: return name;
    case Qt::ForegroundRole: return isPath ? QVariant(theme().path) : QVariant();
    case Qt::DecorationRole:
        return isPath ? icon("path", &Theme::path)
                      : icon("bone", modifiers.isEmpty() ? &Theme::muted : &Theme::driven);
    case Qt::ToolTipRole:
        return asToolTip(
            (QStringList{name, tr("Hash %1 (%2)").arg(uint32_t(hash)).arg(anvil::hexOf(hash))} + modifiers +
             (isPath ? QStringList(
                           tr("A path bone: the base has it, and it only leads the way to this file's own."))
                     : QStringList()))
                .join(u'\n'));
    case BadgesRole: return badgesOf(modifiers);
    case SearchRole:
        return (QStringList{name, QString::number(uint32_t(hash)), u'0' + anvil::hexOf(hash)} +
                badgesOf(modifiers))
            .join(u'\n');
    default: return {};
    }
}

bool BoneTreeModel::setData(const QModelIndex& index, const QVariant& value, int role)
{
    if (!index.isValid() || role != Qt::EditRole || value == data(index, role))
        return false;
    return m_document.edit(tr("Rename %1").arg(data(index, role).toString()), [&](anvil::Document& document) {
        return edit::rename(document, boneAt(index), value.toString());
    });
}

Qt::ItemFlags BoneTreeModel::flags(const QModelIndex& index) const
{
    if (!index.isValid())
        return {};
    return Qt::ItemIsEnabled | Qt::ItemIsSelectable | Qt::ItemIsEditable | Qt::ItemIsDragEnabled |
           Qt::ItemIsDropEnabled;
}

QStringList BoneTreeModel::mimeTypes() const
{
    return {QStringLiteral("application/x-rigsmith-bone-rows")};
}

QMimeData* BoneTreeModel::mimeData(const QModelIndexList& indexes) const
{
    auto* dragged = new DraggedBones;
    dragged->setData(mimeTypes().front(), {});
    dragged->source = this;
    for (const QModelIndex& index : indexes)
        dragged->bones.push_back(boneAt(index));
    return dragged;
}

std::vector<BoneId> BoneTreeModel::bonesIn(const QMimeData* data) const
{
    const auto* dragged = dynamic_cast<const DraggedBones*>(data);
    if (!dragged || dragged->source != this)
        return {};
    // A bone that is dragged along with its parent stays with it.
    std::vector<BoneId> bones = dragged->bones;
    std::erase_if(bones, [&](BoneId bone) {
        return !m_rows.contains(bone) || std::ranges::count(dragged->bones, m_rows.at(bone).parent) > 0;
    });
    return bones;
}

bool BoneTreeModel::canDropMimeData(const QMimeData* data, Qt::DropAction, int, int,
                                    const QModelIndex& parent) const
{
    const auto table = m_document.bones();
    const Bone* target = table->find(boneAt(parent));
    const std::vector<BoneId> bones = bonesIn(data);
    return target && !bones.empty() && std::ranges::none_of(bones, [&](BoneId id) {
               return id == target->id || table->find(id)->isAncestorOf(*target);
           });
}

bool BoneTreeModel::dropMimeData(const QMimeData* data, Qt::DropAction, int, int, const QModelIndex& parent)
{
    const std::vector<BoneId> bones = bonesIn(data);
    return !bones.empty() && parent.isValid() &&
           m_document.edit(
               tr("Reparent %1").arg(describeBones(*m_document.bones(), bones)),
               [&](anvil::Document& document) { return edit::reparent(document, bones, boneAt(parent)); });
}

} // namespace rigsmith::editor
