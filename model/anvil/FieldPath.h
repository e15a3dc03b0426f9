#pragma once

#include "model/anvil/Document.h"

namespace rigsmith::anvil {

/// By name, or by hash in decimal or as `x` and eight hex digits.
Result<BoneId> findBone(const Document& document, const QString& name);

/// Follows field names and list positions joined by `/`. The path starts at a bone, as in
/// `Hips/Modifiers/0/Mass`, at a constraint, as in `reflex3/2/Gravity`, or else at a field of the root
/// object, as in `SkeletonKey`.
Result<Field> findField(const Document& document, const QString& path);

/// The path that findField takes to `field`.
QString pathOf(const Field& field);

/// The value in the file's units. A link to a bone is that bone's name.
QString displayValue(const Field& field);

/// Reads what a user typed: displayValue's forms, and names for enums, hashes and bone links.
Result<Value> parseUserValue(const Field& field, const QString& text);

} // namespace rigsmith::anvil
