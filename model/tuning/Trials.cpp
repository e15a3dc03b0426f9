#include "model/tuning/Trials.h"

namespace rigsmith::tuning {

std::vector<Trial> trialsFor(const pose::Skeleton& skeleton, std::span<const TrialClip> clips, int frameRate,
                             double pace)
{
    using enum pose::Motion;
    std::vector<Trial> trials;
    // Each is long enough for two strides, or for its one event and the swing after it.
    for (const auto& [motion, seconds] :
         {std::pair(Walk, 1.8), {Run, 1.8}, {StartStop, 3.5}, {Turn, 1.8}, {Jump, 1.8}}) {
        const pose::MotionInfo& info = pose::infoOf(motion);
        trials.push_back({.title = info.title,
                          .animation = makeMotion(motion, skeleton, pace * info.usualSpeed),
                          .seconds = seconds,
                          .frameRate = frameRate,
                          .isRun = motion == Run});
    }
    for (const TrialClip& clip : clips)
        trials.push_back({.title = clip.title,
                          .animation = clip.animation,
                          .seconds = std::clamp(clip.animation->duration(), 1.5, 5.0),
                          .frameRate = frameRate});
    return trials;
}

} // namespace rigsmith::tuning
