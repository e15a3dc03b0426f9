#pragma once

#include "model/exchange/reading/FileScene.h"

namespace rigsmith::exchange {

/// Reads glTF 2 as text, as a GLB or as a VRM. `bytes` are those of the file at `path`.
Result<FileScene> readGltf(const QByteArray& bytes, const QString& path, Reading reading);

} // namespace rigsmith::exchange
