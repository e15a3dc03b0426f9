#include "model/edit/SetField.h"

#include "model/anvil/FieldPath.h"
#include "model/anvil/FieldWriting.h"
#include "model/core/Text.h"
#include "model/edit/ObjectIds.h"
#include "model/edit/Reflex3.h"
#include "model/edit/Rename.h"
#include "model/edit/Reparent.h"

namespace rigsmith::edit {
namespace {

using namespace anvil;

bool isBoneField(const Field& field, std::string_view name)
{
    return field.info() == findClass(key::bone)->find(name);
}

Result<> checkTarget(const Field& link, ObjectId target)
{
    const Document& document = link.document();
    bool exists = target == ObjectId::None || target == link.link() || document.bones()->find(target);
    if (!exists && link.role() == Role::Data)
        visitFields(document.root(),
                    [&](const Field& field) { exists = exists || field.objectId() == target; });
    if (exists)
        return {};
    return fail(Text::tr("%1 cannot link to %2: there is no bone of that hash or ID.")
                    .arg(pathOf(link), toString(target)),
                link.line());
}

Result<> checkValue(const Field& field, const Value& value)
{
    const FieldType type = field.type();
    if (field.slot() && field.slot()->isFixed)
        return fail(Text::tr("%1 is kept as it is: changing it would need a layout that is unknown.")
                        .arg(pathOf(field)),
                    field.line());
    if (field.isInReflex3() && field.name() == "ConstraintID" &&
        !same(field.value(), storedAs(type, value)) &&
        reflex3::constraintAround(field).value_or(reflex3::Constraint{}).type)
        return fail(
            Text::tr(
                "%1 is the constraint's type, and each type has other fields. Add a constraint of the other type, and remove this one.")
                .arg(pathOf(field)),
            field.line());
    const bool isWhole = isSigned(type) || isUnsigned(type);
    if (!field || isContainer(type) || std::holds_alternative<Unreadable>(value) ||
        (isWhole && std::holds_alternative<Unreadable>(parseValue(type, spellValue(type, value)))) ||
        storedAs(type, value).index() != neutralValue(type).index())
        return fail(Text::tr("%1 should be %2.").arg(toQString(field.name()), describeAccepted(type)),
                    field.line());
    return type == FieldType::Link ? checkTarget(field, ObjectId(toInteger(value))) : Result<>();
}

/// Brings along the fields that repeat this one or follow from it.
void setInReflex3(Document& document, const Field& field, const Value& value)
{
    if (!same(field.value(), storedAs(field.type(), value)))
        clearStateBuffers(document);
    // Nothing is stored twice in a blob, whose fields do not outlast a write.
    const auto constraint = field.slot() ? std::nullopt : reflex3::constraintAround(field);
    if (field.name() == key::boneName)
        pointAt(document, field.parent(), NameHash(toInteger(value)));
    write(document, field, value);
    if (constraint && field.name() == key::boneName)
        updateSocketFlags(document, *constraint);
    if (constraint && field.name() == "SortDepth")
        setSortDepth(document, *constraint, toInteger(value));
}

} // namespace

Result<Outcome> setField(Document& document, const Field& field, const Value& value, Children children)
{
    if (const auto valid = checkValue(field, value); !valid)
        return fail(valid.error());
    const BoneId bone = document.boneAround(field);
    if (isTransformField(field))
        return setTransformField(document, field, value, children);
    if (isBoneField(field, key::boneName))
        return rename(document, bone, hexOf(NameHash(toInteger(value))));
    if (isBoneField(field, key::parent)) {
        const Bone* parent = document.bones()->find(ObjectId(toInteger(value)));
        return reparent(document, {&bone, 1}, parent ? parent->id : BoneId::None);
    }
    if (field.isAttribute() && field.name() == key::id)
        return changeId(document, field.parent(), ObjectId(toInteger(value)));
    return transact(document, [&](Outcome&) {
        if (field.isInReflex3())
            setInReflex3(document, field, value);
        else
            write(document, field, value);
        // A hinge stores its axis twice.
        if (const int64_t axis = field.integer();
            field.name() == "AxisConstraintType" && axis >= 0 && axis < 3)
            write(document, field.parent()["LocalAxisConstraint"], numbersOf(unitAxis(int(axis))));
        return Result<>();
    });
}

Result<Outcome> setFieldFromText(Document& document, const Field& field, const QString& text)
{
    if (isBoneField(field, key::boneName))
        return rename(document, document.boneAround(field), text);
    auto outcome = parseUserValue(field, text).and_then([&](const Value& value) {
        return setField(document, field, value);
    });
    if (outcome && field.type() == FieldType::Hash)
        write(document, field, Name{field.hash(), text.trimmed()});
    return outcome;
}

} // namespace rigsmith::edit
