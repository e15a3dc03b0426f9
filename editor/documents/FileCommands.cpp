#include "editor/documents/FileCommands.h"

#include "editor/actions/Actions.h"
#include "editor/documents/Opening.h"
#include "editor/documents/Settings.h"
#include "editor/widgets/Dialogs.h"
#include "model/anvil/Conversion.h"
#include "model/anvil/SkeletonBuilder.h"

#include <QApplication>
#include <QFileDialog>
#include <QPointer>

namespace rigsmith::editor {
namespace {

QString xmlFilter()
{
    return FileCommands::tr("Toolkit XML (*.xml *.XML);;All files (*)");
}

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
    actions.bind(Command::Save, [this] { save(*m_workspace.current()); }, hasDocument);
    actions.bind(Command::SaveAs, [this] { saveAs(*m_workspace.current()); }, hasDocument);
    actions.bind(Command::Close, [this] { close(*m_workspace.current()); }, hasDocument);
    actions.bind(
        Command::Convert, [this] { convertCurrent(); },
        [this] { return m_workspace.current() && m_workspace.current()->document().isSkeleton(); });
    actions.bind(Command::LoadNames, [this] { chooseNameList(); });

    for (const QString& list : settings::nameLists.get()) {
        if (const auto loaded = m_workspace.loadNames(list); !loaded)
            qWarning().noquote() << loaded.error().locatedIn(list);
    }
}

void FileCommands::create(Dialect dialect)
{
    const QString name = tr("Untitled %1").arg(++m_untitledCount) + QStringLiteral(".xml");
    OpenDocument& document =
        m_workspace.add(std::make_unique<OpenDocument>(anvil::newSkeleton(dialect), QString(), name));
    document.select({(*document.bones())[0].id});
}

Result<OpenDocument*> FileCommands::tryOpen(const QString& path)
{
    if (OpenDocument* open = m_workspace.findByPath(path)) {
        m_workspace.setCurrent(open);
        return open;
    }
    return readDocument(path, m_workspace, m_window).map([&](std::unique_ptr<OpenDocument> document) {
        remember(document->path());
        return &m_workspace.add(std::move(document));
    });
}

Result<> FileCommands::tryOpenAny(const QString& path)
{
    const auto opener = m_openers.find(QFileInfo(path).suffix().toLower());
    return opener == m_openers.end() ? tryOpen(path).map([](OpenDocument*) {}) : opener->second(path);
}

void FileCommands::addOpener(const QStringList& suffixes, const std::function<Result<>(const QString&)>& open)
{
    for (const QString& suffix : suffixes)
        m_openers[suffix] = open;
}

QStringList FileCommands::chooseFiles(const QString& title, const QString& filter)
{
    return QFileDialog::getOpenFileNames(m_window, title, settings::folder.get(),
                                         filter.isEmpty() ? xmlFilter() : filter);
}

void FileCommands::chooseAndUse(const QString& title, const QString& filter,
                                const std::function<Result<>(const QString&)>& use)
{
    for (const QString& path : chooseFiles(title, filter))
        showFailure(m_window, tr("The file cannot be opened."), use(path));
}

QString FileCommands::chooseTarget(const QString& title, const QString& suggestion, const QString& filter,
                                   const QString& suffix)
{
    QFileDialog dialog(m_window, title, QDir(settings::folder.get()).filePath(suggestion), filter);
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(suffix);
    return dialog.exec() == QDialog::Accepted ? dialog.selectedFiles().front() : QString();
}

bool FileCommands::confirmErrors(OpenDocument& document)
{
    const QStringList errors = m_errorsOf ? m_errorsOf(document) : QStringList();
    return errors.isEmpty() ||
           ask(m_window,
               tr("%1 has %n error(s) that may crash the game.", nullptr, int(errors.size()))
                   .arg(document.name()),
               errors.mid(0, 3).join(u'\n'), {tr("Save Anyway")});
}

void FileCommands::open(const QString& path)
{
    showFailure(m_window, tr("The file cannot be opened."), tryOpenAny(path));
}

void FileCommands::openExample(const examples::Example& example)
{
    m_workspace.add(
        std::make_unique<OpenDocument>(example.make(example.dialect), QString(), example.fileName));
}

void FileCommands::chooseAndOpen()
{
    chooseAndUse(
        tr("Open"),
        tr("Skeletons and scenes (*.xml *.XML *.rigscene);;Models (*.glb *.gltf *.vrm *.fbx *.bvh *.cfg *.rtm);;All files (*)"),
        [this](const QString& path) { return tryOpenAny(path); });
}

bool FileCommands::save(OpenDocument& document)
{
    finishTyping();
    if (document.path().isEmpty())
        return saveAs(document);
    if (document.hasChangedOnDisk() &&
        !ask(m_window, tr("%1 has changed on disk since you opened it.").arg(document.name()),
             tr("If you save over it, that version is kept as the backup."), {tr("Save Over It")}))
        return false;
    return write(document, document.path());
}

bool FileCommands::saveAs(OpenDocument& document)
{
    finishTyping();
    const QString path =
        chooseTarget(tr("Save As"), document.path().isEmpty() ? document.name() : document.path(),
                     xmlFilter(), QStringLiteral("xml"));
    if (path.isEmpty())
        return false;
    if (const OpenDocument* other = m_workspace.findByPath(path); other && other != &document) {
        showError(
            m_window, tr("The file was not saved."),
            tr("%1 is open in another tab. Close it first, or choose another name.").arg(other->name()));
        return false;
    }
    return write(document, path);
}

bool FileCommands::write(OpenDocument& document, const QString& path)
{
    if (!confirmErrors(document))
        return false;
    if (const auto saved = document.save(path); !saved) {
        showError(m_window, tr("The file was not saved. Your edits are still here."),
                  saved.error().locatedIn(path));
        return false;
    }
    remember(path);
    return true;
}

bool FileCommands::confirmClosing(OpenDocument& document)
{
    finishTyping();
    if (!document.isModified())
        return true;
    m_workspace.setCurrent(&document);
    const auto answer = ask(m_window, tr("Save the changes to %1?").arg(document.name()),
                            tr("They are lost if you do not."), {tr("Save"), tr("Discard")});
    return answer && (*answer == 1 || save(document));
}

bool FileCommands::close(OpenDocument& document)
{
    const bool confirmed = confirmClosing(document);
    if (confirmed)
        m_workspace.remove(document);
    return confirmed;
}

bool FileCommands::confirmClosingAll()
{
    return std::ranges::all_of(m_workspace.documents(),
                               [this](const auto& document) { return confirmClosing(*document); });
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
        .undoStack()
        .resetClean();
    QStringList lines{tr("This is a converted copy, not yet saved.")};
    for (const QString& field : conversion->inferred)
        lines.append(tr("The spelling of %1 is inferred.").arg(field));
    Q_EMIT m_workspace.noticed(NoticeKind::Note, lines);
}

void FileCommands::chooseNameList()
{
    const QString path = QFileDialog::getOpenFileName(m_window, tr("Load Bone Names"), settings::folder.get(),
                                                      tr("Name lists (*.txt *.csv *.tsv);;All files (*)"));
    if (path.isEmpty())
        return;
    const auto count = m_workspace.loadNames(path);
    if (!count) {
        showError(m_window, tr("The names cannot be loaded."), count.error().locatedIn(path));
        return;
    }
    QStringList lists = settings::nameLists.get() << path;
    lists.removeDuplicates();
    settings::nameLists.set(lists);
    Q_EMIT m_workspace.noticed(
        NoticeKind::Note, {tr("Loaded %n name(s). The list is read again at each start.", nullptr, *count)});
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
