#pragma once

#include "model/core/Result.h"
#include "model/pose/Animation.h"
#include "model/pose/BoneMap.h"
#include "model/pose/Clip.h"

namespace rigsmith::pose {

/// Makes `clip` move `target`, through the bone map. Bones without a joint rest on their parents, and
/// movement over the ground becomes Animation::travel. On a biped of another build, planted feet stay
/// planted. Fails where no joint has a bone.
Result<std::shared_ptr<const Animation>> retarget(const Clip& clip, const Skeleton& target,
                                                  const MapHints& hints = {});

/// The clip's skeleton as retarget maps it. For a biped `target` that is restFromMotion, where there is one.
Skeleton restForMapping(const Clip& clip, const Skeleton& target, const HumanoidTable& table);

} // namespace rigsmith::pose
