#pragma once

#include "model/exchange/reading/FileScene.h"

namespace rigsmith::exchange {

/// The nodes as they were when the skins were bound. Nothing where that is how the file has them, at `posed`,
/// or where it does not say. The joints must have been numbered.
std::optional<std::vector<PlacedNode>> bindPoseOf(const FileScene& scene, std::span<const PlacedNode> posed);

} // namespace rigsmith::exchange
