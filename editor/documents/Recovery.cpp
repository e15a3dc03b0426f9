#include "editor/documents/Recovery.h"

#include "editor/widgets/Dialogs.h"
#include "model/anvil/Loading.h"
#include "model/core/Files.h"
#include "model/core/RecoveryFile.h"

#include <QDir>
#include <QSaveFile>

namespace rigsmith::editor {
namespace {

const QString lockName = QStringLiteral("lock");

QString made(const QString& folder)
{
    QDir().mkpath(folder);
    return folder;
}

QStringList copiesIn(const QDir& folder)
{
    QStringList paths;
    for (const QString& name : folder.entryList({QStringLiteral("*.rigrecovery")}, QDir::Files))
        paths.append(folder.filePath(name));
    return paths;
}

} // namespace

Recovery::Recovery(Workspace& workspace, const QString& root, QWidget* window)
    : m_workspace(workspace),
      m_window(window),
      m_root(made(root)),
      m_folder(root + QStringLiteral("/run-XXXXXX")),
      m_lock(m_folder.filePath(lockName))
{
    m_lock.tryLock();
    m_timer.setSingleShot(true);
    m_timer.setInterval(1500);
    connect(&m_timer, &QTimer::timeout, this, &Recovery::writeCopies);
    const auto follow = [this](OpenDocument* document) {
        for (const auto signal : {&OpenDocument::changed, &OpenDocument::titleChanged}) {
            connect(document, signal, this, [this, document] {
                m_outdated.insert(document);
                if (!m_timer.isActive())
                    m_timer.start();
            });
        }
    };
    for (const auto& document : workspace.documents())
        follow(document.get());
    connect(&workspace, &Workspace::added, this, follow);
    connect(&workspace, &Workspace::removed, this, [this](const OpenDocument* document) {
        m_outdated.remove(document);
        QFile::remove(copyPathOf(document));
    });
}

QString Recovery::copyPathOf(const OpenDocument* document) const
{
    return m_folder.filePath(QString::number(qHash(document), 16) + QStringLiteral(".rigrecovery"));
}

void Recovery::writeCopies()
{
    for (const auto& document : m_workspace.documents()) {
        // The end of a gesture brings another change.
        if (document->isInGesture() || !m_outdated.remove(document.get()))
            continue;
        if (!document->isModified()) {
            QFile::remove(copyPathOf(document.get()));
            continue;
        }
        QSaveFile file(copyPathOf(document.get()));
        const QByteArray bytes =
            RecoveryFile{document->name(), document->path(), document->document().toBytes()}.toBytes();
        const bool isWritten =
            file.open(QIODevice::WriteOnly) && file.write(bytes) == bytes.size() && file.commit();
        if (!isWritten && !std::exchange(m_hasWarned, true))
            Q_EMIT m_workspace.noticed(NoticeKind::Warning,
                                       {tr("Recovery copies cannot be written to %1, so save often.")
                                            .arg(QDir::toNativeSeparators(m_root))});
    }
}

void Recovery::offerLeftovers()
{
    for (const QFileInfo& entry : QDir(m_root).entryInfoList({QStringLiteral("run-*")}, QDir::Dirs)) {
        QDir folder(entry.filePath());
        QLockFile lock(folder.filePath(lockName));
        lock.setStaleLockTime(0); // Only the end of its process frees a lock.
        if (!lock.tryLock())
            continue;
        const QStringList copies = copiesIn(folder);
        QStringList names;
        for (const QString& copy : copies)
            names.append(readFile(copy)
                             .and_then(RecoveryFile::fromBytes)
                             .map([](const RecoveryFile& file) { return file.name; })
                             .value_or(copy));
        const auto answer =
            copies.isEmpty() ? 1
                             : ask(m_window, tr("Rigsmith did not close properly. Restore the unsaved work?"),
                                   names.join(u'\n'), {tr("Restore"), tr("Discard")});
        if (answer && (*answer == 1 || restore(copies))) {
            lock.unlock();
            folder.removeRecursively();
        }
    }
}

bool Recovery::restore(const QStringList& copies)
{
    QStringList errors;
    for (const QString& copy : copies) {
        const auto restored =
            readFile(copy).and_then(RecoveryFile::fromBytes).and_then([&](const RecoveryFile& file) {
                return anvil::parseDocument(file.contents).map([&](anvil::Document document) {
                    OpenDocument* open = m_workspace.findByPath(file.path);
                    const bool takesOver = open && !open->isModified();
                    OpenDocument& added = m_workspace.add(std::make_unique<OpenDocument>(
                        std::move(document), open && !takesOver ? QString() : file.path, file.name));
                    added.markRestored();
                    if (takesOver) {
                        Q_EMIT m_workspace.superseded(open, &added);
                        m_workspace.remove(*open);
                    }
                });
            });
        if (!restored)
            errors.append(restored.error().locatedIn(QDir::toNativeSeparators(copy)));
    }
    writeCopies();
    if (!errors.isEmpty())
        showError(m_window, tr("Not everything could be restored."), errors.join(u'\n'));
    return errors.isEmpty() && !m_hasWarned;
}

} // namespace rigsmith::editor
