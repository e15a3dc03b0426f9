#include "model/anvil/classes/Rows.h"

namespace rigsmith::anvil::rows {

Row::Row(std::string_view name, FieldType type, const QString& help) : info{name, type, help} {}

Row& Row::initially(Value value)
{
    info.initial = std::move(value);
    return *this;
}

Row& Row::in(Unit unit)
{
    info.unit = unit;
    return *this;
}

Row& Row::slider(double min, double max)
{
    info.range = Range{min, max};
    return *this;
}

Row& Row::as(Role role)
{
    info.role = role;
    return *this;
}

Row& Row::of(std::string_view targetClass)
{
    info.target = targetClass;
    return *this;
}

Row& Row::since(FieldSet fieldSet)
{
    info.since = fieldSet;
    return *this;
}

Row& Row::until(FieldSet fieldSet)
{
    info.until = fieldSet;
    return *this;
}

Row& Row::seen(Evidence evidence)
{
    info.evidence = evidence;
    return *this;
}

Row& Row::standardName(std::string_view name)
{
    info.standardName = name;
    return *this;
}

Row& Row::standardType(std::string_view type)
{
    info.standardType = type;
    return *this;
}

Row& Row::standardAttribute()
{
    info.standardAttribute = true;
    return *this;
}

Row& Row::indexed()
{
    info.isIndexed = true;
    return *this;
}

Row real(std::string_view name, double initial, const QString& help)
{
    return Row(name, FieldType::Float, help).initially(initial);
}

Row flag(std::string_view name, bool initial, const QString& help)
{
    return Row(name, FieldType::Bool, help).initially(initial);
}

Row choice(std::string_view name, const EnumInfo& values, int64_t initial, const QString& help)
{
    Row row(name, FieldType::Enum, help);
    row.info.enumInfo = &values;
    return row.initially(initial);
}

Row vector(std::string_view name, const Vec3& initial, const QString& help)
{
    return Row(name, FieldType::Vector4, help).initially(Numbers{initial.x, initial.y, initial.z, 0});
}

Row rotation(std::string_view name, const QString& help)
{
    return {name, FieldType::Quaternion, help};
}

Row boneLink(std::string_view name, const QString& help)
{
    return Row(name, FieldType::Link, help).as(Role::BoneLink);
}

Row reference(std::string_view name, std::string_view targetClass, const QString& help)
{
    return Row(name, FieldType::Reference, help).of(targetClass);
}

Row list(std::string_view name, std::string_view itemType, const QString& help)
{
    Row row(name, FieldType::List, help);
    row.info.itemType = itemType;
    return row;
}

Row part(std::string_view name, std::string_view className, const QString& help)
{
    return Row(name, FieldType::Object, help).of(className);
}

Row objects(std::string_view name, std::string_view className, const QString& help)
{
    return list(name, "BaseObject", help).of(className);
}

ClassInfo plainClass(std::string_view name, Evidence evidence, const QString& help,
                     std::initializer_list<Row> rows)
{
    ClassInfo info{name, help, evidence};
    for (const Row& row : rows)
        info.fields.push_back(row.info);
    return info;
}

ClassInfo modifierClass(std::string_view name, Category category, Fidelity fidelity, Evidence evidence,
                        const QString& help, std::initializer_list<Row> rows)
{
    ClassInfo info = plainClass(
        name, evidence, help,
        {
            boneLink(key::owner, Text::tr("The bone that holds this modifier."))
                .as(Role::Bookkeeping)
                .seen(Evidence::Both),
            real("BlendWeight", 1, Text::tr("How much of the result is used: 0 is none and 1 is all."))
                .slider(0, 1)
                .standardAttribute()
                .seen(Evidence::Both),
            flag(
                "UseModifiedBoneMatrix", false,
                Text::tr(
                    "Start from what earlier modifiers made of the bone. Of the previews, only the older look-ats heed it."))
                .standardAttribute()
                .seen(Evidence::Both),
        });
    info.category = category;
    info.fidelity = fidelity;
    for (const Row& row : rows)
        info.fields.push_back(row.info);
    return info;
}

const EnumInfo& modifierAxis()
{
    static const EnumInfo axis{"BoneModifier::ModifierAxis", {"AxisX", "AxisY", "AxisZ"}};
    return axis;
}

} // namespace rigsmith::anvil::rows
