#pragma once

#include "editor/documents/Workspace.h"

namespace rigsmith::editor {

class Actions;
class FileCommands;
class PortDialog;
class Preview;

/// Port a Character, and running the port of the scene on show again.
class PortCommands : public QObject {
    Q_OBJECT

public:
    PortCommands(Workspace& workspace, Preview& preview, FileCommands& files, Actions& actions,
                 QWidget* window);

private:
    /// The mesh file of the scene on show that has a port's recipe, or null.
    const scene::ModelReference* ported() const;
    PortDialog& openDialog();
    void portNew();
    void portAgain();
    void save(PortDialog& dialog, const QString& folder);
    Result<> open(const QString& folder);
    void noticeChangedModel();

    Workspace& m_workspace;
    Preview& m_preview;
    FileCommands& m_files;
    Actions& m_actions;
    QWidget* m_window;
    /// The ported model of the scene on show, and the version of it that was last seen.
    QString m_seenPath;
    ModelFiles::Shared m_seen;
};

} // namespace rigsmith::editor
