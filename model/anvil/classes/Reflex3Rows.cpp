#include "model/anvil/classes/Reflex3Rows.h"

namespace rigsmith::anvil::rows {
namespace {

ClassInfo joined(std::string_view name, const QString& help, Rows first, Rows second)
{
    ClassInfo info = plainClass(name, Evidence::NameOnly, help, first);
    for (const Row& row : second)
        info.fields.push_back(row.info);
    return info;
}

} // namespace

Row whole(std::string_view name, int64_t initial, const QString& help)
{
    return Row(name, FieldType::Int32, help).initially(initial);
}

Row matrix(std::string_view name, const QString& help)
{
    return {name, FieldType::Matrix44, help};
}

Row bone(std::string_view name, const QString& help)
{
    return part(name, "Reflex3BoneInfo", help);
}

Row values(std::string_view name, std::string_view itemType, Numbers initial, const QString& help)
{
    return list(name, itemType, help).initially(std::move(initial));
}

Row angle(std::string_view name, double degrees, const QString& help)
{
    return real(name, glm::radians(degrees), help).in(Unit::Radians).slider(-180, 180);
}

Row length(std::string_view name, double initial, const QString& help)
{
    return real(name, initial, help).in(Unit::Metres).slider(0, 0.5);
}

ClassInfo withBone(std::string_view name, const QString& help, Rows rows)
{
    return joined(
        name, help,
        {
            Row(key::boneName, FieldType::UInt32,
                Text::tr("The bone, by name or hash. Setting it fills in the parent and the matrix."))
                .as(Role::BoneHash),
            Row("ParentBoneID", FieldType::UInt32,
                Text::tr("That bone's parent. Bone operations keep it right."))
                .as(Role::BoneHash),
            matrix("InitTransform",
                   Text::tr("That bone's local rest transform. Bone operations keep it right.")),
        },
        rows);
}

ClassInfo constraint(std::string_view name, const QString& help, Rows rows)
{
    ClassInfo info = joined(name, help,
                            {
                                whole("ConstraintID", 0, Text::tr("The constraint's type.")),
                                whole("ConstraintVersion", 1, Text::tr("The version of its data.")),
                                whole("SortDepth", 0, Text::tr("Lower numbers run first.")),
                                part("Common", "Reflex3ConstraintCommon", Text::tr("When it runs.")),
                            },
                            rows);
    info.fidelity = Fidelity::Approximated;
    return info;
}

ClassInfo inVersion(int64_t version, ClassInfo constraint)
{
    std::ranges::find(constraint.fields, "ConstraintVersion", &FieldInfo::name)->initial = version;
    return constraint;
}

Row moved()
{
    return bone("ConstrainedObject", Text::tr("The bone that is moved."));
}

Row targets(std::string_view className)
{
    return objects(key::targets, className, Text::tr("The bones that drive it."));
}

} // namespace rigsmith::anvil::rows
