#pragma once

#include "model/anvil/Document.h"

namespace rigsmith::editor {

/// "Hips" or "3 bones", for the name of an undo step.
QString describeBones(const anvil::BoneTable& table, std::span<const BoneId> bones);

} // namespace rigsmith::editor
