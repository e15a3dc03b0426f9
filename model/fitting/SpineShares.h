#pragma once

#include "model/pose/BoneMap.h"
#include "model/pose/Mesh.h"

namespace rigsmith::fitting {

/// The game's spine and neck may have more bones than a model's. Each spare one gets a part of its
/// neighbour's weights, by height, so that the trunk bends evenly.
class SpineShares {
public:
    SpineShares(const pose::Skeleton& skeleton, const pose::BoneMap& map);

    struct Share {
        int bone;
        double amount;
    };
    /// What becomes of a weight on `bone` for a vertex at `point`. The amounts sum to 1.
    std::array<Share, 2> of(int bone, const Vec3& point) const;
    /// The bones that a weight on `bone` may go to, from the lowest up. Empty where it is not shared.
    const std::vector<int>& sharersOf(int bone) const { return m_groups[bone].bones; }

private:
    struct Group {
        std::vector<int> bones;
        std::vector<double> heights; ///< Of each bone's middle.
    };

    void addChain(const pose::Skeleton& skeleton, const pose::BoneMap& map, pose::Part part, int above);

    std::vector<Group> m_groups;
    Vec3 m_up = unitZ;
};

} // namespace rigsmith::fitting
