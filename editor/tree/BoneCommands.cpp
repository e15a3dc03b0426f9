#include "editor/tree/BoneCommands.h"

#include "editor/actions/Actions.h"
#include "editor/documents/StepNames.h"
#include "editor/properties/BonePicker.h"
#include "editor/widgets/Dialogs.h"
#include "model/edit/AddBone.h"
#include "model/edit/RemoveBone.h"
#include "model/edit/Reparent.h"

#include <QCursor>
#include <QWidget>

namespace rigsmith::editor {
namespace {

using anvil::Bone;
using anvil::BoneTable;

/// A chain's names go on counting; anything else starts a series of its own.
QString nameAfter(const BoneTable& bones, const Bone& bone, const Scene& scene)
{
    const bool isNumbered = bone.name.back().isDigit() && bone.name.contains(u'_');
    return edit::unusedName(bones, isNumbered ? bone.name : QStringLiteral("Bone_01"), castOf(scene));
}

/// As far along +X as the bone is from its own parent, and to one side of any child that is there already.
Transform placeForChild(const BoneTable& bones, const Bone& parent)
{
    const double reach = glm::length(parent.local.position);
    const double length = reach < 0.01 ? 0.1 : std::round(std::min(reach, 0.25) * 1000) / 1000;
    const auto crowd = std::ranges::count_if(bones.childrenOf(&parent),
                                             [](const Bone* child) { return child->local.position.x > 0; });
    return {{length, -0.5 * length * double(crowd), 0}};
}

} // namespace

BoneCommands::BoneCommands(Workspace& workspace, const Scene& scene, Actions& actions, QWidget* window)
    : m_workspace(workspace), m_scene(scene), m_window(window)
{
    const auto hasSkeleton = [this] { return m_workspace.current() && document().document().isSkeleton(); };
    const auto hasSelection = [this] { return m_workspace.current() && !document().selection().empty(); };
    actions.bind(Command::AddChild, [this] { addChildren(); }, hasSkeleton);
    actions.bind(Command::AddSibling, [this] { addSiblings(); }, hasSelection);
    actions.bind(Command::Remove, [this] { remove(false); }, hasSelection);
    actions.bind(Command::RemoveSubtree, [this] { remove(true); }, hasSelection);
    actions.bind(Command::Reparent, [this] { chooseParent(); }, hasSelection);
    actions.bind(Command::SelectNone, [this] { document().select({}); }, hasSelection);
    const auto selectAll = [this] {
        std::vector<BoneId> all;
        std::ranges::transform(*document().bones() | std::views::reverse, std::back_inserter(all), &Bone::id);
        document().select(all);
    };
    actions.bind(Command::SelectAll, selectAll, hasSkeleton);
}

void BoneCommands::addChildren()
{
    std::vector<BoneId> parents = document().selection();
    if (parents.empty())
        parents = {document().bones()->size() > 0 ? (*document().bones())[0].id : BoneId::None};
    document().edit(tr("Add Bone"), edit::forEach(parents, [this](anvil::Document& edited, BoneId id) {
                        const auto bones = edited.bones();
                        const Bone* parent = bones->find(id);
                        if (!parent)
                            return edit::addChild(edited, id, QStringLiteral("Reference"), {});
                        return edit::addChild(edited, id, nameAfter(*bones, *parent, m_scene),
                                              placeForChild(*bones, *parent));
                    }));
}

void BoneCommands::addSiblings()
{
    document().edit(tr("Add Bone"),
                    edit::forEach(document().selection(), [this](anvil::Document& edited, BoneId id) {
                        const auto bones = edited.bones();
                        const Bone& elder = *bones->find(id);
                        return edit::addSibling(edited, id, nameAfter(*bones, elder, m_scene),
                                                elder.local * Transform{{0, 0, 0.05}});
                    }));
}

void BoneCommands::remove(bool withDescendants)
{
    const edit::Reach reach = withDescendants ? edit::Reach::Subtree : edit::Reach::BoneOnly;
    const std::vector<BoneId> selected = document().selection();
    const auto bones = document().bones();
    BoneId newRoot = BoneId::None;
    if (const auto candidates = edit::rootCandidates(*bones, selected, reach); candidates.size() > 1) {
        QStringList names;
        std::ranges::transform(candidates, std::back_inserter(names), &Bone::name);
        const auto chosen = chooseFromList(
            m_window, tr("Delete the Root"),
            tr("A skeleton has one root. Which bone takes its place? The others become that bone's children."),
            names);
        if (!chosen)
            return;
        newRoot = candidates[*chosen]->id;
    }
    document().edit(tr("Delete %1").arg(describeBones(*bones, selected)), [&](anvil::Document& edited) {
        return edit::removeBones(edited, selected, reach, newRoot);
    });
}

void BoneCommands::chooseParent()
{
    SearchPopup* popup = createBonePopup(*document().bones(), {}, m_window, [this](const Bone* parent) {
        const std::vector<BoneId> selected = document().selection();
        document().edit(
            tr("Reparent %1").arg(describeBones(*document().bones(), selected)),
            [&](anvil::Document& edited) { return edit::reparent(edited, selected, parent->id); });
    });
    popup->popup(QCursor::pos(), 260);
}

} // namespace rigsmith::editor
