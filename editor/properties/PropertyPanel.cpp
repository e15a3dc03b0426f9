#include "editor/properties/PropertyPanel.h"

#include "editor/actions/Actions.h"
#include "editor/documents/Settings.h"
#include "editor/widgets/FieldText.h"
#include "editor/widgets/Parts.h"
#include "editor/widgets/Section.h"
#include "model/anvil/reflex3/Constraints.h"

#include <QApplication>
#include <QBoxLayout>
#include <QHoverEvent>
#include <QPushButton>
#include <QScrollArea>
#include <QToolButton>

namespace rigsmith::editor {
namespace {

using namespace anvil;

/// Moves the rows with these names out of `rows`, in this order.
std::vector<Fields> take(std::vector<Fields>& rows, std::initializer_list<std::string_view> names)
{
    std::vector<Fields> taken;
    for (const std::string_view name : names) {
        if (const auto found =
                std::ranges::find(rows, name, [](const Fields& row) { return row.front().name(); });
            found != rows.end()) {
            taken.push_back(std::move(*found));
            rows.erase(found);
        }
    }
    return taken;
}

/// What Tab can reach, in the order that it is laid out in.
void collectTabStops(const QLayout* layout, QWidgetList& stops)
{
    for (int i = 0; layout && i < layout->count(); ++i) {
        QWidget* widget = layout->itemAt(i)->widget();
        if (widget && (widget->focusPolicy() & Qt::TabFocus) != 0)
            stops.append(widget);
        else
            collectTabStops(widget ? widget->layout() : layout->itemAt(i)->layout(), stops);
    }
}

} // namespace

void PropertyPanel::Group::bind(std::vector<Fields> rows) const
{
    const bool isEmpty = rows.empty();
    grid->bind(std::move(rows));
    section->setVisible(!isEmpty);
}

PropertyPanel::PropertyPanel(GridContext context, Actions& actions, QWidget* parent)
    : QWidget(parent),
      m_context(context),
      m_title(new ElidedLabel({}, Look::Title)),
      m_subtitle(new ElidedLabel({}, Look::Muted)),
      m_scroll(new QScrollArea),
      m_modifiers(new FieldGrid(context, 0)),
      m_adders(new QWidget),
      m_help(wrappedLabel({}, Look::Help))
{
    setLook(this, Look::Panel);
    setAttribute(Qt::WA_Hover);
    setMinimumWidth(300);

    auto* contents = new QWidget;
    setLook(contents, Look::Panel);
    QBoxLayout* groups = column(contents, 6, {8, 0, 8, 8});
    m_identity = addGroup(groups, tr("Bone"));
    m_transform = addGroup(groups, tr("Transform"));
    groups->addWidget(m_modifiers);
    QBoxLayout* adders = row(m_adders, 6);
    adders->addWidget(buttonFor(actions[Command::AddModifier]));
    adders->addWidget(buttonFor(actions[Command::AddConstraint], tr("Add Reflex3…")));
    groups->addWidget(m_adders);
    m_adders->hide();
    m_others = addGroup(groups, {});
    groups->addStretch();
    m_scroll->setWidget(contents);
    m_scroll->setWidgetResizable(true);
    m_scroll->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);

    QToolButton* quaternions = iconButton("rotate", {});
    quaternions->setDefaultAction(actions[Command::ShowQuaternions]);
    quaternions->setToolButtonStyle(Qt::ToolButtonTextOnly);
    actions[Command::ShowQuaternions]->setIconText(tr("xyzw"));
    actions[Command::ShowQuaternions]->setToolTip(tr("Show rotations as quaternions"));
    m_transform.section->addToHeading(quaternions);

    m_help->setAlignment(Qt::AlignTop);
    m_help->setFixedHeight(fontMetrics().lineSpacing() * 3 + 16);
    QBoxLayout* heading = column(nullptr, 2, {12, 10, 12, 8});
    heading->addWidget(m_title);
    heading->addWidget(m_subtitle);
    QBoxLayout* layout = column(this);
    layout->addLayout(heading);
    layout->addWidget(m_scroll, 1);
    layout->addWidget(m_help);
    showHelpFor(nullptr);

    connect(&context.workspace, &Workspace::selectionChanged, this, &PropertyPanel::refresh);
    connect(qApp, &QApplication::focusChanged, this,
            [this](QWidget*, QWidget* focused) { showHelpFor(focused); });
    context.workspace.setShowsQuaternions(settings::quaternions.get());
    actions.bindToggle(Command::ShowQuaternions, context.workspace.showsQuaternions(), [this](bool on) {
        settings::quaternions.set(on);
        m_context.workspace.setShowsQuaternions(on);
        refresh();
    });
}

PropertyPanel::Group PropertyPanel::addGroup(QBoxLayout* layout, const QString& title)
{
    const Group group{new Section(title, Section::Level::Top, true), new FieldGrid(m_context, 1)};
    group.section->addToBody(group.grid);
    layout->addWidget(group.section);
    group.section->hide();
    return group;
}

