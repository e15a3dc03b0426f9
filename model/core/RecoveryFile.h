#pragma once

#include "model/core/Result.h"

namespace rigsmith {

/// Tells whether a file is still what it was.
QByteArray digestOf(const QByteArray& bytes);

/// Unsaved work: a line of JSON, and then the file's bytes as they would be saved.
struct RecoveryFile {
    static constexpr int version = 2;

    QString name;
    QString key; ///< Its path, or what a scene calls it while it has none. In version 1 that may be empty.
    QByteArray diskDigest;    ///< Of the file, as it was when the work began.
    bool isModified = true;   ///< False for what is kept only because it belongs with unsaved work.
    bool isUpperBody = false; ///< For a graph of version 1, which had no scene to give it its layer.
    QByteArray contents;

    QByteArray toBytes() const;
    static Result<RecoveryFile> fromBytes(const QByteArray& bytes);
};

} // namespace rigsmith
