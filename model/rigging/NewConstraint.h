#pragma once

#include "model/anvil/reflex3/Constraints.h"
#include "model/rigging/Cast.h"

namespace rigsmith::rigging {

/// Adds a constraint with values that visibly work. The last of `selection` is the bone that it moves, and
/// the others drive it; with no others, the nearest limb does, and a note says so. Physics goes on each
/// selected bone, and one Cloth or Offset takes them all. See edit::addConstraint for `prototypes`.
Result<Outcome> startConstraint(Document& document, reflex3::Type type, std::span<const BoneId> selection,
                                const Cast& cast, std::span<const Document* const> prototypes = {});

} // namespace rigsmith::rigging
