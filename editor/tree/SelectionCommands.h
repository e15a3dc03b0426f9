#pragma once

namespace rigsmith::editor {

class Actions;
class Workspace;

/// Binds the commands that select bones by their relation to the selected ones.
void bindSelectionCommands(Workspace& workspace, Actions& actions);

} // namespace rigsmith::editor
