#include "editor/documents/LastSeen.h"

#include "editor/documents/Opening.h"
#include "editor/documents/Settings.h"

namespace rigsmith::editor {
namespace {

constexpr int mostRemembered = 50;

/// Each entry is a scene file's text. Its active skeleton is the one that it is kept for.
std::optional<scene::SceneFile> sceneIn(const QString& entry, const OpenDocument& skeleton)
{
    const auto parsed = scene::parseScene(entry.toUtf8(), {});
    return parsed && scene::isSameFile(parsed->active, skeleton.key()) ? std::optional(*parsed)
                                                                       : std::nullopt;
}

} // namespace

void rememberScenes(const Workspace& workspace)
{
    QStringList entries = settings::lastSeen.get();
    for (const auto& skeleton : workspace.documents()) {
        const OpenScene* open = workspace.sceneOf(*skeleton);
        if (!open || skeleton->path().isEmpty())
            continue;
        scene::SceneFile contents = open->contents();
        if (scene::isSameFile(contents.base, skeleton->key()) && !contents.addOns.isEmpty())
            continue;
        contents.active = skeleton->key();
        for (const QString& key : contents.files()) {
            if (scene::isUnsavedKey(key))
                contents.remove(key);
        }
        entries.removeIf([&](const QString& entry) { return sceneIn(entry, *skeleton).has_value(); });
        if (!contents.isBare())
            entries.prepend(QString::fromUtf8(scene::toBytes(contents, {})));
    }
    settings::lastSeen.set(entries.mid(0, mostRemembered));
}

Result<> recallScene(Workspace& workspace, const OpenDocument& skeleton, QWidget* window, Dialogs dialogs)
{
    // An open scene that names it is newer than what was remembered.
    const OpenScene* present = workspace.sceneOf(skeleton);
    if (!present || !present->contents().isBare() || !present->path().isEmpty())
        return {};
    for (const QString& entry : settings::lastSeen.get()) {
        if (const auto contents = sceneIn(entry, skeleton))
            return openFilesOf(workspace, workspace.add(std::make_unique<OpenScene>(*contents)), window,
                               dialogs);
    }
    return {};
}

} // namespace rigsmith::editor
