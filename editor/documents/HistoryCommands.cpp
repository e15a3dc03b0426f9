#include "editor/documents/HistoryCommands.h"

#include "editor/actions/Actions.h"
#include "editor/widgets/Parts.h"
#include "model/core/Text.h"

namespace rigsmith::editor {

void bindHistoryCommands(History& history, Actions& actions)
{
    QUndoStack* stack = &history.stack();
    actions.bind(Command::Undo, [stack] { stack->undo(); }, [stack] { return stack->canUndo(); });
    actions.bind(Command::Redo, [stack] { stack->redo(); }, [stack] { return stack->canRedo(); });
    QObject::connect(stack, &QUndoStack::indexChanged, &actions, [stack, &actions] {
        actions[Command::Undo]->setText(Text::tr("&Undo %1").arg(asCaption(stack->undoText())).trimmed());
        actions[Command::Redo]->setText(Text::tr("&Redo %1").arg(asCaption(stack->redoText())).trimmed());
        actions.refresh();
    });
}

} // namespace rigsmith::editor
