#include "editor/documents/DiskWatcher.h"

#include "editor/actions/Actions.h"
#include "editor/documents/Opening.h"
#include "editor/widgets/Dialogs.h"
#include "model/anvil/Differences.h"
#include "model/character/Companions.h"

#include <QApplication>
#include <QFileInfo>

namespace rigsmith::editor {

DiskWatcher::DiskWatcher(Workspace& workspace, Actions& actions, QWidget* window)
    : m_workspace(workspace), m_window(window)
{
    actions.bind(
        Command::ReviewChanges, [this] { review(*m_workspace.current()); },
        [this] { return m_workspace.current() && !m_workspace.current()->path().isEmpty(); });
    m_quiet.setSingleShot(true);
    m_quiet.setInterval(400);
    connect(&m_quiet, &QTimer::timeout, this, &DiskWatcher::offerReloads);
    connect(&workspace, &Workspace::titlesChanged, this, &DiskWatcher::watchOpenFiles);
    connect(&m_watcher, &QFileSystemWatcher::fileChanged, this, [this](const QString& path) {
        m_touched.insert(path);
        m_quiet.start();
    });
}

void DiskWatcher::watchOpenFiles()
{
    // A file that is replaced, rather than written to, drops out of the watch.
    for (const auto& document : m_workspace.documents()) {
        if (QFileInfo::exists(document->path()) && !m_watcher.files().contains(document->path()))
            m_watcher.addPath(document->path());
    }
}

void DiskWatcher::offerReloads()
{
    if (QApplication::activeModalWidget() || QApplication::activePopupWidget() ||
        QApplication::mouseButtons() != Qt::NoButton) {
        m_quiet.start();
        return;
    }
    watchOpenFiles();
    for (const QString& path : std::exchange(m_touched, {})) {
        if (OpenDocument* document = m_workspace.findByPath(path); document && document->hasChangedOnDisk())
            offerReload(*document);
    }
}

void DiskWatcher::offerReload(OpenDocument& document)
{
    // Edits that are not saved stay open, so that no answer loses anything.
    const bool hasEdits = document.isModified();
    if (!ask(m_window, tr("Another program has changed %1.").arg(document.name()),
             hasEdits ? tr("If you reload it, your unsaved version stays open in a tab of its own.")
                      : QString(),
             {tr("Reload")}))
        return;
    auto fresh = readDocument(document.path(), m_workspace, m_window);
    showFailure(m_window, tr("The file cannot be opened."), fresh);
    if (!fresh)
        return;
    OpenDocument& successor = m_workspace.add(std::move(*fresh));
    Q_EMIT m_workspace.superseded(&document, &successor);
    hasEdits ? document.detach(tr("Unsaved %1").arg(document.name())) : m_workspace.remove(document);
}

void DiskWatcher::review(const OpenDocument& document)
{
    const auto saved = character::loadEditable(document.path());
    if (!saved) {
        showError(m_window, tr("The file cannot be opened."), saved.error().locatedIn(document.path()));
        return;
    }
    QList<QStringList> rows;
    for (const auto& [bone, field, before, after] : anvil::differencesBetween(*saved, document.document()))
        rows.append({bone, field, before.value_or(tr("(added)")), after.value_or(tr("(removed)"))});
    if (rows.isEmpty())
        Q_EMIT m_workspace.noticed(NoticeKind::Note, {tr("Nothing differs from the saved file.")});
    else
        showTable(m_window, tr("Changes Since Saving"), {tr("Bone"), tr("Field"), tr("Before"), tr("After")},
                  rows);
}

} // namespace rigsmith::editor
