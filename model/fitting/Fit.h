#pragma once

#include "model/exchange/Model.h"
#include "model/fitting/FitOptions.h"
#include "model/fitting/Warp.h"

// The game's animations fix its joints, so a character's mesh has to move onto them.
namespace rigsmith::fitting {

/// Where each part of a model goes on a skeleton at rest.
struct Fit {
    std::vector<Warp> warps;  ///< For each bone of the skeleton. Only those of its body are used.
    std::vector<int> anchors; ///< For each joint of the model, the bone of the body that it moves with.
    double scale = 1;         ///< Of the trunk.
    double trunkGap = 0;      ///< The most metres that a joint of the trunk is from the game's.
    double legStretch = 1;    ///< Lengths after the fit, over what the trunk's scale would give.
    double armStretch = 1;
    double lift = 0; ///< Metres that the ankles were raised by, to put the soles on the ground.

    /// Where a point of the model goes that moves with `joint`.
    Vec3 carried(int joint, const Vec3& point) const { return warps[anchors[joint]](point); }
};

/// Fails, with the cause, unless the map pairs four limbs of a standing biped. `map` is from the model's
/// skeleton to `skeleton`.
Result<> checkBiped(const pose::Skeleton& own, const pose::Skeleton& skeleton, const pose::BoneMap& map);

/// The trunk gets one scale and keeps its shape. Limbs and fingers are turned and stretched onto the game's,
/// and the soles are put on the ground. The model may have any size and face any way. Only the pairs of the
/// body count, so add-ons make no difference.
Result<Fit> fitOf(const exchange::Model& model, const pose::Skeleton& skeleton, const pose::BoneMap& map,
                  const FitOptions& options = {});

/// The height of the ground under a biped. It is 0, unless its file does not say how high it stands.
double groundUnder(const pose::Skeleton& skeleton, const pose::Body& body);

/// The mesh with its vertices in the model's space, as it rests on its own skeleton.
pose::Mesh restingMesh(const pose::Mesh& mesh);

} // namespace rigsmith::fitting
