#include "editor/dressing/LinkedFiles.h"

#include "editor/documents/CompanionList.h"
#include "editor/documents/FileCommands.h"
#include "editor/documents/Opening.h"
#include "editor/scene/Scene.h"
#include "model/core/Text.h"

#include <QFileInfo>
#include <QPointer>

namespace rigsmith::editor {
namespace {

using anvil::Document;
using anvil::Field;

std::vector<ObjectId> allCommonDataOf(const Document& addOn)
{
    std::vector<ObjectId> ids;
    for (const auto bones = addOn.bones(); const anvil::Bone& bone : *bones) {
        if (bone.modifiers.isEmpty())
            continue;
        for (const Field& modifier : addOn.field(bone.id)[anvil::key::modifiers].children()) {
            if (const ObjectId id = modifier["CommonData"].link();
                id != ObjectId::None && std::ranges::count(ids, id) == 0)
                ids.push_back(id);
        }
    }
    return ids;
}

ObjectId ragdollNamedBy(const Document& commonData)
{
    return commonData.root()["LiteRagDoll"].link();
}

/// Closes the companion of that name which an undone step has left open.
void closeAbandoned(Workspace& workspace, const QString& name)
{
    const auto found = std::ranges::find_if(workspace.documents(), [&](const auto& open) {
        return open->name() == name && open->path().isEmpty() && !open->isModified();
    });
    if (found != workspace.documents().end())
        workspace.remove(**found);
}

} // namespace

ObjectId commonDataOf(const Document& addOn)
{
    const std::vector<ObjectId> ids = allCommonDataOf(addOn);
    return ids.empty() ? ObjectId::None : ids.front();
}

std::vector<const Document*> companionsOf(Scene& scene, const Document& addOn)
{
    std::vector<const Document*> found;
    for (const ObjectId id : allCommonDataOf(addOn)) {
        const Document* common = scene.findCompanion(id);
        for (const Document* companion :
             {common, common ? scene.findCompanion(ragdollNamedBy(*common)) : nullptr}) {
            if (companion && std::ranges::count(found, companion) == 0)
                found.push_back(companion);
        }
    }
    return found;
}

const Document* ragdollOf(Scene& scene)
{
    const Document* common =
        scene.subject() ? scene.findCompanion(commonDataOf(scene.subject()->document())) : nullptr;
    return common ? scene.findCompanion(ragdollNamedBy(*common)) : nullptr;
}

OpenDocument* openCompanion(const GarmentContext& context, ObjectId id)
{
    if (OpenDocument* open = findOpenCompanion(context.workspace, id))
        return open;
    OpenDocument* const current = context.workspace.current();
    const auto opened = openDocument(context.workspace, context.scene.companionPath(id), context.window);
    context.workspace.setCurrent(current);
    if (!opened)
        Q_EMIT context.workspace.noticed(NoticeKind::Refusal, {opened.error().message});
    return opened.value_or(nullptr);
}

void addCompanions(Workspace& workspace, rigging::CollisionFiles files)
{
    OpenDocument& addOn = *workspace.subject();
    std::vector<QPointer<OpenDocument>> added;
    for (Document* companion : {&files.commonData, &files.ragdoll}) {
        const QString name = rigging::companionPathOf(addOn.name(), *companion);
        closeAbandoned(workspace, name);
        // The edits that filled it are pending, and the first gesture would roll them back.
        std::ignore = companion->xml().takePatch();
        added.emplace_back(
            &workspace.add(std::make_unique<OpenDocument>(std::move(*companion), QString(), name)));
    }
    workspace.setCurrent(&addOn);

    const auto isLinked = std::make_shared<bool>(false);
    const auto toggle = [added, isLinked] {
        *isLinked = !*isLinked;
        for (OpenDocument* companion : added) {
            if (companion && companion->path().isEmpty())
                companion->setModified(*isLinked);
        }
    };
    toggle();
    workspace.history().record({}, {&addOn, toggle});
}

void saveCompanionsOf(const OpenDocument& addOn, const GarmentContext& context)
{
    std::vector<OpenDocument*> companions;
    for (const Document* companion : companionsOf(context.scene, addOn.document()))
        companions.push_back(context.workspace.find(*companion));
    for (OpenDocument* companion : companions) {
        if (!companion || (!companion->path().isEmpty() && !companion->isModified()))
            continue;
        const QString beside = rigging::companionPathOf(addOn.path(), companion->document());
        // Whether another file gives way is the user's to say.
        if (!companion->path().isEmpty() || QFileInfo::exists(beside))
            context.files.save(*companion);
        else
            showFailure(context.window, Text::tr("A collision file was not saved."),
                        locatedIn(beside, companion->save(beside)));
    }
}

} // namespace rigsmith::editor
