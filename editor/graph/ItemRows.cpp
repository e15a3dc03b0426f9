#include "editor/graph/ItemEditor.h"
#include "editor/widgets/Keyboard.h"
#include "editor/widgets/NumberBox.h"
#include "editor/widgets/Parts.h"
#include "editor/widgets/SearchPopup.h"
#include "model/core/Text.h"

#include <QAction>
#include <QCheckBox>
#include <QGridLayout>
#include <QPushButton>
#include <QToolButton>

namespace rigsmith::editor {

using namespace graph;

void ItemEditor::addProperties(Owner owner, NodeId node)
{
    for (const Property& property : propertiesOf(owner)) {
        QWidget* editor = editorFor(owner, node, property);
        editor->setObjectName(toQString(property.attribute));
        editor->setToolTip(Text::tr(property.help));
        if (property.type == Property::Type::Flag)
            m_grid->addWidget(editor, m_grid->rowCount(), 0, 1, 3);
        else
            addRow(Text::tr(property.label), editor);
    }
}

QWidget* ItemEditor::editorFor(Owner owner, NodeId node, const Property& property)
{
    const auto read = [this, node, &property] { return valueOf(document(), node, property); };
    const auto write = [this, node, &property](const QString& text) {
        m_graphs.edit(tr("Set %1").arg(Text::tr(property.label)), [&](xml::Document& edited) {
            return graph::setProperty(edited, node, property, text);
        });
        refresh();
    };
    if (property.type == Property::Type::State || property.type == Property::Type::Animation) {
        const bool isState = property.type == Property::Type::State;
        QLineEdit* editor = textEditor(read, write, [this, isState, owner] {
            return isState ? stateNames() : animationNames(owner == Owner::State);
        });
        editor->setPlaceholderText(tr("none"));
        return editor;
    }
    if (property.type == Property::Type::Flag) {
        auto* box = new QCheckBox(Text::tr(property.label));
        connect(box, &QCheckBox::clicked, this, [write](bool on) { write(on ? "1" : "0"); });
        m_updates.emplace_back([box, read] { box->setChecked(parseFlag(read()).value_or(false)); });
        return box;
    }
    auto* box = new NumberBox;
    box->setPlaceholderText(tr("unreadable"));
    if (property.type == Property::Type::Seconds)
        box->setSuffix(tr(" s"));
    if (property.attribute == "cost" || property.attribute == "forceFollowChance")
        box->setStep(1);
    const auto enter = [write](double number) { write(QString::number(number, 'g', 7)); };
    connect(box, &NumberBox::entered, this, enter);
    connect(box, &NumberBox::rejected, this, write);
    // Each change compiles the graph, so a drag is applied when it ends.
    connect(box, &NumberBox::scrubbed, this, [box, &property](double number) {
        box->setNumber(property.type == Property::Type::Factor ? number : std::max(number, 0.0));
    });
    connect(box, &NumberBox::scrubFinished, this, [box, enter] { enter(box->number().value_or(0)); });
    connect(box, &NumberBox::scrubCancelled, this, &ItemEditor::refresh);
    m_updates.emplace_back([box, read] {
        const auto number = parseNumber(Property::Type::Factor, read());
        box->setNumber(number ? std::optional(*number) : std::nullopt);
    });
    return box;
}

QLineEdit* ItemEditor::textEditor(const std::function<QString()>& read,
                                  const std::function<void(const QString&)>& write, const Choices& choices)
{
    auto* editor = new QLineEdit;
    handKeyboardBackOnEnter(*editor);
    connect(editor, &QLineEdit::editingFinished, this, [this, editor, write] {
        if (!editor->isModified())
            return;
        editor->setModified(false);
        write(editor->text().trimmed());
        refresh();
    });
    if (choices) {
        QAction* action = editor->addAction(icon("expanded", &Theme::muted), QLineEdit::TrailingPosition);
        connect(action, &QAction::triggered, this,
                [this, editor, choices, write] { offer(editor, choices(), write); });
    }
    m_updates.emplace_back([editor, read] {
        editor->setText(read());
        editor->setCursorPosition(0);
    });
    return editor;
}

void ItemEditor::addHeading(const std::function<QString()>& title, QWidget* button)
{
    auto* label = new ElidedLabel({}, Look::Heading);
    label->setMinimumHeight(24);
    m_updates.emplace_back([label, title] { label->setText(title()); });
    const int at = m_grid->rowCount();
    m_grid->addWidget(label, at, 0, 1, 2);
    if (button)
        m_grid->addWidget(button, at, 2);
}

void ItemEditor::addRow(const QString& label, QWidget* editor, QWidget* button)
{
    const int at = m_grid->rowCount();
    auto* name = new ElidedLabel(label, Look::Muted);
    name->setToolTip(asToolTip(label));
    editor->setAccessibleName(label);
    m_grid->addWidget(name, at, 0);
    m_grid->addWidget(editor, at, 1, 1, button ? 1 : 2);
    if (button)
        m_grid->addWidget(button, at, 2);
}

void ItemEditor::addJump(NodeId target, const std::function<QString()>& title, QWidget* button)
{
    auto* jump = new QPushButton;
    setLook(jump, Look::Link);
    jump->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    connect(jump, &QPushButton::clicked, this, [this, target] { m_graphs.select(target); });
    m_updates.emplace_back([jump, title] { jump->setText(asCaption(title())); });
    const int at = m_grid->rowCount();
    m_grid->addWidget(jump, at, 0, 1, 2);
    if (button)
        m_grid->addWidget(button, at, 2);
}

QWidget* ItemEditor::button(const char* iconName, const QString& description,
                            const std::function<void(QWidget*)>& act)
{
    QToolButton* made = iconButton(iconName, description);
    connect(made, &QToolButton::clicked, this, [made, act] { act(made); });
    return made;
}

QWidget* ItemEditor::removeButton(const QString& description, NodeId item)
{
    return button("close", description, [this, item](QWidget*) {
        m_graphs.edit(tr("Remove"), [item](xml::Document& edited) { return removeItem(edited, item); });
    });
}

void ItemEditor::offer(QWidget* anchor, const QStringList& choices,
                       const std::function<void(const QString&)>& choose)
{
    constexpr int width = 260;
    std::vector<SearchPopup::Entry> entries;
    for (const QString& choice : choices)
        entries.push_back({choice, {}, [choose, choice] { choose(choice); }});
    (new SearchPopup(std::move(entries), this))
        ->popup(anchor->mapToGlobal(QPoint(anchor->width() - width, anchor->height())), width);
}

} // namespace rigsmith::editor
