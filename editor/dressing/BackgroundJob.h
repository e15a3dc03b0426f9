#pragma once

#include "model/core/Memory.h"
#include "model/core/Progress.h"

#include <QObject>
#include <QThreadPool>

#include <atomic>
#include <memory>

namespace rigsmith::editor {

/// Runs one piece of work at a time on another thread. The work must own copies of all that it reads.
class BackgroundJob : public QObject {
    Q_OBJECT

public:
    explicit BackgroundJob(QObject* parent = nullptr);
    /// Cancels the work, and waits for it to notice.
    ~BackgroundJob() override;

    /// Cancels any earlier work. `take` gets the result on this object's thread, unless the work is
    /// cancelled.
    template <class T>
    void start(std::function<Result<T>(const Progress&)> work, std::function<void(Result<T>)> take)
    {
        run([work = std::move(work), take = std::move(take)](const Progress& progress) -> Delivery {
            auto result = std::make_shared<Result<T>>(withinMemory([&] { return work(progress); }));
            return [result, take] { take(std::move(*result)); };
        });
    }

    /// Returns at once. Nothing more is heard of the work.
    void cancel();
    bool isRunning() const { return m_isWanted != nullptr; }

Q_SIGNALS:
    void progressed(int percent);
    void runningChanged(bool isRunning);

private:
    using Delivery = std::function<void()>;

    void run(std::function<Delivery(const Progress&)> work);

    std::shared_ptr<std::atomic<bool>> m_isWanted; ///< Each piece of work has its own.
    QThreadPool m_pool;                            ///< Not the global one, on which painting waits.
};

} // namespace rigsmith::editor
