#include "model/pose/Rig.h"

#include <algorithm>

namespace rigsmith::pose {

Rig::Rig(std::shared_ptr<const Skeleton> skeleton)
    : m_skeleton(std::move(skeleton)), m_local(size_t(m_skeleton->size())), m_world(m_local.size())
{
    rest();
    compose();
}

void Rig::rest()
{
    m_placement = {};
    std::ranges::copy(m_skeleton->restLocal(), m_local.begin());
}

void Rig::compose()
{
    compose(0, m_skeleton->size());
}

void Rig::setLocal(int joint, const Transform& local)
{
    m_local[joint] = local;
    compose(joint, m_skeleton->subtreeEnd(joint));
}

void Rig::compose(int first, int end)
{
    const std::span<const int> parents = m_skeleton->parents();
    for (int joint = first; joint < end; ++joint)
        m_world[joint] = (parents[joint] < 0 ? m_placement : m_world[parents[joint]]) * m_local[joint];
}

} // namespace rigsmith::pose
