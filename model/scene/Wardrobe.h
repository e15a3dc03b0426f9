#pragma once

#include "model/pose/Skin.h"
#include "model/scene/SceneFile.h"

namespace rigsmith::scene {

/// One of a scene's mesh files.
struct WornModel {
    ModelReference source;
    std::shared_ptr<const exchange::Model> model; ///< Arranged by the source's options.

    bool operator==(const WornModel&) const = default;
};

/// What one file puts on a character.
struct Wearing {
    std::vector<pose::Skin> skins; ///< One for each mesh that is not hidden. A recipe gives a new mesh.
    QStringList notes;             ///< What its recipe could not do.
};

/// Makes the meshes on show from a scene's models and their recipes. The models never change.
class Wardrobe {
public:
    /// One for each of `models`. Those without a recipe are the body, from which the others take any weights
    /// that they lack. Recipes are run again only when a model, a recipe or the skeleton has changed.
    std::vector<Wearing> wear(std::span<const WornModel> models,
                              const std::shared_ptr<const pose::Skeleton>& skeleton);

private:
    std::vector<WornModel> m_models;
    std::shared_ptr<const pose::Skeleton> m_skeleton;
    std::vector<Wearing> m_worn;
};

/// All the skins, in order.
std::vector<pose::Skin> skinsOf(std::span<const Wearing> worn);

/// Binds a mesh to its own skeleton, joint for joint.
pose::Skin ownSkin(std::shared_ptr<const pose::Mesh> mesh);

} // namespace rigsmith::scene
