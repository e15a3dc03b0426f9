#include "editor/dressing/ToolPage.h"

#include "editor/documents/Workspace.h"
#include "editor/widgets/ChoiceBox.h"
#include "editor/widgets/NumberBox.h"
#include "editor/widgets/Parts.h"
#include "viewport/View.h"

#include <QGridLayout>
#include <QPushButton>

namespace rigsmith::editor {

ToolPage::ToolPage(const GarmentContext& context, const QString& purpose)
    : m_context(context), m_grid(new QGridLayout(this))
{
    m_grid->setContentsMargins(2, 2, 6, 6);
    m_grid->setSpacing(6);
    m_grid->setColumnStretch(1, 1);
    addWidget(wrappedLabel(purpose, Look::Muted));
}

void ToolPage::addWidget(QWidget* widget)
{
    m_grid->addWidget(widget, m_grid->rowCount(), 0, 1, 2);
}

void ToolPage::addRow(const QString& label, QWidget* field, const char* key)
{
    field->setObjectName(QLatin1String(key));
    field->setAccessibleName(label);
    QLabel* caption = plainLabel(label, Look::Muted);
    caption->setMinimumWidth(96);
    const int row = m_grid->rowCount();
    m_grid->addWidget(caption, row, 0);
    m_grid->addWidget(field, row, 1);
    m_captions.insert(field, caption);
}

QComboBox* ToolPage::addChoice(const QString& label, const char* key)
{
    auto* box = new ChoiceBox;
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    box->setMinimumContentsLength(6);
    box->setMaxVisibleItems(20);
    addRow(label, box, key);
    return box;
}

NumberBox* ToolPage::addNumber(const QString& label, const char* key, anvil::Range range,
                               const QString& suffix)
{
    auto* box = new NumberBox;
    box->setRange(range);
    box->setSuffix(suffix);
    addRow(label, box, key);
    return box;
}

QPushButton* ToolPage::addButton(const QString& text, const char* key)
{
    auto* button = new QPushButton(text);
    button->setObjectName(QLatin1String(key));
    setLook(button, Look::Primary);
    addWidget(button);
    return button;
}

void ToolPage::setRowVisible(QWidget* field, bool isVisible)
{
    field->setVisible(isVisible);
    if (QWidget* caption = m_captions.value(field))
        caption->setVisible(isVisible);
}

void ToolPage::refuse(const QString& reason) const
{
    Q_EMIT m_context.workspace.noticed(NoticeKind::Refusal, {reason});
}

void ToolPage::redraw() const
{
    Q_EMIT m_context.view.changed();
}

void setChoices(QComboBox& box, const QStringList& texts)
{
    QStringList present;
    for (int row = 0; row < box.count(); ++row)
        present.append(box.itemText(row));
    if (present == texts)
        return;
    const QSignalBlocker quiet(box);
    const QString chosen = box.currentText();
    box.clear();
    box.addItems(texts);
    box.setCurrentIndex(std::max(0, box.findText(chosen)));
}

} // namespace rigsmith::editor
