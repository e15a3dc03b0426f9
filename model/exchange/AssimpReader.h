#pragma once

#include "model/exchange/Model.h"

#include <functional>

namespace rigsmith::exchange {

/// Reads a model in this process, which Assimp may crash: only ModelLoader's child calls this.
Result<Model> readWithAssimp(const QString& path, const std::function<void(int percent)>& progress);

} // namespace rigsmith::exchange
