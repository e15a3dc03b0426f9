#pragma once

#include "model/exchange/reading/FileScene.h"

#include <functional>

namespace rigsmith::exchange {

/// Reads FBX, and the other formats that Assimp knows. `bytes` are those of the file at `path`.
/// `progress` gets the share that Assimp has done, from 0 to 1.
Result<FileScene> readWithAssimp(const QByteArray& bytes, const QString& path, Reading reading,
                                 const std::function<void(float)>& progress);

} // namespace rigsmith::exchange
