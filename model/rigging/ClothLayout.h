#pragma once

#include "model/pose/Skeleton.h"

namespace rigsmith::rigging {

/// How joints hang together as a cloth. The numbers are positions among the joints.
struct ClothLayout {
    std::vector<int> parents; ///< For each joint, the nearest above it; -1 for one that is pinned.
    std::vector<int> quads;   ///< Four corners each.
};

/// Takes each chain among `joints`, which come parents first, as a column, and joins each column to its
/// nearest neighbours. Columns that stand in a circle are closed to a tube.
ClothLayout layOutCloth(const pose::Skeleton& skeleton, std::span<const int> joints);

} // namespace rigsmith::rigging
