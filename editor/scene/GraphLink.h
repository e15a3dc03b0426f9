#pragma once

#include "editor/scene/Preview.h"

namespace rigsmith::editor {

class GraphPanel;

/// The key of the preview's motion while a graph drives it.
inline const QString graphMotionKey = QStringLiteral("graph");

/// Offers the panel's graph to the preview as a motion, and keeps the two agreed on whether it drives.
void linkGraph(GraphPanel& panel, Preview& preview);

} // namespace rigsmith::editor
