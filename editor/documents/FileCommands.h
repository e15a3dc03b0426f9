#pragma once

#include "editor/documents/Workspace.h"
#include "model/examples/Examples.h"

namespace rigsmith::editor {

class Actions;

/// Opening, saving and closing, with the questions that keep work from being lost.
class FileCommands : public QObject {
    Q_OBJECT

public:
    FileCommands(Workspace& workspace, Actions& actions, QWidget* window);

    /// A file that is open already becomes the current one. The error names the file.
    Result<OpenDocument*> tryOpen(const QString& path);
    /// As tryOpen, and shows the error.
    void open(const QString& path);
    void openExample(const examples::Example& example);

    /// These return false if the user cancelled or saving failed.
    bool save(OpenDocument& document);
    bool close(OpenDocument& document);
    bool confirmClosingAll();

Q_SIGNALS:
    void recentFilesChanged();

private:
    void create(Dialect dialect);
    void chooseAndOpen();
    bool saveAs(OpenDocument& document);
    bool write(OpenDocument& document, const QString& path);
    bool confirmClosing(OpenDocument& document);
    void convertCurrent();
    void chooseNameList();
    void remember(const QString& path);

    Workspace& m_workspace;
    QWidget* m_window;
    int m_untitledCount = 0;
};

} // namespace rigsmith::editor
