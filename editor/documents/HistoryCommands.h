#pragma once

#include "editor/documents/History.h"

namespace rigsmith::editor {

class Actions;

/// Undo and Redo, which say in the menu what they would do.
void bindHistoryCommands(History& history, Actions& actions);

} // namespace rigsmith::editor
