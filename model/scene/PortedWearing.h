#pragma once

#include "model/fitting/FittedModel.h"
#include "model/scene/Wardrobe.h"

namespace rigsmith::scene {

/// The model fitted to `skeleton` by a recipe, without its hidden meshes.
Result<fitting::FittedModel> fitByRecipe(const WornModel& worn, const PortRecipe& recipe,
                                         const std::shared_ptr<const pose::Skeleton>& skeleton);

/// The same as skins, with a note on the recipe's bones that `skeleton` lacks.
Result<Wearing> wearPorted(const WornModel& worn, const PortRecipe& recipe,
                           const std::shared_ptr<const pose::Skeleton>& skeleton);

} // namespace rigsmith::scene
