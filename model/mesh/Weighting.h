#pragma once

#include "model/mesh/LegShare.h"
#include "model/mesh/Surface.h"

#include <QStringList>

namespace rigsmith::mesh {

/// A recipe: which chains move a part of a model.
struct Weighting {
    QString part; ///< The name of a mesh or material. Empty for the whole model.
    /// The first bone of each chain. Several make a ring or a sheet, and one moves all that lies along it.
    QStringList chains;
    LegShare legs;

    bool operator==(const Weighting&) const = default;
};

/// Gives each vertex the weights of the body's nearest point, smoothed a little. Below the waist an arm
/// counts only from close by, so that a skirt does not follow the hands.
void takeBodyWeights(Surface& garment, const Surface& body, const pose::Skeleton& skeleton);

/// Weights the garment to the chains that start at `firstJoints`: each vertex to the two chains beside it,
/// and never across a slit. What lies above the chains, or follows an arm that they do not hang from, keeps
/// its weights. Vertices at one place get equal weights from the chains.
void weightToChains(Surface& garment, const pose::Skeleton& skeleton, std::span<const int> firstJoints);

} // namespace rigsmith::mesh
