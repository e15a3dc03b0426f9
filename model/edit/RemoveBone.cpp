#include "model/edit/RemoveBone.h"

#include "model/anvil/FieldWriting.h"
#include "model/core/Text.h"
#include "model/edit/References.h"
#include "model/edit/Reparent.h"

namespace rigsmith::edit {
namespace {

using namespace anvil;

struct Plan {
    std::vector<const Bone*> removed;
    std::vector<std::pair<const Bone*, const Bone*>> adopted; ///< A child and its new parent.
    std::vector<const Bone*> uprooted;                        ///< Children of the root with no ancestor left.
    std::vector<const Bone*> stray; ///< The same, below a top bone that is not the root.
    const Bone* root = nullptr;
};

Plan planRemoval(const BoneTable& table, std::span<const BoneId> bones, Reach reach)
{
    std::vector<bool> goes(size_t(table.size()));
    for (const BoneId id : bones) {
        if (const Bone* bone = table.find(id))
            goes[bone->index] = true;
    }
    Plan plan;
    const auto tops = table.childrenOf(nullptr);
    const auto root = std::ranges::find(tops, Detachment::None, &Bone::detachment);
    plan.root = root == tops.end() ? nullptr : *root;

    std::vector<const Bone*> survivor(
        size_t(table.size())); // The bone itself, or its nearest ancestor that stays.
    for (const Bone& bone : table) {
        const bool parentGoes = bone.parent >= 0 && goes[bone.parent];
        const Bone* above = bone.parent >= 0 ? survivor[bone.parent] : nullptr;
        goes[bone.index] = goes[bone.index] || (parentGoes && reach == Reach::Subtree);
        survivor[bone.index] = goes[bone.index] ? above : &bone;
        if (goes[bone.index])
            plan.removed.push_back(&bone);
        else if (parentGoes && above)
            plan.adopted.emplace_back(&bone, above);
        else if (parentGoes)
            (plan.root && plan.root->isAncestorOf(bone) ? plan.uprooted : plan.stray).push_back(&bone);
    }
    if (plan.root && goes[plan.root->index])
        plan.root = nullptr;
    return plan;
}

Result<> promote(Document& document, Plan& plan, BoneId chosen, Outcome& outcome)
{
    const auto found = plan.uprooted.size() == 1 ? plan.uprooted.begin()
                                                 : std::ranges::find(plan.uprooted, chosen, &Bone::id);
    if (found == plan.uprooted.end()) {
        QStringList names;
        for (const Bone* bone : plan.uprooted)
            names.append(bone->name);
        return fail(
            Text::tr("Removing the root would leave several: %1. Move the others under one of them first.")
                .arg(names.join(QStringLiteral(", "))),
            document.field(plan.removed.front()->id).line());
    }
    plan.root = *found;
    attach(document, *plan.root, nullptr);
    write(document, document.root()[key::rootBone], plan.root->objectId);
    outcome.notes.append(Text::tr("%1 is now the root.").arg(plan.root->name));
    if (glm::length(plan.root->world.position) > 1e-4 ||
        angleBetween(plan.root->world.rotation, Quat()) > 1e-4)
        outcome.notes.append(Text::tr(
            "The game places the root by RootBoneDefaultLocalPosition and Rotation, which were left as they are."));
    for (const Bone* sibling : plan.uprooted) {
        if (sibling != plan.root)
            plan.adopted.emplace_back(sibling, plan.root);
    }
    return {};
}

void erase(Document& document, const Plan& plan, Outcome& outcome)
{

    std::unordered_set<ObjectId> ids;
    std::unordered_set<NameHash> hashes;
    for (const Bone* bone : plan.removed) {
        ids.merge(idsIn(document.field(bone->id)));
        hashes.insert(bone->hash);
        eraseItem(document, document.field(bone->id));
    }
    outcome.notes += severLinksTo(document, ids);
    std::erase_if(hashes, [bones = document.bones()](NameHash hash) { return bones->find(hash); });
    const HashMentions mentions = findHashMentions(document, hashes);
    outcome.cautions += warningsForOpaqueData(mentions.bytes, plan.removed);
    outcome.notes += severAll(document, mentions.references);
}

} // namespace

Result<Outcome> removeBones(Document& document, std::span<const BoneId> bones, Reach reach, BoneId newRoot)
{
    return transactOnBones(document, [&](Outcome& outcome) -> Result<> {
        const auto table = document.bones();
        if (!std::ranges::all_of(bones, [&](BoneId id) { return table->find(id); }))
            return noSuchBone();
        Plan plan = planRemoval(*table, bones, reach);
        if (std::ssize(plan.removed) == table->size())
            return fail(Text::tr("That would remove every bone, and a skeleton needs at least its root."));
        if (auto promoted = plan.uprooted.empty() ? Result<>() : promote(document, plan, newRoot, outcome);
            !promoted)
            return promoted;
        for (const Bone* bone : plan.stray)
            plan.adopted.emplace_back(bone, plan.root);
        for (const auto& [child, parent] : plan.adopted) {
            if (auto linkable = parent ? checkLinkable(*table, *parent) : Result<>(); !linkable)
                return linkable;
            attach(document, *child, parent);
        }
        erase(document, plan, outcome);
        return {};
    });
}

std::vector<const Bone*> rootCandidates(const BoneTable& table, std::span<const BoneId> bones, Reach reach)
{
    return planRemoval(table, bones, reach).uprooted;
}

} // namespace rigsmith::edit
