#pragma once

#include "model/fitting/Fit.h"

namespace rigsmith::fitting {

/// A model as the game needs it.
struct FittedModel {
    /// Its skeleton is the game's. Its meshes are in the same order as before, with every vertex, triangle,
    /// UV and material. Their vertices are in the skeleton's space at rest, and they list only the bones that
    /// they use. It has no clips.
    exchange::Model model;
    Fit fit;
    std::vector<int> bones; ///< For each joint of the source, the bone that got its weights.
    QStringList summary;    ///< The scale and stretches, and what the user should look at.
    QStringList merges;     ///< A line for each bone that got weights which were not its own.
};

/// Moves the meshes onto `skeleton` and their weights onto its bones. `chosen` are the user's changes to the
/// bone map. `loose` gives the joints that have a bone of their own in an add-on; one whose bone `skeleton`
/// lacks moves with the joint above it. Quick enough to run while a slider is dragged.
Result<FittedModel> fitModel(const exchange::Model& model,
                             const std::shared_ptr<const pose::Skeleton>& skeleton,
                             const pose::ChosenPairs& chosen = {}, const FitOptions& options = {},
                             const pose::ChosenPairs& loose = {});

/// For a mesh at rest whose influences name its skeleton's bones: gives it a joint for each of those, and
/// renumbers the influences.
void bindToUsedBones(pose::Mesh& mesh);

/// How many bones the toolkit counts for these meshes: those with weights, and their ancestors.
int meshBoneCount(const exchange::Model& fitted);

} // namespace rigsmith::fitting
