#pragma once

#include "model/core/Result.h"
#include "model/mesh/Surface.h"
#include "model/solve/Plan.h"

namespace rigsmith::mesh {

/// A character's meshes, parted into what should stay outside and what it should stay outside of.
struct Outfit {
    struct Origin {
        int skin;
        uint32_t vertex;
    };

    Surface body;
    Surface garment;
    std::vector<Origin> origins; ///< For each of the garment's vertices.
};

/// For each joint, whether it or a joint above it is moved by physics.
std::vector<bool> swingingJoints(const solve::Plan& plan);

/// The garment is what the marked joints move: a whole mesh where that is most of it, and else those
/// vertices. Either part may be empty.
Outfit outfitOf(std::span<const pose::Skin> skins, const pose::Skeleton& skeleton,
                const std::vector<bool>& swings);

/// The garment is the meshes and materials of those names. Other things that swing belong to neither part.
Result<Outfit> outfitOf(std::span<const pose::Skin> skins, const pose::Skeleton& skeleton,
                        const std::vector<bool>& swings, const QStringList& names);

/// Whether `name` is that of the mesh or of its material.
bool isCalled(const pose::Mesh& mesh, const QString& name);

} // namespace rigsmith::mesh
