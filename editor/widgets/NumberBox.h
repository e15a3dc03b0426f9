#pragma once

#include "model/anvil/ClassTable.h"

#include <QLineEdit>

namespace rigsmith::editor {

/// A number that can be typed, dragged sideways or stepped with the arrow keys.
/// It shows a rounded value, and reports nothing unless the user changes it.
class NumberBox : public QLineEdit {
    Q_OBJECT

public:
    explicit NumberBox(QWidget* parent = nullptr);

    /// Nothing shows as "mixed".
    void setNumber(std::optional<double> number);
    std::optional<double> number() const { return m_number; }
    void setSuffix(const QString& suffix);
    /// What one pixel of dragging or one key press adds.
    void setStep(double step) { m_step = step; }
    /// Makes it a slider over `range`. Typed values may lie outside.
    void setRange(anvil::Range range);
    /// Marks it with the colour of axis 0, 1 or 2.
    void setAxis(int axis) { m_axis = axis; }

    QSize sizeHint() const override;
    QSize minimumSizeHint() const override;

Q_SIGNALS:
    void entered(double number);
    void rejected(const QString& text);
    void scrubbed(double number);
    void scrubFinished();
    void scrubCancelled();

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void focusInEvent(QFocusEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;

private:
    struct Scrub {
        double lastX;
        double value;
        bool hasStarted = false;
    };

    void showNumber();
    void finishTyping();
    bool endScrub();

    std::optional<double> m_number;
    QString m_suffix;
    double m_step = 0.01;
    std::optional<anvil::Range> m_range;
    int m_axis = -1;
    std::optional<Scrub> m_scrub;
};

} // namespace rigsmith::editor
