#pragma once

#include "model/pose/Skeleton.h"

#include <memory>

namespace rigsmith::pose {

/// Collects joints in any order for a Skeleton. Joints are numbered as they are added.
class SkeletonDraft {
public:
    /// `rest` is in model space. A name of digits alone is the hash itself.
    int add(const QString& name, const Transform& rest, int parent = -1);
    int add(const QString& name, NameHash hash, const Transform& rest, int parent = -1);
    /// False, and nothing changes, where the link would close a loop.
    bool link(int parent, int child);

    int size() const { return int(m_joints.size()); }
    /// The draft's number for each joint of the skeleton, which is in depth-first order.
    std::vector<int> order() const;
    std::shared_ptr<const Skeleton> build() const;

private:
    std::vector<Joint> m_joints; ///< With `rest` in model space.
};

/// Fills `model` from parent-relative transforms. The two spans may be the same.
void toModelSpace(const Skeleton& skeleton, std::span<const Transform> local, std::span<Transform> model);
/// The inverse of toModelSpace. The two spans may be the same.
void toLocalSpace(const Skeleton& skeleton, std::span<const Transform> model, std::span<Transform> local);
/// Applies `change` to a joint and its descendants in a pose that is in model space.
void moveSubtree(const Skeleton& skeleton, int top, const Transform& change, std::span<Transform> model);
/// The same for a turn about that joint.
void turnSubtree(const Skeleton& skeleton, int top, const Quat& turn, std::span<Transform> model);

/// Metres along the longest side of the box around the joints at rest.
double extentOf(const Skeleton& skeleton);

} // namespace rigsmith::pose
