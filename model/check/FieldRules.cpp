#include "model/anvil/FieldPath.h"
#include "model/anvil/FieldWriting.h"
#include "model/check/FileRules.h"
#include "model/core/Text.h"
#include "model/edit/OldSpellings.h"
#include "model/edit/Rename.h"
#include "model/edit/SetField.h"

namespace rigsmith::check {
namespace {

using namespace anvil;

/// For a transform, what the bone is drawn with; for anything else, the table's value in place of each bad
/// number.
Fix replacementFix(const Field& field)
{
    Value value =
        field.info() && !field.isItem() ? makeRecord(*field.info()).value : neutralValue(field.type());
    const Bone* bone = field.document().bones()->find(field.document().boneAround(field));
    if (bone && edit::isTransformField(field)) {
        return {Text::tr("Work it out from the bone's other values"),
                [id = bone->id](Document& document) {
                    const edit::Placement placement{id, document.bones()->find(id)->world};
                    return edit::placeBones(document, {&placement, 1}, edit::Children::Follow);
                },
                true};
    }
    const Value stored = field.value();
    auto* numbers = std::get_if<Numbers>(&value);
    if (const auto* old = std::get_if<Numbers>(&stored);
        old && numbers && field.type() != FieldType::Quaternion) {
        for (size_t i = 0; i < std::min(old->size(), numbers->size()); ++i)
            (*numbers)[i] = std::isfinite((*old)[i]) ? (*old)[i] : (*numbers)[i];
    }
    return settingFix(Text::tr("Set it to %1").arg(displayValue(field.type(), value)), field, value, true);
}

void checkValue(const Field& field, const Value& value, Problems& problems)
{
    // Naming a field costs as much as its list is long, so a flood is cut short. One error still gets
    // through.
    constexpr size_t mostInOnePart = 200;
    if (problems.size() >= mostInOnePart &&
        (problems.back().severity() == Severity::Error || !std::holds_alternative<Unreadable>(value)))
        return;
    if (const auto* unreadable = std::get_if<Unreadable>(&value)) {
        problems.push_back(
            {Code::UnreadableValue, field,
             Text::tr("%1 is \"%2\", but should be %3.")
                 .arg(pathOf(field), toQString(unreadable->text).left(60), describeAccepted(field.type()))});
        if (isReal(field.type()) || componentCount(field.type()) > 0)
            problems.back().fix = replacementFix(field);
    } else if (!hasOnlyFiniteNumbers(value) && field.role() != Role::Packed) {
        problems.push_back(
            {Code::NonFinite, field,
             Text::tr("%1 is %2, which is not finite. It is saved as it is until you change it.")
                 .arg(pathOf(field), displayValue(field)),
             replacementFix(field)});
    } else if (field.type() == FieldType::Quaternion && field.info() &&
               std::abs(glm::length(toQuat(value)) - 1) > 0.01) {
        const Quat stored = toQuat(value);
        const auto normalise = [field, unit = numbersOf(glm::normalize(stored))](Document& document) {
            write(document, field, unit);
            return edit::Outcome{};
        };
        problems.push_back(
            {Code::RotationNotUnit, field,
             Text::tr("%1 has length %2, but a rotation has length 1.")
                 .arg(pathOf(field))
                 .arg(glm::length(stored), 0, 'g', 4),
             isRotation(stored) ? Fix{Text::tr("Scale it to length 1"), normalise} : replacementFix(field)});
    }
}

void checkId(const Field& object, FieldFindings& found)
{
    const Field idField = object.idField();
    const Value id = idField.value();
    checkValue(idField, id, found.problems);
    if (toInteger(id) != 0)
        found.objects.push_back({ObjectId(toInteger(id)), object});
}

bool hasOwnRule(const Field& link)
{
    const std::string_view name = link.info() ? link.info()->name : std::string_view();
    return name == key::parent || name == key::rootBone || name == key::owner;
}

void checkOwner(const Bone& bone, const Field& owner, Problems& problems)
{
    if (owner && owner.link() != bone.objectId)
        problems.push_back(
            {Code::WrongOwner, owner,
             Text::tr("%1 is not %2, which holds the modifier.").arg(pathOf(owner), bone.name),
             settingFix(Text::tr("Make %1 the owner").arg(bone.name), owner, uint64_t(bone.objectId))});
}

/// The field and all below it but constraints. `bone` is the one that it lies in, if any.
void checkField(const Field& field, const Bone* bone, FieldFindings& found)
{
    if (edit::hasOldSpelling(field))
        found.oldSpellings.push_back(field);
    if (!isContainer(field.type())) {
        const Value value = field.value();
        checkValue(field, value, found.problems);
        if (field.type() == FieldType::Link && toInteger(value) != 0 && !hasOwnRule(field))
            found.links.push_back({ObjectId(toInteger(value)), field});
        return;
    }
    const std::vector<Field> fields = field.children();
    if (field.type() == FieldType::Object) {
        checkId(field, found);
        if (field.isItem() || field.info())
            checkSettings(field, fields, found.problems);
        if (bone && field.isModifier())
            checkOwner(*bone, findField(fields, key::owner), found.problems);
    }
    for (const Field& inner : fields) {
        if (!reflex3::isConstraint(inner))
            checkField(inner, bone, found);
    }
}

void checkName(const Bone& bone, const Field& name, Problems& problems)
{
    const QString label = toQString(name.label());
    if (isLabelFor(label, bone.hash))
        return;
    if (const auto spelled = parseName(label); !spelled || spelled->hash == bone.hash)
        return;
    const auto keepHash = [name](Document& document) {
        relabel(document, name);
        return edit::Outcome{};
    };
    const auto rename = [id = bone.id, label](Document& document) {
        return edit::rename(document, id, label);
    };
    problems.push_back(
        {Code::NameMismatch, name,
         Text::tr(
             "The file calls this bone %1, but its hash is that of %2, and the game goes by the hash. Renaming it changes the hash, which breaks the animations and meshes that use the bone.")
             .arg(label, bone.name),
         Fix{Text::tr("Keep the hash and call it %1").arg(bone.name), keepHash, true},
         Fix{Text::tr("Rename it to %1").arg(label), rename, true}});
}

} // namespace

Fix settingFix(QString label, const Field& field, Value value, bool needsDecision)
{
    return {std::move(label),
            [field, value = std::move(value)](Document& document) {
                return edit::setField(document, field, value);
            },
            needsDecision};
}

void checkOldSpellings(std::span<const FieldFindings* const> findings, Problems& problems)
{
    std::vector<Field> fields;
    for (const FieldFindings* found : findings)
        fields.insert(fields.end(), found->oldSpellings.begin(), found->oldSpellings.end());
    if (fields.empty())
        return;
    // A position offset that the file's game lacks would be lost.
    const bool losesValue = std::ranges::any_of(fields, [](const Field& field) {
        const Field offset = field.parent()["Offset"];
        return offset.info() && !offset.info()->isIn(field.document().fieldSet()) &&
               toVec3(offset.value()) != Vec3();
    });
    problems.push_back(
        {Code::OldSpelling, fields.front(),
         Text::tr(
             "%n place(s) are spelled as an earlier Rigsmith wrote them, which the toolkit may not import. The first is %1.",
             nullptr, int(fields.size()))
             .arg(pathOf(fields.front())),
         Fix{Text::tr("Update the spelling"), edit::mendOldSpellings, losesValue}});
}

FieldFindings findingsInBone(const Document& document, const Bone& bone)
{
    FieldFindings found;
    const Field object = document.field(bone.id);
    const std::vector<Field> fields = object.children();
    checkId(object, found);
    for (const Field& field : fields)
        checkField(field, &bone, found);

    for (const auto name : {key::boneName, key::parent, key::localPosition, key::localRotation}) {
        if (!findField(fields, name))
            found.problems.push_back(
                {Code::MissingField, object,
                 Text::tr("%1 has no %2. Export the file again.").arg(bone.name, toQString(name))});
    }
    // Most links are the bone's own mirror, which needs no looking up at each edit.
    std::erase_if(found.links, [&](const FieldFindings::Mention& link) { return link.id == bone.objectId; });
    found.links.shrink_to_fit();
    checkName(bone, findField(fields, key::boneName), found.problems);

    return found;
}

FieldFindings findingsInConstraint(const reflex3::Constraint& constraint)
{
    FieldFindings found;
    checkField(constraint.field, nullptr, found);
    return found;
}

FieldFindings findingsInTheRest(const Document& document)
{
    FieldFindings found;
    checkId(document.root(), found);
    for (const Field& field : document.root().children()) {
        if (!document.isSkeleton() || field.name() != key::bones)
            checkField(field, nullptr, found);
    }
    return found;
}

} // namespace rigsmith::check
