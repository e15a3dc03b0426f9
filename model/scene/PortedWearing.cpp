#include "model/scene/PortedWearing.h"

#include "model/core/Text.h"
#include "model/mesh/Clinging.h"
#include "model/mesh/JointMarks.h"
#include "model/mesh/LegShare.h"
#include "model/mesh/Outfit.h"
#include "model/pose/FindBody.h"

namespace rigsmith::scene {
namespace {

std::vector<bool> subtreesNamed(const pose::Skeleton& skeleton, const QStringList& names)
{
    std::vector<int> tops(size_t(names.size()));
    std::ranges::transform(names, tops.begin(),
                           [&](const QString& name) { return pose::findByName(skeleton, name); });
    return mesh::subtreesOf(skeleton, tops);
}

/// `body` is needed only for a weighting that clings.
void shareWithLegs(exchange::Model& fitted, const LegWeighting& weighting, const mesh::Surface& body)
{
    const pose::Skeleton& skeleton = *fitted.skeleton;
    const std::vector<bool> isChain = subtreesNamed(skeleton, weighting.chains);
    const mesh::LegWeigher withLegs(skeleton, pose::findBody(skeleton), isChain);
    for (auto& shared : fitted.meshes) {
        if (std::ranges::none_of(shared->joints,
                                 [&](const pose::MeshJoint& used) { return isChain[used.joint]; }))
            continue;
        mesh::Surface surface;
        surface.add(ownSkin(shared), skeleton);
        for (size_t vertex = 0; vertex < surface.positions.size(); ++vertex)
            surface.influences[vertex] = withLegs(surface.positions[vertex], surface.influences[vertex],
                                                  {weighting.legs, weighting.shins});
        if (weighting.clings)
            mesh::clingToBody(surface, body, skeleton, isChain);
        pose::Mesh mesh = *shared;
        mesh.influences = std::move(surface.influences);
        fitting::bindToUsedBones(mesh);
        shared = std::make_shared<const pose::Mesh>(std::move(mesh));
    }
}

/// What none of the port's own bones move.
mesh::Surface bodyOf(const exchange::Model& fitted, const PortRecipe& recipe)
{
    std::vector<pose::Skin> skins;
    std::ranges::transform(fitted.meshes, std::back_inserter(skins), ownSkin);
    return mesh::outfitOf(skins, *fitted.skeleton, subtreesNamed(*fitted.skeleton, recipe.bones.values()))
        .body;
}

} // namespace

Result<fitting::FittedModel> fitByRecipe(const WornModel& worn, const PortRecipe& recipe,
                                         const std::shared_ptr<const pose::Skeleton>& skeleton)
{
    exchange::Model shown = *worn.model;
    std::erase_if(shown.meshes, [&](const auto& mesh) { return worn.source.hidden.hides(*mesh); });
    auto fitted = fitting::fitModel(shown, skeleton, worn.source.pairs, recipe.fit, recipe.bones);
    if (fitted) {
        const bool anyClings = std::ranges::any_of(recipe.legWeightings, &LegWeighting::clings);
        const mesh::Surface body = anyClings ? bodyOf(fitted->model, recipe) : mesh::Surface();
        for (const LegWeighting& weighting : recipe.legWeightings)
            shareWithLegs(fitted->model, weighting, body);
    }
    return fitted;
}

Result<Wearing> wearPorted(const WornModel& worn, const PortRecipe& recipe,
                           const std::shared_ptr<const pose::Skeleton>& skeleton)
{
    return fitByRecipe(worn, recipe, skeleton).map([&](const fitting::FittedModel& fitted) {
        Wearing wearing;
        std::ranges::transform(fitted.model.meshes, std::back_inserter(wearing.skins), ownSkin);
        QStringList missing = recipe.bones.values();
        missing.removeIf([&](const QString& bone) { return pose::findByName(*skeleton, bone) >= 0; });
        missing.removeDuplicates();
        if (!missing.isEmpty())
            wearing.notes.append(
                Text::tr("The character lacks %1 of the bones that the port made, such as %2. "
                         "Their weights went to the bones above them.")
                    .arg(missing.size())
                    .arg(missing.first()));
        return wearing;
    });
}

} // namespace rigsmith::scene
