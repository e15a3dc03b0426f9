#pragma once

#include "model/exchange/Model.h"

namespace rigsmith::exchange {

/// As Model::animation, but the clip is sampled and retargeted only when it is first played, which allocates.
/// One that turns out to move no bone leaves the rig at rest.
std::shared_ptr<const pose::Animation> lazyAnimation(const std::shared_ptr<const Model>& model, int clip,
                                                     const pose::Skeleton& target,
                                                     const pose::ChosenPairs& chosen = {});

} // namespace rigsmith::exchange
