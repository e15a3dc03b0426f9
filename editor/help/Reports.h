#pragma once

#include <QStringList>

class QWidget;

// What a user pastes into a report. It is in English, for whoever reads that. Nothing is ever sent.
namespace rigsmith::editor {

class Actions;
class Workspace;

/// Versions, the system and the renderer.
QStringList diagnostics();

/// Binds About, Copy Diagnostics and Describe This File's Layout.
void bindReports(const Workspace& workspace, Actions& actions, QWidget* window);

} // namespace rigsmith::editor
