#include "model/edit/Reparent.h"

#include "model/anvil/FieldWriting.h"
#include "model/core/Text.h"
#include "model/edit/Transforms.h"

namespace rigsmith::edit {
namespace {

using namespace anvil;

Result<> checkMove(const BoneTable& bones, const Bone& bone, const Bone* parent)
{
    if (parent == &bone)
        return fail(Text::tr("%1 cannot be its own parent: that would make a cycle.").arg(bone.name));
    if (parent && bone.isAncestorOf(*parent))
        return fail(
            Text::tr("%2 lies below %1, so making it the parent would make a cycle. Move %2 elsewhere first.")
                .arg(bone.name, parent->name));
    if (parent)
        return checkLinkable(bones, *parent);
    for (const Bone* root : bones.childrenOf(nullptr)) {
        if (root != &bone && root->detachment == Detachment::None)
            return fail(Text::tr("%1 needs a parent: %2 is the root, and a skeleton has only one.")
                            .arg(bone.name, root->name));
    }
    return {};
}

const Bone& topOf(const BoneTable& bones, const Bone& bone)
{
    const Bone* top = &bone;
    while (top->parent >= 0)
        top = bones.parentOf(*top);
    return *top;
}

} // namespace

void attach(Document& document, const Bone& bone, const Bone* parent)
{
    write(document, document.field(bone.id)[key::parent], parent ? parent->objectId : ObjectId::None);
    storeTransforms(document, bone, parent ? inverse(parent->world) * bone.world : bone.world, bone.world);
}

Result<Outcome> reparent(Document& document, std::span<const BoneId> bones, BoneId parentId)
{
    return transactOnBones(document, [&](Outcome& outcome) -> Result<> {
        const auto table = document.bones();
        const Bone* parent = table->find(parentId);
        const Field rootLink = document.root()[key::rootBone];
        for (const BoneId id : bones) {
            const Bone* bone = table->find(id);
            if (!bone || (!parent && parentId != BoneId::None))
                return noSuchBone();
            if (const auto allowed = checkMove(*table, *bone, parent); !allowed)
                return fail(allowed.error().message, document.field(id).line());
            if (!document.field(id)[key::parent])
                return fail(
                    Text::tr("%1 has no field for its parent. Export the file again.").arg(bone->name),
                    document.field(id).line());
            if (table->parentOf(*bone) == parent && bone->detachment == Detachment::None)
                continue;
            attach(document, *bone, parent);
            if (parent && rootLink.link() == bone->objectId) {
                write(document, rootLink, topOf(*table, *parent).objectId);
                outcome.notes.append(Text::tr("RootBone is now %1.").arg(topOf(*table, *parent).name));
            }
        }
        return {};
    });
}

} // namespace rigsmith::edit
