#pragma once

#include "model/exchange/Model.h"

namespace rigsmith::fitting {

/// For each joint of a model, the sum of its weights over all vertices.
std::vector<double> weightSums(const exchange::Model& model);

/// The bone of the trunk or the arms whose joint in the model is nearest to `point`, for a loose part.
int nearestAnchor(const pose::Skeleton& own, const pose::BoneMap& map, const Vec3& point);

/// For each joint of a model, the bone of the skeleton's body that it moves with: its own, that of the joint
/// that it copies, or that of the nearest joint above. What hangs on no part of the body takes the nearest.
/// The map must pair all four limbs.
std::vector<int> anchorsOf(const exchange::Model& model, const pose::BoneMap& map);

} // namespace rigsmith::fitting
