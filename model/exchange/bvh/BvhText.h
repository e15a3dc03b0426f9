#pragma once

#include "model/core/Result.h"
#include "model/core/Transform.h"

#include <QStringList>

#include <vector>

namespace rigsmith::exchange::bvh {

inline constexpr size_t maxJoints = 10'000;

struct Channel {
    enum class Kind { Position, Rotation, Scale };

    Kind kind;
    int axis; ///< 0 is X.
};

struct Joint {
    QString name;
    int parent = -1;
    Vec3 offset{0, 0, 0};
    std::vector<Channel> channels;
};

/// What a BVH file says, in its own axes and unit.
struct BvhText {
    std::vector<Joint> joints; ///< In depth-first order, without the end sites.
    double frameSeconds = 0;
    size_t frames = 0;
    std::vector<double> values; ///< One frame after another, with each joint's channels in turn.
    QStringList notes;          ///< What was amiss, and what was made of it.
};

/// An error gives its line.
Result<BvhText> parse(const QByteArray& bytes);

} // namespace rigsmith::exchange::bvh
