#pragma once

#include "model/pose/Skeleton.h"

namespace rigsmith::pose {

/// How one skeleton's joints stand for another's, whatever their axes, units and rest poses.
struct Correspondence {
    /// `matches` is as from matchByHash.
    Correspondence(const Skeleton& source, const Skeleton& target, std::vector<int> matches);

    /// Where a source joint, given in its model space, puts the target's `joint` in the target's.
    Transform carried(const Transform& sourceModel, int joint) const
    {
        return {placement * (sourceModel.position * scale),
                placement.rotation * sourceModel.rotation * axes[joint]};
    }

    std::vector<int> sources; ///< For each target joint; -1 for none.
    std::vector<Quat> axes;   ///< For each target joint: its own axes, in those of its source.
    double scale = 1;         ///< The target's size over the source's.
    Transform placement;      ///< From the source's scaled model space to the target's, by right angles.
    bool isSameBody = false;  ///< The proportions agree, so that positions carry over as well as rotations.
};

} // namespace rigsmith::pose
