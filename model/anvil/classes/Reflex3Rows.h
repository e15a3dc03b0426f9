#pragma once

#include "model/anvil/classes/Rows.h"

// The vocabulary of Reflex3's classes. The manual gives most of their names and nothing else.
namespace rigsmith::anvil::rows {

using Rows = std::initializer_list<Row>;

/// For a name that is not even in the manual.
inline constexpr Evidence ours = Evidence::Proposed;

Row whole(std::string_view name, int64_t initial, const QString& help);
Row matrix(std::string_view name, const QString& help);
Row bone(std::string_view name, const QString& help);
/// Of plain values; a new one starts with `initial`'s.
Row values(std::string_view name, std::string_view itemType, Numbers initial, const QString& help);
Row angle(std::string_view name, double degrees, const QString& help);
Row length(std::string_view name, double initial, const QString& help);
Row moved();
Row targets(std::string_view className = "Reflex3Target");

/// Starts with the fields of a BoneInfo.
ClassInfo withBone(std::string_view name, const QString& help, Rows rows);
/// Starts with the fields that all constraints have.
ClassInfo constraint(std::string_view name, const QString& help, Rows rows);
/// For a constraint whose fields are those of a later version than 1.
ClassInfo inVersion(int64_t version, ClassInfo constraint);

/// Physics, cloth and volumes.
std::vector<ClassInfo> reflex3PhysicsClasses();
/// The types that set a bone from others.
std::vector<ClassInfo> reflex3DriverClasses();

} // namespace rigsmith::anvil::rows
