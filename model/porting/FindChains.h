#pragma once

#include "model/exchange/Model.h"
#include "model/porting/ChainKinds.h"

namespace rigsmith::porting {

/// First values for a link, from the source's springs or limits. What it does not give is left to tuning.
struct FoundLink {
    std::optional<double> cone;     ///< Degrees to either side.
    std::optional<double> friction; ///< AirFriction / Mass + MechanicalFriction.
    double radius = 0;              ///< For collision, in the model's metres.
};

/// A run of joints without a fork. Each branch of a fork but the longest is a chain of its own.
struct FoundChain {
    QString name; ///< That of its first joint, by which the user's choices know it.
    /// Of the model, at least one. Each lies below the one before, and every link has a length. Joints that
    /// were passed over, such as tips and those at the place of their parents, ride on the one above them.
    std::vector<int> joints;
    std::vector<FoundLink> links; ///< One a joint.
    Vec3 tip{0, 0, 0};            ///< Where the last link ends, in the model's space.
    int parent = -1;              ///< The joint that it hangs on; -1 for a root of the model.
    /// The nearest joint above it that has a bone. For a chain that has none above it, the nearest in space.
    int anchor = -1;
    int branchOf = -1; ///< The earlier chain that carries it, if any.
    bool isFromPhysics = false;

    ChainKind kind = ChainKind::Accessory;
    bool isOn = true;
    double liveliness = 0.5; ///< From 0 to 1.
    /// For a chain that is not on: one that is, whose nearest link carries it. Otherwise -1.
    int follows = -1;
    QString remark; ///< Why it is off, or what was guessed. May be empty.
};

using scene::ChainChoice;
using scene::ChainChoices;

struct FoundChains {
    std::vector<FoundChain> chains; ///< In the order of their first joints.
    QStringList notes;              ///< What could not be used.
};

/// The chains of the model's own physics, and those of weighted joints that `map` leaves without a bone.
/// The second sort are off where the model has physics. The model must stand along +Z, and may face any way.
FoundChains findChains(const exchange::Model& model, const pose::BoneMap& map,
                       const ChainChoices& choices = {});

/// `model` with the physics of `donor`, such as a VRM beside an FBX, joined by the joints' names. The two
/// may differ in size and in their joints' axes. Joints that it lacks are told in the result's notes.
/// Fails where the donor has no springs, or none of their joints is in the model.
Result<exchange::Model> withPhysicsOf(const exchange::Model& model, const exchange::Model& donor);

/// The VRM in the model's folder that has its name, or else the only one there. Empty for none, and for a
/// model that is a VRM or PMX itself.
QString physicsFileBeside(const QString& modelPath);

/// The chain that is on and passes nearest to `chain`, without hanging on it; or -1.
int nearestSwinging(const pose::Skeleton& skeleton, std::span<const FoundChain> chains, int chain);

} // namespace rigsmith::porting
