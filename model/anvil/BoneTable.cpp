#include "model/anvil/BoneTable.h"

#include "model/anvil/Names.h"
#include "model/core/Forest.h"
#include "model/core/Serial.h"

namespace rigsmith::anvil {
namespace {

template <class Key>
std::vector<std::pair<Key, int>> lookupOf(const std::vector<StoredBone>& bones, Key StoredBone::* key)
{
    std::vector<std::pair<Key, int>> lookup;
    lookup.reserve(bones.size());
    for (const StoredBone& bone : bones)
        lookup.emplace_back(bone.*key, int(lookup.size()));
    std::ranges::sort(lookup);
    return lookup;
}

template <class Key>
int lookUp(const std::vector<std::pair<Key, int>>& lookup, Key key)
{
    const auto found = std::ranges::lower_bound(lookup, key, {}, &std::pair<Key, int>::first);
    return found != lookup.end() && found->first == key ? found->second : -1;
}

/// Cuts each cycle at its first bone in the file, and returns those bones.
std::vector<int> cutCycles(std::span<int> parents)
{
    std::vector<int> cut;
    std::vector<int> reachedFrom(parents.size(), -1);
    for (int start = 0; start < int(reachedFrom.size()); ++start) {
        int at = start;
        for (; at >= 0 && reachedFrom[at] < 0; at = parents[at])
            reachedFrom[at] = start;
        if (at < 0 || reachedFrom[at] != start)
            continue;
        int first = at;
        for (int member = parents[at]; member != at; member = parents[member])
            first = std::min(first, member);
        parents[first] = -1;
        cut.push_back(first);
    }
    return cut;
}

Transform usable(const Transform& stored, const Transform& fallback)
{
    return {isFinite(stored.position) ? stored.position : fallback.position,
            isRotation(stored.rotation) ? glm::normalize(stored.rotation) : fallback.rotation};
}

/// Where a local value is damaged the global one stands in, so that the bone is drawn where it belongs.
void place(Bone& bone, const Bone* parent)
{
    const Transform frame = parent ? parent->world : Transform{};
    const auto global = [&] { return usable(bone.storedGlobal, frame); };
    const bool isSound = isFinite(bone.storedLocal.position) && isRotation(bone.storedLocal.rotation);
    bone.local = usable(bone.storedLocal, isSound ? Transform{} : inverse(frame) * global());
    bone.world = bone.detachment == Detachment::None ? frame * bone.local : global();
}

} // namespace

BoneTable::BoneTable(std::vector<StoredBone> inFileOrder)
    : m_byId(lookupOf(inFileOrder, &StoredBone::id)),
      m_byObjectId(lookupOf(inFileOrder, &StoredBone::objectId)),
      m_byHash(lookupOf(inFileOrder, &StoredBone::hash)),
      m_hierarchy(nextSerial()),
      m_outline(nextSerial())
{
    const size_t count = inFileOrder.size();
    std::vector<int> parents(count, -1);
    std::vector<Detachment> detachments(count, Detachment::None);
    for (size_t i = 0; i < count; ++i) {
        if (inFileOrder[i].parentLink == ObjectId::None)
            continue;
        parents[i] = lookUp(m_byObjectId, inFileOrder[i].parentLink);
        if (parents[i] < 0)
            detachments[i] = Detachment::DanglingParent;
    }
    for (const int position : cutCycles(parents))
        detachments[position] = Detachment::Cycle;

    std::vector<int> indexAt(count);
    m_bones.reserve(count);
    for (const int position : depthFirstOrder(parents)) {
        indexAt[position] = size();
        const int parent = parents[position] < 0 ? -1 : indexAt[parents[position]];
        Bone bone{std::move(inFileOrder[position])};
        bone.index = size();
        bone.filePosition = position;
        bone.parent = parent;
        bone.detachment = detachments[position];
        m_bones.push_back(std::move(bone));
        place(m_bones.back(), parentOf(m_bones.back()));
    }
    for (int i = size() - 1; i >= 0; --i) {
        if (const Bone& bone = m_bones[i]; bone.parent >= 0)
            m_bones[bone.parent].descendants += bone.descendants + 1;
    }
    m_outOfOrder = size() - int(std::ranges::count_if(m_bones, &Bone::isInOrder));
    for (size_t i = 0; i < count; ++i) {
        for (int* entry : {&m_byId[i].second, &m_byObjectId[i].second, &m_byHash[i].second})
            *entry = indexAt[*entry];
    }
}

BoneTable BoneTable::with(std::span<const int> indices,
                          const std::function<void(int, StoredBone&)>& reread) const
{
    BoneTable table = *this;
    for (const int index : indices)
        reread(index, table.m_bones[index]);

    bool isRelinked = false;
    bool isRehashed = false;
    int first = size();
    int end = 0;
    std::vector<bool> hasMoved(m_bones.size());
    for (const int index : indices) {
        const Bone& old = m_bones[index];
        const Bone& now = table.m_bones[index];
        hasMoved[index] = true;
        first = std::min(first, index);
        end = std::max(end, index + old.descendants + 1);

        isRelinked |= now.objectId != old.objectId || now.parentLink != old.parentLink;
        table.m_outOfOrder += int(old.isInOrder()) - int(now.isInOrder());
        isRehashed |= now.hash != old.hash;
        if (now.hash != old.hash || now.name != old.name || now.modifiers != old.modifiers)
            table.m_outline = nextSerial();
    }
    if (isRelinked) {
        std::vector<StoredBone> inFileOrder(m_bones.size());
        for (Bone& bone : table.m_bones)
            inFileOrder[bone.filePosition] = std::move(static_cast<StoredBone&>(bone));
        return BoneTable(std::move(inFileOrder));
    }
    if (isRehashed)
        table.rehash();
    for (int index = first; index < end; ++index) {
        Bone& bone = table.m_bones[index];
        if (hasMoved[bone.index] || (bone.parent >= 0 && hasMoved[bone.parent])) {
            hasMoved[bone.index] = true;
            place(bone, table.parentOf(bone));
        }
    }
    return table;
}

void BoneTable::rehash()
{
    for (auto& [hash, index] : m_byHash)
        hash = m_bones[index].hash;
    std::ranges::sort(m_byHash, [this](const auto& a, const auto& b) {
        return a.first != b.first ? a.first < b.first
                                  : m_bones[a.second].filePosition < m_bones[b.second].filePosition;
    });
}

bool BoneTable::hasSharedHashes() const
{
    return std::ranges::adjacent_find(m_byHash, {}, &std::pair<NameHash, int>::first) != m_byHash.end();
}

const Bone* BoneTable::counterpartOf(const Bone& bone) const
{
    return bone.index < size() && m_bones[bone.index].id == bone.id ? &m_bones[bone.index] : find(bone.id);
}

const Bone* BoneTable::find(BoneId id) const
{
    const int index = lookUp(m_byId, id);
    return index < 0 ? nullptr : &m_bones[index];
}

const Bone* BoneTable::find(ObjectId id) const
{
    const int index = id == ObjectId::None ? -1 : lookUp(m_byObjectId, id);
    return index < 0 ? nullptr : &m_bones[index];
}

const Bone* BoneTable::find(NameHash hash) const
{
    const int index = lookUp(m_byHash, hash);
    return index < 0 ? nullptr : &m_bones[index];
}

const Bone* BoneTable::findLabelled(const QString& label) const
{
    for (const NameHash hash : hashesLabelled(label)) {
        if (const Bone* bone = find(hash); bone && (hash == hashOf(label) || bone->name == label))
            return bone;
    }
    return nullptr;
}

std::vector<const Bone*> BoneTable::childrenOf(const Bone* bone) const
{
    std::vector<const Bone*> children;
    const int end = bone ? bone->index + bone->descendants + 1 : size();
    for (int i = bone ? bone->index + 1 : 0; i < end; i += m_bones[i].descendants + 1)
        children.push_back(&m_bones[i]);
    return children;
}

} // namespace rigsmith::anvil
