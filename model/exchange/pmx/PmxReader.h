#pragma once

#include "model/exchange/reading/FileScene.h"

namespace rigsmith::exchange {

/// Reads a MikuMikuDance model, PMX 2.0 or 2.1. `bytes` are those of the file at `path`.
Result<FileScene> readPmx(const QByteArray& bytes, const QString& path, Reading reading);

} // namespace rigsmith::exchange
