#include "editor/graph/GraphLink.h"

#include "editor/graph/GraphPanel.h"

namespace rigsmith::editor {

void linkGraph(GraphPanel& panel, SceneGraphs& graphs, Preview& preview, const SceneModels& models)
{
    const auto animatorFor = [&graphs](const auto& skeleton, const scene::PreviewSettings&) {
        return graphs.animatorFor(skeleton);
    };
    preview.setSources(graphMotionKey, {{graphMotionKey, GraphPanel::tr("Animation graph"), animatorFor}});

    QObject::connect(&panel, &GraphPanel::drivingRequested, &preview, [&preview](bool drives) {
        scene::PreviewSettings settings = preview.settings();
        settings.motion = drives ? graphMotionKey : QStringLiteral("still");
        preview.setSettings(settings);
        if (drives)
            preview.play();
    });
    for (const auto signal : {&Preview::settingsChanged, &Preview::stateChanged}) {
        QObject::connect(&preview, signal, &panel, [&panel, &preview] {
            panel.setDriving(preview.settings().motion == graphMotionKey &&
                             preview.state() != Preview::State::Resting);
        });
    }
    QObject::connect(&models, &SceneModels::changed, &graphs, [&graphs, &models] {
        graphs.setClips([&models](const auto& skeleton) { return models.animationsFor(*skeleton); });
    });
    QObject::connect(&preview, &Preview::stepped, &panel, &GraphPanel::showFrame);
}

} // namespace rigsmith::editor
