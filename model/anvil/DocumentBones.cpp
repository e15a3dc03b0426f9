// How a document keeps its table of bones in step with its XML.
#include "model/anvil/Document.h"

#include <unordered_set>

namespace rigsmith::anvil {
namespace {

using xml::NodeId;

/// What an edit has touched in one bone.
struct Touches {
    bool globalPosition = false;
    bool globalRotation = false;
    bool other = false;

    bool any() const { return globalPosition || globalRotation || other; }

    void add(const xml::Document& xml, NodeId node, const Bone& bone)
    {
        const auto liesIn = [&](NodeId field) { return node == field || xml.node(node).parent == field; };
        if (bone.globalNodes && liesIn(bone.globalNodes->position))
            globalPosition = true;
        else if (bone.globalNodes && liesIn(bone.globalNodes->rotation))
            globalRotation = true;
        else
            other = true;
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
    const std::vector<NodeId> touched = m_xml.takeTouched();
    if (m_bones && touched.empty())
        return m_bones;
    const auto updated = m_bones ? updateBones(touched) : nullptr;
    m_bones = updated ? updated : std::make_shared<const BoneTable>(readBones(touched));
    return m_bones;
}

std::shared_ptr<const BoneTable> Document::updateBones(std::span<const NodeId> touched) const
{
    const BoneTable& table = *m_bones;
    std::vector<Touches> touches(size_t(table.size()));
    for (const NodeId node : touched) {
        if (!m_xml.exists(node))
            continue;
        // A bone that comes, goes or changes its place touches the list, or its neighbours in it.
        if (node == m_boneList || m_xml.node(node).parent == m_boneList)
            return nullptr;
        if (const Bone* bone = table.find(boneAround(node)))
            touches[bone->index].add(m_xml, node, *bone);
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
    std::vector<StoredBone> stored;
    for (const NodeId node : m_xml.children(m_boneList)) {
        const auto id = BoneId(node);
        if (const Bone* known = m_bones && !stale.contains(id) ? m_bones->find(id) : nullptr)
            stored.push_back(*known);
        else if (const Field item = field(id); item.className() == key::bone)
            stored.push_back(readBone(item));
    }
    return BoneTable(std::move(stored));
}

} // namespace rigsmith::anvil
