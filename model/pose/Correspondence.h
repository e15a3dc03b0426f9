#pragma once

#include "model/pose/BoneMap.h"
#include "model/pose/Posture.h"

namespace rigsmith::pose {

/// How one skeleton's joints stand for another's, whatever their axes, units and rest poses.
struct Correspondence {
    /// What is assumed where only one joint matches, which is too little to tell.
    enum class LoneJoint {
        SharesAxes, ///< As the game does for a mesh.
        SharesPose  ///< Which keeps a clip upright.
    };

    Correspondence(const Skeleton& source, const Skeleton& target, const BoneMap& map, LoneJoint loneJoint);

    /// Where a source joint, given in its model space, puts the target's `joint` in the target's.
    Transform carried(const Transform& sourceModel, int joint) const
    {
        return {placement * (sourceModel.position * scale),
                placement.rotation * sourceModel.rotation * axes[joint]};
    }

    std::vector<int> sources; ///< For each target joint; -1 for none.
    std::vector<Quat> axes;   ///< For each target joint: its own axes, in those of its source.
    double scale = 1;         ///< The target's size over the source's.
    Transform placement;      ///< From the source's scaled model space to the target's.
    bool isSameBody = false;  ///< The proportions agree, so that positions carry over as well as rotations.

    struct Bipeds {
        Posture source;
        Posture target;

        bool areNeutral() const { return source.isNeutral && target.isNeutral; }
    };
    /// Set for two bipeds of different build. Their torsos then give the scale, and their thighs the place.
    std::optional<Bipeds> bipeds;
};

} // namespace rigsmith::pose
