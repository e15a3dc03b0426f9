#pragma once

#include "model/mesh/Surface.h"
#include "model/rigging/Capsules.h"

namespace rigsmith::dressing {

/// Capsules round the thighs and shins, for a Cloth. They are fitted to `body`, or to the bones where that is
/// empty, and are a little wider than the skin.
std::vector<rigging::Capsule> clothColliders(const mesh::Surface& body, const pose::Skeleton& skeleton);

} // namespace rigsmith::dressing
