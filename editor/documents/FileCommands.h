#pragma once

#include "editor/documents/ExampleFiles.h"
#include "model/scene/FileKind.h"

namespace rigsmith::editor {

class Actions;

/// Opening, saving and closing files of every kind, with the questions that keep work from being lost.
class FileCommands : public QObject {
    Q_OBJECT

public:
    FileCommands(Workspace& workspace, Actions& actions, QWidget* window);

    using Opener = std::function<Result<>(const QString& path, Dialogs)>;

    /// Opens a skeleton or companion by itself, or goes to its tab. The error names the file.
    Result<OpenDocument*> tryOpen(const QString& path);
    /// Opens any file that Rigsmith can read, and a skeleton with the scene that it was last seen in.
    /// The error names the file.
    Result<> tryOpenAny(const QString& path, Dialogs dialogs = Dialogs::Allowed);
    void setOpener(scene::FileKind kind, Opener open) { m_openers[kind] = std::move(open); }
    /// Gives each file that the user chooses to `use`, and shows its error. `filter` may be empty for toolkit
    /// XML.
    void chooseAndUse(const QString& title, const QString& filter,
                      const std::function<Result<>(const QString&)>& use);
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
    bool save(OpenFile& file);
    bool saveAs(OpenFile& file);
    /// Offers to save each of `files` that is modified.
    bool confirmClosing(const std::vector<OpenFile*>& files);
    bool close(OpenFile& file);
    bool confirmClosingAll();

Q_SIGNALS:
    void recentFilesChanged();
    /// An example has been chosen that starts in the dialog of its job.
    void exampleJobWanted(rigsmith::examples::Example::Job job, const rigsmith::editor::ExamplePaths& paths);
    void saved(rigsmith::editor::OpenFile* file);

private:
    void create(Dialect dialect);
    void chooseAndOpen();
    Result<> openWithLastScene(const QString& path, Dialogs dialogs);
    void saveShown();
    void saveModified(const std::vector<OpenFile*>& files);
    bool saveUnsavedFilesOf(const OpenScene& scene);
    bool write(OpenFile& file, const QString& path);
    void convertCurrent();
    void chooseNameList();
    Result<> addNameList(const QString& path);
    bool confirmErrors(OpenDocument& document);

    Workspace& m_workspace;
    QWidget* m_window;
    std::map<scene::FileKind, Opener> m_openers;
    std::function<QStringList(OpenDocument&)> m_errorsOf;
    int m_untitledCount = 0;
};

} // namespace rigsmith::editor
