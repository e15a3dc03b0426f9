#pragma once

#include <QString>

namespace rigsmith::editor {

/// Filters for a file dialog.
QString importFilter();
QString meshFilter();
QString clipFilter();

} // namespace rigsmith::editor
