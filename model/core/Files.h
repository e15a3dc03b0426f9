#pragma once

#include "model/core/Encoding.h"

#include <QIODevice>

namespace rigsmith {

inline constexpr qint64 maxFileSize = qint64(1) << 30;

/// For a read that has just failed.
tl::unexpected<Error> unreadable(const QIODevice& file);

Result<QByteArray> readFile(const QString& path);
Result<DecodedText> readText(const QString& path, const Progress& progress = {});
/// Up to `size` bytes; none where the file cannot be read.
QByteArray readStart(const QString& path, qint64 size);

/// Where saveFile keeps the version that it replaces.
QString backupPathOf(const QString& path);

/// Fails where the folder that `path` would lie in is missing.
Result<> checkFolderAround(const QString& path);

/// Replaces the file at `path` whole or not at all. What it held before, if that differs, becomes its backup.
Result<> saveFile(const QString& path, const QByteArray& bytes);

} // namespace rigsmith
