#pragma once

#include "model/anvil/Ids.h"
#include "model/core/Transform.h"

#include <QHash>

#include <memory>
#include <span>
#include <unordered_map>
#include <vector>

namespace rigsmith::pose {

struct Joint {
    QString name;
    NameHash hash{};
    int parent = -1;
    Transform rest; ///< Relative to the parent; for a root, to the ground under the character.
};

/// The definition that any number of rigs share: flat arrays in depth-first order, never changed.
class Skeleton {
public:
    /// `joints` must be in depth-first order, so that a subtree is a range.
    explicit Skeleton(std::vector<Joint> joints);

    /// The same joints at another rest pose.
    Skeleton withRest(std::vector<Transform> local) const;

    int size() const { return int(m_restLocal.size()); }
    const QString& name(int joint) const { return m_layout->names[joint]; }
    NameHash hash(int joint) const { return m_layout->hashes[joint]; }
    int parent(int joint) const { return m_layout->parents[joint]; }
    int depth(int joint) const { return m_layout->depths[joint]; }
    /// One past the joint's last descendant.
    int subtreeEnd(int joint) const { return m_layout->subtreeEnds[joint]; }
    /// -1 for a leaf.
    int firstChild(int joint) const { return subtreeEnd(joint) > joint + 1 ? joint + 1 : -1; }
    bool isInSubtree(int joint, int top) const { return joint >= top && joint < subtreeEnd(top); }

    std::span<const int> parents() const { return m_layout->parents; }
    std::span<const Transform> restLocal() const { return m_restLocal; }
    std::span<const Transform> restGlobal() const { return m_restGlobal; }

    /// The first such joint, or -1.
    int find(NameHash hash) const;
    int find(const QString& name) const;

private:
    struct Layout {
        std::vector<QString> names;
        std::vector<NameHash> hashes;
        std::vector<int> parents;
        std::vector<int> depths;
        std::vector<int> subtreeEnds;
        QHash<uint32_t, int> byHash;
    };

    Skeleton() = default;
    void setRest(std::vector<Transform> local);

    std::shared_ptr<const Layout> m_layout;
    std::vector<Transform> m_restLocal;
    std::vector<Transform> m_restGlobal;
};

} // namespace rigsmith::pose
