#pragma once

#include "model/edit/Operation.h"

namespace rigsmith::edit {

enum class Reach { BoneOnly, Subtree };

/// Removes `bones`. Their children move to the nearest ancestor that stays, and keep their world transforms.
/// Every reference to them or to anything inside them is ended, and listed in the outcome.
/// Where the root goes and leaves several children, `newRoot` must be one of rootCandidates; the others
/// become its children.
Result<Outcome> removeBones(Document& document, std::span<const BoneId> bones, Reach reach,
                            BoneId newRoot = BoneId::None);

/// The bones that would be left at the top if `bones` were removed along with the root; else none.
std::vector<const anvil::Bone*> rootCandidates(const anvil::BoneTable& table, std::span<const BoneId> bones,
                                               Reach reach);

} // namespace rigsmith::edit
