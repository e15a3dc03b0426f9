#include "editor/documents/DiskWatcher.h"

#include "editor/actions/Actions.h"
#include "editor/documents/Opening.h"
#include "editor/widgets/Dialogs.h"
#include "editor/widgets/ToolDialog.h"
#include "model/anvil/Differences.h"
#include "model/character/Companions.h"

#include <QApplication>

namespace rigsmith::editor {

DiskWatcher::DiskWatcher(Workspace& workspace, Actions& actions, QWidget* window)
    : m_workspace(workspace), m_window(window)
{
    actions.bind(
        Command::ReviewChanges, [this] { review(*m_workspace.current()); },
        [this] { return m_workspace.current() && !m_workspace.current()->path().isEmpty(); });
    connect(&m_timer, &QTimer::timeout, this, &DiskWatcher::poll);
    m_timer.start(300);
}

void DiskWatcher::poll()
{
    if (runningDialog() || QApplication::activePopupWidget() || QApplication::mouseButtons() != Qt::NoButton)
        return;
    m_workspace.models().poll();
    for (OpenFile* file : m_workspace.files()) {
        if (file->watch().poll() && file->hasChangedOnDisk()) {
            // Reloading changes which files are open, so the others wait for the next turn.
            offerReload(*file);
            return;
        }
    }
}

void DiskWatcher::offerReload(OpenFile& file)
{
    QString detail;
    if (file.isModified())
        detail = qobject_cast<OpenDocument*>(&file)
                     ? tr("If you reload it, your unsaved version stays open in a tab of its own.")
                     : tr("If you reload it, your unsaved changes to it are lost.");
    if (confirm(m_window, tr("Another program has changed %1.").arg(file.name()), detail, tr("Reload")))
        showFailure(m_window, tr("The file cannot be opened."),
                    reload(m_workspace, file, m_window, Dialogs::Allowed));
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
