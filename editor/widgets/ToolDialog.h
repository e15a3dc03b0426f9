#pragma once

class QDialog;

namespace rigsmith::editor {

/// The property of a QAction that changes no file and no selection, and so may run beside a tool's dialog.
inline constexpr const char* onlyLooksProperty = "onlyLooks";

/// As QDialog::exec, except that the view behind it can still be orbited, panned and zoomed, and takes the
/// keys of the actions that only look. True if the user accepts.
bool execBesideView(QDialog& dialog);

/// The modal dialog on top, else the one that runs beside the view, else null.
QDialog* runningDialog();

} // namespace rigsmith::editor
