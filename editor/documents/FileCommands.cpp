#include "editor/documents/FileCommands.h"

#include "editor/actions/Actions.h"
#include "editor/documents/LastSeen.h"
#include "editor/documents/Opening.h"
#include "editor/documents/Recovery.h"
#include "editor/documents/Settings.h"
#include "editor/widgets/Dialogs.h"
#include "model/anvil/Conversion.h"
#include "model/anvil/SkeletonBuilder.h"
#include "model/edit/NewAddOn.h"

#include <QApplication>
#include <QFileDialog>
#include <QPointer>

namespace rigsmith::editor {
namespace {

using scene::FileKind;

/// A field applies what was typed into it when it loses focus.
void finishTyping()
{
    if (QWidget* focused = QApplication::focusWidget()) {
        const QPointer<QWidget> widget(focused);
        widget->clearFocus();
        if (widget && widget->isVisible())
            widget->setFocus();
    }
}

} // namespace

FileCommands::FileCommands(Workspace& workspace, Actions& actions, QWidget* window)
    : m_workspace(workspace), m_window(window)
{
    const auto hasDocument = [this] { return m_workspace.current() != nullptr; };
    actions.bind(Command::NewStandard, [this] { create(Dialect::Standard); });
    actions.bind(Command::NewSchema, [this] { create(Dialect::Schema); });
    actions.bind(Command::Open, [this] { chooseAndOpen(); });
    actions.bind(Command::Save, [this] { saveShown(); }, hasDocument);
    actions.bind(Command::SaveAll, [this] { saveModified(m_workspace.files()); }, hasDocument);
    actions.bind(Command::SaveAs, [this] { saveAs(*m_workspace.current()); }, hasDocument);
    actions.bind(Command::Close, [this] { close(*m_workspace.current()); }, hasDocument);
    actions.bind(
        Command::Convert, [this] { convertCurrent(); },
        [this] { return m_workspace.current() && m_workspace.current()->document().isSkeleton(); });
    actions.bind(Command::LoadNames, [this] { chooseNameList(); });

    setOpener(FileKind::Toolkit, std::bind_front(&FileCommands::openWithLastScene, this));
    setOpener(FileKind::NameList, [this](const QString& path, Dialogs) { return addNameList(path); });
    setOpener(FileKind::Recovery, [this](const QString& path, Dialogs dialogs) {
        return restoreCopies(m_workspace, {path}, m_window, dialogs);
    });
    connect(&workspace, &Workspace::sceneEdited, this, [this] { rememberScenes(m_workspace); });

    for (const QString& list : settings::nameLists.get()) {
        if (const auto loaded = m_workspace.loadNames(list); !loaded)
            qWarning().noquote() << loaded.error().locatedIn(list);
    }
}

void FileCommands::create(Dialect dialect)
{
    const QString name = tr("Untitled %1").arg(++m_untitledCount) + QStringLiteral(".xml");
    anvil::Document skeleton = anvil::newSkeleton(dialect);
    edit::renewKeys(skeleton).value();
    skeleton.xml().takePatch();
    OpenDocument& document =
        m_workspace.add(std::make_unique<OpenDocument>(std::move(skeleton), QString(), name));
    document.select({(*document.bones())[0].id});
}

Result<OpenDocument*> FileCommands::tryOpen(const QString& path)
{
    return openDocument(m_workspace, path, m_window).map([this](OpenDocument* document) {
        m_workspace.setCurrent(document);
        remember(document->path());
        return document;
    });
}

Result<> FileCommands::openWithLastScene(const QString& path, Dialogs dialogs)
{
    const bool wasOpen = m_workspace.find(path) != nullptr;
    return tryOpen(path).map([&](const OpenDocument* document) {
        // The file itself has opened, so this is no failure.
        const auto recalled = wasOpen ? Result<>() : recallScene(m_workspace, *document, m_window, dialogs);
        if (!recalled && !recalled.error().isCancellation)
            Q_EMIT m_workspace.noticed(
                NoticeKind::Warning,
                {tr("Not all that %1 was last seen with could be opened.").arg(document->name()),
                 recalled.error().message});
    });
}

Result<> FileCommands::tryOpenAny(const QString& path, Dialogs dialogs)
{
    const Result<> opened = m_openers.at(scene::kindOfFile(path))(path, dialogs);
    if (const OpenFile* file = m_workspace.find(path))
        remember(file->path());
    return opened;
}

void FileCommands::chooseAndUse(const QString& title, const QString& filter,
                                const std::function<Result<>(const QString&)>& use)
{
    const QString offered =
        filter.isEmpty() ? OpenDocument::tr("Toolkit XML (*.xml *.XML);;All files (*)") : filter;
    for (const QString& path :
         QFileDialog::getOpenFileNames(m_window, title, settings::folder.get(), offered))
        showFailure(m_window, tr("The file cannot be opened."), use(path));
}

bool FileCommands::confirmErrors(OpenDocument& document)
{
    const QStringList errors = m_errorsOf ? m_errorsOf(document) : QStringList();
    return errors.isEmpty() ||
           confirm(m_window,
                   tr("%1 has %n error(s) that may crash the game.", nullptr, int(errors.size()))
                       .arg(document.name()),
                   errors.mid(0, 3).join(u'\n'), tr("Save Anyway"));
}

void FileCommands::open(const QString& path)
{
    showFailure(m_window, tr("The file cannot be opened."), tryOpenAny(path));
}

void FileCommands::openExample(const examples::Example& example)
{
    const auto startJob = [&](const ExamplePaths& paths) { Q_EMIT exampleJobWanted(example.job, paths); };
    showFailure(m_window, tr("The example's files cannot be made or read."),
                example.job == examples::Example::Job::Edit ? openWithMeshes(m_workspace, example, m_window)
                                                            : placeFilesOf(example).map(startJob));
}

void FileCommands::chooseAndOpen()
{
    chooseAndUse(tr("Open"),
                 tr("All that Rigsmith reads") +
                     " (*.xml *.XML *.rigscene *.glb *.gltf *.vrm *.pmx *.fbx *.bvh *.cfg *.rtm);;" +
                     tr("All files (*)"),
                 [this](const QString& path) { return tryOpenAny(path); });
}

void FileCommands::saveShown()
{
    finishTyping();
    std::vector<OpenFile*> others;
    if (OpenScene* scene = m_workspace.scene()) {
        for (const QString& key : {scene->contents().graph, scene->contents().upperBodyGraph}) {
            if (OpenFile* graph = m_workspace.find(key))
                others.push_back(graph);
        }
        // Many a scene is only for a look, and Save should not keep asking for its name.
        if (!scene->path().isEmpty())
            others.push_back(scene);
    }
    OpenDocument& current = *m_workspace.current();
    const bool isForOthers = !current.isModified() && std::ranges::any_of(others, &OpenFile::isModified);
    if (isForOthers || save(current))
        saveModified(others);
}

void FileCommands::saveModified(const std::vector<OpenFile*>& files)
{
    finishTyping();
    for (OpenFile* file : files) {
        if (file->isModified() && !save(*file))
            return;
    }
}

bool FileCommands::save(OpenFile& file)
{
    finishTyping();
    if (file.path().isEmpty())
        return saveAs(file);
    if (file.hasChangedOnDisk() &&
        !confirm(m_window, tr("%1 has changed on disk since you opened it.").arg(file.name()),
                 tr("If you save over it, that version is kept as the backup."), tr("Save Over It")))
        return false;
    return write(file, file.path());
}

bool FileCommands::saveAs(OpenFile& file)
{
    finishTyping();
    const QString suggestion =
        file.path().isEmpty() ? QDir(settings::folder.get()).filePath(file.name()) : file.path();
    QFileDialog dialog(m_window, tr("Save %1 As").arg(file.name()), suggestion, file.filter());
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(qobject_cast<OpenScene*>(&file) ? scene::SceneFile::suffix : "xml");
    if (dialog.exec() != QDialog::Accepted)
        return false;
    const QString path = dialog.selectedFiles().front();
    if (const OpenFile* other = m_workspace.find(path); other && other != &file) {
        showError(m_window, tr("The file was not saved."),
                  tr("%1 is open too. Close it first, or choose another name.").arg(other->name()));
        return false;
    }
    return write(file, path);
}

bool FileCommands::saveUnsavedFilesOf(const OpenScene& scene)
{
    return std::ranges::all_of(scene.contents().files(), [this](const QString& key) {
        OpenFile* file = scene::isUnsavedKey(key) ? m_workspace.find(key) : nullptr;
        if (!file)
            return true;
        return confirm(m_window, tr("%1 has no file yet.").arg(file->name()),
                       tr("A scene only names its files, so this one must be saved first."),
                       tr("Save It…")) &&
               save(*file);
    });
}

bool FileCommands::write(OpenFile& file, const QString& path)
{
    if (auto* document = qobject_cast<OpenDocument*>(&file); document && !confirmErrors(*document))
        return false;
    if (const auto* scene = qobject_cast<OpenScene*>(&file); scene && !saveUnsavedFilesOf(*scene))
        return false;
    if (const auto saved = file.save(path); !saved) {
        showError(m_window, tr("The file was not saved. Your edits are still here."),
                  saved.error().locatedIn(path));
        return false;
    }
    remember(file.path());
    Q_EMIT saved(&file);
    return true;
}

bool FileCommands::confirmClosing(const std::vector<OpenFile*>& files)
{
    enum class Answer { Save, Discard };
    finishTyping();
    for (OpenFile* file : files) {
        if (!file->isModified())
            continue;
        m_workspace.show(*file);
        const QString detail =
            qobject_cast<OpenScene*>(file)
                ? tr("This scene holds which base, add-ons, meshes, clips and graphs go together.")
                : tr("They are lost if you do not.");
        const auto answer = ask<Answer>(m_window, tr("Save the changes to %1?").arg(file->name()), detail,
                                        {{Answer::Save, tr("Save")}, {Answer::Discard, tr("Discard")}});
        if (!answer || (answer == Answer::Save && !save(*file)))
            return false;
    }
    rememberScenes(m_workspace);
    return true;
}

bool FileCommands::close(OpenFile& file)
{
    const bool confirmed = confirmClosing(m_workspace.leavingWith(file));
    if (confirmed)
        m_workspace.remove(file);
    return confirmed;
}

bool FileCommands::confirmClosingAll()
{
    return confirmClosing(m_workspace.files());
}

void FileCommands::convertCurrent()
{
    const OpenDocument& source = *m_workspace.current();
    const bool toSchema = source.document().dialect() == Dialect::Standard;
    auto conversion = anvil::convert(source.document(), toSchema ? Dialect::Schema : Dialect::Standard);
    if (!conversion) {
        showError(m_window, tr("The skeleton cannot be converted without losing data."),
                  conversion.error().locatedIn(source.name()));
        return;
    }
    const QString name = QFileInfo(source.name()).baseName() +
                         (toSchema ? QStringLiteral(".schema.xml") : QStringLiteral(".standard.xml"));
    m_workspace.add(std::make_unique<OpenDocument>(std::move(conversion->document), QString(), name))
        .setModified(true);
    QStringList lines{tr("This is a converted copy, not yet saved.")};
    for (const QString& field : conversion->inferred)
        lines.append(tr("The spelling of %1 is inferred.").arg(field));
    Q_EMIT m_workspace.noticed(NoticeKind::Note, lines);
}

void FileCommands::chooseNameList()
{
    const QString path = QFileDialog::getOpenFileName(m_window, tr("Load Bone Names"), settings::folder.get(),
                                                      tr("Name lists (*.txt *.csv *.tsv);;All files (*)"));
    if (!path.isEmpty())
        showFailure(m_window, tr("The names cannot be loaded."), addNameList(path));
}

Result<> FileCommands::addNameList(const QString& path)
{
    return locatedIn(path, m_workspace.loadNames(path)).map([&](int count) {
        QStringList lists = settings::nameLists.get() << QFileInfo(path).absoluteFilePath();
        lists.removeDuplicates();
        settings::nameLists.set(lists);
        Q_EMIT m_workspace.noticed(
            NoticeKind::Note,
            {tr("Loaded %n name(s). The list is read again at each start.", nullptr, count)});
    });
}

void FileCommands::remember(const QString& path)
{
    constexpr int mostRecent = 10;
    QStringList recent = QStringList{path} + settings::recentFiles.get();
    recent.removeDuplicates();
    settings::recentFiles.set(recent.mid(0, mostRecent));
    settings::folder.set(QFileInfo(path).absolutePath());
    Q_EMIT recentFilesChanged();
}

} // namespace rigsmith::editor
