#include "model/exchange/reading/KeyedClip.h"

#include "model/pose/SkeletonDraft.h"

#include <algorithm>

namespace rigsmith::exchange {
namespace {

Quat rotationOf(const glm::vec4& value)
{
    return glm::normalize(Quat(value.w, value.x, value.y, value.z));
}

void apply(const Track& track, double time, TreeNode& node)
{
    const pose::KeyPair keys = pose::keysAround(track.times, time);
    const glm::vec4& from = track.values[keys.before];
    const glm::vec4& to = track.values[keys.after];
    const Vec3 mixed = glm::mix(Vec3(from), Vec3(to), keys.share);
    switch (track.property) {
    case Track::Property::Position: node.place.position = mixed; break;
    case Track::Property::Rotation:
        node.place.rotation = glm::slerp(rotationOf(from), rotationOf(to), keys.share);
        break;
    case Track::Property::Scale:
        node.stretch = glm::dmat3(mixed.x * unitX, mixed.y * unitY, mixed.z * unitZ);
        break;
    }
}

} // namespace

std::vector<double> keyTimesOf(const KeyedClip& clip)
{
    std::vector<double> times{0};
    for (const Track& track : clip.tracks)
        times.insert(times.end(), track.times.begin(), track.times.end());
    std::ranges::sort(times);
    const auto repeats = std::ranges::unique(times, [](double a, double b) { return b - a < 1e-5; });
    times.erase(repeats.begin(), repeats.end());
    return times;
}

pose::Clip sampleClip(const KeyedClip& keyed, std::vector<TreeNode> nodes, double unit, const Quat& upright,
                      const std::shared_ptr<const pose::Skeleton>& skeleton)
{
    pose::Clip clip{keyed.name, skeleton};
    for (const double time : keyTimesOf(keyed)) {
        for (const Track& track : keyed.tracks)
            apply(track, time, nodes[track.node]);
        const std::vector<PlacedNode> placed = placeNodes(nodes);
        const std::span<Transform> pose = clip.addKeyframe(time);
        for (size_t i = 0; i < nodes.size(); ++i) {
            const int joint = nodes[i].joint;
            if (joint < 0)
                continue;
            const Transform world{upright * placed[i].rigid.position * unit,
                                  upright * placed[i].rigid.rotation};
            // The keys are finite, but a chain of huge scales can still overflow.
            pose[joint] = isFinite(world) ? world : skeleton->restGlobal()[joint];
        }
        pose::toLocalSpace(*skeleton, pose, pose);
    }
    return clip;
}

} // namespace rigsmith::exchange
