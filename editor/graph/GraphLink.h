#pragma once

#include "editor/scene/SceneModels.h"

namespace rigsmith::editor {

class GraphPanel;
class SceneGraphs;

/// The key of the preview's motion while a graph drives it.
inline const QString graphMotionKey = QStringLiteral("graph");

/// Offers the scene's graph to the preview as a motion and the clips to the graph, and keeps panel and
/// preview agreed on whether it drives.
void linkGraph(GraphPanel& panel, SceneGraphs& graphs, Preview& preview, const SceneModels& models);

} // namespace rigsmith::editor