void PropertyPanel::refresh()
{
    const OpenDocument* document = m_context.workspace.current();
    if (document && !document->selection().empty())
        showBones(*document);
    else
        showRoot(document);
}

void PropertyPanel::showBones(const OpenDocument& document)
{
    Fields bones;
    for (const BoneId bone : document.selection() | std::views::reverse)
        bones.push_back(document.document().field(bone));
    const auto table = document.bones();
    const Bone& active = *table->find(document.activeBone());
    const bool isSingle = bones.size() == 1;
    m_title->setText(isSingle ? active.name : tr("%n bone(s)", nullptr, int(bones.size())));
    m_subtitle->setText(isSingle ? tr("Hash %1 · %2").arg(uint32_t(active.hash)).arg(hexOf(active.hash))
                                 : tr("A change applies to all of them."));

    std::vector<Fields> rows = commonRows(bones);
    std::vector<Fields> identity = take(rows, {key::boneName, key::parent, key::mirror});
    if (!isSingle)
        take(identity, {key::boneName});
    m_identity.bind(std::move(identity));
    m_transform.bind(
        take(rows, {key::localPosition, key::localRotation, key::globalPosition, key::globalRotation}));
    const std::vector<Fields> lists = take(rows, {key::modifiers});
    std::vector<Fields> modifiers = lists.empty() ? lists : commonRows(lists.front());
    for (const Field& constraint : isSingle ? m_context.extras.attachedTo(active) : Fields())
        modifiers.push_back({constraint});
    m_constraint.reset();
    m_adders->setVisible(!lists.empty());
    m_modifiers->setVisible(!modifiers.empty());
    m_modifiers->bind(std::move(modifiers));
    if (const Field id = bones.front().idField(); id && isSingle)
        rows.push_back({id});
    m_others.section->setTitle(tr("Other fields"));
    m_others.bind(std::move(rows));
}

void PropertyPanel::showRoot(const OpenDocument* document)
{
    m_identity.bind({});
    m_transform.bind({});
    const auto constraints = document && m_constraint ? reflex3::constraintsOf(document->document())
                                                      : std::vector<reflex3::Constraint>();
    const bool showsConstraint = m_constraint && *m_constraint < constraints.size();
    m_modifiers->bind(showsConstraint ? std::vector<Fields>{{constraints[*m_constraint].field}}
                                      : std::vector<Fields>());
    m_modifiers->setVisible(showsConstraint);
    m_adders->hide();
    if (!document) {
        m_others.bind({});
        return;
    }
    const Field root = document->document().root();
    m_title->setText(document->name());
    m_subtitle->setText(document->document().isSkeleton() ? tr("Select a bone to edit it.") : helpOf(root));
    std::vector<Fields> rows = commonRows({root});
    take(rows, {key::bones});
    if (root.idField())
        rows.push_back({root.idField()});
    m_others.section->setTitle(wordsOf(root.className()));
    m_others.bind(std::move(rows));
}

void PropertyPanel::reveal(const Field& field)
{
    if (field.isInReflex3() && m_context.workspace.current()->selection().empty()) {
        const auto constraints = reflex3::constraintsOf(field.document());
        for (size_t i = 0; i < constraints.size(); ++i)
            m_constraint = constraints[i].field.contains(field) ? i : m_constraint;
        refresh();
    }
    for (const Group& group : {m_identity, m_transform, Group{nullptr, m_modifiers}, m_others}) {
        if (QWidget* widget = group.grid->reveal(field)) {
            if (group.section)
                group.section->setOpen(true);
            // Once new rows have been shown and laid out.
            QTimer::singleShot(0, widget, [this, widget] {
                QApplication::sendPostedEvents(nullptr, QEvent::LayoutRequest);
                m_scroll->ensureWidgetVisible(widget, 0, 80);
                widget->setFocus();
            });
            return;
        }
    }
}

void PropertyPanel::showHelpFor(QWidget* widget)
{
    while (widget && !qobject_cast<FieldRow*>(widget))
        widget = widget->parentWidget();
    m_help->setText(widget
                        ? static_cast<FieldRow*>(widget)->help()
                        : tr("Point at a field to read what it does. Drag a number sideways to change it."));
}

bool PropertyPanel::focusNextPrevChild(bool next)
{
    // Qt goes by the order in which widgets were made, and rows come and go.
    QWidgetList stops;
    collectTabStops(m_scroll->widget()->layout(), stops);
    for (qsizetype i = 1; i < stops.size(); ++i)
        setTabOrder(stops[i - 1], stops[i]);
    return QWidget::focusNextPrevChild(next);
}

bool PropertyPanel::event(QEvent* event)
{
    if (event->type() == QEvent::HoverMove)
        showHelpFor(childAt(static_cast<QHoverEvent*>(event)->position().toPoint()));
    return QWidget::event(event);
}

} // namespace rigsmith::editor
