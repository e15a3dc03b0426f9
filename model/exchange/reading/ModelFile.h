#pragma once

#include "model/exchange/reading/FileScene.h"

#include <functional>

namespace rigsmith::exchange {

/// Reads a model of any format in this process, which a bad file may crash: only ModelLoader's child calls
/// this.
Result<KeyedModel> readModelFile(const QString& path, Reading reading,
                                 const std::function<void(int percent)>& progress);

} // namespace rigsmith::exchange
