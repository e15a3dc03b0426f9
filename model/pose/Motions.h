#pragma once

#include "model/pose/Animation.h"

#include <optional>

// Motions that need no files. Each starts at the origin, facing +X.
namespace rigsmith::pose {

enum class Motion { Still, Glide, Walk, Run, StartStop, Turn, Jump, Shake };

struct MotionInfo {
    Motion motion;
    const char* key; ///< For the command line and scene files.
    QString title;
    double usualSpeed; ///< Metres a second; 0 for a motion that stays on the spot.
};

std::span<const MotionInfo> allMotions();
const MotionInfo& infoOf(Motion motion);
std::optional<Motion> motionWithKey(const QString& key);

std::shared_ptr<const Animation> makeMotion(Motion motion, const Skeleton& skeleton,
                                            std::optional<double> speed = {});

} // namespace rigsmith::pose
