#include "editor/documents/StepNames.h"

#include "model/core/Text.h"

namespace rigsmith::editor {

QString describeBones(const anvil::BoneTable& table, std::span<const BoneId> bones)
{
    const anvil::Bone* only = bones.size() == 1 ? table.find(bones.front()) : nullptr;
    return only ? only->name : Text::tr("%n bone(s)", nullptr, int(bones.size()));
}

} // namespace rigsmith::editor
