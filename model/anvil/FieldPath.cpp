#include "model/anvil/FieldPath.h"

#include "model/anvil/reflex3/Constraints.h"
#include "model/core/Text.h"

namespace rigsmith::anvil {
namespace {

Result<Field> stepInto(const Field& field, const QString& step)
{
    const std::vector<Field> children = field.children();
    if (field.type() == FieldType::List) {
        bool isNumber = false;
        if (const uint position = step.toUInt(&isNumber); isNumber && position < children.size())
            return children[position];
        return fail(
            Text::tr("%1 has no item %2: it has %n item(s), counted from 0.", nullptr, int(children.size()))
                .arg(pathOf(field), step),
            field.line());
    }
    if (const Field child =
            field.isInReflex3() ? reflex3::findDeep(field, step.toStdString()) : field[step.toStdString()])
        return child;
    if (children.empty())
        return fail(Text::tr("%1 is a single value, and has no field %2.").arg(pathOf(field), step),
                    field.line());
    QStringList names;
    for (const Field& child : children)
        names.append(toQString(child.name()));
    return fail(
        Text::tr("%1 has no field %2. It has %3.").arg(pathOf(field), step, names.join(QStringLiteral(", "))),
        field.line());
}

Result<Value> parseLink(const Field& field, const QString& text)
{
    if (const auto bone = findBone(field.document(), text))
        return uint64_t(field.document().bones()->find(*bone)->objectId);
    if (text.isEmpty() || text.compare(u"null", Qt::CaseInsensitive) == 0 ||
        text.compare(u"none", Qt::CaseInsensitive) == 0)
        return uint64_t(0);
    const Value id = parseValue(FieldType::Link, text.toStdString());
    if (std::holds_alternative<Unreadable>(id))
        return fail(findBone(field.document(), text).error());
    return id;
}

/// The bone or constraint that the field lies in, with its name. Failing that, the root.
std::pair<Field, QString> startOfPath(const Field& field)
{
    const Document& document = field.document();
    if (const Bone* bone = document.bones()->find(document.boneAround(field)))
        return {document.field(bone->id), bone->name};
    const auto constraints =
        field.isInReflex3() ? reflex3::constraintsOf(document) : std::vector<reflex3::Constraint>();
    // From the back, since a list comes before its members.
    for (size_t position = constraints.size(); position-- > 0;) {
        if (constraints[position].field.contains(field))
            return {constraints[position].field, QStringLiteral("reflex3/%1").arg(position)};
    }
    if (field.slot())
        return {Field::ofBlob(document), pathOf(document.blobField())};
    return {document.root(), {}};
}

} // namespace

Result<BoneId> findBone(const Document& document, const QString& name)
{
    const auto parsed = parseName(name);
    if (!parsed)
        return fail(parsed.error());
    const auto bones = document.bones();
    if (const Bone* bone = bones->find(parsed->hash))
        return bone->id;
    for (const Bone& bone : *bones) {
        // A name of digits, or one that a text editor changed without its hash.
        if (bone.name == name || toQString(document.field(bone.id)[key::boneName].label()) == name)
            return bone.id;
    }
    const auto similar = std::ranges::find_if(
        *bones, [&](const Bone& bone) { return bone.name.compare(name, Qt::CaseInsensitive) == 0; });
    if (similar != bones->end())
        return fail(
            Text::tr("There is no bone %1. Letter case matters: did you mean %2?").arg(name, similar->name));
    return fail(Text::tr("There is no bone %1.").arg(name));
}

Result<Field> findField(const Document& document, const QString& path)
{
    QStringList steps = path.split(u'/');
    Result<Field> field = document.root();
    if (steps.front() == u"reflex3" && !findBone(document, steps.front())) {
        const auto constraints = reflex3::constraintsOf(document);
        bool isNumber = false;
        const uint position = steps.value(1).toUInt(&isNumber);
        if (!isNumber || position >= constraints.size())
            return fail(
                Text::tr("reflex3 must be followed by a constraint's position: there are %1, counted from 0.")
                    .arg(constraints.size()));
        field = constraints[position].field;
        steps.remove(0, 2);
    }
    // A bone's name may itself hold slashes.
    for (qsizetype length = 1; *field == document.root() && length <= steps.size(); ++length) {
        if (const auto bone = findBone(document, steps.first(length).join(u'/'))) {
            field = document.field(*bone);
            steps.remove(0, length);
            break;
        }
    }
    if (*field == document.root() && document.isSkeleton() && !document.root()[steps.front().toStdString()])
        return fail(findBone(document, steps.front()).error());
    for (const QString& step : steps)
        field = field.and_then([&](const Field& at) { return stepInto(at, step); });
    return field;
}

QString pathOf(const Field& field)
{
    const Document& document = field.document();
    auto [holder, path] = startOfPath(field);
    while (holder != field) {
        const std::vector<Field> inner = holder.children();
        auto next = std::ranges::find(inner, field);
        if (next == inner.end())
            next = std::ranges::find_if(inner, [&](const Field& other) {
                return isContainer(other.type()) && other.contains(field);
            });
        // An ID is no child of its object, and what has been removed is not found at all.
        const QString step = next == inner.end() ? toQString(field.name())
                             : next->isItem()    ? QString::number(next - inner.begin())
                                                 : toQString(next->name());
        path += path.isEmpty() ? step : u'/' + step;
        holder = next == inner.end() ? field : *next;
    }
    return field == document.root() ? toQString(field.className()) : path;
}

QString displayValue(const Field& field)
{
    const Value value = field.value();
    if (field.type() == FieldType::Link && !std::holds_alternative<Unreadable>(value)) {
        if (field.link() == ObjectId::None)
            return QStringLiteral("null");
        if (const Bone* bone = field.document().bones()->find(field.link()))
            return bone->name;
    }
    return displayValue(field.type(), value);
}

Result<Value> parseUserValue(const Field& field, const QString& text)
{
    const FieldType type = field.type();
    if (isContainer(type))
        return fail(Text::tr("%1 holds other fields. Set one of those.").arg(pathOf(field)), field.line());
    if (type == FieldType::Link)
        return parseLink(field, text.trimmed());
    if (type == FieldType::Hash || (type == FieldType::UInt32 && field.role() == Role::BoneHash)) {
        if (const Bone* bone = field.document().bones()->findLabelled(text.trimmed());
            bone && bone->name == text.trimmed())
            return uint64_t(bone->hash);
        return parseName(text).map([](const Name& name) { return Value(uint64_t(name.hash)); });
    }
    const EnumInfo* values = field.info() && isInteger(type) ? field.info()->enumInfo : nullptr;
    if (const auto named = values ? values->valueOf(text.trimmed().toStdString()) : std::nullopt)
        return storedAs(type, *named);
    Value value = parseValue(type, text.toStdString());
    if (std::holds_alternative<Unreadable>(value))
        return fail(Text::tr("%1 cannot be \"%2\". It should be %3.")
                        .arg(pathOf(field), text, describeAccepted(type)),
                    field.line());
    return value;
}

} // namespace rigsmith::anvil
