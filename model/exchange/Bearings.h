#pragma once

#include "model/exchange/Model.h"

namespace rigsmith::exchange {

/// How a biped stands in its file, as its shape shows. The terms are those of ImportOptions.
struct Bearings {
    Axis up;       ///< The file's axis.
    Axis facing;   ///< Once that axis has been turned up.
    double height; ///< Of the whole figure, roughly, in the file's units.
    double unit;   ///< What the file says, unless that makes the figure absurdly large or small.
};

/// Nothing for a model that is no biped.
std::optional<Bearings> bearingsOf(const Model& model);

/// Of the units in use, the one that makes a figure of that height nearest to a person in size. In metres.
double unitForHeight(double height);

/// The level axis that a skeleton faces. For one that is no biped it is judged from joints named left and
/// right, and is nothing where there are none.
std::optional<Axis> facingOf(const pose::Skeleton& skeleton, const pose::HumanoidTable& table = {});

} // namespace rigsmith::exchange
