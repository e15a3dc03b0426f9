#pragma once

#include "editor/documents/Workspace.h"

// The settings keep a copy of the scene that each skeleton was last seen in, whether that was saved or not.
// A base is not tied to its add-ons, since it serves many.
namespace rigsmith::editor {

/// For all open skeletons that have a file.
void rememberScenes(const Workspace& workspace);
/// Brings back the scene of a skeleton that has just been opened, if it had one. The error names what is
/// missing.
Result<> recallScene(Workspace& workspace, const OpenDocument& skeleton, QWidget* window, Dialogs dialogs);

} // namespace rigsmith::editor
