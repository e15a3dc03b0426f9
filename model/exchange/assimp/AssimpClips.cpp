#include "model/exchange/assimp/AssimpParts.h"

#include <algorithm>
#include <limits>

namespace rigsmith::exchange {
namespace {

using Property = Track::Property;

glm::vec4 valueOf(const aiVectorKey& key)
{
    return {key.mValue.x, key.mValue.y, key.mValue.z, 0};
}

glm::vec4 valueOf(const aiQuatKey& key)
{
    return {key.mValue.x, key.mValue.y, key.mValue.z, key.mValue.w};
}

/// Its times are still in ticks. Some formats give their keys in any order.
template <class Key>
Track trackOf(int node, Property property, std::span<Key> keys)
{
    std::vector<Key> sorted;
    std::ranges::copy_if(keys, std::back_inserter(sorted),
                         [](const Key& key) { return std::isfinite(key.mTime); });
    std::ranges::stable_sort(sorted, {}, &Key::mTime);
    Track track{node, property};
    for (const Key& key : sorted) {
        track.times.push_back(key.mTime);
        track.values.push_back(valueOf(key));
    }
    return track;
}

/// For an FBX joint Assimp gives either a channel for each step of its transform, or one for the joint that
/// holds the steps already, which must then not count twice.
void cancelSteps(const FileScene& scene, int node, double time, std::vector<Track>& tracks)
{
    for (const QStringView name :
         {u"Translation", u"PreRotation", u"Rotation", u"PostRotation", u"Scaling"}) {
        if (const int step = stepOf(scene, node, name); step >= 0) {
            tracks.push_back({step, Property::Position, {time}, {glm::vec4(0)}});
            tracks.push_back({step, Property::Rotation, {time}, {glm::vec4(0, 0, 0, 1)}});
            tracks.push_back({step, Property::Scale, {time}, {glm::vec4(1)}});
        }
    }
}

/// FBX applies the inverse of a PostRotation, and so does its step. In a channel for the whole joint Assimp
/// applies the rotation itself, so the step is needed twice: to undo that, and to do it right.
void mendPostRotation(const FileScene& scene, Track& rotations)
{
    const int step = stepOf(scene, rotations.node, u"PostRotation");
    if (step < 0)
        return;
    const Quat& post = scene.nodes[step].place.rotation;
    for (glm::vec4& value : rotations.values) {
        const Quat mended = Quat(value.w, value.x, value.y, value.z) * post * post;
        value = glm::vec4(mended.x, mended.y, mended.z, mended.w);
    }
}

void addChannel(const aiNodeAnim& channel, int node, const FileScene& scene, std::vector<Track>& tracks)
{
    std::array own{
        trackOf(node, Property::Position, std::span(channel.mPositionKeys, channel.mNumPositionKeys)),
        trackOf(node, Property::Rotation, std::span(channel.mRotationKeys, channel.mNumRotationKeys)),
        trackOf(node, Property::Scale, std::span(channel.mScalingKeys, channel.mNumScalingKeys))};
    Track& rotations = own[1];
    if (!rotations.times.empty()) {
        mendPostRotation(scene, rotations);
        cancelSteps(scene, node, rotations.times.front(), tracks);
    }
    for (Track& track : own) {
        if (!track.times.empty())
            tracks.push_back(std::move(track));
    }
}

/// The time before the first key is cut.
void toSeconds(KeyedClip& clip, double ticksPerSecond)
{
    double first = std::numeric_limits<double>::max();
    for (const Track& track : clip.tracks)
        first = std::min(first, track.times.front());
    for (Track& track : clip.tracks) {
        for (double& time : track.times)
            time = (time - first) / ticksPerSecond;
    }
}

} // namespace

void readClips(const AssimpFile& file, FileScene& scene)
{
    for (const aiAnimation* animation : std::span(file.scene.mAnimations, file.scene.mNumAnimations)) {
        KeyedClip clip{nameOf(animation->mName)};
        clip.movesOtherThings = animation->mNumMorphMeshChannels > 0 || animation->mNumMeshChannels > 0;
        for (const aiNodeAnim* channel : std::span(animation->mChannels, animation->mNumChannels)) {
            if (const int node = file.find(channel->mNodeName); node >= 0)
                addChannel(*channel, node, scene, clip.tracks);
        }
        toSeconds(clip, animation->mTicksPerSecond > 0 ? animation->mTicksPerSecond : 25);
        scene.clips.push_back(std::move(clip));
    }
}

} // namespace rigsmith::exchange
