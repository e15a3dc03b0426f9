#pragma once

#include "editor/documents/Workspace.h"
#include "model/core/RecoveryFile.h"

#include <QLockFile>
#include <QTemporaryDir>
#include <QThreadPool>
#include <QTimer>

#include <atomic>

namespace rigsmith::editor {

/// Opens recovery copies as the unsaved work that they hold. The error has a line for each that failed.
Result<> restoreCopies(Workspace& workspace, const QStringList& paths, QWidget* window, Dialogs dialogs);

/// Keeps a copy of each modified file, and of its scene, in a folder of this run's own, which a clean exit
/// removes.
class Recovery : public QObject {
    Q_OBJECT

public:
    /// `root` holds the folders of all runs.
    Recovery(Workspace& workspace, const QString& root, QWidget* window);

    /// Offers the work of runs that ended without cleaning up. What the user puts off is offered next time.
    void offerLeftovers();

private:
    void scheduleCopies();
    void writeCopies();
    bool needsCopy(const OpenFile& file) const;
    /// It only queues the work.
    void writeCopy(const OpenFile& open);
    QString copyPathOf(const QString& key) const;
    /// False where the old copies are still needed.
    bool restore(const QStringList& copies);

    Workspace& m_workspace;
    QWidget* m_window;
    QString m_root;
    QTemporaryDir m_folder;
    QLockFile m_lock;
    QTimer m_timer;
    QSet<QString> m_copied;   ///< The keys of the files that have a copy.
    QSet<QString> m_outdated; ///< Of those that have changed since.
    std::atomic<bool> m_hasFailed = false;
    QThreadPool m_writer; ///< One thread, so that the copies change in order. Its end waits for them.
};

} // namespace rigsmith::editor
