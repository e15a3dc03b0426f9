#pragma once

#include "editor/documents/Workspace.h"

namespace rigsmith::editor {

/// A companion file that is open, or lies beside a skeleton.
struct ListedCompanion {
    ObjectId id;
    QString name;
    QString key; ///< Its path, unless it is open and has none.
};

/// Those of one class that are open or in the folder of `user`. It reads that folder.
std::vector<ListedCompanion> companionsAround(const Workspace& workspace, const OpenDocument& user,
                                              std::string_view className);

/// Null where none with that ID is open.
OpenDocument* findOpenCompanion(const Workspace& workspace, ObjectId id);

} // namespace rigsmith::editor
