#pragma once

#include "model/dressing/RingLayout.h"
#include "model/rigging/Cast.h"
#include "model/tuning/Settings.h"

namespace rigsmith::dressing {

/// Adds the layout's bones under `parent`, named as Skirt_07_2 is, with +X along the chain and +Y outward.
/// They get the game's physics with the usual settings. A chain of one link gets a bone at its tip, for its
/// length.
Result<edit::Outcome> makeRing(anvil::Document& document, BoneId parent, const RingLayout& layout,
                               tuning::Kind kind, const character::Cast& cast);

/// The names of the tops among `bones`, such as a ring's, as a mesh::Weighting takes them.
QStringList firstBonesOf(const anvil::Document& document, std::span<const BoneId> bones);

/// A skirt on the hips or a leg, and a cloak anywhere else.
tuning::Kind ringKindOn(const pose::Skeleton& skeleton, int joint);

} // namespace rigsmith::dressing
