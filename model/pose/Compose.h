#pragma once

#include "model/core/Transform.h"

#include <span>

namespace rigsmith::pose {

/// For the joints from `first` up to `end`: world = the parent's world * local, with `placement` above the
/// roots. Parents come first. `local` and `world` may be the same.
void composeJoints(std::span<const int> parents, const Transform& placement, std::span<const Transform> local,
                   std::span<Transform> world, int first, int end);

} // namespace rigsmith::pose
