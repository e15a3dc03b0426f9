#include "model/edit/OldSpellings.h"

#include "model/anvil/FieldWriting.h"
#include "model/anvil/Loading.h"
#include "model/edit/FieldSets.h"
#include "model/edit/Reflex3.h"

namespace rigsmith::edit {
namespace {

using namespace anvil;

bool hasStoredType(const Field& field, std::string_view type)
{
    return field.document().xml().rawAttribute(field.node(), "Type") == type;
}

bool isOldEnum(const Field& field)
{
    const EnumInfo* known = field.info()->enumInfo;
    return known && !known->standardName.empty() && hasStoredType(field, known->standardName);
}

bool holdsEmbeddedTargets(const Field& list)
{
    if (list.info()->target != "ConstraintTarget")
        return false;
    const xml::Document& xml = list.document().xml();
    const xml::NodeId first = xml.node(list.node()).firstChild;
    return hasStoredType(list, "BaseObject") ||
           (first != xml::NodeId::None && xml.tag(first) == "BaseObject");
}

/// Only a file that Rigsmith made has no tool version.
bool isOldPoseList(const Field& list)
{
    return list.name() == key::poseGroups && hasStoredType(list, "ObjectPtr") && list.children().empty() &&
           toolkitInfo(list.document().xml(), "toolVersion").empty();
}

bool isOldConstraint(const Field& object)
{
    constexpr std::array<std::string_view, 4> start{"ConstraintID", "ConstraintVersion", "SortDepth", "LOD"};
    const std::vector<Field> fields = object.children();
    const ClassInfo* known = findClass(object.className());
    return known && known->find("Common") &&
           std::ranges::equal(fields | std::views::take(start.size()), start, {}, &Field::name);
}

bool isOldSet(const Field& object)
{
    return object.info() == nullptr && object.className() == "Reflex3SkeletonConstraint" &&
           !object["ReflexVersion"] && object.parent().name() == "Sets";
}

std::optional<Record> takeField(Record& object, std::string_view name)
{
    const auto found = std::ranges::find(object.children, name, &Record::name);
    if (found == object.children.end())
        return std::nullopt;
    Record taken = std::move(*found);
    object.children.erase(found);
    return taken;
}

/// Gives a Reflex3 object the table's fields in the table's order. A part that it lacks is filled with the
/// fields that stood beside it. What the table does not know goes last.
void complete(Record& object, const ClassInfo& known)
{
    std::vector<Record> fields;
    for (const FieldInfo& info : known.fields) {
        const auto stored = takeField(object, info.name);
        Record& field = fields.emplace_back(stored.value_or(makeRecord(info)));
        const ClassInfo* inner = findClass(info.target);
        if (!stored) {
            for (Record& part : field.children)
                part = takeField(object, part.name).value_or(part);
        } else if (inner && field.type == FieldType::Object) {
            complete(field, *inner);
        } else if (inner) {
            for (Record& item : field.children)
                complete(item, *inner);
        }
    }
    std::ranges::move(object.children, std::back_inserter(fields));
    object.children = std::move(fields);
    object.typeName = known.name;
}

Result<> mendConstraint(Document& document, const Field& old)
{
    return capture(old).map([&](Record record) {
        const ClassInfo& known = *findClass(old.className());
        complete(record, known);
        record.set("ConstraintVersion", known.find("ConstraintVersion")->initial);
        record.name.clear();
        const auto constraint = reflex3::constraintAround(replaceField(document, old, record));
        if (!constraint)
            return;
        setSortDepth(document, *constraint, constraint->sortDepth().integer());
        updateSocketFlags(document, *constraint);
    });
}

Result<> mend(Document& document, const Field& field, Outcome& outcome)
{
    if (field.type() == FieldType::Object && isOldSet(field)) {
        insertField(document, field, {}, makeRecord(*field.classInfo()->find("ReflexVersion")));
        return {};
    }
    if (field.type() == FieldType::Object)
        return mendConstraint(document, field);

    const Field holder = field.parent();
    return capture(field).map([&](Record record) {
        record.typeName.clear(); // The table's then applies.
        for (Record& item : record.children)
            item.holding = holdingOfItems(*field.info());
        replaceField(document, field, record);
        if (field.name() == key::targets)
            matchFieldSet(document, holder, outcome);
    });
}

Field firstOldSpelling(const Document& document)
{
    Field found;
    visitFields(document.root(), [&](const Field& field) {
        if (!found && hasOldSpelling(field))
            found = field;
    });
    return found;
}

} // namespace

bool hasOldSpelling(const Field& field)
{
    if (field.slot() || field.isAttribute())
        return false;
    if (field.isInReflex3())
        return field.type() == FieldType::Object && field.isItem() &&
               (isOldSet(field) || isOldConstraint(field));
    if (!field.info() || field.isItem())
        return false;
    if (field.type() == FieldType::List)
        return holdsEmbeddedTargets(field) || isOldPoseList(field);
    return field.type() == FieldType::Enum && isOldEnum(field);
}

Result<Outcome> mendOldSpellings(Document& document)
{
    return transact(document, [&](Outcome& outcome) -> Result<> {
        // One at a time, since a constraint may lie inside another.
        while (const Field field = firstOldSpelling(document)) {
            if (auto mended = mend(document, field, outcome); !mended)
                return mended;
        }
        outcome.notes.removeDuplicates();
        return {};
    });
}

} // namespace rigsmith::edit
