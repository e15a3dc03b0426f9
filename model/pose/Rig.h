#pragma once

#include "model/pose/Skeleton.h"

#include <memory>

namespace rigsmith::pose {

/// One instance's pose. Nothing here allocates, except for a new skeleton.
class Rig {
public:
    /// Starts in the rest pose.
    explicit Rig(std::shared_ptr<const Skeleton> skeleton);

    const Skeleton& skeleton() const { return *m_skeleton; }

    /// Where the character stands: from model space to the world.
    const Transform& placement() const { return m_placement; }
    std::span<const Transform> local() const { return m_local; }
    std::span<const Transform> world() const { return m_world; }
    const Transform& parentWorld(int joint) const
    {
        return skeleton().parent(joint) < 0 ? m_placement : m_world[skeleton().parent(joint)];
    }
    /// Where the joint would be if it rested on its parent as that is now.
    Transform restingWorld(int joint) const { return parentWorld(joint) * skeleton().restLocal()[joint]; }

    /// These leave world() stale until compose.
    void setSkeleton(std::shared_ptr<const Skeleton> skeleton); ///< And rests.
    void rest();
    void setPlacement(const Transform& placement) { m_placement = placement; }
    std::span<Transform> editLocal() { return m_local; }
    void compose();

    /// These two bring the joint's descendants along at once.
    void setLocal(int joint, const Transform& local);
    void setWorld(int joint, const Transform& world) { setLocal(joint, inverse(parentWorld(joint)) * world); }

private:
    void compose(int first, int end);

    std::shared_ptr<const Skeleton> m_skeleton;
    Transform m_placement;
    std::vector<Transform> m_local;
    std::vector<Transform> m_world;
};

} // namespace rigsmith::pose
