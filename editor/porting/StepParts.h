#pragma once

#include "editor/widgets/NumberBox.h"

#include <functional>

class QFormLayout;
class QPlainTextEdit;

// What several steps of a port are built from.
namespace rigsmith::editor {

/// A slider that keeps to its range. `apply` gets each value as it is dragged, and the first again on Esc.
NumberBox* dialFor(anvil::Range range, const QString& suffix, const std::function<void(double)>& apply);

QFormLayout* stepForm();
/// `name` is the field's object name, and `help` a line under it.
void addField(QFormLayout* form, const char* name, const QString& label, QWidget* field,
              const QString& help = {});

/// Plain text to read and copy.
QPlainTextEdit* textPane(const char* name, const QString& description);
/// Leaves the scroll bar alone where the text is the same.
void showText(QPlainTextEdit* pane, const QStringList& lines);

} // namespace rigsmith::editor
