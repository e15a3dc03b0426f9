#pragma once

#include "model/pose/Skeleton.h"

#include <memory>

namespace rigsmith::pose {

/// The most joint poses that clips made from one file may hold: about 450 MB.
inline constexpr size_t maxClipPoses = 8'000'000;

/// Keyframes for one skeleton. Each holds every joint, relative to its parent.
struct Clip {
    QString name;
    std::shared_ptr<const Skeleton> skeleton;
    std::vector<double> times;    ///< Seconds, rising, from 0.
    std::vector<Transform> poses; ///< One keyframe after another.
    Vec3 travel{0, 0, 0};         ///< Metres over the ground in one cycle, beyond what the keyframes hold.

    /// Appends the rest pose for the caller to change. The span lasts until the next call.
    std::span<Transform> addKeyframe(double time);
    std::span<const Transform> keyframe(size_t index) const;
    std::span<Transform> keyframe(size_t index);

    double duration() const { return times.empty() ? 0 : times.back(); }
    /// Interpolates between the keyframes around `time`, and holds the first and the last. Allocates nothing.
    void sample(double time, std::span<Transform> local) const;
};

/// A moment among rising times: `share` of the way from `before` to `after`.
struct KeyPair {
    size_t before = 0;
    size_t after = 0;
    double share = 0;
};

/// `times` must not be empty.
KeyPair keysAround(std::span<const double> times, double time);

} // namespace rigsmith::pose
