#include "editor/window/Recovery.h"

#include "editor/graph/OpenGraphs.h"
#include "editor/widgets/Dialogs.h"
#include "model/anvil/Loading.h"
#include "model/core/Files.h"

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

QString copyNameOf(const OpenDocument* document)
{
    return QString::number(qHash(document), 16) + QStringLiteral(".rigrecovery");
}

QStringList copiesIn(const QDir& folder)
{
    QStringList paths;
    for (const QString& name : folder.entryList({QStringLiteral("*.rigrecovery")}, QDir::Files))
        paths.append(folder.filePath(name));
    return paths;
}

} // namespace

Recovery::Recovery(Workspace& workspace, OpenGraphs& graphs, const QString& root, QWidget* window)
    : m_workspace(workspace),
      m_graphs(graphs),
      m_window(window),
      m_root(made(root)),
      m_folder(root + QStringLiteral("/run-XXXXXX")),
      m_lock(m_folder.filePath(lockName))
{
    m_lock.tryLock();
    m_writer.setMaxThreadCount(1);
    m_timer.setSingleShot(true);
    m_timer.setInterval(1500);
    connect(&m_timer, &QTimer::timeout, this, &Recovery::writeCopies);
    const auto follow = [this](OpenDocument* document) {
        for (const auto signal : {&OpenDocument::changed, &OpenDocument::titleChanged}) {
            connect(document, signal, this, [this, document] {
                m_outdated.insert(document);
                scheduleCopies();
            });
        }
    };
    for (const auto& document : workspace.documents())
        follow(document.get());
    connect(&workspace, &Workspace::added, this, follow);
    connect(&workspace, &Workspace::removed, this, [this](const OpenDocument* document) {
        m_outdated.remove(document);
        removeCopy(copyNameOf(document));
    });
    connect(&graphs, &OpenGraphs::changed, this, [this] {
        m_areGraphsOutdated = true;
        scheduleCopies();
    });
}

void Recovery::scheduleCopies()
{
    if (!m_timer.isActive())
        m_timer.start();
}

void Recovery::writeCopies()
{
    // Copies of a huge file must not pile up in memory.
    if (m_writer.activeThreadCount() > 0) {
        scheduleCopies();
        return;
    }
    for (const auto& open : m_workspace.documents()) {
        // The end of a gesture brings another change.
        if (open->isInGesture() || !m_outdated.remove(open.get()))
            continue;
        if (open->isModified())
            writeCopy(copyNameOf(open.get()), {open->name(), open->path(), open->diskDigest()},
                      open->document().xml());
        else
            removeCopy(copyNameOf(open.get()));
    }
    if (!std::exchange(m_areGraphsOutdated, false))
        return;
    for (const graph::Layer layer : {graph::Layer::FullBody, graph::Layer::UpperBody}) {
        const QString name = QStringLiteral("graph-%1.rigrecovery").arg(int(layer));
        if (const GraphFile* open = m_graphs.file(layer); open && open->isModified)
            writeCopy(name, {open->name(), open->path, digestOf(open->savedBytes), int(layer)},
                      open->document);
        else
            removeCopy(name);
    }
}

void Recovery::writeCopy(const QString& name, RecoveryFile file, const xml::Document& contents)
{
    m_writer.start([this, path = m_folder.filePath(name), file = std::move(file), text = contents.toUtf8(),
                    encoding = contents.encoding()]() mutable {
        file.contents = encode(text, encoding);
        const QByteArray bytes = file.toBytes();
        QSaveFile copy(path);
        const bool isWritten = m_folder.isValid() && copy.open(QIODevice::WriteOnly) &&
                               copy.write(bytes) == bytes.size() && copy.commit();
        if (isWritten || m_hasFailed.exchange(true))
            return;
        QMetaObject::invokeMethod(this, [this] {
            Q_EMIT m_workspace.noticed(NoticeKind::Warning,
                                       {tr("Recovery copies cannot be written to %1, so save often.")
                                            .arg(QDir::toNativeSeparators(m_root))});
        });
    });
}

void Recovery::removeCopy(const QString& name)
{
    m_writer.start([path = m_folder.filePath(name)] { QFile::remove(path); });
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

Result<> Recovery::restoreDocument(const RecoveryFile& file)
{
    return anvil::parseDocument(file.contents).map([&](anvil::Document document) {
        OpenDocument* open = m_workspace.findByPath(file.path);
        const bool takesOver = open && !open->isModified();
        OpenDocument& added = m_workspace.add(std::make_unique<OpenDocument>(
            std::move(document), open && !takesOver ? QString() : file.path, file.name));
        added.markRestored(file.diskDigest);
        if (takesOver) {
            Q_EMIT m_workspace.superseded(open, &added);
            m_workspace.remove(*open);
        }
    });
}

bool Recovery::restore(const QStringList& copies)
{
    QStringList errors;
    for (const QString& copy : copies) {
        const auto restored =
            readFile(copy).and_then(RecoveryFile::fromBytes).and_then([&](const RecoveryFile& file) {
                return file.graphLayer ? m_graphs.restore(file) : restoreDocument(file);
            });
        if (!restored)
            errors.append(restored.error().locatedIn(copy));
    }
    // The old copies may go only once the new ones are there.
    m_writer.waitForDone();
    writeCopies();
    m_writer.waitForDone();
    if (!errors.isEmpty())
        showError(m_window, tr("Not everything could be restored."), errors.join(u'\n'));
    return errors.isEmpty() && !m_hasFailed;
}

} // namespace rigsmith::editor
