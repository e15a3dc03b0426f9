#pragma once

#include "editor/documents/Workspace.h"

#include <QFileSystemWatcher>
#include <QTimer>

namespace rigsmith::editor {

class Actions;

/// Compares open documents with their files: it reviews changes, and offers to reload a file that another
/// program has written.
class DiskWatcher : public QObject {
    Q_OBJECT

public:
    DiskWatcher(Workspace& workspace, Actions& actions, QWidget* window);

private:
    void watchOpenFiles();
    void offerReloads();
    void offerReload(OpenDocument& document);
    void review(const OpenDocument& document);

    Workspace& m_workspace;
    QWidget* m_window;
    QFileSystemWatcher m_watcher;
    QTimer m_quiet; ///< A file is read once its writer has been still for a moment.
    QSet<QString> m_touched;
};

} // namespace rigsmith::editor
