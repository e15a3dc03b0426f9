#pragma once

class QWidget;

namespace rigsmith::editor {

class Keymap;

/// Lists every command with its keys, and lets the user change them. Changes apply at once.
void editShortcuts(Keymap& keymap, QWidget* parent);

} // namespace rigsmith::editor
