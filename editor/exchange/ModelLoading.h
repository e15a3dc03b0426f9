#pragma once

#include "model/exchange/Model.h"

class QWidget;

namespace rigsmith::editor {

/// Reads a model or a clip behind a progress dialog with Cancel. Gives nothing if the user cancels, or
/// after showing why the file cannot be read.
std::optional<exchange::Model> loadModelWithProgress(QWidget* parent, const QString& path);

/// Filters for a file dialog.
QString importFilter();
QString meshFilter();
QString clipFilter();

} // namespace rigsmith::editor
