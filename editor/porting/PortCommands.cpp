#include "editor/porting/PortCommands.h"

#include "editor/actions/Actions.h"
#include "editor/documents/FileCommands.h"
#include "editor/documents/Opening.h"
#include "editor/documents/Settings.h"
#include "editor/porting/PortDialog.h"
#include "editor/scene/Preview.h"
#include "model/pose/FindBody.h"

#include <QDir>

namespace rigsmith::editor {

PortCommands::PortCommands(Workspace& workspace, Preview& preview, FileCommands& files, Actions& actions,
                           QWidget* window)
    : m_workspace(workspace), m_preview(preview), m_files(files), m_actions(actions), m_window(window)
{
    actions.bind(Command::Port, [this] { portNew(); });
    actions.bind(Command::PortAgain, [this] { portAgain(); }, [this] { return ported() != nullptr; });
    connect(&files, &FileCommands::exampleJobWanted, this,
            [this](examples::Example::Job job, const ExamplePaths& paths) {
                if (job != examples::Example::Job::Port)
                    return;
                PortDialog& dialog = openDialog();
                showFailure(&dialog, tr("The file cannot be used."),
                            dialog.resume({.base = paths.skeleton}, {.path = paths.models.front()}, {}));
            });
    connect(&workspace, &Workspace::sceneChanged, this, &PortCommands::noticeChangedModel);
    connect(&workspace.models(), &ModelFiles::changed, this, &PortCommands::noticeChangedModel);
}

const scene::ModelReference* PortCommands::ported() const
{
    if (const OpenScene* shown = m_workspace.scene()) {
        for (const scene::ModelReference& source : shown->contents().meshes) {
            if (source.port)
                return &source;
        }
    }
    return nullptr;
}

void PortCommands::noticeChangedModel()
{
    const QString path = ported() ? ported()->path : QString();
    const ModelFiles::Shared model = m_workspace.models().find(path);
    const bool hasChanged = path == m_seenPath && m_seen && model && model != m_seen;
    m_seenPath = path;
    m_seen = model;
    if (hasChanged)
        Q_EMIT m_workspace.offered(
            NoticeKind::Note,
            {tr("%1 has changed, and is shown with the old add-on. Port it again to bring the add-on and mesh.glb up to date.")
                 .arg(QFileInfo(path).fileName())},
            m_actions[Command::PortAgain]);
}

PortDialog& PortCommands::openDialog()
{
    if (m_preview.state() == Preview::State::Playing)
        m_preview.pause();
    auto* dialog = new PortDialog(m_workspace.models(), m_window);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &PortDialog::saveRequested, this,
            [this, dialog](const QString& folder) { save(*dialog, folder); });
    dialog->open();
    return *dialog;
}

void PortCommands::portNew()
{
    PortSession& session = openDialog().session();
    // The open base if it is a whole body, or else the last one. Where neither can be read, the user chooses.
    const OpenScene* shown = m_workspace.scene();
    const auto* base = shown ? m_workspace.find<OpenDocument>(shown->contents().base) : nullptr;
    const bool isBody =
        base && !base->path().isEmpty() &&
        pose::findBody(*character::Character::merge(std::array{&base->document()}).skeleton()).isWhole();
    const QString path = isBody ? base->path() : settings::portBase.get();
    if (path.isEmpty() || !session.setBase(path) || !isBody)
        return;
    if (const std::optional<anvil::Game> game = shown->contents().game)
        session.setGame(*game);
}

void PortCommands::portAgain()
{
    // Copies, since events are handled while the model is read.
    const scene::SceneFile contents = m_workspace.scene()->contents();
    const scene::ModelReference source = *ported();
    const QString path = m_workspace.scene()->path();
    PortDialog& dialog = openDialog();
    showFailure(&dialog, tr("The file cannot be used."),
                dialog.resume(contents, source, path.isEmpty() ? path : QFileInfo(path).path()));
}

void PortCommands::save(PortDialog& dialog, const QString& folder)
{
    const bool holdsFiles = QDir(folder).exists() && !QDir(folder).isEmpty();
    if (holdsFiles &&
        !confirm(
            &dialog, tr("Write into %1, which is not empty?").arg(QDir(folder).dirName()),
            tr("An earlier port there is replaced, with any changes that you made to it. Its files are kept as backups."),
            tr("Write")))
        return;
    const porting::Ported* result = dialog.session().result();
    if (!result)
        return;
    const auto written = dressing::writePackage(result->package, folder);
    if (!written) {
        showFailure(&dialog, tr("Nothing was written."), written);
        return;
    }
    settings::portBase.set(dialog.session().order().basePath);
    // The dialog has shown the package's own notes.
    QStringList notes = *written;
    notes.removeIf([&](const QString& note) { return result->package.notes.contains(note); });
    notes.prepend(
        tr("The port was written to %1. Its report.txt lists the steps that are left in the toolkit.")
            .arg(QDir::toNativeSeparators(folder)));
    dialog.accept();
    const Result<> opened = open(folder);
    showFailure(m_window, tr("The file cannot be opened."), opened);
    if (opened)
        Q_EMIT m_workspace.noticed(NoticeKind::Note, notes);
}

Result<> PortCommands::open(const QString& folder)
{
    // What is open of an earlier port gives way. Unsaved edits of a skeleton stay, in a tab of their own.
    QStringList outdated;
    for (const OpenFile* file : m_workspace.files()) {
        if (!file->path().isEmpty() && scene::isSameFile(QFileInfo(file->path()).path(), folder) &&
            file->hasChangedOnDisk())
            outdated.append(file->path());
    }
    for (const QString& path : std::as_const(outdated)) {
        OpenFile* file = m_workspace.find(path);
        if (auto reloaded = file ? reload(m_workspace, *file, m_window, Dialogs::Allowed) : Result<>();
            !reloaded)
            return reloaded;
    }
    return m_files.tryOpenAny(QDir(folder).filePath(QLatin1String(dressing::Package::sceneName)));
}

} // namespace rigsmith::editor
