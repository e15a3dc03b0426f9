#pragma once

#include "editor/documents/Workspace.h"

#include <QTabBar>

namespace rigsmith::editor {

class Actions;
class FileCommands;

class DocumentTabs : public QTabBar {
    Q_OBJECT

public:
    DocumentTabs(Workspace& workspace, FileCommands& files, Actions& actions, QWidget* parent = nullptr);

private:
    void refresh();

    Workspace& m_workspace;
};

} // namespace rigsmith::editor
