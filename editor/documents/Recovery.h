#pragma once

#include "editor/documents/Workspace.h"

#include <QLockFile>
#include <QTemporaryDir>
#include <QTimer>

namespace rigsmith::editor {

/// Keeps a copy of each modified document in a folder of this run's own, which a clean exit removes.
class Recovery : public QObject {
    Q_OBJECT

public:
    /// `root` holds the folders of all runs.
    Recovery(Workspace& workspace, const QString& root, QWidget* window);

    /// Offers the work of runs that ended without cleaning up. What the user puts off is offered next time.
    void offerLeftovers();

private:
    void writeCopies();
    QString copyPathOf(const OpenDocument* document) const;
    /// False where some of it could not be opened.
    bool restore(const QStringList& copies);

    Workspace& m_workspace;
    QWidget* m_window;
    QString m_root;
    QTemporaryDir m_folder;
    QLockFile m_lock;
    QTimer m_timer;
    QSet<const OpenDocument*> m_outdated;
    bool m_hasWarned = false;
};

} // namespace rigsmith::editor
