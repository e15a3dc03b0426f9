#pragma once

#include <QWidget>

class QBoxLayout;
class QToolButton;

namespace rigsmith::editor {

/// A heading that folds its contents away.
class Section : public QWidget {
    Q_OBJECT

public:
    enum class Level { Top, Nested };

    Section(const QString& title, Level level, bool open, QWidget* parent = nullptr);

    void setTitle(const QString& title);
    bool isOpen() const;
    void setOpen(bool open);
    /// At the right end of the heading.
    void addToHeading(QWidget* widget);
    void addToBody(QWidget* widget);
    QWidget* heading() const { return m_heading; }

Q_SIGNALS:
    void opened();

private:
    QWidget* m_heading;
    QToolButton* m_toggle;
    QWidget* m_body;
};

} // namespace rigsmith::editor
