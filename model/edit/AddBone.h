#pragma once

#include "model/character/Cast.h"
#include "model/edit/Operation.h"

namespace rigsmith::edit {

/// Adds `name` as the last child of `parent`, or as the root of a skeleton that has no bones.
/// It has the parent's fields and layout, an unused ID, and no modifiers.
Result<Outcome> addChild(Document& document, BoneId parent, const QString& name, const Transform& local);

/// Adds `name` to the parent of `sibling`, after it.
Result<Outcome> addSibling(Document& document, BoneId sibling, const QString& name, const Transform& local);

/// `stem` if no bone has that name, else the first free name with a higher number: Tail_01 gives Tail_02.
/// The names in the cast's files are taken too, since the game would merge a new bone with its namesake.
QString unusedName(const anvil::BoneTable& bones, const QString& stem, const character::Cast& cast);

/// Fails for a name that cannot be stored, or whose hash a bone other than `self` has.
Result<anvil::Name> checkNewName(const Document& document, const QString& name, BoneId self = BoneId::None);

} // namespace rigsmith::edit
