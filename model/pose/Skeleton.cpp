#include "model/pose/Skeleton.h"

#include "model/anvil/Names.h"

namespace rigsmith::pose {

Skeleton::Skeleton(std::vector<Joint> joints)
{
    [count = joints.size()](auto&... arrays) {
        (arrays.reserve(count), ...);
    }(m_names, m_hashes, m_parents, m_depths, m_subtreeEnds, m_restLocal, m_restModel, m_byHash);
    for (Joint& joint : joints) {
        const int index = size();
        Q_ASSERT(joint.parent < index);
        m_names.push_back(std::move(joint.name));
        m_hashes.push_back(joint.hash);
        m_parents.push_back(joint.parent);
        m_depths.push_back(joint.parent < 0 ? 0 : m_depths[joint.parent] + 1);
        m_subtreeEnds.push_back(index + 1);
        m_restLocal.push_back(joint.rest);
        m_restModel.push_back(joint.parent < 0 ? joint.rest : m_restModel[joint.parent] * joint.rest);
        m_byHash.try_emplace(joint.hash, index);
    }
    for (int joint = size() - 1; joint >= 0; --joint) {
        if (const int above = parent(joint); above >= 0)
            m_subtreeEnds[above] = std::max(m_subtreeEnds[above], m_subtreeEnds[joint]);
    }
}

int Skeleton::find(NameHash hash) const
{
    const auto found = m_byHash.find(hash);
    return found == m_byHash.end() ? -1 : found->second;
}

int Skeleton::find(const QString& name) const
{
    return find(anvil::hashOf(name));
}

} // namespace rigsmith::pose
