#include "model/exchange/ModelChoice.h"

#include "model/core/Text.h"
#include "model/exchange/UniqueNames.h"

#include <algorithm>

namespace rigsmith::exchange {
namespace {

using namespace pose;

/// For each joint of the model its number in the armature, or -1.
std::vector<int> placesIn(const Armature& armature, const Skeleton& skeleton)
{
    std::vector<int> places(size_t(skeleton.size()), -1);
    int count = 0;
    for (const int root : armature.roots) {
        for (int joint = root; joint < skeleton.subtreeEnd(root); ++joint)
            places[joint] = count++;
    }
    return places;
}

/// The items of the joints that have a place, from a list of one or more whole poses.
template <class T>
std::vector<T> placedItems(const std::vector<T>& items, std::span<const int> places)
{
    std::vector<T> kept;
    for (size_t i = 0; i < items.size(); ++i) {
        if (places[i % places.size()] >= 0)
            kept.push_back(items[i]);
    }
    return kept;
}

std::vector<Joint> jointsAsInFile(const Model& model, std::span<const int> places)
{
    std::vector<Joint> joints = jointsOf(*model.skeleton);
    for (Joint& joint : joints)
        joint.parent = joint.parent < 0 ? -1 : places[joint.parent];
    for (const RenamedJoint& renamed : model.renamed) {
        joints[renamed.joint].name = renamed.name;
        joints[renamed.joint].hash = renamed.hash;
    }
    return placedItems(joints, places);
}

/// Nothing for a mesh that another armature moves.
std::optional<Mesh> meshOn(const std::shared_ptr<const Skeleton>& skeleton, Mesh mesh,
                           std::span<const int> places)
{
    mesh.skeleton = skeleton;
    for (MeshJoint& joint : mesh.joints) {
        if (joint.joint < 0)
            continue;
        joint.joint = places[joint.joint];
        if (joint.joint < 0)
            return std::nullopt;
    }
    return mesh;
}

Result<Model> onlyArmature(const Model& model, const QString& name)
{
    const auto armature = std::ranges::find(model.armatures, name, &Armature::name);
    if (armature == model.armatures.end())
        return fail(model.armatures.empty() ? Text::tr("The file has no armatures to choose among.")
                                            : Text::tr("The file has no armature %1. It holds: %2.")
                                                  .arg(name, model.armatureNames().join(u", ")));
    const std::vector<int> places = placesIn(*armature, *model.skeleton);
    std::vector<Joint> joints = jointsAsInFile(model, places);

    Model result = model;
    result.renamed = renameRepeats(joints);
    result.skeleton = std::make_shared<const Skeleton>(std::move(joints));
    result.nodePose = placedItems(model.nodePose, places);
    result.armatures = {*armature};
    for (int& root : result.armatures.front().roots)
        root = places[root];
    result.physics = model.physics.renumbered(places);
    result.humanoid.clear();
    for (const auto& [bone, joint] : model.humanoid.asKeyValueRange()) {
        if (places[joint] >= 0)
            result.humanoid.insert(bone, places[joint]);
    }
    result.meshes.clear();
    for (const auto& mesh : model.meshes) {
        if (auto kept = meshOn(result.skeleton, *mesh, places))
            result.meshes.push_back(std::make_shared<const Mesh>(std::move(*kept)));
    }
    result.clips = model.clips.changed([skeleton = result.skeleton, places](Clip& clip) {
        clip.skeleton = skeleton;
        clip.poses = placedItems(clip.poses, places);
    });
    return result;
}

Model inNodePose(const Model& model)
{
    if (model.nodePose.empty())
        return model;
    Model result = model;
    result.skeleton = std::make_shared<const Skeleton>(model.skeleton->withRest(model.nodePose));
    result.nodePose.clear();
    for (auto& shared : result.meshes) {
        Mesh mesh = *shared;
        mesh.skeleton = result.skeleton;
        shared = std::make_shared<const Mesh>(std::move(mesh));
    }
    result.clips =
        model.clips.changed([skeleton = result.skeleton](Clip& clip) { clip.skeleton = skeleton; });
    return result;
}

} // namespace

Result<Model> chosenPart(const Model& model, const ModelChoice& choice)
{
    const Model posed = choice.isNodePose ? inNodePose(model) : model;
    return choice.armature.isEmpty() ? posed : onlyArmature(posed, choice.armature);
}

QStringList notesOnChoice(const Model& whole, const Model& part, const ModelChoice& choice)
{
    QStringList notes;
    if (part.armatures.size() > 1)
        notes.append(Text::tr("All of the file's armatures were taken, though one can be chosen: %1.")
                         .arg(shortList(part.armatureNames())));
    if (!whole.nodePose.empty() && !choice.isNodePose)
        notes.append(Text::tr(
            "The file's joints are posed. The bind pose was taken, in which its meshes were modelled; the other can be chosen."));
    QStringList renamed;
    for (const RenamedJoint& each : part.renamed)
        renamed.append(part.skeleton->name(each.joint));
    if (!renamed.isEmpty())
        notes.append(
            Text::tr(
                "Joints whose names repeat were given a suffix, since the game tells bones apart by name: %1.")
                .arg(shortList(renamed)));
    return notes;
}

} // namespace rigsmith::exchange
