#pragma once

#include "model/fitting/Fit.h"
#include "model/pose/Posture.h"

// The parts of fitOf. Nothing else includes this.
namespace rigsmith::fitting {

/// Fills a fit from the trunk outwards. Bones are the skeleton's, and -1 is no bone.
class Fitter {
public:
    Fitter(const exchange::Model& model, const pose::Skeleton& skeleton, const pose::BoneMap& map,
           const FitOptions& options, Fit& fit);

    void fitTrunk();
    void fitArm(pose::Side side);
    void fitLeg(pose::Side side);

private:
    /// The part's first bone that has a joint.
    int boneOf(pose::Part part, pose::Side side = pose::Side::Middle) const;
    std::vector<int> pairedBones(pose::Role role) const;
    /// Where the bone's joint is in the model, and where the bone is.
    const Vec3& theirs(int bone) const { return m_model.skeleton->restGlobal()[m_map.joints[bone]].position; }
    const Vec3& ours(int bone) const { return m_skeleton.restGlobal()[bone].position; }

    Warp rigid(int bone, const Vec3& place, const Quat& turn) const;
    Warp segment(int bone, int next, const Vec3& start, const Vec3& end, const Quat& inherited) const;
    double fitLimb(std::array<int, 3> bones, const Vec3& start, const Vec3& end, const Vec3& bendsTo);
    void fitHand(pose::Side side);
    std::optional<double> soleOf(int foot, int toes) const;
    void fitFoot(pose::Side side);

    const exchange::Model& m_model;
    const pose::Skeleton& m_skeleton;
    const pose::BoneMap& m_map;
    const FitOptions& m_options;
    Fit& m_fit;
    pose::Posture m_posture; ///< The skeleton's.
    Warp m_trunk;
};

} // namespace rigsmith::fitting
