#pragma once

#include "editor/documents/FileWatch.h"
#include "editor/documents/History.h"
#include "model/core/Result.h"

namespace rigsmith::editor {

/// What skeletons, companion files, graphs and scenes have in common while they are open: a place on disk,
/// and changes that can be undone, saved and recovered.
class OpenFile : public QObject {
    Q_OBJECT

public:
    /// What a scene calls it: its absolute path or, until it has one, a name such as "unsaved:1b9d6bcd".
    const QString& key() const { return m_key; }
    /// Empty until it has a file.
    QString path() const;
    virtual QString name() const;
    /// For a file dialog.
    virtual QString filter() const = 0;

    /// As it would be saved at `path`.
    virtual QByteArray bytesFor(const QString& path) const = 0;
    virtual Result<> save(const QString& path);

    virtual bool isModified() const { return m_version != m_savedVersion; }
    virtual void setModified(bool modified);
    /// Of its file, as that was loaded or last saved.
    const QByteArray& diskDigest() const { return m_diskDigest; }
    void setDiskDigest(const QByteArray& digest) { m_diskDigest = digest; }
    /// Whether something else has written the file since it was loaded or saved.
    bool hasChangedOnDisk() const;
    FileWatch& watch() { return m_watch; }
    /// Leaves its file behind, and is from now on called `name`.
    void detach(const QString& name);

    /// The Workspace calls this. Nothing can be edited before.
    void join(History& history) { m_history = &history; }
    /// It holds the steps of the other open files too.
    QUndoStack& undoStack() { return m_history->stack(); }

Q_SIGNALS:
    void changed();
    /// Its name, path or modified state.
    void titleChanged();
    /// It was saved under another key.
    void moved(const QString& formerKey);
    /// Undo or Redo is about to change it, so the user should see it.
    void wanted();

protected:
    /// An empty `key` gets a fresh one. `name` is what it is called while it has no file.
    OpenFile(const QString& key, QString name);

    /// Makes an undo step of a change that has just been made. `toggle` undoes and redoes it by turns.
    void record(const QString& label, std::function<void()> toggle);

private:
    /// Returns the version that it leaves.
    uint64_t reach(uint64_t version);

    QString m_key;
    QString m_name;
    QByteArray m_diskDigest;
    FileWatch m_watch;
    History* m_history = nullptr;
    uint64_t m_version = 0; ///< Each state of the contents has its own, which undo brings back.
    std::optional<uint64_t> m_savedVersion = 0;
};

} // namespace rigsmith::editor
