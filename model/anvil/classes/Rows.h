#pragma once

#include "model/anvil/ClassTable.h"
#include "model/core/Text.h"

// The vocabulary that the class table is written in.
namespace rigsmith::anvil::rows {

class Row {
public:
    Row(std::string_view name, FieldType type, const QString& help);

    Row& initially(Value value);
    Row& in(Unit unit);
    Row& slider(double min, double max);
    Row& as(Role role);
    Row& of(std::string_view targetClass);
    Row& since(FieldSet fieldSet);
    Row& until(FieldSet fieldSet);
    Row& seen(Evidence evidence);
    Row& standardName(std::string_view name);
    Row& standardType(std::string_view type);
    Row& standardAttribute();
    Row& indexed();

    FieldInfo info;
};

Row real(std::string_view name, double initial, const QString& help);
Row flag(std::string_view name, bool initial, const QString& help);
Row choice(std::string_view name, const EnumInfo& values, int64_t initial, const QString& help);
Row vector(std::string_view name, const Vec3& initial, const QString& help);
Row rotation(std::string_view name, const QString& help);
Row part(std::string_view name, std::string_view className, const QString& help);
/// A list of embedded objects.
Row objects(std::string_view name, std::string_view className, const QString& help);
Row boneLink(std::string_view name, const QString& help);
Row reference(std::string_view name, std::string_view targetClass, const QString& help);
Row list(std::string_view name, std::string_view itemType, const QString& help);

ClassInfo plainClass(std::string_view name, Evidence evidence, const QString& help,
                     std::initializer_list<Row> rows);
/// Starts with the fields that all modifiers have.
ClassInfo modifierClass(std::string_view name, Category category, Fidelity fidelity, Evidence evidence,
                        const QString& help, std::initializer_list<Row> rows);

const EnumInfo& modifierAxis();

std::vector<ClassInfo> skeletonClasses();
/// Stored poses, and Unity's wrinkles and pose drivers.
std::vector<ClassInfo> poseClasses();
std::vector<ClassInfo> physicsClasses();
std::vector<ClassInfo> constraintClasses();
std::vector<ClassInfo> reflex3Classes();

} // namespace rigsmith::anvil::rows
