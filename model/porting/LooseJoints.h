#pragma once

#include "model/exchange/Model.h"

// Which of a model's joints could swing. A part of FindChains.
namespace rigsmith::porting {

struct LooseJoint {
    /// The sum of the weights on it and below it, and of the weighted places of those vertices.
    double weightBelow = 0;
    Vec3 momentBelow{0, 0, 0};
    bool hasOwnWeight = false;
    const exchange::SwingingJoint* physics = nullptr;
    const exchange::Spring* spring = nullptr;
    bool isLoose = false;
    int looseAbove = -1; ///< The nearest.
};

/// One for each joint, pointing into `model`. Joints that might be expected to swing and do not are added to
/// `notes`. In a model without meshes, every joint counts as weighted.
std::vector<LooseJoint> looseJointsOf(const exchange::Model& model, const pose::BoneMap& map,
                                      QStringList& notes);

} // namespace rigsmith::porting
