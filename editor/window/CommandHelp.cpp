#include "editor/window/CommandHelp.h"

#include "editor/actions/Actions.h"
#include "editor/widgets/Dialogs.h"
#include "editor/widgets/Parts.h"
#include "editor/widgets/SearchPopup.h"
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

void listShortcuts(const Actions& actions, QWidget* window)
{
    QList<QStringList> rows;
    for (const auto& [command, action] : actions.all()) {
        if (!action->shortcut().isEmpty())
            rows.append({withoutMnemonic(action->text()), keysOf(*action)});
    }
    showTable(window, Text::tr("Shortcuts"), {Text::tr("Command"), Text::tr("Keys")}, rows);
}

} // namespace

void bindCommandHelp(Actions& actions, QWidget* window)
{
    actions.bind(Command::FindCommand, [&actions, window] { searchCommands(actions, window); });
    actions.bind(Command::ListShortcuts, [&actions, window] { listShortcuts(actions, window); });
}

} // namespace rigsmith::editor
