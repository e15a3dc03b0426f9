#pragma once

#include "editor/documents/Workspace.h"

#include <QTimer>

namespace rigsmith::editor {

class Actions;

/// Compares what is open with the disk. It reviews changes, offers to reload a file that another program has
/// written, and reloads meshes and clips without asking, since nothing of theirs can be lost.
class DiskWatcher : public QObject {
    Q_OBJECT

public:
    DiskWatcher(Workspace& workspace, Actions& actions, QWidget* window);

private:
    void poll();
    void offerReload(OpenFile& file);
    void review(const OpenDocument& document);

    Workspace& m_workspace;
    QWidget* m_window;
    QTimer m_timer;
};

} // namespace rigsmith::editor
