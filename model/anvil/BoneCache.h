#pragma once

#include "model/anvil/BoneTable.h"
#include "model/core/Parallel.h"
#include "model/core/Progress.h"

#include <atomic>

namespace rigsmith::anvil {

/// A value for each bone of a document, worked out from its element alone and kept until that changes.
template <class T>
class BoneCache {
public:
    BoneCache() = default;
    BoneCache(BoneCache&&) noexcept = default;
    BoneCache& operator=(BoneCache&&) noexcept = default;

    /// Several threads may call `make` at once. False where it was cancelled.
    bool update(const BoneTable& bones, const std::function<T(const Bone&)>& make,
                const Progress& progress = {})
    {
        if (std::exchange(m_hierarchy, bones.hierarchy()) != bones.hierarchy()) {
            m_inOrder.clear();
            for (const Bone& bone : bones)
                m_inOrder.push_back(&m_entries[bone.id]);
            m_revisions.clear();
            for (const Entry* entry : m_inOrder)
                m_revisions.push_back(entry->revision);
        }
        std::vector<const Bone*> outdated;
        for (const Bone& bone : bones) {
            if (m_revisions[bone.index] != bone.revision)
                outdated.push_back(&bone);
        }
        std::atomic<bool> isWanted = true;
        forEachInParallel(outdated.size(), [&](size_t i) {
            const Bone& bone = *outdated[i];
            if (isWanted && progress.reach(i + 1, outdated.size()))
                *m_inOrder[bone.index] = {m_revisions[bone.index] = bone.revision, make(bone)};
            else
                isWanted = false;
        });
        return isWanted;
    }

    /// By the index in the table of the last update.
    const T& operator[](int index) const { return m_inOrder[size_t(index)]->value; }

private:
    struct Entry {
        uint64_t revision = 0;
        T value;
    };

    std::unordered_map<BoneId, Entry> m_entries;
    std::optional<uint64_t> m_hierarchy;
    std::vector<Entry*> m_inOrder;
    std::vector<uint64_t> m_revisions; ///< The entries' own, side by side, to be quick to compare.
};

} // namespace rigsmith::anvil
