#pragma once

#include "model/anvil/reflex3/Constraints.h"
#include "model/rigging/Cast.h"

namespace rigsmith::rigging {

/// For bones of the source, their counterparts in the target. Any other bone stands for its namesake.
using Counterparts = std::unordered_map<NameHash, anvil::Name>;

/// Copies the subtrees at `tops` under `parent`, or with None each beside its original. `source` may be the
/// target. The copies get new IDs, and new names where theirs are taken.
Result<Outcome> copySubtrees(Document& target, BoneId parent, const Document& source,
                             std::span<const BoneId> tops, const Cast& cast);

/// For other tools: gives `copy` the settings and modifiers of `original` in place of its own.
Result<> copyContents(Document& target, BoneId copy, const anvil::Field& original,
                      const Counterparts& counterparts, Outcome& outcome);

/// For other tools: copies the source's constraints on `originals`, and calls `adjust` on each copy.
Result<> copyConstraints(Document& target, const Document& source, std::span<const NameHash> originals,
                         const Counterparts& counterparts, const Cast& cast, Outcome& outcome,
                         const std::function<void(const reflex3::Constraint&)>& adjust = {});

} // namespace rigsmith::rigging
