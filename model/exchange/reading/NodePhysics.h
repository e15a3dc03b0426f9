#pragma once

#include "model/exchange/reading/FileScene.h"

namespace rigsmith::exchange {

/// The scene's physics, moved from its nodes at `rest` to the joints of `skeleton`, which have no scale.
/// Physics with a number that is not finite are left out whole, which is added to `notes`.
ModelPhysics physicsOnJoints(const FileScene& scene, std::span<const PlacedNode> rest,
                             const pose::Skeleton& skeleton, QStringList& notes);

} // namespace rigsmith::exchange
