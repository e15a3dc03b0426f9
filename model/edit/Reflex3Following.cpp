#include "model/anvil/FieldPath.h"
#include "model/character/Character.h"
#include "model/core/Text.h"
#include "model/edit/BoneInfo.h"
#include "model/edit/Lists.h"
#include "model/edit/PhysicsChains.h"
#include "model/edit/References.h"
#include "model/edit/Reflex3.h"

namespace rigsmith::edit {
namespace {

using namespace anvil;
using namespace reflex3;

/// What has become of a bone that a constraint names.
struct Fate {
    const Bone* before;
    const Bone* now;
};

class Follower {
public:
    Follower(Document& document, const BoneTable& before)
        : m_document(document), m_before(before), m_now(document.bones())
    {
    }

    void warnOfOpaqueParts(Outcome& outcome) const
    {
        std::vector<const Bone*> changed;
        for (const Bone& old : m_before) {
            const Bone* now = m_now->counterpartOf(old);
            if (now && now->revision == old.revision && m_now->hierarchy() == m_before.hierarchy())
                continue;
            if (!now || now->hash != old.hash || hasMoved({&old, now}))
                changed.push_back(&old);
        }
        for (const Constraint& constraint : m_document.constraints())
            outcome.cautions += warningsForOpaqueData(constraint.parts->bytes, changed);
    }

    /// One at a time, since in a blob each removal moves what follows.
    void dropWhatIsGone(Outcome& outcome)
    {
        while (true) {
            const auto [doomed, bone] = nextDoomed();
            if (!doomed)
                return;
            outcome.notes.append(
                Text::tr("%1 was dropped, since it names %2.").arg(pathOf(doomed), bone->name));
            eraseItem(m_document, doomed);
        }
    }

    void noteWhatStays(Outcome& outcome) const
    {
        for (const Constraint& constraint : constraintsOf(m_document)) {
            for (const BoneInfo& info : constraint.parts->bones) {
                if (const Fate fate = fateOf(info.bone); fate.before && !fate.now)
                    outcome.notes.append(
                        Text::tr("%1 still names a removed bone by its hash.").arg(pathOf(info.field)));
            }
        }
    }

    void refresh()
    {
        const std::vector<Transform> worlds = bindWorlds();
        Changes changes;
        for (const Constraint& constraint : m_document.constraints()) {
            for (const BoneInfo& info : constraint.parts->bones)
                follow(info, worlds, changes);
        }
        write(m_document, changes);
    }

private:
    static bool differs(const Transform& a, const Transform& b)
    {
        return glm::distance(a.position, b.position) > 5e-6 || !areWithin(a.rotation, b.rotation, 5e-6);
    }

    void follow(const BoneInfo& info, std::span<const Transform> worlds, Changes& changes) const
    {
        const Fate fate = fateOf(info.bone);
        if (fate.now && fate.now->hash != info.bone)
            changes.emplace_back(info.field[key::boneName], uint64_t(fate.now->hash));
        if (fate.now && hasMoved(fate))
            std::ranges::move(following(info.field, *m_now, *fate.now, fate.before->local),
                              std::back_inserter(changes));
        else if (const Bone* parent = fateOf(info.parent).now; parent && parent->hash != info.parent)
            changes.emplace_back(info.field["ParentBoneID"], uint64_t(parent->hash));

        if (!fate.now || fate.now->parent < 0 || fate.before->parent < 0 || !info.field.slot())
            return;
        const Transform shift = inverse(m_before.parentOf(*fate.before)->world) * worlds[fate.now->parent];
        const Field bind = differs(shift, {}) ? info.field["ParentBindMatrix"] : Field();
        if (const auto stored = toTransform(bind.value()))
            changes.emplace_back(bind, matrixFor(bind, *stored * shift));
    }

    Fate fateOf(NameHash hash) const
    {
        const Bone* old = m_before.find(hash);
        const Bone* now = old ? m_now->counterpartOf(*old) : nullptr;
        return {old, now || !old ? now : m_now->find(old->hash)};
    }

    bool hasMoved(const Fate& fate) const
    {
        const auto parentId = [](const BoneTable& bones, const Bone& bone) {
            return bone.parent < 0 ? BoneId::None : bones[bone.parent].id;
        };
        return differs(fate.before->local, fate.now->local) ||
               parentId(m_before, *fate.before) != parentId(*m_now, *fate.now);
    }

    /// In the game the base places an add-on's path bones, so moving their copies changes no bind pose.
    std::vector<Transform> bindWorlds() const
    {
        const bool isAddOn = m_document.isCustom();
        std::vector<Transform> worlds;
        for (const Bone& bone : *m_now) {
            const Bone* old = m_before.counterpartOf(bone);
            if (isAddOn && old && (bone.parent < 0 || character::isBodyBone(bone.hash)))
                worlds.push_back(old->world);
            else
                worlds.push_back(bone.parent < 0 ? bone.world : worlds[bone.parent] * bone.local);
        }
        return worlds;
    }

    /// The list entry for a removed bone, or its whole constraint where that cannot do without it.
    /// Entries come first, since a record in a blob may be readable only while its neighbour is there.
    std::pair<Field, const Bone*> nextDoomed() const
    {
        std::pair<Field, const Bone*> whole;
        for (const Constraint& constraint : constraintsOf(m_document) | std::views::reverse) {
            const std::vector<BoneInfo>& moved = constraint.parts->moved;
            for (const auto& [info, bone, parent] : constraint.parts->bones | std::views::reverse) {
                const Fate fate = fateOf(bone);
                if (!fate.before || fate.now)
                    continue;
                // Cloth refers to its particles by position, so it cannot lose just one.
                const bool isMoved = std::ranges::count(moved, info, &BoneInfo::field) > 0;
                if (isMoved && (moved.size() == 1 || constraint.type == Type::Cloth)) {
                    whole = whole.first ? whole : std::pair(constraint.field, fate.before);
                    break;
                }
                Field entry = info;
                while (entry != constraint.field && !entry.isItem())
                    entry = entry.parent();
                if (entry != constraint.field && canShift(entry.parent()))
                    return {entry, fate.before};
            }
        }
        return whole;
    }

    Document& m_document;
    const BoneTable& m_before;
    std::shared_ptr<const BoneTable> m_now;
};

} // namespace

void followBones(Document& document, const BoneTable& before, Outcome& outcome)
{
    if (!document.reflex3())
        return;
    const size_t changesBefore = document.xml().mark().changes;
    Follower follower(document, before);
    follower.warnOfOpaqueParts(outcome);
    if (before.hierarchy() == document.bones()->hierarchy()) {
        follower.refresh();
    } else {
        const ChainOutline chains = outlineOfChains(document, before);
        follower.dropWhatIsGone(outcome);
        follower.noteWhatStays(outcome);
        follower.refresh();
        restoreChains(document, chains);
        for (const Constraint& constraint : constraintsOf(document))
            updateSocketFlags(document, constraint);
    }
    if (document.xml().mark().changes != changesBefore)
        clearStateBuffers(document);
}

} // namespace rigsmith::edit
