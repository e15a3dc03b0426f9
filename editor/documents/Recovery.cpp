#include "editor/documents/Recovery.h"

#include "editor/documents/Opening.h"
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

QStringList copiesIn(const QDir& folder)
{
    QStringList paths;
    for (const QString& name : folder.entryList({QStringLiteral("*.rigrecovery")}, QDir::Files))
        paths.append(folder.filePath(name));
    return paths;
}

Result<RecoveryFile> readCopy(const QString& path)
{
    Result<RecoveryFile> copy = readFile(path).and_then(RecoveryFile::fromBytes);
    if (copy && scene::isPath(copy->key))
        copy->key = QFileInfo(path).absoluteDir().absoluteFilePath(copy->key);
    return copy;
}

Result<OpenFile*> restoreCopy(Workspace& workspace, const RecoveryFile& copy)
{
    return parseFile(scene::kindOf(copy.contents), copy.contents, copy.key, copy.name)
        .map([&](std::unique_ptr<OpenFile> restored) {
            restored->setDiskDigest(copy.diskDigest);
            restored->setModified(copy.isModified);
            OpenFile* open = workspace.find(copy.key);
            if (open && !open->isModified())
                return &workspace.replace(*open, std::move(restored));
            // Both hold unsaved work, so both stay.
            if (open)
                restored->detach(copy.name);
            return &workspace.add(std::move(restored));
        });
}

} // namespace

Result<> restoreCopies(Workspace& workspace, const QStringList& paths, QWidget* window, Dialogs dialogs)
{
    QStringList errors;
    std::vector<OpenScene*> scenes;
    std::vector<std::pair<OpenGraph*, graph::Layer>> graphs;
    for (const QString& path : paths) {
        const Result<RecoveryFile> copy = readCopy(path);
        const Result<OpenFile*> restored = copy ? restoreCopy(workspace, *copy) : fail(copy.error());
        if (!restored)
            errors.append(restored.error().locatedIn(path));
        else if (auto* scene = qobject_cast<OpenScene*>(*restored))
            scenes.push_back(scene);
        else if (auto* graph = qobject_cast<OpenGraph*>(*restored))
            graphs.emplace_back(graph, copy->isUpperBody ? graph::Layer::UpperBody : graph::Layer::FullBody);
    }
    // Only now, so that no scene opens the saved version of a file that has a copy.
    for (OpenScene* scene : scenes) {
        if (const auto opened = openFilesOf(workspace, *scene, window, dialogs); !opened)
            Q_EMIT workspace.noticed(NoticeKind::Warning, {opened.error().message});
    }
    for (const auto& [graph, layer] : graphs) {
        if (!workspace.sceneOf(*graph))
            useGraph(workspace, *graph, layer);
    }
    return errors.isEmpty() ? Result<>() : fail(errors.join(u'\n'));
}

Recovery::Recovery(Workspace& workspace, const QString& root, QWidget* window)
    : m_workspace(workspace),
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
    connect(&workspace, &Workspace::fileChanged, this, [this](const OpenFile* file) {
        m_outdated.insert(file->key());
        scheduleCopies();
    });
    connect(&workspace, &Workspace::titlesChanged, this, &Recovery::scheduleCopies);
    scheduleCopies();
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
    QSet<QString> needed;
    for (const OpenFile* file : m_workspace.files()) {
        if (!needsCopy(*file))
            continue;
        needed.insert(file->key());
        // The end of a gesture brings another change.
        const bool isInGesture = file == m_workspace.current() && m_workspace.current()->isInGesture();
        if (!isInGesture && (m_outdated.contains(file->key()) || !m_copied.contains(file->key())))
            writeCopy(*file);
    }
    for (const QString& key : m_copied - needed)
        m_writer.start([path = copyPathOf(key)] { QFile::remove(path); });
    m_copied &= needed;
}

bool Recovery::needsCopy(const OpenFile& file) const
{
    if (file.isModified())
        return true;
    if (const auto* scene = qobject_cast<const OpenScene*>(&file)) {
        // Unsaved work comes back in the scene that it was done in.
        return !scene->contents().isBare() &&
               std::ranges::any_of(m_workspace.files(), [&](const OpenFile* part) {
                   return part->isModified() && m_workspace.sceneOf(*part) == scene;
               });
    }
    // A scene cannot come back without those of its files that are nowhere else.
    const OpenScene* scene = scene::isUnsavedKey(file.key()) ? m_workspace.sceneOf(file) : nullptr;
    return scene && needsCopy(*scene);
}

QString Recovery::copyPathOf(const QString& key) const
{
    return m_folder.filePath(digestOf(key.toUtf8()) + QStringLiteral(".rigrecovery"));
}

void Recovery::writeCopy(const OpenFile& open)
{
    m_copied.insert(open.key());
    m_outdated.remove(open.key());
    const RecoveryFile file{.name = open.name(),
                            .key = open.key(),
                            .diskDigest = open.diskDigest(),
                            .isModified = open.isModified(),
                            .contents = open.bytesFor(open.path())};
    m_writer.start([this, path = copyPathOf(open.key()), file] {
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

void Recovery::offerLeftovers()
{
    enum class Answer { Restore, Discard };
    for (const QFileInfo& entry : QDir(m_root).entryInfoList({QStringLiteral("run-*")}, QDir::Dirs)) {
        QDir folder(entry.filePath());
        QLockFile lock(folder.filePath(lockName));
        lock.setStaleLockTime(0); // Only the end of its process frees a lock.
        if (!lock.tryLock())
            continue;
        const QStringList copies = copiesIn(folder);
        QStringList names;
        for (const QString& copy : copies)
            names.append(
                readCopy(copy).map([](const RecoveryFile& file) { return file.name; }).value_or(copy));
        names.sort();
        std::optional<Answer> answer = Answer::Discard;
        if (!copies.isEmpty())
            answer = ask<Answer>(m_window, tr("Rigsmith did not close properly. Restore the unsaved work?"),
                                 names.join(u'\n'),
                                 {{Answer::Restore, tr("Restore")}, {Answer::Discard, tr("Discard")}});
        const bool isRestored = answer == Answer::Restore && restore(copies);
        if (isRestored || answer == Answer::Discard) {
            lock.unlock();
            folder.removeRecursively();
        }
    }
}

bool Recovery::restore(const QStringList& copies)
{
    const Result<> restored = restoreCopies(m_workspace, copies, m_window, Dialogs::Allowed);
    // The old copies may go only once the new ones are there.
    m_writer.waitForDone();
    writeCopies();
    m_writer.waitForDone();
    showFailure(m_window, tr("Not everything could be restored."), restored);
    return restored && !m_hasFailed;
}

} // namespace rigsmith::editor
