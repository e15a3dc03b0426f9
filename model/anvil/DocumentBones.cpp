// How a document keeps its table of bones in step with its XML.
#include "model/anvil/Document.h"
#include "model/core/Parallel.h"

namespace rigsmith::anvil {
namespace {

using xml::NodeId;

/// What an edit has touched in one bone.
struct Touches {
    bool globalPosition = false;
    bool globalRotation = false;
    bool other = false;

    bool any() const { return globalPosition || globalRotation || other; }

    /// Returns whether `node` lies in the bone's global transform.
    bool addIfGlobal(const xml::Document& xml, NodeId node, const Bone& bone)
    {
        const auto liesIn = [&](NodeId field) { return node == field || xml.node(node).parent == field; };
        const bool isInPosition = bone.globalNodes && liesIn(bone.globalNodes->position);
        const bool isInRotation = bone.globalNodes && liesIn(bone.globalNodes->rotation);
        globalPosition |= isInPosition;
        globalRotation |= isInRotation;
        return isInPosition || isInRotation;
    }
};

void reread(const Document& document, Touches touches, StoredBone& bone)
{
    if (touches.other) {
        bone = readBone(document.field(bone.id));
        return;
    }
    if (touches.globalPosition)
        rereadGlobal(document, bone.globalNodes->position, bone);
    if (touches.globalRotation && bone.globalNodes)
        rereadGlobal(document, bone.globalNodes->rotation, bone);
}

} // namespace

std::shared_ptr<const BoneTable> Document::bones() const
{
    catchUp();
    if (m_bones && m_touchedSinceBones.empty())
        return m_bones;
    const std::vector<NodeId> touched = std::exchange(m_touchedSinceBones, {});
    const auto updated = m_bones ? updateBones(touched) : nullptr;
    m_bones = updated ? updated : std::make_shared<const BoneTable>(readBones(touched));
    return m_bones;
}

std::span<const NodeId> Document::strayItems() const
{
    bones();
    return m_strayItems;
}

std::shared_ptr<const BoneTable> Document::updateBones(std::span<const NodeId> touched) const
{
    const BoneTable& table = *m_bones;
    std::vector<Touches> touches(size_t(table.size()));
    const auto addIfGlobal = [&](NodeId node, int index) {
        return index < table.size() && touches[index].addIfGlobal(m_xml, node, table[index]);
    };
    int last = 0;
    for (const NodeId node : touched) {
        if (!m_xml.exists(node))
            continue;
        // A bone that comes, goes or changes its place touches the list, or its neighbours in it.
        if (node == m_boneList || m_xml.node(node).parent == m_boneList)
            return nullptr;
        // Moving a bone goes through its descendants in their order, so they need no looking up.
        if (addIfGlobal(node, last))
            continue;
        if (addIfGlobal(node, last + 1)) {
            ++last;
        } else if (const Bone* bone = table.find(boneAround(node))) {
            last = bone->index;
            if (!addIfGlobal(node, last))
                touches[last].other = true;
        }
    }
    std::vector<int> changed;
    for (int index = 0; index < table.size(); ++index) {
        if (touches[index].any())
            changed.push_back(index);
    }
    if (changed.empty())
        return m_bones;
    return std::make_shared<const BoneTable>(
        table.with(changed, [&](int index, StoredBone& bone) { reread(*this, touches[index], bone); }));
}

BoneTable Document::readBones(std::span<const NodeId> touched) const
{
    if (m_boneList == NodeId::None)
        return {};
    std::unordered_set<BoneId> stale;
    for (const NodeId node : touched) {
        if (m_bones && m_xml.exists(node))
            stale.insert(boneAround(node));
    }
    std::vector<BoneId> listed;
    for (const NodeId node : m_xml.children(m_boneList))
        listed.push_back(BoneId(node));
    std::vector<StoredBone> stored(listed.size());
    forEachInParallel(listed.size(), [&](size_t i) {
        if (const Bone* known = m_bones && !stale.contains(listed[i]) ? m_bones->find(listed[i]) : nullptr)
            stored[i] = *known;
        else if (const Field item = field(listed[i]); item.className() == key::bone)
            stored[i] = readBone(item);
    });
    m_strayItems.clear();
    for (size_t i = 0; i < listed.size(); ++i) {
        if (stored[i].id == BoneId::None)
            m_strayItems.push_back(nodeOf(listed[i]));
    }
    std::erase_if(stored, [](const StoredBone& bone) { return bone.id == BoneId::None; });
    return BoneTable(std::move(stored));
}

const BoneCache<Mentions>& Document::mentions() const
{
    m_mentions.update(*bones(), [this](const Bone& bone) { return mentionsIn(field(bone.id)); });
    return m_mentions;
}

} // namespace rigsmith::anvil
