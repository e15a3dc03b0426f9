#include "editor/tree/SelectionCommands.h"

#include "editor/actions/Actions.h"
#include "editor/documents/Workspace.h"
#include "model/rigging/Mirror.h"

#include <unordered_set>

namespace rigsmith::editor {
namespace {

using anvil::Bone;
using anvil::BoneTable;
using Relation = std::vector<const Bone*> (*)(const BoneTable&, const Bone&);

std::vector<const Bone*> withSameModifier(const BoneTable& bones, const Bone& bone)
{
    std::vector<const Bone*> found;
    for (const Bone& other : bones) {
        if (std::ranges::any_of(bone.modifiers,
                                [&](const QString& name) { return other.modifiers.contains(name); }))
            found.push_back(&other);
    }
    return found;
}

/// Where there is no related bone, the selection stays.
void selectRelated(OpenDocument& document, Relation relation)
{
    const auto bones = document.bones();
    std::vector<BoneId> selection;
    std::unordered_set<const Bone*> taken{nullptr};
    for (const BoneId selected : document.selection()) {
        for (const Bone* related : relation(*bones, *bones->find(selected))) {
            if (taken.insert(related).second)
                selection.push_back(related->id);
        }
    }
    if (!selection.empty())
        document.select(selection);
}

} // namespace

void bindSelectionCommands(Workspace& workspace, Actions& actions)
{
    const auto bind = [&](Command command, Relation relation) {
        actions.bind(
            command, [&workspace, relation] { selectRelated(*workspace.current(), relation); },
            [&workspace] { return workspace.current() && !workspace.current()->selection().empty(); });
    };
    bind(Command::SelectParent,
         [](const BoneTable& bones, const Bone& bone) { return std::vector{bones.parentOf(bone)}; });
    bind(Command::SelectChildren,
         [](const BoneTable& bones, const Bone& bone) { return bones.childrenOf(&bone); });
    bind(Command::SelectMirror,
         [](const BoneTable& bones, const Bone& bone) { return std::vector{rigging::twinOf(bones, bone)}; });
    bind(Command::SelectSameModifier, withSameModifier);
}

} // namespace rigsmith::editor
