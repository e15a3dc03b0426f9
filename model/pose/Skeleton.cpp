#include "model/pose/Skeleton.h"

#include "model/anvil/Names.h"

namespace rigsmith::pose {

Skeleton::Skeleton(std::vector<Joint> joints)
{
    Layout layout;
    std::vector<Transform> rest;
    [count = int(joints.size())](auto&... arrays) {
        (arrays.reserve(count), ...);
    }(layout.names, layout.hashes, layout.parents, layout.depths, layout.subtreeEnds, layout.byHash, rest);
    for (Joint& joint : joints) {
        Q_ASSERT(joint.parent < std::ssize(rest));
        rest.push_back(joint.rest);
        layout.names.push_back(std::move(joint.name));
        layout.hashes.push_back(joint.hash);
        layout.parents.push_back(joint.parent);
        layout.depths.push_back(joint.parent < 0 ? 0 : layout.depths[joint.parent] + 1);
        layout.subtreeEnds.push_back(int(rest.size()));
    }
    for (int joint = int(joints.size()) - 1; joint >= 0; --joint) {
        layout.byHash.insert(uint32_t(layout.hashes[joint]), joint);
        if (const int above = layout.parents[joint]; above >= 0)
            layout.subtreeEnds[above] = std::max(layout.subtreeEnds[above], layout.subtreeEnds[joint]);
    }
    m_layout = std::make_shared<const Layout>(std::move(layout));
    setRest(std::move(rest));
}

Skeleton Skeleton::withRest(std::vector<Transform> local) const
{
    Q_ASSERT(std::ssize(local) == size());
    Skeleton other;
    other.m_layout = m_layout;
    other.setRest(std::move(local));
    return other;
}

void Skeleton::setRest(std::vector<Transform> local)
{
    m_restLocal = std::move(local);
    m_restGlobal.reserve(m_restLocal.size());
    for (int joint = 0; joint < size(); ++joint)
        m_restGlobal.push_back(parent(joint) < 0 ? m_restLocal[joint]
                                                 : m_restGlobal[parent(joint)] * m_restLocal[joint]);
}

int Skeleton::find(NameHash hash) const
{
    return m_layout->byHash.value(uint32_t(hash), -1);
}

int Skeleton::find(const QString& name) const
{
    return find(anvil::hashOf(name));
}

} // namespace rigsmith::pose
