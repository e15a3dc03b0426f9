#pragma once

#include "model/rigging/Cast.h"

namespace rigsmith::rigging {

/// Those of `bones` that have no ancestor among them, in the table's order.
std::vector<BoneId> topsOf(const anvil::BoneTable& table, std::span<const BoneId> bones);

/// Turns the bone by the least that points its +X at its first child. The children stay.
Result<Outcome> aimAtChild(Document& document, BoneId bone);

/// Turns the bone about its +X, to `radians` from where its Z is nearest to up, or for an upright bone to
/// forward. The children stay.
Result<Outcome> setRoll(Document& document, BoneId bone, double radians, const Cast& cast);

/// Puts `parts` - 1 new bones, evenly spaced, between the bone and its first child.
Result<Outcome> subdivide(Document& document, BoneId bone, int parts, const Cast& cast);

/// Adds a line of bones under `parent`, at `points` in the character's space. Each points at the next.
Result<Outcome> addChain(Document& document, BoneId parent, const QString& firstName,
                         std::span<const Vec3> points, const Cast& cast);

/// Renames all at once, so that names may pass from one bone to another.
Result<Outcome> renameAll(Document& document, std::span<const std::pair<BoneId, QString>> names);

/// `name` with each `find` replaced, or all of it where `find` is empty. A run of # becomes `number`.
QString patternedName(const QString& name, const QString& find, const QString& replacement, int number);

} // namespace rigsmith::rigging
