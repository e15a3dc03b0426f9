#include "model/anvil/Mentions.h"

#include "model/anvil/Document.h"

namespace rigsmith::anvil {
namespace {

template <class Key>
std::function<bool(const Mentions&)> havingAnyOf(std::unordered_set<Key> keys,
                                                 std::vector<Key> Mentions::* list)
{
    return [keys = std::move(keys), list](const Mentions& mentions) {
        return std::ranges::any_of(mentions.*list, [&](Key key) { return keys.contains(key); });
    };
}

} // namespace

Mentions mentionsIn(const Field& bone)
{
    bone.document().xml().prefetch(bone.node());
    Mentions found;
    visitFields(bone, [&](const Field& field) {
        switch (field.type()) {
        case FieldType::Object: found.ids.push_back(field.objectId()); break;
        case FieldType::Link:
        case FieldType::Reference: found.ids.push_back(field.link()); break;
        case FieldType::Hash:
        case FieldType::UInt32: found.hashes.push_back(field.hash()); break;
        case FieldType::Bytes: found.hasBytes = true; break;
        default: break;
        }
    });
    return found;
}

void visitFields(const Document& document, const std::function<bool(const Mentions&)>& isWanted,
                 const std::function<void(const Field&)>& visitor)
{
    const auto bones = document.bones();
    const BoneCache<Mentions>& mentions = document.mentions();
    std::vector<const Bone*> wanted;
    for (int index = 0; index < bones->size(); ++index) {
        if (isWanted(mentions[index]))
            wanted.push_back(&(*bones)[index]);
    }
    std::ranges::sort(wanted, {}, &Bone::filePosition);
    std::vector<xml::NodeId> items;
    std::ranges::transform(wanted, std::back_inserter(items),
                           [](const Bone* bone) { return nodeOf(bone->id); });
    std::ranges::copy(document.strayItems(), std::back_inserter(items));

    visitor(document.root());
    for (const Field& field : document.root().children()) {
        if (field.node() != document.boneList()) {
            visitFields(field, visitor);
            continue;
        }
        visitor(field);
        for (const xml::NodeId item : items)
            visitFields(field.item(item), visitor);
    }
}

std::function<bool(const Mentions&)> mentioning(std::unordered_set<ObjectId> ids)
{
    return havingAnyOf(std::move(ids), &Mentions::ids);
}

std::function<bool(const Mentions&)> mentioning(std::unordered_set<NameHash> hashes)
{
    return havingAnyOf(std::move(hashes), &Mentions::hashes);
}

} // namespace rigsmith::anvil
