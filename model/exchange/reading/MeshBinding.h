#pragma once

#include "model/exchange/reading/FileScene.h"

namespace rigsmith::exchange {

/// Moves the scene's meshes into `model`, bound to its skeleton, whose joints are the nodes at `rest`.
Result<> bindMeshes(FileScene& scene, std::span<const PlacedNode> rest, Model& model);

} // namespace rigsmith::exchange
