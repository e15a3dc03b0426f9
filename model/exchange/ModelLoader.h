#pragma once

#include "model/exchange/Model.h"

#include <QObject>

class QProcess;
class QTemporaryDir;

namespace rigsmith::exchange {

/// Reads a model file or an RTM. Models are read in a child process, so that no file can end this one.
class ModelLoader : public QObject {
    Q_OBJECT

public:
    /// The command of `rigsmith-cli` that the child runs.
    static constexpr const char* childCommand = "read-model";
    static constexpr const char* skeletonOnlyFlag = "--skeleton-only";

    /// Starts at once. Destroying the loader cancels it.
    explicit ModelLoader(const QString& path, Reading reading = Reading::Everything,
                         QObject* parent = nullptr);
    ~ModelLoader() override;

    /// Ends the child. The result is then an error.
    void cancel();
    bool wasCancelled() const { return m_wasCancelled; }
    /// Blocks, and handles no events, until there is a result.
    void wait();
    /// Empty until it has finished.
    std::optional<Result<Model>>& result() { return m_result; }

    /// An error as the child prints it, with its line in the message.
    static Error forParent(const Error& error);
    /// For a program that does not have `rigsmith-cli` beside it.
    static void setChildProgram(const QString& path);

Q_SIGNALS:
    void progressed(int percent);
    /// Once, and never before the constructor has returned to the event loop.
    void finished();

private:
    void readProgress();
    Result<Model> childResult();
    void finish(Result<Model> result);

    std::unique_ptr<QTemporaryDir> m_folder;
    std::unique_ptr<QProcess> m_child;
    std::optional<Result<Model>> m_result;
    bool m_wasCancelled = false;
};

/// A ModelLoader, waited for.
Result<Model> loadModel(const QString& path, Reading reading = Reading::Everything);

} // namespace rigsmith::exchange
