#pragma once

#include "model/pose/Motions.h"

namespace rigsmith::tuning {

/// A stretch of movement that settings are tried on, from a standing start.
struct Trial {
    QString title;
    std::shared_ptr<const pose::Animation> animation;
    double seconds = 0;
    int frameRate = 60;
    bool isRun = false;
};

/// One of the user's clips, made for the character's skeleton.
struct TrialClip {
    QString title;
    std::shared_ptr<const pose::Animation> animation;
};

/// Walk, run, start-stop, turn, jump and then the clips. `pace` is a factor on the motions' usual speeds.
std::vector<Trial> trialsFor(const pose::Skeleton& skeleton, std::span<const TrialClip> clips, int frameRate,
                             double pace = 1);

} // namespace rigsmith::tuning
