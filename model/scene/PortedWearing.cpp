#include "model/scene/PortedWearing.h"

#include "model/core/Text.h"
#include "model/mesh/JointMarks.h"
#include "model/mesh/LegShare.h"
#include "model/pose/FindBody.h"

namespace rigsmith::scene {
namespace {

void shareWithLegs(exchange::Model& fitted, const LegWeighting& weighting)
{
    const pose::Skeleton& skeleton = *fitted.skeleton;
    std::vector<int> firstJoints(size_t(weighting.chains.size()));
    std::ranges::transform(weighting.chains, firstJoints.begin(),
                           [&](const QString& name) { return pose::findByName(skeleton, name); });
    std::erase(firstJoints, -1);
    const std::vector<bool> isChain = mesh::subtreesOf(skeleton, firstJoints);
    const mesh::LegWeigher withLegs(skeleton, pose::findBody(skeleton), isChain);
    for (auto& shared : fitted.meshes) {
        if (std::ranges::none_of(shared->joints,
                                 [&](const pose::MeshJoint& used) { return isChain[used.joint]; }))
            continue;
        pose::Mesh mesh = *shared;
        for (size_t vertex = 0; vertex < mesh.positions.size(); ++vertex) {
            pose::Influences& influences = mesh.influences[vertex];
            for (uint16_t& joint : influences.joints)
                joint = uint16_t(mesh.joints[joint].joint);
            influences = withLegs(mesh.positions[vertex], influences, {weighting.legs, weighting.shins});
        }
        fitting::bindToUsedBones(mesh);
        shared = std::make_shared<const pose::Mesh>(std::move(mesh));
    }
}

} // namespace

Result<fitting::FittedModel> fitByRecipe(const WornModel& worn, const PortRecipe& recipe,
                                         const std::shared_ptr<const pose::Skeleton>& skeleton)
{
    exchange::Model shown = *worn.model;
    std::erase_if(shown.meshes, [&](const auto& mesh) { return worn.source.hidden.hides(*mesh); });
    auto fitted = fitting::fitModel(shown, skeleton, worn.source.pairs, recipe.fit, recipe.bones);
    if (fitted) {
        for (const LegWeighting& weighting : recipe.legWeightings)
            shareWithLegs(fitted->model, weighting);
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
