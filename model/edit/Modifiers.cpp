#include "model/edit/Modifiers.h"

#include "model/anvil/Conversion.h"
#include "model/anvil/FieldWriting.h"
#include "model/character/Character.h"
#include "model/core/Text.h"
#include "model/edit/FieldSets.h"
#include "model/edit/Lists.h"
#include "model/edit/ObjectIds.h"
#include "model/edit/References.h"

namespace rigsmith::edit {
namespace {

using namespace anvil;

Result<Field> modifierListOf(const Document& document, BoneId id)
{
    const Bone* bone = document.bones()->find(id);
    if (!bone)
        return noSuchBone();
    const Field list = document.field(id)[key::modifiers];
    if (list.type() != FieldType::List)
        return fail(Text::tr("%1 has no list of modifiers to add to.").arg(bone->name),
                    document.field(id).line());
    return list;
}

bool canUseMarkup(const Document& document, const CopiedModifier& copied)
{
    return copied.dialect == document.dialect() &&
           copied.hasDecimalCommas == document.numberStyle().decimalComma;
}

/// Gives the copy its own IDs, and points its links to other objects at what `targetFor` returns.
void relink(Document& document, const Field& copy, IdSource& ids,
            const std::function<ObjectId(const Field&, ObjectId)>& targetFor)
{
    const auto inner = idsIn(copy);
    std::vector<std::pair<Field, ObjectId>> outer;
    visitFields(copy, [&](const Field& field) {
        if (field.type() == FieldType::Link && field.link() != ObjectId::None &&
            !inner.contains(field.link()))
            outer.emplace_back(field, field.link());
    });
    renumber(document, copy, ids);
    for (const auto& [link, old] : outer)
        write(document, link, targetFor(link, old));
}

enum class Links { ByName, Cleared };

Result<Field> insertCopy(Document& document, BoneId boneId, const CopiedModifier& copied, Links links,
                         Outcome& outcome)
{
    const auto list = modifierListOf(document, boneId);
    if (!list)
        return list;
    const auto bones = document.bones();
    const ObjectId owner = bones->find(boneId)->objectId;
    IdSource ids(document);
    Field added;
    if (canUseMarkup(document, copied)) {
        added = insertItem(document, *list, SIZE_MAX, copied.markup);
        // No real export has names of our making, so this is a copy of one that we built.
        if (copied.record && added.classInfo() && added.classInfo()->isComplete &&
            std::ranges::any_of(added.children(), &Field::hasOurName))
            outcome.addCaveat(added, *copied.record);
    } else if (copied.record) {
        Record record = *copied.record;
        setOwner(record, copied.owner);
        added = insertItem(document, *list, SIZE_MAX, record);
        outcome.addCaveat(added, record);
    } else {
        return fail(copied.record.error().message);
    }
    if (copied.fieldSet != document.fieldSet())
        matchFieldSet(document, added, outcome);

    relink(document, added, ids, [&](const Field& link, ObjectId old) {
        if (old == copied.owner || link.name() == key::owner)
            return owner;
        const auto name = copied.bones.find(old);
        const Bone* namesake = name == copied.bones.end() ? nullptr : bones->find(name->second.hash);
        if (links == Links::ByName && !namesake)
            outcome.notes.append(Text::tr("%1 was cleared: this file has no bone %2.")
                                     .arg(toQString(link.name()),
                                          name == copied.bones.end() ? toString(old) : name->second.text));
        return links == Links::ByName && namesake ? namesake->objectId : ObjectId::None;
    });
    return added;
}

Result<Field> insertFromTable(Document& document, BoneId bone, std::string_view className, Outcome& outcome)
{
    const ClassInfo* info = findClass(className);
    if (!info || info->category == Category::Other)
        return fail(Text::tr("There is no modifier class %1.").arg(toQString(className)));
    return modifierListOf(document, bone).map([&](const Field& list) {
        Record record = makeRecord(*info, document.fieldSet());
        for (Record& field : record.children) {
            if (field.type == FieldType::List && !field.info->target.empty())
                field.children = {makeItem(*field.info, document.fieldSet())};
            else if (field.type == FieldType::List)
                field.children = {{.type = FieldType::Bool, .value = false}}; // One for the one target.
        }
        IdSource ids(document);
        renumber(record, ids);
        setOwner(record, document.field(bone).objectId());
        const Field added = insertItem(document, list, SIZE_MAX, record);
        outcome.addCaveat(added, record);
        return added;
    });
}

/// The axis toward the child swings. It turns about another that is not upright, so that gravity has a hold.
void fitHinge(Document& document, const Field& hinge, const Bone& bone)
{
    const character::Character character = character::Character::alone(document);
    const Quat rest = character.skeleton()->restGlobal()[character.partOf(document)->jointOf(&bone)].rotation;
    const Vec3 along =
        bone.descendants > 0 ? glm::abs((*document.bones())[bone.index + 1].local.position) : unitX;
    const int swung = along.x >= std::max(along.y, along.z) ? 0 : along.y >= along.z ? 1 : 2;
    const int usual = swung == 2 ? 0 : 2;
    const int axis = std::abs((rest * unitAxis(usual)).z) < 0.75 ? usual : 3 - swung - usual;
    write(document, hinge["AxisLookAtType"], int64_t(swung));
    write(document, hinge["AxisConstraintType"], int64_t(axis));
    write(document, hinge["LocalAxisConstraint"], numbersOf(unitAxis(axis)));
}

/// Gives the places and turns that a clone has from its source the table's values.
void resetGeometry(Document& document, const Field& modifier)
{
    Changes changes;
    visitFields(modifier, [&](const Field& field) {
        const FieldType type = field.type();
        if (!field.info() || field.info()->type != type)
            return;
        const bool isPlace = componentCount(type) > 0 && field.unit() == Unit::Metres;
        if (isPlace || type == FieldType::Quaternion || type == FieldType::Matrix44 ||
            field.name().ends_with("Oft"))
            changes.emplace_back(field, makeRecord(*field.info()).value);
    });
    write(document, changes);
}

/// What was right for another bone, or for none, would be wrong for this one.
void fitToBone(Document& document, const Field& modifier, BoneId id)
{
    const auto bones = document.bones();
    const Bone& bone = *bones->find(id);
    resetGeometry(document, modifier);
    if (modifier.className() == "SpringBoxModifier") {
        write(document, modifier["BoxMin"], numbersOf(bone.local.position - 0.05));
        write(document, modifier["BoxMax"], numbersOf(bone.local.position + 0.05));
    } else if (modifier.className() == "HingeBoneModifier") {
        fitHinge(document, modifier, bone);
    }
    for (const Field& list : modifier.children()) {
        const bool holdsTargets = list.type() == FieldType::List && list.name().ends_with(key::targets);
        for (auto items = holdsTargets ? list.children() : std::vector<Field>(); items.size() > 1;
             items.pop_back())
            dropItem(document, items.back());
    }
}

} // namespace

CopiedModifier copyModifier(const Field& modifier)
{
    const Document& document = modifier.document();
    const auto bones = document.bones();
    CopiedModifier copied{.className = std::string(modifier.className()),
                          .dialect = document.dialect(),
                          .fieldSet = document.fieldSet(),
                          .hasDecimalCommas = document.numberStyle().decimalComma,
                          .markup = xml::toFragment(document.xml(), modifier.node()),
                          .record = capture(modifier),
                          .owner = bones->find(document.boneAround(modifier))->objectId};
    visitFields(modifier, [&](const Field& field) {
        if (const Bone* bone = field.type() == FieldType::Link ? bones->find(field.link()) : nullptr)
            copied.bones.emplace(bone->objectId, Name{bone->hash, bone->name});
    });
    return copied;
}

Result<Outcome> pasteModifier(Document& document, BoneId bone, const CopiedModifier& copied)
{
    return transact(document, [&](Outcome& outcome) {
        return insertCopy(document, bone, copied, Links::ByName, outcome).map([](const Field&) {});
    });
}

std::optional<CopiedModifier> findPrototype(const Document& document, std::string_view className)
{
    const auto bones = document.bones();
    const auto holder = std::ranges::find_if(
        *bones, [name = toQString(className)](const Bone& bone) { return bone.modifiers.contains(name); });
    if (holder == bones->end())
        return std::nullopt;
    const std::vector<Field> modifiers = document.field(holder->id)[key::modifiers].children();
    return copyModifier(*std::ranges::find(modifiers, className, &Field::className));
}

Result<Outcome> addModifier(Document& document, BoneId bone, std::string_view className,
                            std::span<const CopiedModifier> prototypes)
{
    return transact(document, [&](Outcome& outcome) {
        std::optional<CopiedModifier> prototype = findPrototype(document, className);
        const bool isFromHere = prototype.has_value();
        const auto fitness = [&](const CopiedModifier& copied) {
            return 2 * int(canUseMarkup(document, copied)) + int(copied.fieldSet == document.fieldSet());
        };
        for (const CopiedModifier& other : isFromHere ? prototypes.first(0) : prototypes) {
            if (other.className == className && (other.record || canUseMarkup(document, other)) &&
                (!prototype || fitness(other) > fitness(*prototype)))
                prototype = other;
        }
        const auto added = prototype ? insertCopy(document, bone, *prototype, Links::Cleared, outcome)
                                     : insertFromTable(document, bone, className, outcome);
        return added.map([&](const Field& modifier) {
            fitToBone(document, modifier, bone);
            // Another skeleton's companion files are not this one's.
            for (const Field& field : modifier.children()) {
                if (field.type() == FieldType::Reference && !isFromHere)
                    write(document, field, ObjectId::None);
            }
        });
    });
}

Result<std::string> findModifierClass(const Document& document, const QString& name)
{
    QStringList classes;
    for (const ClassInfo& info : allClasses()) {
        if (info.category != Category::Other)
            classes.append(toQString(info.name));
    }
    for (const auto bones = document.bones(); const Bone& bone : *bones)
        classes += bone.modifiers;
    classes.removeDuplicates();
    QStringList shortNames;
    for (const QString& full : classes) {
        shortNames.append(shortClassName(full.toStdString()));
        if (name.compare(full, Qt::CaseInsensitive) == 0 ||
            name.compare(shortNames.back(), Qt::CaseInsensitive) == 0)
            return full.toStdString();
    }
    return fail(
        Text::tr("There is no modifier class %1. The classes are %2.").arg(name, shortNames.join(u", ")));
}

} // namespace rigsmith::edit
