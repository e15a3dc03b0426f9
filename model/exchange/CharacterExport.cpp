#include "model/exchange/CharacterExport.h"

#include "model/anvil/reflex3/Constraints.h"
#include "model/core/Text.h"
#include "model/exchange/UniqueNames.h"
#include "model/pose/SkeletonDraft.h"

#include <algorithm>

namespace rigsmith::exchange {
namespace {

/// Where the first file's origin is in the character's model space.
Transform originOf(const character::Character& character)
{
    const character::Character::Part& base = character.parts().front();
    if (base.joints.empty())
        return {};
    return character.skeleton()->restGlobal()[base.joints.front()] * inverse((*base.bones)[0].world);
}

ExportScene bonesOf(const character::Character& character)
{
    ExportScene scene{character.skeleton(), originOf(character)};
    qsizetype count = 0;
    for (const character::Character::Part& part : character.parts()) {
        count += std::ssize(reflex3::constraintsOf(*part.document));
        for (const anvil::Bone& bone : *part.bones)
            count += bone.modifiers.size();
    }
    if (count > 0)
        scene.leftOut.append(
            Text::tr(
                "Modifiers and constraints are left out, since a GLB cannot hold them: %1 in all. A baked clip keeps their movement.")
                .arg(count));
    return scene;
}

void addNotes(ExportScene& scene, const QString& fileName, const QStringList& notes)
{
    for (const QString& note : notes)
        scene.leftOut.append(Error{note}.locatedIn(fileName));
}

} // namespace

ExportScene exportSceneOf(const character::Character& character)
{
    if (!character.hasStandIn())
        return bonesOf(character);
    return bonesOf(character::Character::merge(std::array{character.parts().back().document}));
}

void addMeshes(ExportScene& scene, const Model& model, const QString& fileName, const HiddenParts& hidden)
{
    QStringList hiddenNames;
    for (const auto& mesh : model.meshes) {
        if (hidden.hides(*mesh))
            hiddenNames.append(hidden.meshes.contains(mesh->name) ? mesh->name : mesh->material->name);
        else
            scene.meshes.push_back(mesh);
    }
    if (!hiddenNames.isEmpty())
        addNotes(scene, fileName,
                 {Text::tr("Hidden meshes and materials are left out: %1.").arg(shortList(hiddenNames))});
    addNotes(scene, fileName, model.meshNotes);
}

void listLeftOutClips(ExportScene& scene, const QString& fileName, const Model& model,
                      const QStringList& notTaken)
{
    if (!notTaken.isEmpty())
        addNotes(scene, fileName, {Text::tr("These clips are left out: %1.").arg(shortList(notTaken))});
    if (notTaken.size() < model.clipNames().size())
        addNotes(scene, fileName, model.clipNotes);
}

Result<> bakeInto(ExportScene& scene, const character::Character& simulated, solve::Simulation& simulation,
                  double seconds, const QString& name)
{
    if (!(seconds > 0 && seconds <= maxBakeSeconds))
        return fail(Text::tr("A baked clip lasts more than 0 and at most %1 seconds.").arg(maxBakeSeconds));
    const pose::Skeleton& skeleton = *scene.skeleton;
    const long frames = std::max(1L, std::lround(seconds / simulation.frameSeconds()));
    size_t poses = size_t(frames) * size_t(skeleton.size());
    for (const pose::Clip& earlier : scene.clips)
        poses += earlier.poses.size();
    if (poses > pose::maxClipPoses)
        return fail(Text::tr("That would be more than 8 million joint poses. Bake a shorter time."));

    const Transform toScene = scene.origin * inverse(originOf(simulated));
    pose::Clip clip{name, scene.skeleton};
    simulation.reset();
    for (long frame = 0; frame <= frames; ++frame, simulation.step()) {
        const std::span<Transform> keyframe = clip.addKeyframe(double(frame) * simulation.frameSeconds());
        for (int joint = 0; joint < skeleton.size(); ++joint) {
            const int source = simulation.rig().skeleton().find(skeleton.hash(joint));
            keyframe[joint] =
                source < 0 ? skeleton.restGlobal()[joint] : toScene * simulation.rig().world()[source];
        }
        pose::toLocalSpace(skeleton, keyframe, keyframe);
    }
    scene.clips.push_back(std::move(clip));
    return {};
}

Result<> bakeAllClips(ExportScene& scene, const character::Character& simulated, const solve::Plan& plan,
                      const Model& model, const QString& fileName, const pose::ChosenPairs& chosen)
{
    const QStringList names = model.clipNames();
    const size_t before = scene.clips.size();
    QStringList notes;
    for (int clip = 0; clip < names.size(); ++clip) {
        const auto baked =
            model.animation(clip, *simulated.skeleton(), chosen).and_then([&](const auto& animation) {
                solve::Simulation simulation(plan, std::make_shared<pose::Player>(animation, false));
                return bakeInto(scene, simulated, simulation, animation->duration(), names[clip]);
            });
        if (!baked)
            notes.append(Text::tr("The clip %1 is left out. %2").arg(names[clip], baked.error().message));
    }
    if (scene.clips.size() == before)
        return fail(
            Error{notes.isEmpty() ? Text::tr("The file holds no animation.") : notes.back()}.locatedIn(
                fileName));
    addNotes(scene, fileName, notes);
    return {};
}

} // namespace rigsmith::exchange
