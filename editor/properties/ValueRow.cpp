#include "editor/properties/ValueRow.h"

#include "editor/properties/ItemMenu.h"
#include "editor/widgets/FieldText.h"
#include "editor/widgets/Parts.h"
#include "model/anvil/FieldPath.h"
#include "model/core/Text.h"

#include <QApplication>
#include <QBoxLayout>
#include <QClipboard>
#include <QContextMenuEvent>
#include <QMenu>
#include <QToolButton>

namespace rigsmith::editor {

using namespace anvil;

ValueRow::ValueRow(FieldEditor::Kind kind, const Field& example, GridContext context, int depth)
    : m_context(context),
      m_label(wrappedLabel(labelOf(example), Look::Muted)),
      m_editor(FieldEditor::create(kind, example, context.workspace)),
      m_depth(depth),
      m_isStacked(componentCount(example.type()) > 4)
{
    m_editor->setObjectName(toQString(example.name()));
    const QString unit =
        componentCount(example.type()) > 0 ? shownUnit(example.unit()).suffix.trimmed() : QString();
    m_help = (unit.isEmpty() ? m_label->text() : QStringLiteral("%1 (%2)").arg(m_label->text(), unit)) +
             QStringLiteral(": ") + helpOf(example);
    m_label->setToolTip(asToolTip(toQString(example.storedName()) + u'\n' + helpOf(example)));
    for (QWidget* input : m_editor->findChildren<QWidget*>(Qt::FindDirectChildrenOnly))
        input->setAccessibleName((m_label->text() + u' ' + input->accessibleName()).trimmed());

    QBoxLayout* layout = m_isStacked ? column(this, 2) : row(this, 4);
    layout->addWidget(m_label);
    layout->addWidget(m_editor, 1);
    if (example.isItem()) {
        QToolButton* more = iconButton("more", tr("Move or remove"));
        layout->addWidget(more);
        connect(more, &QToolButton::clicked, this,
                [this, more] { showMenu(more->mapToGlobal(more->rect().bottomLeft())); });
    }
}

void ValueRow::bind(Fields fields, int position)
{
    if (fields.front().isItem())
        m_label->setText(QString::number(position));
    const Field& first = fields.front();
    if (first.name() == key::globalPosition || first.name() == key::globalRotation) {
        const QString origin = m_context.extras.globalOrigin();
        const QString fromOrigin =
            first.name() == key::globalPosition ? tr("Position from %1") : tr("Rotation from %1");
        m_label->setText(origin.isEmpty() ? labelOf(first) : fromOrigin.arg(origin));
        m_help =
            origin.isEmpty()
                ? labelOf(first) + QStringLiteral(": ") + helpOf(first)
                : tr("An add-on stores its global values along the axes of its root, %1. They are not the view's X, Y and Z.")
                      .arg(origin);
    }
    m_editor->setEnabled(!(first.slot() && first.slot()->isFixed) &&
                         !(first.isInReflex3() && first.name() == "ConstraintID"));
    m_editor->bind(std::move(fields));
}

QWidget* ValueRow::reveal(const Field& field)
{
    return std::ranges::count(m_editor->fields(), field) > 0 ? m_editor : nullptr;
}

void ValueRow::resizeEvent(QResizeEvent*)
{
    if (m_isStacked)
        return;
    // Editors start at one line however deeply their sections are indented.
    const int indent = 8 * (m_depth - 1);
    m_label->setFixedWidth(std::max(30, (width() + indent) * 2 / 5 - indent));
}

void ValueRow::contextMenuEvent(QContextMenuEvent* event)
{
    showMenu(event->globalPos());
}

void ValueRow::showMenu(const QPoint& globalPosition)
{
    auto* menu = new QMenu(window());
    menu->setAttribute(Qt::WA_DeleteOnClose);
    const Field first = m_editor->fields().front();
    menu->addAction(tr("Reset to Default"), m_editor, &FieldEditor::reset)->setEnabled(m_editor->canReset());
    menu->addAction(tr("Copy Value"),
                    [text = displayValue(first)] { QApplication::clipboard()->setText(text); });
    menu->addAction(tr("Copy Path"), [path = pathOf(first)] { QApplication::clipboard()->setText(path); });
    if (first.isItem()) {
        menu->addSeparator();
        addItemActions(*menu, m_context.workspace, m_editor->fields());
    }
    menu->popup(globalPosition);
}

} // namespace rigsmith::editor
