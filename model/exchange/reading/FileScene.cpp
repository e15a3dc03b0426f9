#include "model/exchange/reading/FileScene.h"

#include "model/core/Text.h"
#include "model/exchange/UniqueNames.h"
#include "model/exchange/reading/BindPose.h"
#include "model/exchange/reading/Joints.h"
#include "model/exchange/reading/MeshBinding.h"
#include "model/exchange/reading/NodePhysics.h"

#include <algorithm>

namespace rigsmith::exchange {
namespace {

Result<> checkKeys(const KeyedClip& clip)
{
    for (const Track& track : clip.tracks) {
        for (size_t key = 0; key < track.times.size(); ++key) {
            const glm::dvec4 value(track.values[key]);
            if (!std::isfinite(track.times[key]) || (key > 0 && track.times[key] < track.times[key - 1]))
                return fail(
                    Text::tr("The keys of the clip %1 are not in order of time. Export the file again.")
                        .arg(clip.name));
            if (!isFinite(Vec3(value)) || !std::isfinite(value.w))
                return fail(
                    Text::tr("The clip %1 holds a number that is not finite at %2 s. Export the file again.")
                        .arg(clip.name)
                        .arg(track.times[key]));
        }
    }
    return {};
}

bool isTooLong(const KeyedClip& clip, size_t joints)
{
    size_t keys = 1;
    for (const Track& track : clip.tracks)
        keys += track.times.size();
    // Counting the distinct times means sorting them, which few clips are large enough to need.
    return keys * joints > pose::maxClipPoses && keyTimesOf(clip).size() * joints > pose::maxClipPoses;
}

/// For each node, whether it is a joint or above one.
std::vector<bool> carriersOf(const FileScene& scene)
{
    std::vector<bool> carries(scene.nodes.size());
    for (size_t i = carries.size() - 1; i > 0; --i) {
        carries[i] = carries[i] || scene.nodes[i].joint >= 0;
        carries[scene.nodes[i].parent] = carries[scene.nodes[i].parent] || carries[i];
    }
    return carries;
}

/// Whether the clip changes something that the joints' places and turns cannot show.
bool losesMovement(const KeyedClip& clip, const std::vector<bool>& carriers)
{
    const auto changes = [](const Track& track) {
        return std::ranges::any_of(track.values, [&](const glm::vec4& value) {
            return glm::distance(value, track.values.front()) > 0.01F;
        });
    };
    return clip.movesOtherThings || std::ranges::any_of(clip.tracks, [&](const Track& track) {
               return (track.property == Track::Property::Scale || !carriers[track.node]) && changes(track);
           });
}

Result<> takeClips(FileScene& scene, KeyedModel& keyed)
{
    const auto joints = size_t(keyed.model.skeleton->size());
    const std::vector<bool> carriers = carriersOf(scene);
    QStringList names;
    QStringList partial;
    for (KeyedClip& clip : scene.clips) {
        if (clip.name.isEmpty())
            clip.name = Text::tr("Clip %1").arg(names.size() + 1);
        if (losesMovement(clip, carriers))
            partial.append(clip.name);
        if (clip.tracks.empty() || joints == 0)
            continue;
        if (auto sound = checkKeys(clip); !sound)
            return sound;
        if (isTooLong(clip, joints)) {
            keyed.model.clipNotes.append(
                Text::tr("The clip %1 was left out: a clip may hold 8 million joint poses.").arg(clip.name));
            continue;
        }
        names.append(clip.name);
        keyed.clips.push_back(std::move(clip));
    }
    if (!partial.isEmpty())
        keyed.model.clipNotes.append(
            Text::tr(
                "Only the joints' movement is kept, and not that of shape keys, sizes or other objects, in: %1.")
                .arg(shortList(partial)));
    // Clips are chosen by name.
    names = uniqueNames(names);
    for (size_t i = 0; i < keyed.clips.size(); ++i)
        keyed.clips[i].name = names[qsizetype(i)];
    return {};
}

} // namespace

Result<KeyedModel> keyedModelOf(FileScene scene)
{
    numberJoints(scene);
    const std::vector<PlacedNode> posed = placeNodes(scene.nodes);
    const std::optional<std::vector<PlacedNode>> bound = bindPoseOf(scene, posed);
    const std::vector<PlacedNode>& rest = bound ? *bound : posed;
    auto joints = jointsOf(scene, rest);
    if (!joints)
        return fail(joints.error());

    KeyedModel keyed{.nodes = scene.nodes};
    Model& model = keyed.model;
    model.up = scene.up;
    model.unit = scene.unit;
    model.notes = scene.notes;
    model.meshNotes = scene.meshNotes;
    model.renamed = renameRepeats(*joints);
    model.skeleton = std::make_shared<const pose::Skeleton>(std::move(*joints));
    model.armatures = armaturesOf(scene, *model.skeleton);
    if (bound)
        model.nodePose = localPoseOf(scene, posed, *model.skeleton);
    for (const auto& [bone, node] : std::as_const(scene.humanoid).asKeyValueRange())
        model.humanoid.insert(bone, scene.nodes[node].joint);
    model.physics = physicsOnJoints(scene, rest, *model.skeleton, model.notes);
    model.licence = scene.licence;
    return bindMeshes(scene, rest, model).and_then([&] { return takeClips(scene, keyed); }).map([&] {
        model = model.transformed(uprightFrom(model.up), model.unit);
        return std::move(keyed);
    });
}

Model modelOf(KeyedModel keyed)
{
    Model& model = keyed.model;
    const auto nodes = std::make_shared<const std::vector<TreeNode>>(std::move(keyed.nodes));
    for (KeyedClip& each : keyed.clips) {
        const auto clip = std::make_shared<const KeyedClip>(std::move(each));
        double seconds = 0;
        for (const Track& track : clip->tracks)
            seconds = std::max(seconds, track.times.back());
        model.clips.add(clip->name, seconds,
                        [clip, nodes, unit = model.unit, up = model.up, skeleton = model.skeleton] {
                            return sampleClip(*clip, *nodes, unit, uprightFrom(up), skeleton);
                        });
    }
    return std::move(model);
}

} // namespace rigsmith::exchange
