#include "editor/widgets/NumberBox.h"

#include "editor/widgets/Keyboard.h"
#include "editor/widgets/Theme.h"
#include "model/anvil/ValueText.h"
#include "model/core/Text.h"

#include <QLocale>
#include <QMouseEvent>
#include <QPainter>

namespace rigsmith::editor {
namespace {

QString rounded(double number, int decimals)
{
    if (!std::isfinite(number) || std::abs(number) >= 1e7)
        return toQString(anvil::spellFloat(number));
    const double scale = std::pow(10, decimals);
    QLocale locale;
    locale.setNumberOptions(QLocale::OmitGroupSeparator);
    // Adding 0 turns -0 into 0.
    return locale.toString(std::round(number * scale) / scale + 0.0, 'f', QLocale::FloatingPointShortest);
}

} // namespace

NumberBox::NumberBox(QWidget* parent) : QLineEdit(parent)
{
    setLook(this, Look::Number);
    setPlaceholderText(tr("mixed"));
    setAlignment(Qt::AlignCenter);
    setCursor(Qt::SizeHorCursor);
    // A click gives focus only on release, once it has not become a drag.
    setFocusPolicy(Qt::TabFocus);
    setContextMenuPolicy(Qt::NoContextMenu);
}

void NumberBox::setNumber(std::optional<double> number)
{
    if (m_number != number)
        update();
    m_number = number;
    if (!hasFocus() || !isModified())
        showNumber();
}

void NumberBox::setSuffix(const QString& suffix)
{
    m_suffix = suffix;
}

void NumberBox::setRange(anvil::Range range)
{
    m_range = range;
    m_step = std::pow(10, std::round(std::log10((range.max - range.min) / 200)));
}

QSize NumberBox::sizeHint() const
{
    return {fontMetrics().horizontalAdvance(u'0') * 9, QLineEdit::sizeHint().height()};
}

QSize NumberBox::minimumSizeHint() const
{
    return {30, sizeHint().height()};
}

void NumberBox::showNumber()
{
    const int decimals = m_step >= 0.1 ? 2 : 4;
    QString shown;
    if (m_number)
        shown = hasFocus() ? rounded(*m_number, decimals + 2) : rounded(*m_number, decimals) + m_suffix;
    // A narrow box rounds further, where it would otherwise cut digits off.
    constexpr int padding = 10;
    for (int fewer = decimals - 1; m_number && !hasFocus() && isVisible() && fewer >= 1 &&
                                   fontMetrics().horizontalAdvance(shown) > width() - padding;
         --fewer)
        shown = rounded(*m_number, fewer) + m_suffix;
    if (shown != text()) {
        setText(shown);
        setCursorPosition(0);
        if (hasFocus())
            selectAll();
    }
    setModified(false);
}

void NumberBox::finishTyping()
{
    if (!isModified())
        return;
    setModified(false);
    QString typed = text().trimmed();
    if (const QString unit = m_suffix.trimmed(); !unit.isEmpty() && typed.endsWith(unit))
        typed.chop(unit.size());
    const auto number = anvil::parseReal(typed.toStdString());
    if (number && std::abs(*number) < 1e30)
        Q_EMIT entered(*number);
    else if (!typed.isEmpty())
        Q_EMIT rejected(typed);
    showNumber();
}

bool NumberBox::event(QEvent* event)
{
    if ((event->type() == QEvent::Resize || event->type() == QEvent::Show) && !hasFocus())
        showNumber();
    if (event->type() != QEvent::ShortcutOverride)
        return QLineEdit::event(event);
    const auto* key = static_cast<QKeyEvent*>(event);
    if (m_scrub || key->key() == Qt::Key_Escape) {
        event->accept();
        return true;
    }
    // With nothing typed, Undo means the document's.
    if (!isModified() && (key->matches(QKeySequence::Undo) || key->matches(QKeySequence::Redo)))
        return false;
    return QLineEdit::event(event);
}

void NumberBox::paintEvent(QPaintEvent* event)
{
    QLineEdit::paintEvent(event);
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    if (m_range && m_number && std::isfinite(*m_number) && !hasFocus()) {
        const auto xOf = [&](double value) {
            return 1 + (width() - 2) *
                           std::clamp((value - m_range->min) / (m_range->max - m_range->min), 0.0, 1.0);
        };
        QColor fill = theme().accent;
        fill.setAlpha(56);
        painter.setBrush(fill);
        painter.drawRoundedRect(
            QRectF(QPointF(xOf(0), 1), QPointF(xOf(*m_number), height() - 1)).normalized(), 3, 3);
    }
    if (m_axis >= 0 && m_axis < 3) {
        painter.setBrush(theme().axes[m_axis]);
        painter.drawRoundedRect(QRectF(1, 5, 2, height() - 10), 1, 1);
    }
}

void NumberBox::mousePressEvent(QMouseEvent* event)
{
    if (hasFocus())
        QLineEdit::mousePressEvent(event);
    else if (event->button() == Qt::LeftButton)
        m_scrub = Scrub{event->globalPosition().x(), m_number && std::isfinite(*m_number) ? *m_number : 0};
    else if (endScrub())
        Q_EMIT scrubCancelled();
}

void NumberBox::mouseMoveEvent(QMouseEvent* event)
{
    if (!m_scrub) {
        if (hasFocus())
            QLineEdit::mouseMoveEvent(event);
        return;
    }
    const double pixels = event->globalPosition().x() - m_scrub->lastX;
    if (!m_scrub->hasStarted && std::abs(pixels) < 4)
        return;
    if (!m_scrub->hasStarted)
        grabKeyboard();
    m_scrub->hasStarted = true;
    m_scrub->lastX = event->globalPosition().x();
    const double fine = event->modifiers().testFlag(Qt::ShiftModifier) ? 0.1 : 1;
    const double before = m_scrub->value;
    m_scrub->value += pixels * fine * (m_range ? (m_range->max - m_range->min) / width() : m_step);
    if (m_range)
        m_scrub->value =
            std::clamp(m_scrub->value, std::min(m_range->min, before), std::max(m_range->max, before));
    Q_EMIT scrubbed(std::round(m_scrub->value / (m_step * fine)) * m_step * fine);
}

bool NumberBox::endScrub()
{
    const bool hadStarted = m_scrub && m_scrub->hasStarted;
    m_scrub.reset();
    if (hadStarted)
        releaseKeyboard();
    return hadStarted;
}

void NumberBox::mouseReleaseEvent(QMouseEvent* event)
{
    if (!m_scrub) {
        QLineEdit::mouseReleaseEvent(event);
    } else if (endScrub()) {
        Q_EMIT scrubFinished();
    } else {
        setFocus(Qt::MouseFocusReason);
        selectAll();
    }
}

void NumberBox::keyPressEvent(QKeyEvent* event)
{
    const int key = event->key();
    if (m_scrub) {
        if (key == Qt::Key_Escape && endScrub())
            Q_EMIT scrubCancelled();
    } else if (key == Qt::Key_Escape) {
        setModified(false);
        handKeyboardBack(*this);
    } else if (key == Qt::Key_Return || key == Qt::Key_Enter) {
        finishTyping();
        handKeyboardBack(*this);
    } else if ((key == Qt::Key_Up || key == Qt::Key_Down) && m_number) {
        finishTyping();
        Q_EMIT entered(m_number.value_or(0) + (key == Qt::Key_Up ? m_step : -m_step));
    } else {
        QLineEdit::keyPressEvent(event);
    }
}

void NumberBox::focusInEvent(QFocusEvent* event)
{
    showNumber();
    setCursor(Qt::IBeamCursor);
    QLineEdit::focusInEvent(event);
}

void NumberBox::focusOutEvent(QFocusEvent* event)
{
    finishTyping();
    QLineEdit::focusOutEvent(event);
    setCursor(Qt::SizeHorCursor);
    showNumber();
}

} // namespace rigsmith::editor
