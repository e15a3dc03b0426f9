#pragma once

#include "editor/documents/Workspace.h"
#include "model/core/RecoveryFile.h"

#include <QLockFile>
#include <QTemporaryDir>
#include <QThreadPool>
#include <QTimer>

#include <atomic>

namespace rigsmith::editor {

class OpenGraphs;

/// Keeps a copy of each modified document and graph in a folder of this run's own, which a clean exit
/// removes.
class Recovery : public QObject {
    Q_OBJECT

public:
    /// `root` holds the folders of all runs.
    Recovery(Workspace& workspace, OpenGraphs& graphs, const QString& root, QWidget* window);

    /// Offers the work of runs that ended without cleaning up. What the user puts off is offered next time.
    void offerLeftovers();

private:
    void scheduleCopies();
    void writeCopies();
    /// These two only queue the work. `file` has no contents yet.
    void writeCopy(const QString& name, RecoveryFile file, const xml::Document& contents);
    void removeCopy(const QString& name);
    /// False where some of it could not be opened.
    bool restore(const QStringList& copies);
    Result<> restoreDocument(const RecoveryFile& file);

    Workspace& m_workspace;
    OpenGraphs& m_graphs;
    QWidget* m_window;
    QString m_root;
    QTemporaryDir m_folder;
    QLockFile m_lock;
    QTimer m_timer;
    QSet<const OpenDocument*> m_outdated;
    bool m_areGraphsOutdated = false;
    std::atomic<bool> m_hasFailed = false;
    QThreadPool m_writer; ///< One thread, so that the copies change in order. Its end waits for them.
};

} // namespace rigsmith::editor
