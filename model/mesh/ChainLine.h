#pragma once

#include "model/pose/Skeleton.h"

namespace rigsmith::mesh {

/// The line that a chain of bones draws at rest, in the character's space.
struct ChainLine {
    std::vector<int> joints;
    std::vector<Vec3> points; ///< Each joint, and then the tip of the last.

    int links() const { return int(joints.size()); }
    double length() const;
    /// `place` is in links from the first joint. Beyond either end the line goes straight on.
    Vec3 pointAt(double place) const;
    /// The place that is level with `point`. It changes smoothly with the point, even inside a bend.
    double placeOf(const Vec3& point) const;
};

/// From `first` down its first children. The last bone is taken to be as long as the one before it.
ChainLine lineFrom(const pose::Skeleton& skeleton, int first);

/// The tip of a bone: its first child, or else along its +X as far as it is from its parent.
Vec3 tipOf(const pose::Skeleton& skeleton, int joint);

} // namespace rigsmith::mesh
