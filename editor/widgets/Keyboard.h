#pragma once

class QLineEdit;
class QWidget;

namespace rigsmith::editor {

/// Takes the keyboard from a field that the user is done with, so that the next key is a command again. It
/// goes to the view; in a dialog, to the dialog itself.
void handKeyboardBack(QWidget& field);
void handKeyboardBackOnEnter(QLineEdit& field);

} // namespace rigsmith::editor
