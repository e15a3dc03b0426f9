#include "editor/panels/ConstraintPanel.h"

#include "editor/actions/Actions.h"
#include "editor/widgets/Parts.h"
#include "model/anvil/reflex3/Constraints.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QPushButton>
#include <QTreeWidget>

namespace rigsmith::editor {
namespace {

using namespace anvil;

QString describeStore(const Document& document)
{
    if (!document.blob())
        return document.reflex3().children().empty() ? QString() : ConstraintPanel::tr("Stored as XML.");
    if (!document.blob()->trouble.isEmpty())
        return document.blob()->trouble;
    switch (document.blob()->format) {
    case Blob::Format::Container:
        return ConstraintPanel::tr("Mirage's binary container: only the headers can be read.");
    case Blob::Format::Odyssey: return ConstraintPanel::tr("Stored as Odyssey's records.");
    case Blob::Format::Breakpoint: return ConstraintPanel::tr("Stored as Breakpoint's records.");
    case Blob::Format::Unknown: break;
    }
    return {};
}

} // namespace

ConstraintPanel::ConstraintPanel(Workspace& workspace, const Scene& scene, Actions& actions, QWidget* parent)
    : QWidget(parent), m_workspace(workspace), m_list(new QTreeWidget), m_store(wrappedLabel({}, Look::Badge))
{
    setLook(this, Look::Panel);
    m_list->setObjectName(QStringLiteral("constraints"));
    m_list->setAccessibleName(tr("Reflex3 constraints"));
    m_list->setColumnCount(2);
    m_list->setHeaderHidden(true);
    m_list->setRootIsDecorated(false);
    m_list->header()->setSectionResizeMode(0, QHeaderView::ResizeToContents);
    addEmptyHint(
        m_list, tr("No constraints. Games from Origins on use them for physics: select a bone and add one."));
    QBoxLayout* foot = column(nullptr, 6, {8, 6, 8, 8});
    foot->addWidget(m_store);
    foot->addWidget(buttonFor(actions[Command::AddConstraint]));
    QBoxLayout* layout = column(this);
    layout->addWidget(m_list, 1);
    layout->addLayout(foot);

    connect(&scene, &Scene::changed, this, &ConstraintPanel::refresh);
    connect(m_list, &QTreeWidget::clicked, this, &ConstraintPanel::goTo);
    connect(m_list, &QTreeWidget::activated, this, &ConstraintPanel::goTo);
}

void ConstraintPanel::refresh()
{
    if (!isVisible() || !m_workspace.current())
        return;
    const Document& document = m_workspace.current()->document();
    const auto constraints = reflex3::constraintsOf(document);
    while (m_list->topLevelItemCount() > std::ssize(constraints))
        delete m_list->topLevelItem(m_list->topLevelItemCount() - 1);
    int row = 0;
    for (const size_t position : reflex3::evaluationOrder(constraints)) {
        const reflex3::Constraint& constraint = constraints[position];
        QTreeWidgetItem* item =
            row < m_list->topLevelItemCount() ? m_list->topLevelItem(row) : new QTreeWidgetItem(m_list);
        ++row;
        const auto hash = constraint.bone();
        const Bone* bone = hash ? document.bones()->find(*hash) : nullptr;
        const Field& depth = constraint.sortDepth();
        item->setText(0, (constraint.list < 0 ? QString() : QStringLiteral("↳ ")) + constraint.typeName());
        item->setData(0, Qt::UserRole, int(position));
        item->setForeground(0, constraint.hasKnownBody() ? theme().driven : theme().muted);
        item->setText(1, bone    ? bone->name
                         : hash  ? document.names().nameOf(*hash)
                         : depth ? tr("depth %1").arg(depth.integer())
                                 : QString());
    }
    m_store->setText(describeStore(document));
    m_store->setVisible(!m_store->text().isEmpty());
}

void ConstraintPanel::goTo(const QModelIndex& index)
{
    OpenDocument& open = *m_workspace.current();
    const reflex3::Constraint constraint =
        reflex3::constraintsOf(open.document()).at(index.siblingAtColumn(0).data(Qt::UserRole).toUInt());
    const Bone* bone = constraint.bone() ? open.bones()->find(*constraint.bone()) : nullptr;
    open.select(bone ? std::vector{bone->id} : std::vector<BoneId>());
    Q_EMIT constraintWanted(constraint.field);
}

} // namespace rigsmith::editor
