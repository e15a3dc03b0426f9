#pragma once

#include <QList>

class QAction;
class QMainWindow;
class QPoint;
class QToolBar;
class QWidget;

// Where the commands appear.
namespace rigsmith::editor {

class Actions;
class FileCommands;

void buildMenuBar(QMainWindow& window, const Actions& actions, FileCommands& files,
                  const QList<QAction*>& panels);
QToolBar* buildToolBar(const Actions& actions);
void showBoneMenu(const Actions& actions, const QPoint& globalPosition, QWidget* parent);

} // namespace rigsmith::editor
