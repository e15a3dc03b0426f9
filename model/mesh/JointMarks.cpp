#include "model/mesh/JointMarks.h"

namespace rigsmith::mesh {

std::vector<bool> subtreesOf(const pose::Skeleton& skeleton, std::span<const int> tops)
{
    std::vector<bool> marks(size_t(skeleton.size()));
    for (const int top : tops) {
        if (top >= 0)
            std::fill(marks.begin() + top, marks.begin() + skeleton.subtreeEnd(top), true);
    }
    return marks;
}

std::vector<bool> armJoints(const pose::Skeleton& skeleton, const pose::Body& body)
{
    return subtreesOf(skeleton, std::array{body.joint(pose::Part::UpperArm, pose::Side::Left),
                                           body.joint(pose::Part::UpperArm, pose::Side::Right)});
}

} // namespace rigsmith::mesh
