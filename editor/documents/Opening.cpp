#include "editor/documents/Opening.h"

#include "editor/widgets/ProgressDialog.h"
#include "model/anvil/Loading.h"
#include "model/character/Companions.h"
#include "model/core/Memory.h"
#include "viewport/ViewWidget.h"

#include <QFileInfo>
#include <QFutureWatcher>
#include <QPromise>
#include <QThreadPool>

namespace rigsmith::editor {
namespace {

using Opened = Result<std::unique_ptr<OpenDocument>>;
using Names = std::shared_ptr<const anvil::NameList>;

/// In bytes. A smaller file is read before a dialog could be seen.
constexpr qint64 largeFile = 8'000'000;

Opened read(const QString& path, const Names& names, const Progress& progress)
{
    return locatedIn(path, withinMemory([&] {
                         return anvil::loadDocument(path, progress.stage(0, 0.4))
                             .and_then(character::requireEditable)
                             .map([&](anvil::Document document) {
                                 document.setNames(names);
                                 return std::make_unique<OpenDocument>(std::move(document),
                                                                       QFileInfo(path).absoluteFilePath(),
                                                                       QString(), progress.stage(0.6, 1));
                             });
                     }));
}

} // namespace

Opened readDocument(const QString& path, const Workspace& workspace, QWidget* window)
{
    if (QFileInfo(path).size() < largeFile)
        return read(path, workspace.names(), {});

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
        job->opened = read(path, names, Progress([&](double share) {
                               job->promise.setProgressValue(int(100 * share));
                               return !job->promise.isCanceled();
                           }));
        if (job->opened && !job->promise.isCanceled()) {
            // Both are worked out for the whole file on first use, which should not fall to the window.
            (*job->opened)->document().root().line();
            (*job->opened)->document().mentions();
            (*job->opened)->moveToThread(home);
        }
        job->promise.finish();
    });
    if (dialog.exec() == QDialog::Accepted)
        return std::move(job->opened);
    watcher.cancel();
    return cancelled();
}

} // namespace rigsmith::editor
