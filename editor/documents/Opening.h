#pragma once

#include "editor/documents/Workspace.h"

namespace rigsmith::editor {

/// Reads and checks a skeleton or a companion, ready to be added to `workspace`. A large one is read on
/// another thread, behind a progress dialog. The error names the file, or is cancelled().
Result<std::unique_ptr<OpenDocument>> readDocument(const QString& path, const Workspace& workspace,
                                                   QWidget* window);

} // namespace rigsmith::editor
