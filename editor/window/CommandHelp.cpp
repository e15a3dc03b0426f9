#include "editor/window/CommandHelp.h"

#include "editor/actions/Actions.h"
#include "editor/widgets/Parts.h"
#include "editor/widgets/SearchPopup.h"
#include "editor/window/Keymap.h"
#include "editor/window/ShortcutDialog.h"
#include "model/core/Text.h"

namespace rigsmith::editor {
namespace {

QString keysOf(const QAction& action)
{
    return QKeySequence::listToString(action.shortcuts(), QKeySequence::NativeText);
}

void searchCommands(const Actions& actions, QWidget* window)
{
    std::vector<SearchPopup::Entry> entries;
    for (const auto& [command, action] : actions.all()) {
        const QString keys = keysOf(*action);
        if (action->isEnabled() && command != Command::FindCommand)
            entries.push_back(
                {withoutMnemonic(action->text()) + (keys.isEmpty() ? keys : QStringLiteral("  ·  ") + keys),
                 {},
                 [chosen = action] { chosen->trigger(); }});
    }
    constexpr int width = 440;
    (new SearchPopup(std::move(entries), window))
        ->popup(window->mapToGlobal(QPoint((window->width() - width) / 2, 70)), width);
}

} // namespace

void bindCommandHelp(Actions& actions, QWidget* window)
{
    actions.bind(Command::FindCommand, [&actions, window] { searchCommands(actions, window); });
    actions.bind(Command::ListShortcuts,
                 [keymap = std::make_shared<Keymap>(actions), window] { editShortcuts(*keymap, window); });
}

} // namespace rigsmith::editor
