#pragma once

#include "model/rigging/Cast.h"
#include "model/tuning/Settings.h"

namespace rigsmith::dressing {

/// Gives chains what the game has, with the usual settings for their kind: BallJoints, Reflex3 Physics, or
/// else Hinges, which on a skirt also get limits that follow the legs. Each chain lists its bones from the
/// top, with +X along it and without a tip. Where links are short, every other one is left still, or the
/// chain would buzz.
Result<edit::Outcome> givePhysics(anvil::Document& document, std::span<const std::vector<BoneId>> chains,
                                  tuning::Kind kind, const character::Cast& cast);

/// The bones of the base that givePhysics links to in this game, and that an add-on must therefore have.
std::vector<NameHash> bonesNeededFor(tuning::Kind kind, anvil::Game game, const pose::Skeleton& base);

} // namespace rigsmith::dressing
