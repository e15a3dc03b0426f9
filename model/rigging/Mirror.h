#pragma once

#include "model/rigging/Cast.h"

namespace rigsmith::rigging {

/// The name with every Left and Right, or lone L and R, exchanged; nothing if it names no side.
std::optional<QString> otherSideOf(const QString& name);

/// The level axis along which the named pairs lie apart: 1, for Y, in a character that faces +X.
int sidewaysAxisOf(const pose::Skeleton& skeleton);

/// By its MirrorBone, or else by name. Null where there is none.
const anvil::Bone* twinOf(const anvil::BoneTable& bones, const anvil::Bone& bone);

/// Makes the other side of the character a mirror image of the subtree, with its modifiers and constraints.
/// Twins that exist are updated, and bones on the middle plane are left alone.
Result<Outcome> mirror(Document& document, BoneId top, const Cast& cast);

} // namespace rigsmith::rigging
