#pragma once

#include "editor/documents/Workspace.h"

namespace rigsmith::editor {

/// Opens a new add-on in the scene on show, and makes it the current document. Undo takes it out of the scene
/// and goes back to the skeleton that was being edited.
OpenDocument& joinNewAddOn(Workspace& workspace, anvil::Document addOn, const QString& name);

} // namespace rigsmith::editor
