#pragma once

#include "editor/properties/FieldEditor.h"

class QMenu;

namespace rigsmith::editor {

/// Adds what can be done to an item of a list: move it and remove it.
void addItemActions(QMenu& menu, Workspace& workspace, const Fields& items);

} // namespace rigsmith::editor
