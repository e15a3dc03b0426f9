#pragma once

#include "model/edit/Operation.h"

#include <QRandomGenerator>

namespace rigsmith::test {

struct RandomEdit {
    edit::Operation operation;
    /// Whether a bone, as it was before, is allowed to end up elsewhere in the world.
    std::function<bool(const anvil::Bone&)> mayMove = [](const anvil::Bone&) { return false; };
};

/// Any bone operation on any of `bones`. Some are ones that must be refused.
RandomEdit randomEdit(const anvil::BoneTable& bones, QRandomGenerator& random);

} // namespace rigsmith::test
