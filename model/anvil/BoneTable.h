#pragma once

#include "model/anvil/StoredBone.h"

#include <ranges>
#include <unordered_map>

namespace rigsmith::anvil {

/// Why a bone that names a parent is treated as having none.
enum class Detachment : uint8_t { None, DanglingParent, Cycle };

/// A bone in its hierarchy. Indices are into the table.
struct Bone : StoredBone {
    int index = 0;
    int filePosition = 0;
    int parent = -1;
    int descendants = 0; ///< They are the bones that follow it.
    Detachment detachment = Detachment::None;
    Transform local; ///< Finite and of unit length.
    Transform world; ///< The locals composed, as the game does it.

    /// Whether its Index and ChildBoneCount, where it has them, are as the game needs them.
    bool hasRightCounts() const
    {
        return storedIndex.value_or(index) == index && storedDescendants.value_or(descendants) == descendants;
    }
    bool isInOrder() const { return filePosition == index && hasRightCounts(); }
    bool isAncestorOf(const Bone& other) const
    {
        return other.index > index && other.index <= index + descendants;
    }
};

/// A document's bones at one moment, in depth-first order whatever the file's is. Siblings keep the file's
/// order. It is always a forest: a damaged link is cut, and a link to a duplicated ID finds the first.
class BoneTable {
public:
    BoneTable() = default;
    explicit BoneTable(std::vector<StoredBone> inFileOrder);

    /// This table with the bones at `indices` brought up to date by `reread`.
    BoneTable with(std::span<const int> indices, const std::function<void(int, StoredBone&)>& reread) const;
    /// Two tables with the same hierarchy have the same bones in the same places, with the same IDs.
    uint64_t hierarchy() const { return m_hierarchy; }
    /// With the same outline, the bones' names and classes of modifier are the same too.
    uint64_t outline() const { return m_outline; }

    auto begin() const { return m_bones.begin(); }
    auto end() const { return m_bones.end(); }
    int size() const { return int(m_bones.size()); }
    const Bone& operator[](int index) const { return m_bones[size_t(index)]; }

    /// These give null where there is no such bone.
    const Bone* find(BoneId id) const;
    const Bone* find(ObjectId id) const;
    const Bone* find(NameHash hash) const;
    /// By its true name, or by the label that it shows.
    const Bone* findLabelled(const QString& label) const;
    /// What `bone` is in this table, which may be from before or after its own.
    const Bone* counterpartOf(const Bone& bone) const;
    const Bone* parentOf(const Bone& bone) const { return bone.parent < 0 ? nullptr : &(*this)[bone.parent]; }

    bool hasSharedHashes() const;
    /// Whether every bone is.
    bool isInOrder() const { return m_outOfOrder == 0; }

    /// With null, the roots.
    std::vector<const Bone*> childrenOf(const Bone* bone) const;
    /// The bone and its descendants.
    std::span<const Bone> subtree(const Bone& bone) const { return {&bone, size_t(bone.descendants) + 1}; }

private:
    /// Sorted by key and then by file position, for binary search.
    template <class Key>
    using Lookup = std::vector<std::pair<Key, int>>;

    void rehash();

    std::vector<Bone> m_bones;
    Lookup<BoneId> m_byId;
    Lookup<ObjectId> m_byObjectId;
    Lookup<NameHash> m_byHash;
    int m_outOfOrder = 0;
    uint64_t m_hierarchy = 0;
    uint64_t m_outline = 0;
};

} // namespace rigsmith::anvil
