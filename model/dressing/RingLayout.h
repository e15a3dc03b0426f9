#pragma once

#include "model/core/Result.h"
#include "model/mesh/Surface.h"

namespace rigsmith::dressing {

struct RingCounts {
    int chains = 22;
    int links = 3;

    static constexpr int maxChains = 64;
    static constexpr int maxLinks = 16;

    bool operator==(const RingCounts&) const = default;
};

/// Where a ring's bones go, in the character's space.
struct RingLayout {
    /// Each chain's joints and then its tip. They go round anticlockwise, seen from above.
    std::vector<std::vector<Vec3>> chains;
    /// For each chain, whether cloth leads from it to the next. The last one's next is the first.
    std::vector<bool> isJoinedToNext;
    Vec3 centre; ///< A point of the upright line that the ring stands around.
    QStringList notes;
};

/// For a ring with no mesh to lie on.
struct RingSize {
    double radius = 0.18;   ///< Metres, at the top.
    double flare = pi / 12; ///< Radians outward from hanging straight down.
    double length = 0.5;    ///< Metres along a chain.

    bool operator==(const RingSize&) const = default;
};

/// Its top is a little above `centre`, which is the joint that it hangs on.
Result<RingLayout> plainRing(const Vec3& centre, const RingCounts& counts, const RingSize& size);

/// Chains on the inner side of the garment, from a little above `centre` to its hem. An open garment gets
/// chains along the edges of each panel, and none in its slits. Fails where nothing hangs around `centre`.
Result<RingLayout> ringOn(const mesh::Surface& garment, const Vec3& centre, const RingCounts& counts);

} // namespace rigsmith::dressing
