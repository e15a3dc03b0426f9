#include "editor/exchange/BoneMapEditor.h"

#include "editor/widgets/Parts.h"
#include "editor/widgets/SearchPopup.h"
#include "model/exchange/Import.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QScrollBar>
#include <QTreeWidget>

namespace rigsmith::editor {
namespace {

using Basis = pose::BoneMap::Basis;
using Half = BoneMapPicture::Half;

enum Column { PartColumn, JointColumn, BoneColumn, BasisColumn };

QString basisText(PairMark mark, Basis basis)
{
    if (basis == Basis::Chosen)
        return BoneMapEditor::tr("You");
    if (mark == PairMark::Missing)
        return BoneMapEditor::tr("No partner");
    if (mark == PairMark::Doubtful)
        return BoneMapEditor::tr("A guess");
    switch (basis) {
    case Basis::Hash: return BoneMapEditor::tr("Same name");
    case Basis::Body: return BoneMapEditor::tr("Body part");
    case Basis::Name: return BoneMapEditor::tr("Like name");
    default: return {};
    }
}

} // namespace

BoneMapEditor::BoneMapEditor(Qt::Orientation orientation)
    : m_picture(new BoneMapPicture),
      m_list(tableOf({tr("Part"), tr("Joint"), tr("Bone"), tr("Paired by")})),
      m_hint(new ElidedLabel({}, Look::Muted))
{
    m_list->header()->setMinimumSectionSize(60);
    m_list->header()->setSectionResizeMode(JointColumn, QHeaderView::Stretch);
    m_list->header()->setStretchLastSection(false);
    m_list->setTextElideMode(Qt::ElideMiddle);
    QBoxLayout* layout = orientation == Qt::Horizontal ? row(this, 12) : column(this, 8);
    layout->addWidget(m_picture, 6);
    layout->addWidget(m_list, 5);
    connect(m_picture, &BoneMapPicture::clicked, this, &BoneMapEditor::pick);
    connect(m_list, &QTreeWidget::itemSelectionChanged, this, &BoneMapEditor::showSelection);
    connect(m_list, &QTreeWidget::activated, this,
            [this](const QModelIndex& index) { choosePartner(index.row()); });
}

void BoneMapEditor::setMap(MappedSkeletons mapped, const pose::ChosenPairs& pairs, const QString& modelTitle,
                           const QString& skeletonTitle)
{
    Q_EMIT mapReplaced();
    m_mapped = std::move(mapped);
    m_pairs = pairs;
    m_picture->setSkeletons(m_mapped, modelTitle, skeletonTitle);
    fillList();
}

void BoneMapEditor::resetView()
{
    m_picture->resetZoom();
    m_list->scrollToTop();
}

/// The body from the hips on, then its fingers, and then the model's other joints.
std::vector<BoneMapEditor::Row> BoneMapEditor::rowsOfMap() const
{
    const pose::BoneMap& map = m_mapped.map;
    std::vector<Row> rows;
    for (const pose::Role role : pose::allRoles()) {
        for (const int joint : map.modelBody.chain(role))
            rows.push_back({joint, map.pairs[joint].bone, role});
        for (const int bone : map.skeletonBody.chain(role)) {
            if (m_mapped.markOfBone(bone) == PairMark::Missing && map.modelBody.chain(role).empty())
                rows.push_back({-1, bone, role});
        }
    }
    std::ranges::stable_sort(rows, {}, [](const Row& line) { return isFinger(line.role->part); });
    for (int joint = 0; joint < m_mapped.joints.size(); ++joint) {
        if (!map.modelBody.roleOf(joint))
            rows.push_back({joint, map.pairs[joint].bone, map.skeletonBody.roleOf(map.pairs[joint].bone)});
    }
    return rows;
}

void BoneMapEditor::fillList()
{
    const int scrolled = m_list->verticalScrollBar()->value();
    m_list->clear();
    m_rows = rowsOfMap();
    QList<QTreeWidgetItem*> items;
    for (const auto& [joint, bone, role] : m_rows) {
        const PairMark mark = joint < 0 ? m_mapped.markOfBone(bone) : m_mapped.markOfJoint(joint);
        auto* item = new QTreeWidgetItem(
            {role ? titleOf(*role) : QString(), joint < 0 ? QStringLiteral("—") : m_mapped.joints.name(joint),
             bone < 0 ? QStringLiteral("—") : m_mapped.bones.name(bone),
             basisText(mark, joint < 0 ? Basis::None : m_mapped.map.pairs[joint].basis)});
        const bool needsLook = mark == PairMark::Doubtful || mark == PairMark::Missing;
        item->setForeground(PartColumn, theme().muted);
        item->setForeground(BasisColumn, needsLook ? colorOf(mark) : theme().muted);
        item->setToolTip(JointColumn, asToolTip(item->text(JointColumn)));
        items.append(item);
    }
    m_list->addTopLevelItems(items);
    m_list->doItemsLayout();
    m_list->verticalScrollBar()->setValue(scrolled);
    showSelection();
}

std::optional<BoneMapEditor::Row> BoneMapEditor::selectedRow() const
{
    const auto selected = m_list->selectedItems();
    if (selected.isEmpty())
        return std::nullopt;
    return m_rows[m_list->indexOfTopLevelItem(selected.first())];
}

void BoneMapEditor::showSelection()
{
    const Row selected = selectedRow().value_or(Row());
    m_picture->select(selected.joint, selected.bone);
    if (selected.joint >= 0)
        m_hint->setText(tr("Click the bone for %1 on the right, or double-click its row.")
                            .arg(m_mapped.joints.name(selected.joint)));
    else if (selected.bone >= 0)
        m_hint->setText(tr("Click the joint for %1 on the left, or double-click its row.")
                            .arg(m_mapped.bones.name(selected.bone)));
    else
        m_hint->setText(
            tr("To change a pair, click a joint on the left and then its bone. The wheel zooms."));
}

void BoneMapEditor::pick(Half half, int picked)
{
    const Row selected = selectedRow().value_or(Row());
    if (picked >= 0 && half == Half::Skeleton && selected.joint >= 0) {
        pair(selected.joint, picked);
        return;
    }
    if (picked >= 0 && half == Half::Model && selected.joint < 0 && selected.bone >= 0) {
        pair(picked, selected.bone);
        return;
    }
    // A paired bone is not selected by a click, or the next click on a bone would change its pair unasked.
    const auto found = std::ranges::find_if(m_rows, [&](const Row& candidate) {
        return half == Half::Model ? candidate.joint == picked
                                   : candidate.joint < 0 && candidate.bone == picked;
    });
    m_list->clearSelection();
    if (picked >= 0 && found != m_rows.end())
        m_list->setCurrentItem(m_list->topLevelItem(int(found - m_rows.begin())));
}

void BoneMapEditor::choosePartner(int index)
{
    const Row chosen = m_rows[index];
    std::vector<SearchPopup::Entry> entries;
    if (chosen.joint >= 0) {
        entries.push_back({tr("No bone"), {}, [this, chosen] { pair(chosen.joint, -1); }});
        for (int bone = 0; bone < m_mapped.bones.size(); ++bone)
            entries.push_back(
                {m_mapped.bones.name(bone), {}, [this, chosen, bone] { pair(chosen.joint, bone); }});
    } else {
        for (int joint = 0; joint < m_mapped.joints.size(); ++joint)
            entries.push_back(
                {m_mapped.joints.name(joint), {}, [this, chosen, joint] { pair(joint, chosen.bone); }});
    }
    const QRect cell =
        m_list->visualRect(m_list->model()->index(index, chosen.joint >= 0 ? BoneColumn : JointColumn));
    auto* popup = new SearchPopup(std::move(entries), this);
    // Its entries would be stale, if a file were read again meanwhile.
    connect(this, &BoneMapEditor::mapReplaced, popup, &QWidget::close);
    popup->popup(m_list->viewport()->mapToGlobal(cell.bottomLeft()), 240,
                 chosen.joint >= 0 ? chosen.bone + 1 : 0);
}

void BoneMapEditor::pair(int joint, int bone)
{
    m_list->clearSelection();
    if (m_mapped.map.pairs[joint].bone == bone && !m_mapped.map.pairs[joint].isDoubtful)
        return;

    const QString jointName = exchange::exchangeNameOf(m_mapped.joints, joint);
    const QString boneName = bone < 0 ? QString() : exchange::exchangeNameOf(m_mapped.bones, bone);
    pose::ChosenPairs pairs = m_pairs;
    // A bone has one joint here, so an earlier choice for it gives way.
    for (const QString& former : bone < 0 ? QStringList() : pairs.keys(boneName))
        pairs.remove(former);
    pairs.insert(jointName, boneName);
    Q_EMIT paired(tr("Pair %1").arg(m_mapped.joints.name(joint)), pairs);
}

} // namespace rigsmith::editor
