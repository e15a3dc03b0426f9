#pragma once

#include <QUndoStack>

#include <functional>

namespace rigsmith::editor {

class OpenFile;

/// The one undo history, which all open files share.
class History : public QObject {
    Q_OBJECT

public:
    /// Something that was done to one file. Each call of `toggle` undoes it if it is done, and redoes it if
    /// not.
    struct Change {
        const OpenFile* file;
        std::function<void()> toggle;
    };

    /// While one lives, the changes to all files become a single step.
    class Batch {
    public:
        Batch(History& history, QString label);
        ~Batch();
        Q_DISABLE_COPY_MOVE(Batch)

    private:
        History& m_history;
        QString m_label;
    };

    QUndoStack& stack() { return m_stack; }

    /// Takes a change that has just been made.
    void record(const QString& label, Change change);
    /// Takes a file's changes out of all steps. Those of other files can still be undone and redone.
    void forget(const OpenFile& file);

Q_SIGNALS:
    /// Before a step is undone or redone.
    void aboutToToggle();

private:
    class Step;

    QUndoStack m_stack;
    int m_batches = 0;
    std::vector<Change> m_batched;
    bool m_isRestacking = false;
};

} // namespace rigsmith::editor
