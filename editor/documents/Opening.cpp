#include "editor/documents/Opening.h"

#include "editor/documents/ExampleFiles.h"
#include "editor/widgets/ProgressDialog.h"
#include "model/anvil/Loading.h"
#include "model/character/Companions.h"
#include "model/core/Files.h"
#include "model/core/Memory.h"
#include "model/core/RecoveryFile.h"
#include "model/core/Text.h"
#include "model/graph/GraphXml.h"
#include "viewport/ViewWidget.h"

#include <QFileInfo>
#include <QFutureWatcher>
#include <QPromise>
#include <QThreadPool>

namespace rigsmith::editor {
namespace {

using scene::FileKind;
using Opened = Result<std::unique_ptr<OpenFile>>;
using Names = std::shared_ptr<const anvil::NameList>;

/// In bytes. A smaller file is read before a dialog could be seen.
constexpr qint64 largeFile = 8'000'000;

Opened readDocumentHere(const QString& path, const Names& names, const Progress& progress)
{
    const auto open = [&](anvil::Document document) -> std::unique_ptr<OpenFile> {
        document.setNames(names);
        const QByteArray digest = digestOf(document.toBytes());
        auto opened = std::make_unique<OpenDocument>(std::move(document), QFileInfo(path).absoluteFilePath(),
                                                     QString(), progress.stage(0.6, 1));
        opened->setDiskDigest(digest);
        return opened;
    };
    return withinMemory([&] {
        return anvil::loadDocument(path, progress.stage(0, 0.4))
            .and_then(character::requireEditable)
            .map(open);
    });
}

Opened readDocument(const QString& path, const Workspace& workspace, QWidget* window)
{
    if (QFileInfo(path).size() < largeFile)
        return readDocumentHere(path, workspace.names(), {});

    // The worker shares in it, so that Cancel need not wait for the worker to notice.
    struct Job {
        QPromise<void> promise;
        Opened opened;
    };
    const auto job = std::make_shared<Job>();
    job->promise.start();
    job->promise.setProgressRange(0, 100);

    viewport::hasOpenGL(); // The driver may still be loading.
    ProgressDialog dialog(window, path);
    QFutureWatcher<void> watcher;
    QObject::connect(&watcher, &QFutureWatcherBase::progressValueChanged, &dialog,
                     &ProgressDialog::showPercent);
    QObject::connect(&watcher, &QFutureWatcherBase::finished, &dialog, &QDialog::accept);
    watcher.setFuture(job->promise.future());
    // Not the global pool, on which painting waits. The window's end waits for this one.
    auto* pool = new QThreadPool(window);
    pool->start([job, path, names = workspace.names(), home = workspace.thread()] {
        job->opened = readDocumentHere(path, names, Progress([&](double share) {
                                           job->promise.setProgressValue(int(100 * share));
                                           return !job->promise.isCanceled();
                                       }));
        if (job->opened && !job->promise.isCanceled()) {
            // Lines are worked out for the whole file on first use, which should not fall to the window.
            const anvil::Document& document = static_cast<OpenDocument&>(**job->opened).document();
            document.root().line();
            (*job->opened)->moveToThread(home);
        }
        job->promise.finish();
    });
    if (dialog.exec() == QDialog::Accepted)
        return std::move(job->opened);
    watcher.cancel();
    return cancelled();
}

Opened read(FileKind kind, const QString& path, const Workspace& workspace, QWidget* window)
{
    if (kind == FileKind::Toolkit)
        return locatedIn(path, readDocument(path, workspace, window));
    const auto parse = [&](const QByteArray& bytes) {
        Opened opened = parseFile(kind, bytes, QFileInfo(path).absoluteFilePath());
        if (opened)
            (*opened)->setDiskDigest(digestOf(bytes));
        return opened;
    };
    return locatedIn(path, readFile(path).and_then(parse));
}

template <class Kind>
Result<Kind*> findOrRead(Workspace& workspace, FileKind kind, const QString& path, QWidget* window)
{
    if (auto* open = workspace.find<Kind>(path))
        return open;
    return read(kind, path, workspace, window).map([&](std::unique_ptr<OpenFile> file) {
        return static_cast<Kind*>(&workspace.add(std::move(file)));
    });
}

} // namespace

Opened parseFile(FileKind kind, const QByteArray& bytes, const QString& key, const QString& name)
{
    if (kind == FileKind::Scene) {
        return scene::parseScene(bytes, scene::isPath(key) ? key : QString())
            .map([&](scene::SceneFile contents) {
                return std::make_unique<OpenScene>(std::move(contents), key);
            });
    }
    if (kind == FileKind::Graph) {
        return graph::parseGraph(bytes, key).map([&](xml::Document document) {
            return std::make_unique<OpenGraph>(std::move(document), key);
        });
    }
    return anvil::parseDocument(bytes)
        .and_then(character::requireEditable)
        .map([&](anvil::Document document) {
            return std::make_unique<OpenDocument>(std::move(document), key, name);
        });
}

Result<OpenDocument*> openDocument(Workspace& workspace, const QString& path, QWidget* window)
{
    return findOrRead<OpenDocument>(workspace, FileKind::Toolkit, path, window);
}

Result<OpenDocument*> openSkeleton(Workspace& workspace, const QString& path, QWidget* window)
{
    const auto opened = openDocument(workspace, path, window);
    if (opened && !(*opened)->document().isSkeleton())
        return fail(Error{Text::tr("This is not a skeleton.")}.locatedIn(path));
    return opened;
}

Result<OpenGraph*> openGraph(Workspace& workspace, const QString& path)
{
    if (path == builtInGraphPath && !workspace.find(path))
        workspace.add(std::make_unique<OpenGraph>(graph::locomotionGraph(), path));
    return findOrRead<OpenGraph>(workspace, FileKind::Graph, path, nullptr);
}

Result<> openScene(Workspace& workspace, const QString& path, QWidget* window, Dialogs dialogs)
{
    if (auto* open = workspace.find<OpenScene>(path); open && !open->isModified() && open->hasChangedOnDisk())
        return reload(workspace, *open, window, dialogs);
    return findOrRead<OpenScene>(workspace, FileKind::Scene, path, window).and_then([&](OpenScene* opened) {
        return openFilesOf(workspace, *opened, window, dialogs);
    });
}

Result<> openFilesOf(Workspace& workspace, OpenScene& scene, QWidget* window, Dialogs dialogs)
{
    const scene::SceneFile contents = scene.contents();
    QStringList errors;
    bool isCancelled = false;
    const auto openEach = [&](const QStringList& keys, const auto& open) {
        for (const QString& key : keys) {
            if (key.isEmpty() || isCancelled)
                continue;
            if (const auto opened = open(key); !opened) {
                errors.append(opened.error().message);
                isCancelled = opened.error().isCancellation;
            }
        }
    };
    openEach(contents.skeletons(), [&](const QString& key) { return openSkeleton(workspace, key, window); });
    if (!workspace.skeletonsOf(scene).empty()) {
        openEach({contents.graph, contents.upperBodyGraph},
                 [&](const QString& key) { return openGraph(workspace, key); });
        openEach(contents.modelPaths(),
                 [&](const QString& path) { return workspace.models().read(path, window, dialogs); });
        workspace.show(scene);
        if (auto* active = workspace.find<OpenDocument>(contents.active);
            active && contents.names(active->key()))
            workspace.setCurrent(active);
    }
    if (isCancelled)
        return cancelled();
    return errors.isEmpty() ? Result<>() : fail(errors.join(u'\n'));
}

Result<> reload(Workspace& workspace, OpenFile& file, QWidget* window, Dialogs dialogs)
{
    const FileKind kind = qobject_cast<OpenScene*>(&file)   ? FileKind::Scene
                          : qobject_cast<OpenGraph*>(&file) ? FileKind::Graph
                                                            : FileKind::Toolkit;
    return read(kind, file.path(), workspace, window).and_then([&](std::unique_ptr<OpenFile> fresh) {
        auto* scene = qobject_cast<OpenScene*>(&workspace.replace(file, std::move(fresh)));
        return scene ? openFilesOf(workspace, *scene, window, dialogs) : Result<>();
    });
}

QString scene::SceneFile::* graphKeyOf(graph::Layer layer)
{
    return layer == graph::Layer::FullBody ? &scene::SceneFile::graph : &scene::SceneFile::upperBodyGraph;
}

void useGraph(Workspace& workspace, const OpenGraph& graph, graph::Layer layer)
{
    if (!workspace.scene()) {
        if (const auto opened = openWithMeshes(workspace, examples::all().front(), nullptr); !opened)
            Q_EMIT workspace.noticed(NoticeKind::Warning, {opened.error().message});
    }
    workspace.scene()->edit(Text::tr("Use %1").arg(graph.name()),
                            [&](scene::SceneFile& contents) { contents.*graphKeyOf(layer) = graph.key(); });
}

} // namespace rigsmith::editor
