#include "model/edit/NewAddOn.h"

#include "model/anvil/FieldWriting.h"
#include "model/anvil/Loading.h"
#include "model/anvil/SkeletonBuilder.h"
#include "model/core/Text.h"
#include "model/edit/ObjectIds.h"
#include "model/edit/RemoveBone.h"
#include "model/edit/Transforms.h"

namespace rigsmith::edit {
namespace {

using namespace anvil;

/// The bones from the nearest common ancestor down to each picked one, by index.
Result<std::vector<bool>> pathTo(const BoneTable& bones, std::span<const BoneId> picked)
{
    if (picked.empty())
        return fail(Text::tr("Select the bones that the add-on's own will hang from."));
    const Bone* root = bones.find(picked.front());
    for (const BoneId id : picked) {
        const Bone* bone = bones.find(id);
        while (root && bone && root != bone && !root->isAncestorOf(*bone))
            root = bones.parentOf(*root);
        if (!root || !bone)
            return fail(Text::tr("The selected bones do not hang from one root."));
    }
    std::vector<bool> onPath(size_t(bones.size()));
    onPath[root->index] = true;
    for (const BoneId id : picked) {
        for (const Bone* bone = bones.find(id); !onPath[bone->index]; bone = bones.parentOf(*bone))
            onPath[bone->index] = true;
    }
    return onPath;
}

/// The base's poses, mappings and constraints stay with the base.
void emptyBaseData(Document& document)
{
    for (const Field& field : document.root().children()) {
        if (field.type() == FieldType::List && field.name() != key::bones)
            clearList(document, field);
        else if (field.type() == FieldType::Reference)
            write(document, field, ObjectId::None);
        else if (field.type() == FieldType::Object)
            clearPointer(document, field);
    }
    for (const auto bones = document.bones(); const Bone& bone : *bones) {
        clearList(document, document.field(bone.id)[key::modifiers]);
        clearList(document, document.field(bone.id)[key::dependencies]);
    }
    write(document, document.root()[key::skeletonType], customSkeletonType);
}

void giveFreshIds(Document& document)
{
    constexpr uint64_t firstLocalId = 0xF8000000;
    const auto first = uint64_t((*document.bones())[0].objectId);
    const ObjectId fileId = freshFileId();
    const bool isLocal = first >= firstLocalId && first <= UINT32_MAX;
    IdSource ids(ObjectId(isLocal ? firstLocalId - 2 : uint64_t(fileId) - 1));
    renumber(document, document.root(), ids);
    write(document, document.root().idField(), fileId);
}

} // namespace

Result<Document> newAddOn(const Document& base, std::span<const BoneId> picked)
{
    const auto onPath = pathTo(*base.bones(), picked);
    if (!onPath)
        return fail(onPath.error());
    Document document = parseDocument(base.toBytes()).value();
    emptyBaseData(document);
    std::vector<BoneId> others;
    for (const auto bones = document.bones(); const Bone& bone : *bones) {
        if (!(*onPath)[bone.index])
            others.push_back(bone.id);
    }
    if (const auto removed = removeBones(document, others, Reach::BoneOnly); !removed)
        return fail(removed.error());

    // An add-on's globals are relative to its own root.
    const Bone root = (*document.bones())[0];
    if (const auto placed = placeExactly(document, root.id, {}); !placed)
        return fail(placed.error());
    if (!onPath->front()) {
        write(document, document.root()[key::rootPosition], neutralValue(FieldType::Vector4));
        write(document, document.root()[key::rootRotation], neutralValue(FieldType::Quaternion));
    }
    giveFreshIds(document);
    return renewKeys(document).and_then([&](const Outcome&) { return parseSkeleton(document.toBytes()); });
}

uint32_t ownKeyFor(const Document& document, const BoneTable& bones)
{
    // Two add-ons may start with the same bones, so the file's ID goes in too.
    return keyFor(bones) ^ uint32_t(hashOf(toString(document.root().objectId())));
}

Result<Outcome> renewKeys(Document& document)
{
    const uint32_t value = ownKeyFor(document, *document.bones());
    for (const auto name : {key::skeletonKey, key::hierarchyKey})
        write(document, document.root()[name], uint64_t(value));
    return Outcome{};
}

} // namespace rigsmith::edit
