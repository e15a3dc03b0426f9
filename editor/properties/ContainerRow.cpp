#include "editor/properties/ContainerRow.h"

#include "editor/properties/ConstraintForm.h"
#include "editor/properties/ItemMenu.h"
#include "editor/widgets/FieldText.h"
#include "editor/widgets/Parts.h"
#include "editor/widgets/Section.h"
#include "model/anvil/Document.h"
#include "model/core/Text.h"
#include "model/edit/Lists.h"

#include <QBoxLayout>
#include <QMenu>
#include <QToolButton>

namespace rigsmith::editor {
namespace {

using namespace anvil;

/// Pose groups and their like can be huge, so only what is known and short starts open.
bool startsOpen(const Field& field)
{
    if (field.type() == FieldType::List)
        return field.info() && field.children().size() <= 8;
    if (field.isInReflex3() && !field.isItem())
        return contains(field.name(), "Info");
    return field.isItem() && field.classInfo() && field.parent().children().size() <= 8;
}

} // namespace

ContainerRow::ContainerRow(const Field& example, GridContext context, int depth)
    : m_context(context),
      m_section(new Section({}, depth == 0 ? Section::Level::Top : Section::Level::Nested,
                            depth == 0 || startsOpen(example))),
      m_badge(plainLabel({}, Look::Badge)),
      m_notes(wrappedLabel({}, Look::Badge)),
      m_grid(new FieldGrid(context, depth + 1))
{
    column(this)->addWidget(m_section);
    m_section->addToHeading(m_badge);
    if (depth == 0 && example.isInReflex3() && example.type() == FieldType::Object) {
        m_summary = wrappedLabel({});
        m_formHolder = new QWidget;
        column(m_formHolder);
        m_stored = new Section(tr("All stored fields"), Section::Level::Nested, false);
        m_stored->setObjectName(QStringLiteral("storedFields"));
        m_stored->addToBody(m_grid);
        connect(m_stored, &Section::opened, this, &ContainerRow::bindStoredFields);
        for (QWidget* part : std::initializer_list<QWidget*>{m_summary, m_notes, m_formHolder, m_stored})
            m_section->addToBody(part);
    } else {
        m_section->addToBody(m_notes);
        m_section->addToBody(m_grid);
    }
    m_help = helpOf(example);
    if (!example.isItem())
        m_section->heading()->setToolTip(asToolTip(toQString(example.storedName())));
    connect(m_section, &Section::opened, this, &ContainerRow::bindContents);

    if (example.type() == FieldType::List) {
        m_add = iconButton("plus", tr("Add an item"));
        m_section->addToHeading(m_add);
        connect(m_add, &QToolButton::clicked, this, [this] {
            m_section->setOpen(true);
            m_context.workspace.current()->edit(tr("Add to %1").arg(labelOf(m_fields.front())),
                                                edit::forEach(m_fields, edit::addItem));
        });
    }
    if (example.isItem()) {
        QToolButton* more = iconButton("more", tr("More"));
        m_section->addToHeading(more);
        connect(more, &QToolButton::clicked, this,
                [this, more] { showMenu(more->mapToGlobal(more->rect().bottomLeft())); });
    }
}

void ContainerRow::bind(Fields fields, int position)
{
    m_fields = std::move(fields);
    const Field& first = m_fields.front();
    if (first.type() == FieldType::List) {
        m_section->setTitle(
            QStringLiteral("%1 (%2)").arg(labelOf(first), QString::number(first.children().size())));
        m_add->setEnabled(edit::canAddItem(first));
    } else if (const Field hash = first[key::boneName]; hash && first.isInReflex3()) {
        const Bone* bone = first.document().bones()->find(hash.hash());
        const QString name = bone                  ? bone->name
                             : hash.integer() == 0 ? tr("none")
                                                   : first.document().names().nameOf(hash.hash());
        m_section->setTitle((first.isItem() ? QString::number(position) : labelOf(first)) +
                            QStringLiteral(": ") + name);
    } else if (!first.isItem()) {
        m_section->setTitle(labelOf(first));
    } else if (first.isModifier()) {
        m_section->setTitle(shortClassName(first.className()));
    } else {
        m_section->setTitle(wordsOf(first.className()).remove(QStringLiteral("Reflex3 ")) + u' ' +
                            QString::number(position));
    }
    showRemarks();
    if (m_section->isOpen())
        bindContents();
}

void ContainerRow::showRemarks()
{
    const ObjectExtras::Remarks remarks = m_context.extras.remarksOn(m_fields.front());
    if (!remarks.title.isEmpty())
        m_section->setTitle(remarks.title);
    m_badge->setText(remarks.badge);
    m_badge->setToolTip(asToolTip(remarks.badgeHelp));
    m_notes->setText(remarks.notes.join(u'\n'));
    m_notes->setVisible(!remarks.notes.isEmpty());
    for (QLabel* label : {m_badge, m_notes})
        setLook(label, remarks.isAlarming ? Look::Caution : Look::Badge);
}

bool ContainerRow::bindForm()
{
    const auto constraint = reflex3::constraintAround(m_fields.front());
    const auto type = constraint && constraint->hasKnownBody() ? constraint->type : std::nullopt;
    if (type != m_formType) {
        if (m_form) {
            m_form->hide();
            m_form->deleteLater();
        }
        m_formType = type;
        m_form = type ? new ConstraintForm(m_context, layoutOf(*type)) : nullptr;
        if (m_form)
            m_formHolder->layout()->addWidget(m_form);
    }
    m_summary->setText(type ? findClass(reflex3::infoOf(*type).className)->help : helpOf(m_fields.front()));
    if (m_form)
        m_form->bind(m_fields.front());
    return m_form != nullptr;
}

void ContainerRow::bindContents()
{
    if (m_stored && !bindForm())
        m_stored->setOpen(true);
    if (!m_stored || m_stored->isOpen())
        bindStoredFields();
}

void ContainerRow::bindStoredFields()
{
    std::vector<Fields> rows = commonRows(m_fields);
    // Rarely wanted, so they go last.
    std::ranges::stable_partition(rows,
                                  [](const Fields& row) { return row.front().role() != Role::Bookkeeping; });
    if (const Field id = m_fields.front().idField(); id && m_fields.size() == 1)
        rows.push_back({id});
    m_grid->bind(std::move(rows));
}

QWidget* ContainerRow::reveal(const Field& field)
{
    if (std::ranges::count(m_fields, field) > 0)
        return m_section->heading();
    const auto holds = [&](const Field& container) { return container.contains(field); };
    if (std::ranges::none_of(m_fields, holds))
        return nullptr;
    m_section->setOpen(true);
    if (QWidget* inForm = m_form ? m_form->reveal(field) : nullptr)
        return inForm;
    if (m_stored)
        m_stored->setOpen(true);
    QWidget* inner = m_grid->reveal(field);
    return inner ? inner : m_section->heading();
}

void ContainerRow::showMenu(const QPoint& globalPosition)
{
    auto* menu = new QMenu(window());
    menu->setAttribute(Qt::WA_DeleteOnClose);
    m_context.extras.addActions(*menu, m_fields);
    addItemActions(*menu, m_context.workspace, m_fields);
    menu->popup(globalPosition);
}

} // namespace rigsmith::editor
