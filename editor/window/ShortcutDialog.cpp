#include "editor/window/ShortcutDialog.h"

#include "editor/documents/Settings.h"
#include "editor/widgets/Dialogs.h"
#include "editor/widgets/Parts.h"
#include "editor/window/Keymap.h"
#include "model/core/Text.h"

#include <QAction>
#include <QBoxLayout>
#include <QComboBox>
#include <QDialog>
#include <QKeySequenceEdit>
#include <QPushButton>
#include <QTreeWidget>

namespace rigsmith::editor {
namespace {

/// Takes the first key at once, where its base class would wait a second for more.
class KeyCatcher final : public QKeySequenceEdit {
public:
    std::function<void(const QKeySequence&)> caught;

private:
    void keyPressEvent(QKeyEvent* event) override
    {
        QKeySequenceEdit::keyPressEvent(event);
        if (const QKeySequence keys = keySequence(); !keys.isEmpty()) {
            clear();
            caught(keys);
        }
    }
};

Command commandOf(const QTreeWidgetItem& item)
{
    return Command(item.data(0, Qt::UserRole).toInt());
}

void showKeys(const Keymap& keymap, QTreeWidget& table)
{
    for (int i = 0; i < table.topLevelItemCount(); ++i) {
        QTreeWidgetItem& item = *table.topLevelItem(i);
        item.setText(1, QKeySequence::listToString(keymap.actions()[commandOf(item)]->shortcuts(),
                                                   QKeySequence::NativeText));
    }
}

/// What to tell the user about giving `keys` to `command`.
QString noteOn(const Keymap& keymap, Command command, const QKeySequence& keys)
{
    for (const auto& [other, action] : keymap.actions().all()) {
        if (other != command && action->shortcuts().contains(keys))
            return Text::tr("%1 was taken from \"%2\".")
                .arg(keys.toString(QKeySequence::NativeText), withoutMnemonic(action->text()));
    }
    return {};
}

} // namespace

void editShortcuts(Keymap& keymap, QWidget* parent)
{
    QDialog dialog(parent);
    auto* style = new QComboBox;
    style->setAccessibleName(Text::tr("Keymap"));
    style->addItems({Text::tr("Rigsmith's keys"), Text::tr("Blender's keys")});
    style->setCurrentIndex(settings::blenderKeys.get() ? 1 : 0);
    QTreeWidget* table = tableOf({Text::tr("Command"), Text::tr("Keys")});
    table->setAccessibleName(Text::tr("Shortcuts"));
    table->setSelectionMode(QAbstractItemView::SingleSelection);
    for (const auto& [command, action] : keymap.actions().all())
        (new QTreeWidgetItem(table, {withoutMnemonic(action->text())}))
            ->setData(0, Qt::UserRole, int(command));
    table->setCurrentItem(table->topLevelItem(0));

    auto* keys = new KeyCatcher;
    keys->setAccessibleName(Text::tr("New key"));
    auto* clear = new QPushButton(Text::tr("No Key"));
    auto* reset = new QPushButton(Text::tr("Reset All"));
    auto* editing = new QWidget;
    QBoxLayout* line = row(editing, 6);
    line->addWidget(keys, 1);
    for (QPushButton* button : {clear, reset}) {
        button->setAutoDefault(false);
        line->addWidget(button);
    }
    const QString hint = Text::tr("Click a command, and then press its new key.");
    QLabel* note = wrappedLabel(hint, Look::Muted);

    const auto assign = [&](const QKeySequence& chosen) {
        const Command command = commandOf(*table->currentItem());
        const QString taken = noteOn(keymap, command, chosen);
        note->setText(taken.isEmpty() ? hint : taken);
        keymap.assign(command, chosen);
        showKeys(keymap, *table);
    };
    QObject::connect(table, &QTreeWidget::clicked, keys, qOverload<>(&QWidget::setFocus));
    keys->caught = [&](const QKeySequence& typed) {
        assign(typed);
        table->setFocus();
    };
    QObject::connect(clear, &QPushButton::clicked, &dialog, [&] { assign({}); });
    QObject::connect(reset, &QPushButton::clicked, &dialog, [&] {
        keymap.forgetOwnKeys();
        showKeys(keymap, *table);
    });
    QObject::connect(style, &QComboBox::currentIndexChanged, &dialog, [&](int index) {
        keymap.setBlenderKeys(index == 1);
        showKeys(keymap, *table);
    });
    showKeys(keymap, *table);
    dialog.resize(540, 600);
    runDialog(dialog, Text::tr("Shortcuts"), {style, table, editing, note}, DialogButtons::Close);
}

} // namespace rigsmith::editor
