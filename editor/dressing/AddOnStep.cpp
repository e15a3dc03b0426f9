#include "editor/dressing/AddOnStep.h"

#include <QPointer>

namespace rigsmith::editor {

OpenDocument& joinNewAddOn(Workspace& workspace, anvil::Document addOn, const QString& name)
{
    OpenScene& scene = *workspace.scene();
    const History::Batch step(workspace.history(), name);

    // The first change of a step is the last to be undone.
    const auto isDone = std::make_shared<bool>(true);
    workspace.history().record({}, {&scene, [&workspace, isDone, former = QPointer(workspace.subject())] {
                                        *isDone = !*isDone;
                                        if (!*isDone && former)
                                            workspace.setCurrent(former);
                                    }});
    OpenDocument& added = workspace.add(std::make_unique<OpenDocument>(std::move(addOn), QString(), name));
    scene.edit({}, [&](scene::SceneFile& contents) { contents.addOns.append(added.key()); });
    workspace.show(scene);
    workspace.setCurrent(&added);
    return added;
}

} // namespace rigsmith::editor
