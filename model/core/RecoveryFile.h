#pragma once

#include "model/core/Result.h"

namespace rigsmith {

/// Unsaved work: a line of JSON, and then the file's bytes as they would be saved.
struct RecoveryFile {
    static constexpr int version = 1;

    QString name;
    QString path; ///< Empty for work that had no file yet.
    QByteArray contents;

    QByteArray toBytes() const;
    static Result<RecoveryFile> fromBytes(const QByteArray& bytes);
};

} // namespace rigsmith
