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
    /// Opens any kind of file that the editor knows. The error names the file.
    Result<> tryOpenAny(const QString& path);
    /// Files with these suffixes, in lower case, go to `open`.
    void addOpener(const QStringList& suffixes, const std::function<Result<>(const QString&)>& open);
    /// Asks for files, starting in the folder last used. `filter` is toolkit XML if not given.
    QStringList chooseFiles(const QString& title, const QString& filter = {});
    /// Gives each file that the user chooses to `use`, and shows its error.
    void chooseAndUse(const QString& title, const QString& filter,
                      const std::function<Result<>(const QString&)>& use);
    QString chooseTarget(const QString& title, const QString& suggestion, const QString& filter,
                         const QString& suffix);
    void remember(const QString& path);
    /// Gives the errors to ask about before saving.
    void setErrorSource(std::function<QStringList(OpenDocument&)> errorsOf)
    {
        m_errorsOf = std::move(errorsOf);
    }

    /// As tryOpenAny, and shows the error.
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
    bool confirmErrors(OpenDocument& document);

    Workspace& m_workspace;
    QWidget* m_window;
    std::map<QString, std::function<Result<>(const QString&)>> m_openers;
    std::function<QStringList(OpenDocument&)> m_errorsOf;
    int m_untitledCount = 0;
};

} // namespace rigsmith::editor
