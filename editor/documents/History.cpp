#include "editor/documents/History.h"

#include <ranges>

namespace rigsmith::editor {

/// The one undo command.
class History::Step final : public QUndoCommand {
public:
    Step(History& history, const QString& label, std::vector<Change> changes, bool isDone)
        : QUndoCommand(QString(label).replace(u'\n', u' ')),
          m_history(history),
          m_changes(std::move(changes)),
          m_isDone(isDone)
    {
    }

    /// A copy without one file's changes, or null if it had no others.
    std::unique_ptr<Step> without(const OpenFile& file) const
    {
        std::vector<Change> kept = m_changes;
        std::erase_if(kept, [&](const Change& change) { return change.file == &file; });
        return kept.empty() ? nullptr : std::make_unique<Step>(m_history, text(), std::move(kept), m_isDone);
    }

    bool isDone() const { return m_isDone; }
    void undo() override { toggle(false, m_changes | std::views::reverse); }
    void redo() override { toggle(true, m_changes); }

private:
    void toggle(bool toDone, auto&& changes)
    {
        // A stack redoes whatever is pushed on it.
        if (m_isDone == toDone || m_history.m_isRestacking)
            return;
        m_isDone = toDone;
        Q_EMIT m_history.aboutToToggle();
        for (const Change& change : changes)
            change.toggle();
    }

    History& m_history;
    std::vector<Change> m_changes;
    bool m_isDone;
};

History::Batch::Batch(History& history, QString label) : m_history(history), m_label(std::move(label))
{
    ++m_history.m_batches;
}

History::Batch::~Batch()
{
    --m_history.m_batches;
    if (m_history.m_batches > 0 || m_history.m_batched.empty())
        return;
    auto step = std::make_unique<Step>(m_history, m_label, std::move(m_history.m_batched), true);
    m_history.m_stack.push(step.release());
    m_history.m_batched.clear();
}

void History::record(const QString& label, Change change)
{
    const Batch alone(*this, label);
    m_batched.push_back(std::move(change));
}

void History::forget(const OpenFile& file)
{
    std::erase_if(m_batched, [&](const Change& change) { return change.file == &file; });
    // Nothing can be taken from the middle of a QUndoStack, so it is stacked anew.
    std::vector<std::unique_ptr<Step>> kept;
    for (int i = 0; i < m_stack.count(); ++i) {
        if (auto step = static_cast<const Step*>(m_stack.command(i))->without(file))
            kept.push_back(std::move(step));
    }
    const auto doneCount = std::ranges::count_if(kept, &Step::isDone);
    m_isRestacking = true;
    m_stack.clear();
    for (std::unique_ptr<Step>& step : kept)
        m_stack.push(step.release());
    m_stack.setIndex(int(doneCount));
    m_isRestacking = false;
}

} // namespace rigsmith::editor
