#include "model/core/Text.h"
#include "model/exchange/AssimpScene.h"
#include "model/pose/SkeletonDraft.h"

#include <glm/gtc/matrix_transform.hpp>

#include <algorithm>

namespace rigsmith::exchange {
namespace {

using namespace pose;

Vec3 valueOf(const aiVectorKey& key)
{
    return {key.mValue.x, key.mValue.y, key.mValue.z};
}

Quat valueOf(const aiQuatKey& key)
{
    return glm::normalize(Quat(key.mValue.w, key.mValue.x, key.mValue.y, key.mValue.z));
}

template <class Key, class Value>
Value valueAt(const Key* first, unsigned count, double tick, const Value& otherwise)
{
    const std::span keys(first, count);
    if (keys.empty())
        return otherwise;
    const auto after = std::ranges::upper_bound(keys, tick, {}, &Key::mTime);
    if (after == keys.begin() || after == keys.end())
        return valueOf(after == keys.end() ? keys.back() : keys.front());
    const Key& before = *(after - 1);
    const double share = (tick - before.mTime) / (after->mTime - before.mTime);
    if constexpr (std::is_same_v<Value, Quat>)
        return glm::slerp(valueOf(before), valueOf(*after), share);
    else
        return glm::mix(valueOf(before), valueOf(*after), share);
}

glm::dmat4 localAt(const aiNodeAnim& channel, double tick, const glm::dmat4& rest)
{
    const Transform rigid = rigidPartOf(rest);
    const Vec3 scale(glm::length(rest[0]), glm::length(rest[1]), glm::length(rest[2]));
    return glm::scale(
        matrixOf({valueAt(channel.mPositionKeys, channel.mNumPositionKeys, tick, rigid.position),
                  valueAt(channel.mRotationKeys, channel.mNumRotationKeys, tick, rigid.rotation)}),
        valueAt(channel.mScalingKeys, channel.mNumScalingKeys, tick, scale));
}

/// Every moment at which some channel has a key.
std::vector<double> ticksOf(const aiAnimation& animation, double ticksPerSecond, bool startsAtFirstKey)
{
    std::vector<double> ticks;
    const auto add = [&](const auto* keys, unsigned count) {
        for (const auto& key : std::span(keys, count)) {
            if (std::isfinite(key.mTime))
                ticks.push_back(key.mTime);
        }
    };
    for (const aiNodeAnim* channel : std::span(animation.mChannels, animation.mNumChannels)) {
        add(channel->mPositionKeys, channel->mNumPositionKeys);
        add(channel->mRotationKeys, channel->mNumRotationKeys);
        add(channel->mScalingKeys, channel->mNumScalingKeys);
    }
    if (!startsAtFirstKey && !ticks.empty())
        ticks.push_back(0);
    std::ranges::sort(ticks);
    const auto repeats =
        std::ranges::unique(ticks, [&](double a, double b) { return b - a < 1e-5 * ticksPerSecond; });
    ticks.erase(repeats.begin(), repeats.end());
    return ticks;
}

/// The nodes' transforms where they have no channel. For an FBX joint Assimp gives either a channel for each
/// step of its pivot, or one for the joint that holds the steps already, which must then not count twice.
std::vector<glm::dmat4> restingLocals(const SceneNodes& flat, std::span<const aiNodeAnim* const> channels)
{
    static const QStringList steps{"Translation", "PreRotation", "Rotation", "PostRotation", "Scaling"};
    std::vector<glm::dmat4> locals;
    for (const SceneNode& node : flat.nodes) {
        const QString prefix = node.name + QStringLiteral("_$AssimpFbx$_");
        for (int above = node.parent;
             channels[locals.size()] && above >= 0 && flat.nodes[above].name.startsWith(prefix);
             above = flat.nodes[above].parent) {
            if (steps.contains(flat.nodes[above].name.mid(prefix.size())))
                locals[above] = glm::dmat4(1);
        }
        locals.push_back(node.local);
    }
    return locals;
}

} // namespace

Result<> readClips(const aiScene& scene, const SceneNodes& nodes, bool startsAtFirstKey, Model& model)
{
    const Skeleton& skeleton = *nodes.skeleton;
    size_t poses = 0;
    std::vector<glm::dmat4> world(nodes.nodes.size());
    for (const aiAnimation* animation : std::span(scene.mAnimations, scene.mNumAnimations)) {
        const double ticksPerSecond = animation->mTicksPerSecond > 0 ? animation->mTicksPerSecond : 25;
        const std::vector<double> ticks = ticksOf(*animation, ticksPerSecond, startsAtFirstKey);
        if (ticks.empty() || skeleton.size() == 0)
            continue;
        Clip clip{QString::fromUtf8(animation->mName.C_Str()), nodes.skeleton};
        if (clip.name.isEmpty())
            clip.name = Text::tr("Clip %1").arg(model.clips.size() + 1);
        if (ticks.size() * size_t(skeleton.size()) > maxClipPoses - poses) {
            model.notes.append(
                Text::tr("The clip %1 was left out: a file's clips may hold 8 million joint poses.")
                    .arg(clip.name));
            continue;
        }
        std::vector<const aiNodeAnim*> channels(nodes.nodes.size());
        for (const aiNodeAnim* channel : std::span(animation->mChannels, animation->mNumChannels)) {
            if (const int node = nodes.find(channel->mNodeName); node >= 0)
                channels[node] = channel;
        }
        const std::vector<glm::dmat4> resting = restingLocals(nodes, channels);
        // Going through the world bakes scale and the nodes between joints into the joints.
        for (const double tick : ticks) {
            const std::span<Transform> pose = clip.addKeyframe((tick - ticks.front()) / ticksPerSecond);
            for (size_t i = 0; i < world.size(); ++i) {
                const SceneNode& node = nodes.nodes[i];
                const glm::dmat4 local = channels[i] ? localAt(*channels[i], tick, node.local) : resting[i];
                world[i] = node.parent < 0 ? local : world[node.parent] * local;
                if (node.isJoint)
                    pose[node.joint] = rigidPartOf(world[i]);
            }
            if (!std::ranges::all_of(pose, [](const Transform& joint) { return isFinite(joint); }))
                return fail(
                    Text::tr("The clip %1 holds a number that is not finite at %2 s. Export the file again.")
                        .arg(clip.name)
                        .arg(clip.duration()));
            toLocalSpace(skeleton, pose, pose);
        }
        poses += clip.poses.size();
        model.clips.push_back(std::move(clip));
    }
    return {};
}

} // namespace rigsmith::exchange
