#pragma once

#include "model/core/Result.h"

#include <span>

namespace rigsmith {

struct FileContents {
    QString path;
    QByteArray bytes;
};

/// Writes all of the files or none, and makes what each held before its backup. A failure costs no file and
/// no older backup. A file that has its contents already is left alone, and a link stays a link.
Result<> replaceFiles(std::span<const FileContents> files);

} // namespace rigsmith
