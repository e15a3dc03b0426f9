#include "model/rigging/Copying.h"

#include "model/anvil/FieldWriting.h"
#include "model/core/Text.h"
#include "model/edit/AddBone.h"
#include "model/edit/BoneInfo.h"
#include "model/edit/Lists.h"
#include "model/edit/Modifiers.h"
#include "model/edit/ObjectIds.h"
#include "model/edit/PhysicsChains.h"
#include "model/edit/Reflex3.h"
#include "model/edit/Transforms.h"

#include <ranges>

namespace rigsmith::rigging {
namespace {

using namespace anvil;
using reflex3::Constraint;
using reflex3::constraintsOf;

bool isSetting(const Field& field)
{
    return !isContainer(field.type()) && field.role() == Role::Data && field.type() != FieldType::Link &&
           field.type() != FieldType::Hash && field.type() != FieldType::Matrix44 &&
           !edit::isTransformField(field);
}

/// Gives the copy's position among the target's constraints, or nothing where it cannot be stored there.
std::optional<size_t> addCopy(Document& target, const Document& source, size_t position, BoneId bone,
                              const Cast& cast, Outcome& outcome)
{
    const Constraint original = constraintsOf(source)[position];
    if (!original.type || !original.hasKnownBody())
        return std::nullopt;
    if (&target == &source)
        return include(outcome, edit::duplicateItem(target, original.field)) ? std::optional(position + 1)
                                                                             : std::nullopt;
    const bool sharesMarkup = !original.field.slot() && source.dialect() == target.dialect();
    if ((!sharesMarkup && original.type != reflex3::Type::Physics) ||
        !include(outcome, edit::addConstraint(target, bone, *original.type, cast)))
        return std::nullopt;
    const auto all = constraintsOf(target);
    const size_t added = edit::positionOfAdded(target, target.bones()->find(bone)->hash, *original.type);
    if (const Field fresh = all[added].field; sharesMarkup && !fresh.slot()) {
        edit::IdSource ids(target);
        const Field list = fresh.parent();
        eraseItem(target, fresh);
        edit::renumber(
            target, insertItem(target, list, SIZE_MAX, xml::toFragment(source.xml(), original.field.node())),
            ids);
        return added;
    }
    visitFields(original.field, [&](const Field& field) {
        if (isSetting(field))
            write(target, reflex3::findDeep(constraintsOf(target)[added].field, field.name()), field.value());
    });
    if (const auto frame = reflex3::swingFrameIn(original.field["ConstrainedObject"]))
        write(target,
              edit::placingSwingFrame(constraintsOf(target)[added].field["ConstrainedObject"], *frame));
    return added;
}

} // namespace

Result<> copyContents(Document& target, BoneId copy, const Field& original, const Counterparts& counterparts,
                      Outcome& outcome)
{
    for (const Field& field : original.children()) {
        if (const Field own = target.field(copy)[field.name()];
            isSetting(field) && own && isSetting(own) && field != original.idField())
            write(target, own, field.value());
    }
    Result<> done;
    for (const Field& old : target.field(copy)[key::modifiers].children())
        done = done.and_then([&] { return include(outcome, edit::removeItem(target, old)); });
    for (const Field& modifier : original[key::modifiers].children()) {
        edit::CopiedModifier copied = edit::copyModifier(modifier);
        for (auto& [id, name] : copied.bones) {
            if (const auto found = counterparts.find(name.hash); found != counterparts.end())
                name = found->second;
        }
        done = done.and_then([&] { return include(outcome, edit::pasteModifier(target, copy, copied)); });
    }
    return done;
}

Result<> copyConstraints(Document& target, const Document& source, std::span<const NameHash> originals,
                         const Counterparts& counterparts, const Cast& cast, Outcome& outcome,
                         const std::function<void(const Constraint&)>& adjust)
{
    const bool wasInOrder = !edit::firstMisorderedLink(target);
    for (size_t position = 0; position < constraintsOf(source).size(); ++position) {
        const Constraint original = constraintsOf(source)[position];
        const auto moved = original.bone();
        if (!moved || std::ranges::count(originals, *moved) == 0)
            continue;
        const Name& name = counterparts.at(*moved);
        const QString type = original.typeName();
        const auto added =
            addCopy(target, source, position, target.bones()->find(name.hash)->id, cast, outcome);
        if (!added) {
            outcome.notes.append(Text::tr("%1 did not get its %2: this file's Reflex3 data cannot take one.")
                                     .arg(name.text, type));
            continue;
        }
        const auto parts = constraintsOf(target)[*added].parts;
        for (const reflex3::BoneInfo& info : parts->bones) {
            if (const auto found = counterparts.find(info.bone); found != counterparts.end())
                edit::pointAt(target, info.field, found->second.hash, cast);
        }
        if (adjust)
            adjust(constraintsOf(target)[*added]);
        edit::clearStateBuffers(target);
    }
    if (wasInOrder)
        edit::sortChains(target);
    return {};
}

Result<Outcome> copySubtrees(Document& target, BoneId parent, const Document& source,
                             std::span<const BoneId> tops, const Cast& cast)
{
    return edit::transact(target, [&, bones = source.bones()](Outcome& outcome) -> Result<> {
        Counterparts counterparts;
        std::unordered_map<const Bone*, BoneId> copies;
        std::vector<const Bone*> originals;
        for (const BoneId top : tops) {
            for (const Bone& bone : bones->subtree(*bones->find(top))) {
                const QString name =
                    target.bones()->find(bone.hash)
                        ? edit::unusedName(*target.bones(),
                                           bone.name + (hashOf(bone.name) == bone.hash ? "" : "_01"), cast)
                        : exactSpellingOf({bone.hash, bone.name});
                const BoneId above = bone.id == top ? parent : copies.at(bones->parentOf(bone));
                const bool isBeside = above == BoneId::None && &source == &target;
                if (auto added = include(outcome, isBeside ? edit::addSibling(target, top, name, bone.local)
                                                           : edit::addChild(target, above, name, bone.local));
                    !added)
                    return added;
                copies[&bone] = outcome.created.back();
                counterparts[bone.hash] = {target.bones()->find(outcome.created.back())->hash, name};
                originals.push_back(&bone);
            }
        }
        std::vector<NameHash> hashes;
        for (const Bone* bone : originals) {
            if (auto done = copyContents(target, copies[bone], source.field(bone->id), counterparts, outcome);
                !done)
                return done;
            if (const auto twin = copies.find(bones->find(bone->mirrorLink)); twin != copies.end())
                write(target, target.field(copies[bone])[key::mirror], target.field(twin->second).objectId());
            hashes.push_back(bone->hash);
        }
        return copyConstraints(target, source, hashes, counterparts, cast, outcome).map([&] {
            outcome.notes.removeDuplicates();
        });
    });
}

} // namespace rigsmith::rigging
