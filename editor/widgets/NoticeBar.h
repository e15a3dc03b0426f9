#pragma once

#include <QAction>
#include <QFrame>
#include <QTimer>

class QLabel;
class QPushButton;

namespace rigsmith::editor {

enum class NoticeKind { Note, Warning, Refusal };

/// Floats over the foot of its parent to say what an edit did or why it was refused, without interrupting.
class NoticeBar : public QFrame {
    Q_OBJECT

public:
    explicit NoticeBar(QWidget* parent);

    void post(NoticeKind kind, const QStringList& lines);
    /// Posts it with a button that triggers `remedy`, which may be null.
    void offer(NoticeKind kind, const QStringList& lines, QAction* remedy);
    const QStringList& lines() const { return m_lines; }

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void place();

    QStringList m_lines;
    QLabel* m_symbol;
    QLabel* m_text;
    QPushButton* m_showAll;
    QPushButton* m_remedyButton;
    QAction* m_remedy = nullptr;
    QTimer m_timer;
};

} // namespace rigsmith::editor
