#pragma once

#include "model/exchange/reading/FileScene.h"

#include <QJsonObject>

namespace rigsmith::exchange {

/// Reads the springs, colliders and node constraints of VRM 0.x or 1.0 from the file's JSON, and makes
/// joints of the nodes that they move. `numbers` has the scene's node, or -1, for each of the file's.
Result<> readVrmPhysics(const QJsonObject& root, std::span<const int> numbers, FileScene& scene);

} // namespace rigsmith::exchange
