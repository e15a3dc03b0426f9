#include "model/pose/Clip.h"

#include <algorithm>

namespace rigsmith::pose {

std::span<Transform> Clip::addKeyframe(double time)
{
    times.push_back(time);
    poses.insert(poses.end(), skeleton->restLocal().begin(), skeleton->restLocal().end());
    return keyframe(times.size() - 1);
}

std::span<const Transform> Clip::keyframe(size_t index) const
{
    return std::span(poses).subspan(index * size_t(skeleton->size()), size_t(skeleton->size()));
}

std::span<Transform> Clip::keyframe(size_t index)
{
    return std::span(poses).subspan(index * size_t(skeleton->size()), size_t(skeleton->size()));
}

void Clip::sample(double time, std::span<Transform> local) const
{
    if (times.empty())
        return;
    const KeyPair keys = keysAround(times, time);
    const auto from = keyframe(keys.before);
    const auto to = keyframe(keys.after);
    for (size_t joint = 0; joint < from.size(); ++joint) {
        local[joint] = from[joint] == to[joint]
                           ? from[joint]
                           : Transform{glm::mix(from[joint].position, to[joint].position, keys.share),
                                       glm::slerp(from[joint].rotation, to[joint].rotation, keys.share)};
    }
}

KeyPair keysAround(std::span<const double> times, double time)
{
    const auto next = size_t(std::ranges::upper_bound(times, time) - times.begin());
    if (next == 0)
        return {};
    if (next == times.size())
        return {next - 1, next - 1, 0};
    return {next - 1, next, (time - times[next - 1]) / (times[next] - times[next - 1])};
}

} // namespace rigsmith::pose
