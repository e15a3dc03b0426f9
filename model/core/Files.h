#pragma once

#include "model/core/Result.h"

#include <QByteArray>

namespace rigsmith {

inline constexpr qint64 maxFileSize = qint64(1) << 30;

Result<QByteArray> readFile(const QString& path);

/// Where saveFile keeps the version that it replaces.
QString backupPathOf(const QString& path);

/// Replaces the file at `path` whole or not at all. What it held before, if that differs, becomes its backup.
Result<> saveFile(const QString& path, const QByteArray& bytes);

} // namespace rigsmith
