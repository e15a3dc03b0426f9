#include "model/anvil/reflex3/Constraints.h"

#include "model/anvil/Document.h"
#include "model/core/Text.h"

#include <numeric>

namespace rigsmith::reflex3 {
namespace {

using namespace anvil;

constexpr std::string_view prefix = "Reflex3";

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

Field Constraint::parentBind() const
{
    return field.slot() && bone() ? parts->moved.front().field["ParentBindMatrix"] : Field();
}

std::optional<NameHash> Constraint::bone() const
{
    return parts->moved.empty() ? std::nullopt : std::optional(parts->moved.front().bone);
}

std::vector<Constraint> constraintsOf(const Document& document)
{
    return document.constraints();
}

bool isConstraint(const Field& field)
{
    return field.isInReflex3() && field.type() == FieldType::Object &&
           std::ranges::any_of(field.document().constraints(),
                               [&](const Constraint& constraint) { return constraint.field == field; });
}

std::optional<Constraint> constraintAround(const Field& field)
{
    std::optional<Constraint> found;
    for (const Constraint& constraint : field.document().constraints()) {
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

std::optional<Transform> swingFrameIn(const Field& info)
{
    const auto bind = toTransform(info["InitTransform"].value());
    const auto swing = toTransform(info["LocalMatrix4"].value());
    return bind && swing ? std::optional(inverse(*bind) * *swing) : std::nullopt;
}

} // namespace rigsmith::reflex3
