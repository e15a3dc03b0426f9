#pragma once

#include "model/anvil/Ids.h"
#include "model/core/Transform.h"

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

    int size() const { return int(m_parents.size()); }
    const QString& name(int joint) const { return m_names[joint]; }
    NameHash hash(int joint) const { return m_hashes[joint]; }
    int parent(int joint) const { return m_parents[joint]; }
    int depth(int joint) const { return m_depths[joint]; }
    /// One past the joint's last descendant.
    int subtreeEnd(int joint) const { return m_subtreeEnds[joint]; }
    /// -1 for a leaf.
    int firstChild(int joint) const { return subtreeEnd(joint) > joint + 1 ? joint + 1 : -1; }
    bool isInSubtree(int joint, int top) const { return joint >= top && joint < subtreeEnd(top); }

    std::span<const int> parents() const { return m_parents; }
    std::span<const Transform> restLocal() const { return m_restLocal; }
    std::span<const Transform> restModel() const { return m_restModel; }

    /// The first such joint, or -1.
    int find(NameHash hash) const;
    int find(const QString& name) const;

private:
    std::vector<QString> m_names;
    std::vector<NameHash> m_hashes;
    std::vector<int> m_parents;
    std::vector<int> m_depths;
    std::vector<int> m_subtreeEnds;
    std::vector<Transform> m_restLocal;
    std::vector<Transform> m_restModel;
    std::unordered_map<NameHash, int> m_byHash;
};

} // namespace rigsmith::pose
