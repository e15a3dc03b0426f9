#include "editor/properties/PlainEditors.h"

#include "editor/widgets/ChoiceBox.h"
#include "editor/widgets/FieldText.h"
#include "editor/widgets/Keyboard.h"
#include "editor/widgets/Parts.h"
#include "model/anvil/FieldPath.h"
#include "model/core/Text.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QInputDialog>
#include <QWheelEvent>

namespace rigsmith::editor {
namespace {

using namespace anvil;

/// A hash shows as its name.
QString textOf(const Field& field)
{
    const bool isHash = field.type() == FieldType::Hash ||
                        (field.type() == FieldType::UInt32 && field.role() == Role::BoneHash);
    if (!isHash || std::holds_alternative<Unreadable>(field.value()))
        return field.type() == FieldType::Link ? displayValue(field.type(), field.value())
                                               : displayValue(field);
    if (const std::string label = field.label(); !label.empty() && hashOf(label) == field.hash())
        return toQString(label);
    const Bone* bone = field.document().bones()->find(field.hash());
    return bone ? bone->name : field.document().names().nameOf(field.hash());
}

} // namespace

TextEditor::TextEditor(Workspace& workspace) : FieldEditor(workspace), m_line(new QLineEdit)
{
    row(this)->addWidget(m_line);
    setFocusProxy(m_line);
    m_line->setMaxLength(INT_MAX);
    m_line->installEventFilter(this);
    handKeyboardBackOnEnter(*m_line);
    connect(m_line, &QLineEdit::editingFinished, this, [this] {
        if (!m_line->isModified())
            return;
        m_line->setModified(false);
        applyText(m_line->text());
    });
}

void TextEditor::display()
{
    if (m_line->hasFocus() && m_line->isModified())
        return;
    const auto text = common(textOf);
    m_line->setPlaceholderText(text ? QString() : tr("mixed"));
    if (m_line->text() == text.value_or(QString()))
        return;
    m_line->setText(text.value_or(QString()));
    m_line->setCursorPosition(0);
}

bool TextEditor::eventFilter(QObject*, QEvent* event)
{
    if (event->type() != QEvent::ShortcutOverride && event->type() != QEvent::KeyPress)
        return false;
    const auto* key = static_cast<QKeyEvent*>(event);
    if (event->type() == QEvent::KeyPress && key->key() == Qt::Key_Escape) {
        m_line->setModified(false);
        display();
        handKeyboardBack(*m_line);
        return true;
    }
    // With nothing typed, Undo means the document's.
    return !m_line->isModified() && (key->matches(QKeySequence::Undo) || key->matches(QKeySequence::Redo));
}

FlagEditor::FlagEditor(Workspace& workspace) : FieldEditor(workspace), m_box(new QCheckBox)
{
    row(this, 0, {0, 2, 0, 2})->addWidget(m_box);
    setFocusProxy(m_box);
    connect(m_box, &QCheckBox::clicked, this, [this] { applyValue(m_box->checkState() != Qt::Unchecked); });
}

void FlagEditor::display()
{
    const auto flag = common([](const Field& field) { return field.integer() != 0; });
    m_box->setCheckState(!flag ? Qt::PartiallyChecked : *flag ? Qt::Checked : Qt::Unchecked);
    m_box->setTristate(!flag);
    m_box->setText(flag ? QString() : tr("mixed"));
}

ChoiceEditor::ChoiceEditor(Workspace& workspace) : FieldEditor(workspace), m_box(new ChoiceBox)
{
    row(this)->addWidget(m_box);
    setFocusProxy(m_box);
    m_box->setFocusPolicy(Qt::StrongFocus);
    m_box->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    m_box->setPlaceholderText(tr("mixed"));
    m_box->setMaxVisibleItems(16);
    connect(m_box, &QComboBox::activated, this, &ChoiceEditor::choose);
}

void ChoiceEditor::setChoices(const Choices& choices)
{
    if (choices != m_choices)
        m_box->clear();
    m_choices = choices;
}

void ChoiceEditor::display()
{
    const Field& first = fields().front();
    if (m_box->count() == 0) {
        for (const auto& [number, name] : m_choices)
            m_box->addItem(name, qlonglong(number));
        if (const EnumInfo* info = first.info() && m_choices.empty() ? first.info()->enumInfo : nullptr) {
            for (const std::string_view value : info->values) {
                m_box->addItem(enumValueLabel(*info, value), qlonglong(m_box->count()));
                m_box->setItemData(m_box->count() - 1, asToolTip(toQString(value)), Qt::ToolTipRole);
            }
        }
        m_box->addItem(tr("Another number…"));
    }
    const auto value = common([](const Field& field) { return qlonglong(field.integer()); });
    if (value && m_box->findData(*value) < 0) {
        const QString number = QString::number(*value);
        const QString label = toQString(first.label());
        m_box->insertItem(m_box->count() - 1,
                          label.isEmpty() || label == number ? number
                                                             : QStringLiteral("%1 (%2)").arg(label, number),
                          *value);
    }
    m_box->setCurrentIndex(value ? m_box->findData(*value) : -1);
    m_box->setToolTip(m_box->currentData(Qt::ToolTipRole).toString());
}

void ChoiceEditor::choose(int row)
{
    if (const QVariant value = m_box->itemData(row); value.isValid()) {
        applyValue(int64_t(value.toLongLong()));
        return;
    }
    const QString typed = QInputDialog::getText(this, labelOf(fields().front()), tr("The number to store:"));
    if (typed.isEmpty())
        display();
    else
        applyText(typed);
}

} // namespace rigsmith::editor
