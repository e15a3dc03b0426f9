#include "model/anvil/reflex3/Constraints.h"

#include "model/core/Text.h"

#include <numeric>

namespace rigsmith::reflex3 {
namespace {

using namespace anvil;

constexpr std::string_view prefix = "Reflex3";

std::optional<Type> typeOf(const Field& object)
{
    const std::string_view name = object.className();
    if (name == "Reflex3PhysicsRecord")
        return Type::Physics;
    const Field id = object["ConstraintID"];
    const double number = id.number();
    const std::string text = spellValue(id.type(), id.value());
    for (const TypeInfo& info : allTypes()) {
        if (id ? number == double(info.type) || text == info.className.substr(prefix.size())
               : name == info.className)
            return info.type;
    }
    return std::nullopt;
}

void collect(const Field& container, int list, std::vector<Constraint>& found)
{
    for (const Field& field : container.children()) {
        const bool isObject = field.type() == FieldType::Object;
        const auto type = isObject ? typeOf(field) : std::nullopt;
        // A header may wrap a body that names the same type again.
        const bool isOwnBody = list >= 0 && container == found[list].field && type == Type::ConstraintList;
        if (!isObject || isOwnBody || !(type || field.slot() || field["ConstraintID"])) {
            collect(field, list, found);
            continue;
        }
        found.push_back({field, type, list});
        if (type == Type::ConstraintList && !field.slot())
            collect(field, int(found.size()) - 1, found);
    }
}

void collectBoneInfos(const Field& object, std::vector<Field>& found)
{
    const std::vector<Field> fields = object.children();
    if (findField(fields, key::boneName))
        found.push_back(object);
    for (const Field& field : fields) {
        if (isContainer(field.type()))
            collectBoneInfos(field, found);
    }
}

} // namespace

QString TypeInfo::name() const
{
    return toQString(className.substr(prefix.size()));
}

std::span<const TypeInfo> allTypes()
{
    static constexpr auto types = std::to_array<TypeInfo>({
        {Type::Physics, "Reflex3Physics"},
        {Type::Cloth, "Reflex3Cloth"},
        {Type::Attachment, "Reflex3Attachment"},
        {Type::Position, "Reflex3Position"},
        {Type::Orientation, "Reflex3Orientation"},
        {Type::LookAt, "Reflex3LookAt"},
        {Type::HingeVector, "Reflex3HingeVector"},
        {Type::BoundingVolume, "Reflex3BoundingVolume"},
        {Type::BallJoint, "Reflex3BallJoint"},
        {Type::DoubleBallJoint, "Reflex3DoubleBallJoint"},
        {Type::Measurement, "Reflex3Measurement"},
        {Type::RotationExpression, "Reflex3RotationExpression"},
        {Type::PositionExpression, "Reflex3PositionExpression"},
        {Type::Offset, "Reflex3Offset"},
        {Type::ConstraintList, "Reflex3ConstraintList"},
    });
    return types;
}

const TypeInfo& infoOf(Type type)
{
    return *std::ranges::find(allTypes(), type, &TypeInfo::type);
}

Result<Type> typeNamed(const QString& name)
{
    QStringList names;
    for (const TypeInfo& info : allTypes()) {
        if (name.compare(info.name(), Qt::CaseInsensitive) == 0 || name == toQString(info.className))
            return info.type;
        names.append(info.name());
    }
    return fail(Text::tr("There is no Reflex3 type %1. The types are %2.").arg(name, names.join(u", ")));
}

QString Constraint::typeName() const
{
    if (type)
        return infoOf(*type).name();
    if (const Field record = field["RecordType"])
        return Text::tr("Record %1").arg(record.integer());
    const Field id = field["ConstraintID"];
    return id ? Text::tr("Type %1").arg(id.integer()) : Text::tr("Unread bytes");
}

bool Constraint::hasKnownBody() const
{
    return type && field.className() != "Reflex3Block";
}

std::vector<Field> Constraint::movedBones() const
{
    std::vector<Field> found;
    if (type == Type::ConstraintList)
        return found;
    // A record in a blob moves one bone at most.
    if (field.slot()) {
        collectBoneInfos(field["ConstrainedObject"], found);
        return found;
    }
    std::vector<Field> fields = field.children();
    if (type == Type::Offset || !findField(fields, "ConstrainedObject"))
        fields = deepFields(field);
    for (const std::string_view name : {"ConstrainedObject", "ConstrainedObjects", "Outputs"})
        collectBoneInfos(findField(fields, name), found);
    if (type == Type::Offset)
        collectBoneInfos(findField(fields, key::targets), found);
    return found;
}

Field Constraint::sortDepth() const
{
    return field.slot() ? field["SortDepth"] : findDeep(field, "SortDepth");
}

std::optional<NameHash> Constraint::bone() const
{
    const std::vector<Field> moved = movedBones();
    return moved.empty() ? std::nullopt : std::optional(moved.front()[key::boneName].hash());
}

std::vector<Constraint> constraintsOf(const Document& document)
{
    // Showing one edit asks many times over, and so does naming the place of each problem.
    thread_local std::pair<const Document*, xml::Revision> lastAsked;
    thread_local std::vector<Constraint> found;
    if (const std::pair asked(&document, document.xml().revision()); lastAsked != asked) {
        lastAsked = asked;
        found.clear();
        collect(document.blob() ? Field::ofBlob(document) : document.reflex3(), -1, found);
    }
    return found;
}

std::optional<Constraint> constraintAround(const Field& field)
{
    std::optional<Constraint> found;
    for (const Constraint& constraint : constraintsOf(field.document())) {
        if (constraint.field.contains(field))
            found = constraint; // A list comes before its members.
    }
    return found;
}

std::vector<size_t> evaluationOrder(std::span<const Constraint> constraints)
{
    std::vector<int64_t> depths;
    for (const Constraint& constraint : constraints)
        depths.push_back(constraint.list >= 0 ? depths[constraint.list] : constraint.sortDepth().integer());
    std::vector<size_t> order(constraints.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&](size_t position) { return depths[position]; });
    return order;
}

std::vector<Field> deepFields(const Field& object)
{
    std::vector<Field> fields = object.children();
    for (size_t i = 0; i < fields.size(); ++i) {
        if (fields[i].type() == FieldType::Object)
            std::ranges::move(fields[i].children(), std::back_inserter(fields));
    }
    return fields;
}

Field findDeep(const Field& object, std::string_view name)
{
    Field own = object.slot() ? object[name] : findField(object.children(), name);
    return own ? own : findField(deepFields(object), name);
}

std::vector<Field> boneInfosIn(const Constraint& constraint)
{
    std::vector<Field> found;
    if (constraint.type != Type::ConstraintList)
        collectBoneInfos(constraint.field, found);
    return found;
}

std::optional<Transform> swingFrameIn(const Field& info)
{
    const auto bind = toTransform(info["InitTransform"].value());
    const auto swing = toTransform(info["LocalMatrix4"].value());
    return bind && swing ? std::optional(inverse(*bind) * *swing) : std::nullopt;
}

} // namespace rigsmith::reflex3
