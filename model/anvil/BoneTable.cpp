#include "model/anvil/BoneTable.h"

#include "model/anvil/Document.h"
#include "model/core/Forest.h"
#include "model/core/Text.h"

#include <atomic>

namespace rigsmith::anvil {
namespace {

uint64_t nextRevision()
{
    static std::atomic<uint64_t> revisions = 0;
    return ++revisions;
}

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

StoredBone readBone(const Field& bone)
{
    bone.document().xml().prefetch(bone.node());
    const std::vector<Field> fields = bone.children();
    const auto field = [&](std::string_view name) { return findField(fields, name); };
    const auto count = [&](std::string_view name) {
        const Field found = field(name);
        return found ? std::optional(found.integer()) : std::nullopt;
    };

    StoredBone stored{BoneId(bone.node()), nextRevision(), bone.objectId()};
    const Field name = field(key::boneName);
    const std::string label = name.label();
    stored.hash = name.hash();
    stored.name = !label.empty() && hashOf(label) == stored.hash
                      ? toQString(label)
                      : bone.document().names().nameOf(stored.hash);
    stored.parentLink = field(key::parent).link();
    stored.mirrorLink = field(key::mirror).link();
    stored.storedLocal = {toVec3(field(key::localPosition).value()),
                          toQuat(field(key::localRotation).value())};
    stored.storedGlobal = {toVec3(field(key::globalPosition).value()),
                           toQuat(field(key::globalRotation).value())};
    stored.storedIndex = count(key::index);
    stored.storedDescendants = count(key::descendantCount);
    for (const Field& modifier : field(key::modifiers).children()) {
        if (modifier.type() == FieldType::Object)
            stored.modifiers.append(toQString(modifier.className()));
    }
    return stored;
}

BoneTable::BoneTable(std::vector<StoredBone> inFileOrder)
    : m_byId(lookupOf(inFileOrder, &StoredBone::id)),
      m_byObjectId(lookupOf(inFileOrder, &StoredBone::objectId)),
      m_byHash(lookupOf(inFileOrder, &StoredBone::hash)),
      m_outline(nextRevision())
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
        m_bones.push_back(
            {std::move(inFileOrder[position]), size(), position, parent, 0, detachments[position]});
        place(m_bones.back(), parentOf(m_bones.back()));
    }
    for (int i = size() - 1; i >= 0; --i) {
        if (const Bone& bone = m_bones[i]; bone.parent >= 0)
            m_bones[bone.parent].descendants += bone.descendants + 1;
    }
    for (size_t i = 0; i < count; ++i) {
        for (int* entry : {&m_byId[i].second, &m_byObjectId[i].second, &m_byHash[i].second})
            *entry = indexAt[*entry];
    }
}

std::optional<BoneTable> BoneTable::with(std::span<const StoredBone> changed) const
{
    const auto outlineOf = [](const StoredBone& bone) {
        return std::tie(bone.objectId, bone.hash, bone.name, bone.parentLink, bone.modifiers);
    };
    for (const StoredBone& bone : changed) {
        if (const Bone* old = find(bone.id); !old || outlineOf(*old) != outlineOf(bone))
            return std::nullopt;
    }
    BoneTable table = *this;
    std::vector<bool> hasMoved(m_bones.size());
    for (const StoredBone& bone : changed) {
        const int index = find(bone.id)->index;
        static_cast<StoredBone&>(table.m_bones[index]) = bone;
        hasMoved[index] = true;
    }
    for (Bone& bone : table.m_bones) {
        if (hasMoved[bone.index] || (bone.parent >= 0 && hasMoved[bone.parent])) {
            hasMoved[bone.index] = true;
            place(bone, table.parentOf(bone));
        }
    }
    return table;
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

std::vector<const Bone*> BoneTable::childrenOf(const Bone* bone) const
{
    std::vector<const Bone*> children;
    const int end = bone ? bone->index + bone->descendants + 1 : size();
    for (int i = bone ? bone->index + 1 : 0; i < end; i += m_bones[i].descendants + 1)
        children.push_back(&m_bones[i]);
    return children;
}

} // namespace rigsmith::anvil
