#pragma once

#include "model/core/Result.h"

#include <optional>

namespace rigsmith {

/// Tells whether a file is still what it was.
QByteArray digestOf(const QByteArray& bytes);

/// Unsaved work: a line of JSON, and then the file's bytes as they would be saved.
struct RecoveryFile {
    static constexpr int version = 1;

    QString name;
    QString path;                  ///< Empty for work that had no file yet.
    QByteArray diskDigest;         ///< Of that file, as it was when the work began.
    std::optional<int> graphLayer; ///< 0 for the full body and 1 for the upper. Nothing for a toolkit file.
    QByteArray contents;

    QByteArray toBytes() const;
    static Result<RecoveryFile> fromBytes(const QByteArray& bytes);
};

} // namespace rigsmith
