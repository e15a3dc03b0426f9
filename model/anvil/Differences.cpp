#include "model/anvil/Differences.h"

#include "model/anvil/FieldPath.h"
#include "model/anvil/reflex3/Constraints.h"
#include "model/core/Text.h"

namespace rigsmith::anvil {
namespace {

std::optional<QString> summaryOf(const Field& field)
{
    if (!field)
        return std::nullopt;
    if (field.type() == FieldType::Bytes)
        return Text::tr("%n byte(s)", nullptr, int(std::get<QByteArray>(field.value()).size()));
    return isContainer(field.type()) ? toQString(field.className()) : displayValue(field);
}

void compare(const Field& before, const Field& after, const QString& bone, const QString& path,
             std::vector<Difference>& found)
{
    const bool areAlike =
        before && after && before.type() == after.type() && before.className() == after.className();
    if (!areAlike || !isContainer(after.type())) {
        // A link goes by its bone's name, as the user knows it.
        const bool differ = areAlike && after.type() != FieldType::Link
                                ? !same(before.value(), after.value())
                                : summaryOf(before) != summaryOf(after);
        if (differ)
            found.push_back({bone, path, summaryOf(before), summaryOf(after)});
        return;
    }
    const auto below = [&](const QString& step) { return path.isEmpty() ? step : path + u'/' + step; };
    const std::vector<Field> old = before.children();
    const std::vector<Field> now = after.children();
    if (after.type() == FieldType::List) {
        for (size_t i = 0; i < std::max(old.size(), now.size()); ++i)
            compare(i < old.size() ? old[i] : Field(), i < now.size() ? now[i] : Field(), bone,
                    below(QString::number(i)), found);
        return;
    }
    for (const Field& field : now) {
        if (field != after.document().root()[key::bones] && !(field == after.document().blobField()))
            compare(findField(old, field.name()), field, bone, below(toQString(field.name())), found);
    }
    for (const Field& field : old) {
        if (!findField(now, field.name()))
            compare(field, {}, bone, below(toQString(field.name())), found);
    }
}

} // namespace

std::vector<Difference> differencesBetween(const Document& before, const Document& after)
{
    std::vector<Difference> found;
    compare(before.root(), after.root(), {}, {}, found);
    if (before.blob() && after.blob())
        compare(Field::ofBlob(before), Field::ofBlob(after), {}, QStringLiteral("reflex3"), found);
    for (const reflex3::Constraint& constraint : reflex3::constraintsOf(after)) {
        const Bone* moved = after.bones()->find(constraint.bone().value_or(NameHash()));
        const QString path = pathOf(constraint.field) + u'/';
        for (Difference& difference : found) {
            if (moved && (difference.field + u'/').startsWith(path))
                difference.bone = moved->name;
        }
    }
    const auto old = before.bones();
    const auto now = after.bones();
    for (const Bone& bone : *now) {
        if (const Bone* former = old->find(bone.objectId))
            compare(before.field(former->id), after.field(bone.id), bone.name, {}, found);
        else
            found.push_back({bone.name, {}, std::nullopt, bone.name});
    }
    for (const Bone& bone : *old) {
        if (!now->find(bone.objectId))
            found.push_back({bone.name, {}, bone.name, std::nullopt});
    }
    return found;
}

} // namespace rigsmith::anvil
