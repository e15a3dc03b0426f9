// How a document keeps its table of bones in step with its XML.
#include "model/anvil/Document.h"

#include <ranges>
#include <unordered_map>

namespace rigsmith::anvil {
namespace {

using xml::NodeId;

/// What an edit has touched in one bone: its derived fields, and None for anything else.
using Touches = std::vector<NodeId>;

void reread(const Document& document, const Touches& touches, StoredBone& bone)
{
    const uint64_t revision = bone.revision;
    if (std::ranges::count(touches, NodeId::None) > 0)
        bone = readBone(document.field(bone.id));
    for (const NodeId field : touches) {
        if (bone.revision == revision)
            rereadDerived(document, field, bone);
    }
}

/// After bones have come, gone or changed places in the list.
BoneTable readAll(const Document& document, NodeId list, const BoneTable& earlier,
                  const std::unordered_map<int, Touches>& touched)
{
    std::vector<StoredBone> stored;
    for (const NodeId node : document.xml().children(list)) {
        if (const Bone* known = earlier.find(BoneId(node))) {
            stored.push_back(*known);
            if (const auto touches = touched.find(known->index); touches != touched.end())
                reread(document, touches->second, stored.back());
        } else if (const Field item = document.field(BoneId(node)); item.className() == key::bone) {
            stored.push_back(readBone(item));
        }
    }
    return BoneTable(std::move(stored));
}

} // namespace

std::shared_ptr<const BoneTable> Document::bones() const
{
    const std::vector<NodeId> nodes = m_xml.takeTouched();
    if (!m_bones)
        m_bones = std::make_shared<const BoneTable>(
            m_boneList == NodeId::None ? BoneTable() : readAll(*this, m_boneList, {}, {}));
    else if (!nodes.empty() && m_boneList != NodeId::None)
        updateBones(nodes);
    return m_bones;
}

void Document::updateBones(std::span<const NodeId> nodes) const
{
    std::unordered_map<int, Touches> touched;
    bool hasListChanged = false;
    for (const NodeId node : nodes) {
        if (!m_xml.exists(node))
            continue;
        // A bone that comes, goes or changes its place touches the list, or its neighbours in it.
        hasListChanged |= node == m_boneList || m_xml.node(node).parent == m_boneList;
        if (const Bone* bone = m_bones->find(boneAround(node))) {
            Touches& touches = touched[bone->index];
            if (const NodeId field = bone->derivedFieldAt(m_xml, node);
                std::ranges::count(touches, field) == 0)
                touches.push_back(field);
        }
    }
    if (hasListChanged) {
        m_bones = std::make_shared<const BoneTable>(readAll(*this, m_boneList, *m_bones, touched));
    } else if (!touched.empty()) {
        const auto indices = std::views::keys(touched);
        m_bones = std::make_shared<const BoneTable>(
            m_bones->with(std::vector(indices.begin(), indices.end()),
                          [&](int index, StoredBone& bone) { reread(*this, touched[index], bone); }));
    }
}

} // namespace rigsmith::anvil
