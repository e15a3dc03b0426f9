#include "model/pose/Rig.h"

#include "model/pose/Compose.h"

#include <algorithm>

namespace rigsmith::pose {

Rig::Rig(std::shared_ptr<const Skeleton> skeleton)
{
    setSkeleton(std::move(skeleton));
    compose();
}

void Rig::setSkeleton(std::shared_ptr<const Skeleton> skeleton)
{
    m_skeleton = std::move(skeleton);
    m_local.resize(size_t(m_skeleton->size()));
    m_world.resize(m_local.size());
    rest();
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
    composeJoints(m_skeleton->parents(), m_placement, m_local, m_world, first, end);
}

} // namespace rigsmith::pose
