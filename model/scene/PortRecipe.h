#pragma once

#include "model/fitting/FitOptions.h"
#include "model/pose/BoneMap.h"
#include "model/scene/ChainChoice.h"

#include <QStringList>

namespace rigsmith::scene {

/// Chains that give a part of their weights to the legs, as mesh::LegShare describes.
struct LegWeighting {
    QStringList chains; ///< The first bone of each.
    double legs = 0;
    double shins = 0;
    bool clings = false; ///< Whether mesh::clingToBody follows.

    bool operator==(const LegWeighting&) const = default;
};

/// How a whole character is brought onto the game's skeleton. The mesh on show comes from it, and the port
/// can be run again from it.
struct PortRecipe {
    // What the user chose.
    fitting::FitOptions fit;
    ChainChoices chains;
    double liveliness = 0.5; ///< From 0, calm, to 1. For the chains that have none of their own.
    QString physics;         ///< The path of a VRM that gave the model its physics. May be empty.

    // What the port made.
    pose::ChosenPairs bones; ///< The add-on's bone for each loose joint.
    std::vector<LegWeighting> legWeightings;

    bool operator==(const PortRecipe&) const = default;
};

} // namespace rigsmith::scene
