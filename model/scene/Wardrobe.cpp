#include "model/scene/Wardrobe.h"

#include "model/core/Text.h"
#include "model/mesh/JointMarks.h"
#include "model/mesh/Outfit.h"
#include "model/pose/Correspondence.h"
#include "model/pose/FindBody.h"
#include "model/pose/Skinning.h"
#include "model/scene/PortedWearing.h"

#include <ranges>

namespace rigsmith::scene {
namespace {

using SharedSkeleton = std::shared_ptr<const pose::Skeleton>;

bool isSame(const pose::Skeleton& first, const pose::Skeleton& second)
{
    return std::ranges::equal(first.restLocal(), second.restLocal()) &&
           std::ranges::equal(first.parents(), second.parents()) &&
           std::ranges::all_of(std::views::iota(0, first.size()),
                               [&](int joint) { return first.hash(joint) == second.hash(joint); });
}

std::vector<pose::Skin> plainSkins(const WornModel& worn, const pose::Skeleton& skeleton)
{
    std::vector<pose::Skin> skins;
    const pose::BoneMap map = worn.model->boneMap(skeleton, worn.source.pairs);
    for (const auto& mesh : worn.model->meshes) {
        if (!worn.source.hidden.hides(*mesh))
            skins.emplace_back(mesh, skeleton, map);
    }
    return skins;
}

/// A character that can no longer be fitted is shown as any other model is.
Wearing unweighted(const WornModel& worn, const SharedSkeleton& skeleton)
{
    if (!worn.source.port)
        return {plainSkins(worn, *skeleton)};
    const Result<Wearing> ported = wearPorted(worn, *worn.source.port, skeleton);
    return ported ? *ported : Wearing{plainSkins(worn, *skeleton), {ported.error().message}};
}

/// What the models without a recipe give to those with one.
struct BareBody {
    mesh::Surface surface;
    glm::mat4 placement{1}; ///< From the first one's space to the character's.
};

BareBody bareBodyOf(std::span<const WornModel> models, std::span<const Wearing> worn,
                    const pose::Skeleton& skeleton)
{
    BareBody body;
    for (size_t i = 0; i < models.size(); ++i) {
        const auto& [source, model] = models[i];
        const pose::BoneMap map = model->boneMap(skeleton, source.pairs);
        if (!source.weightings.empty() || map.isEmpty())
            continue;
        if (body.surface.positions.empty()) {
            const pose::Correspondence match(*model->skeleton, skeleton, map,
                                             pose::Correspondence::LoneJoint::SharesAxes);
            body.placement = pose::matrixOf(match.placement) * glm::dmat4(glm::dmat3(match.scale));
        }
        for (const pose::Skin& skin : worn[i].skins)
            body.surface.add(skin, skeleton);
    }
    return body;
}

/// Calls `change` on the meshes as one surface, so that seams between them stay shut, and keeps its weights.
void reweigh(std::span<pose::Mesh* const> meshes, const std::function<void(mesh::Surface&)>& change)
{
    mesh::Surface surface;
    for (const pose::Mesh* mesh : meshes)
        surface.add(*mesh);
    change(surface);
    auto next = surface.influences.begin();
    for (pose::Mesh* mesh : meshes) {
        std::copy_n(next, mesh->influences.size(), mesh->influences.begin());
        next += std::ssize(mesh->influences);
    }
}

std::vector<pose::Mesh*> meshesThat(std::span<pose::Mesh> meshes,
                                    const std::function<bool(const pose::Mesh&)>& holds)
{
    std::vector<pose::Mesh*> found;
    for (pose::Mesh& mesh : meshes) {
        if (holds(mesh))
            found.push_back(&mesh);
    }
    return found;
}

void weighBare(std::span<pose::Mesh> meshes, const BareBody& body, const pose::Skeleton& skeleton,
               QStringList& notes)
{
    const auto bare = meshesThat(meshes, [&](const pose::Mesh& mesh) {
        return std::ranges::all_of(mesh.influences, [&](const pose::Influences& vertex) {
            return vertex.joints[0] == skeleton.size();
        });
    });
    if (bare.empty())
        return;
    if (body.surface.triangles.empty()) {
        notes.append(Text::tr("It has no weights, and the scene has no skinned body to take them from."));
        return;
    }
    reweigh(bare, [&](mesh::Surface& surface) { mesh::takeBodyWeights(surface, body.surface, skeleton); });
    notes.append(Text::tr("It had no weights, so it took those of the body's nearest points."));
}

void apply(const mesh::Weighting& weighting, std::span<pose::Mesh> meshes, const pose::Skeleton& skeleton,
           QStringList& notes)
{
    const auto part = meshesThat(meshes, [&](const pose::Mesh& mesh) {
        return weighting.part.isEmpty() || mesh::isCalled(mesh, weighting.part);
    });
    if (part.empty() && !weighting.part.isEmpty())
        notes.append(Text::tr("It has no mesh or material %1 to weight.").arg(weighting.part));
    std::vector<int> firstJoints;
    QStringList missing;
    for (const QString& name : weighting.chains) {
        if (const int joint = pose::findByName(skeleton, name); joint >= 0)
            firstJoints.push_back(joint);
        else
            missing.append(name);
    }
    if (!missing.isEmpty())
        notes.append(
            Text::tr("It is weighted to chains that the character lacks: %1.").arg(missing.join(u", ")));
    reweigh(part, [&](mesh::Surface& surface) {
        mesh::weightToChains(surface, skeleton, firstJoints);
        const mesh::LegWeigher withLegs(skeleton, pose::findBody(skeleton),
                                        mesh::subtreesOf(skeleton, firstJoints));
        for (size_t vertex = 0; vertex < surface.positions.size(); ++vertex)
            surface.influences[vertex] =
                withLegs(surface.positions[vertex], surface.influences[vertex], weighting.legs);
    });
}

void followRecipe(Wearing& wearing, const WornModel& worn, const BareBody& body,
                  const SharedSkeleton& skeleton)
{
    // A model without bones says nothing of how it faces, but was modelled on the body.
    const bool isPlacedByBody = worn.model->boneMap(*skeleton, worn.source.pairs).isEmpty();
    std::vector<pose::Mesh> meshes;
    for (const pose::Skin& skin : wearing.skins) {
        pose::Mesh& mesh = meshes.emplace_back(mesh::meshAtRest(skin, skeleton));
        if (isPlacedByBody)
            pose::applyPose(mesh, std::vector(mesh.joints.size(), body.placement));
    }
    weighBare(meshes, body, *skeleton, wearing.notes);
    for (const mesh::Weighting& weighting : worn.source.weightings)
        apply(weighting, meshes, *skeleton, wearing.notes);
    wearing.skins.clear();
    for (pose::Mesh& mesh : meshes)
        wearing.skins.push_back(ownSkin(std::make_shared<const pose::Mesh>(std::move(mesh))));
}

} // namespace

std::vector<Wearing> Wardrobe::wear(std::span<const WornModel> models, const SharedSkeleton& skeleton)
{
    if (m_skeleton && isSame(*m_skeleton, *skeleton) && std::ranges::equal(models, m_models))
        return m_worn;
    m_models.assign(models.begin(), models.end());
    m_skeleton = skeleton;
    m_worn.clear();
    for (const WornModel& model : models)
        m_worn.push_back(unweighted(model, skeleton));

    std::optional<BareBody> body;
    for (size_t i = 0; i < models.size(); ++i) {
        if (models[i].source.weightings.empty())
            continue;
        if (!body)
            body = bareBodyOf(models, m_worn, *skeleton);
        followRecipe(m_worn[i], models[i], *body, skeleton);
    }
    return m_worn;
}

std::vector<pose::Skin> skinsOf(std::span<const Wearing> worn)
{
    std::vector<pose::Skin> skins;
    for (const Wearing& wearing : worn)
        skins.insert(skins.end(), wearing.skins.begin(), wearing.skins.end());
    return skins;
}

pose::Skin ownSkin(std::shared_ptr<const pose::Mesh> mesh)
{
    const pose::Skeleton& skeleton = *mesh->skeleton;
    pose::BoneMap map;
    for (int joint = 0; joint < skeleton.size(); ++joint) {
        map.pairs.push_back({.bone = joint, .basis = pose::BoneMap::Basis::Hash});
        map.joints.push_back(joint);
    }
    return {std::move(mesh), skeleton, map};
}

} // namespace rigsmith::scene
