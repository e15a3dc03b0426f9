#pragma once

#include "editor/documents/FileWatch.h"
#include "editor/widgets/Dialogs.h"
#include "model/exchange/ModelLoader.h"

#include <map>

namespace rigsmith::editor {

/// Reads a model or a clip behind a progress dialog with Cancel.
Result<exchange::Model> loadModelWithProgress(QWidget* parent, const QString& path);

/// The model files that the open scenes use, as their readers gave them. Each version of a file is read once,
/// whatever it is used for. Paths are absolute.
class ModelFiles : public QObject {
    Q_OBJECT

public:
    using Shared = std::shared_ptr<const exchange::Model>;

    /// The error names the file, or is cancelled(). A file that fails is watched all the same.
    Result<Shared> read(const QString& path, QWidget* window, Dialogs dialogs);
    /// Null for a file that has not been read, or could not be.
    Shared find(const QString& path) const;
    void keepOnly(const std::function<bool(const QString& path)>& isUsed);
    /// Starts to read, in the background, the files that have been written since.
    void poll();

Q_SIGNALS:
    /// find() gives another version of some file.
    void changed();
    void reloadFailed(const QString& reason);

private:
    struct Entry {
        FileWatch watch;
        Shared model; ///< The last version that could be read.
        bool isCurrent = false;
        std::unique_ptr<exchange::ModelLoader> loader; ///< Of the latest reload.
    };

    Result<Shared> take(const QString& path, Result<exchange::Model> loaded);

    std::map<QString, Entry> m_entries;
};

} // namespace rigsmith::editor
