#pragma once

#include <QString>

class QWidget;

namespace rigsmith::viewport {

class View;

/// Whether a context of OpenGL 3.3 can be had.
bool hasOpenGL();
/// The graphics card or software renderer, its maker and its version of OpenGL. Empty without hasOpenGL.
QString rendererName();
/// Loading the driver takes as long as building the window, so let the two overlap. Call hasOpenGL before
/// showing any window, and before the application ends.
void startLoadingOpenGL();

/// The widget that draws `view` and feeds it input. Without OpenGL, one that says so.
QWidget* createViewWidget(View& view, QWidget* parent = nullptr);

} // namespace rigsmith::viewport
