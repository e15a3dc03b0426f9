#pragma once

#include "model/edit/Operation.h"

namespace rigsmith::edit {

/// Makes `bones` children of `parent`. They stay where they are in the world. Refuses a cycle.
/// With no parent a bone becomes the root, which is allowed only while the skeleton has none.
Result<Outcome> reparent(Document& document, std::span<const BoneId> bones, BoneId parent);

/// For other operations: links `bone` to `parent`, or to none, and keeps its world transform.
void attach(Document& document, const anvil::Bone& bone, const anvil::Bone* parent);

} // namespace rigsmith::edit
