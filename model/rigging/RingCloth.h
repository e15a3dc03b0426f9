#pragma once

#include "model/rigging/Capsules.h"

namespace rigsmith::rigging {

/// The chains of the ring that `bones` belong to, each from its top bone down its first children to the end.
/// Several bones give a chain each. One bone gives a chain for each of its children that has one of its own,
/// but for the body's.
std::vector<std::vector<BoneId>> ringAt(const anvil::BoneTable& table, std::span<const BoneId> bones);

/// Adds a Reflex3 Cloth with a particle on each bone of `chains`, which may come in any order. The tops are
/// pinned, and faces join each chain to its neighbours, except across a gap that is much wider than the
/// others. The chains' own physics is removed. Only Mirage is known to have cloth.
Result<Outcome> makeRingCloth(Document& document, std::span<const std::vector<BoneId>> chains,
                              std::span<const Capsule> colliders, const Cast& cast);

} // namespace rigsmith::rigging
