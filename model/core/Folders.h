#pragma once

#include "model/core/Result.h"

#include <span>

namespace rigsmith {

struct NamedBytes {
    QString name;
    QByteArray bytes;
};

/// Fails where `path` is a file, or lies in a folder that is missing.
Result<> checkFolderPlace(const QString& path);

/// Puts all the files into the folder, or leaves it as it was. It is made if it is missing. Files that are
/// replaced become backups, as with saveFile, and any others stay.
Result<> saveFolder(const QString& path, std::span<const NamedBytes> files);

} // namespace rigsmith
