#pragma once

class QWidget;

namespace rigsmith::editor {

class Actions;

/// Binds the command search and the list of shortcuts.
void bindCommandHelp(Actions& actions, QWidget* window);

} // namespace rigsmith::editor
