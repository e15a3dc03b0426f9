#pragma once

#include "model/core/Result.h"
#include "model/pose/Animation.h"
#include "model/pose/Clip.h"

namespace rigsmith::pose {

/// Makes `clip` move `target`, whose joints are found by matchByMeaning. Joints without a match rest on their
/// parents, and movement over the ground becomes Animation::travel. Fails where no joint has a match.
Result<std::shared_ptr<const Animation>> retarget(const Clip& clip, const Skeleton& target);

} // namespace rigsmith::pose
