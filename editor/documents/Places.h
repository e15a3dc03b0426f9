#pragma once

#include "model/core/Result.h"

namespace rigsmith::editor {

/// Portable mode: with a file of this name beside the program, all that Rigsmith keeps stays in a folder
/// there.
inline constexpr const char* portableMarker = "portable.txt";

/// Where the recovery copies, the log and the examples' files are kept.
QString dataFolder();
/// Keeps those, and the settings, in `folder` from now on.
void keepDataIn(const QString& folder);
/// Calls keepDataIn if `programFolder` has the marker. Fails, and changes nothing, where it cannot be
/// written.
Result<> enterPortableModeIfMarked(const QString& programFolder);

} // namespace rigsmith::editor
