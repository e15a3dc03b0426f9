#include "editor/dressing/BackgroundJob.h"

namespace rigsmith::editor {

BackgroundJob::BackgroundJob(QObject* parent) : QObject(parent)
{
    m_pool.setMaxThreadCount(1);
}

BackgroundJob::~BackgroundJob()
{
    if (m_isWanted)
        *m_isWanted = false;
    m_pool.waitForDone();
}

void BackgroundJob::cancel()
{
    if (!m_isWanted)
        return;
    *m_isWanted = false;
    m_isWanted.reset();
    Q_EMIT runningChanged(false);
}

void BackgroundJob::run(std::function<Delivery(const Progress&)> work)
{
    cancel();
    m_isWanted = std::make_shared<std::atomic<bool>>(true);
    Q_EMIT runningChanged(true);
    Q_EMIT progressed(0);

    m_pool.start([this, work = std::move(work), isWanted = m_isWanted] {
        const auto post = [&](const Delivery& act) {
            const auto unlessCancelled = [isWanted, act] {
                if (*isWanted)
                    act();
            };
            QMetaObject::invokeMethod(this, unlessCancelled, Qt::QueuedConnection);
        };
        // The work may report from several threads.
        std::atomic<int> told = 0;
        const Progress progress([&](double share) {
            if (const int percent = int(100 * share); told.exchange(percent) != percent)
                post([this, percent] { Q_EMIT progressed(percent); });
            return isWanted->load();
        });
        if (!*isWanted)
            return;
        post([this, deliver = work(progress)] {
            cancel();
            deliver();
        });
    });
}

} // namespace rigsmith::editor
