#include "editor/graph/SteeringKeys.h"

#include "model/graph/Animator.h"

#include <QKeyEvent>

namespace rigsmith::editor {

void SteeringKeys::setEnabled(bool enabled)
{
    m_isEnabled = enabled;
    m_held.clear();
    steer(false);
}

bool SteeringKeys::eventFilter(QObject*, QEvent* event)
{
    const QEvent::Type type = event->type();
    if (type == QEvent::FocusOut) // The keys' releases will go elsewhere.
        setEnabled(m_isEnabled);
    if (!m_isEnabled ||
        (type != QEvent::KeyPress && type != QEvent::KeyRelease && type != QEvent::ShortcutOverride))
        return false;
    const auto* keyEvent = static_cast<QKeyEvent*>(event);
    const int key = keyEvent->key();
    if (key == Qt::Key_Shift && type != QEvent::ShortcutOverride)
        steer(type == QEvent::KeyPress);
    const bool isOurs = key == Qt::Key_J || (key >= Qt::Key_Left && key <= Qt::Key_Down);
    const bool isCommand =
        keyEvent->modifiers().testAnyFlags(Qt::ControlModifier | Qt::AltModifier | Qt::MetaModifier);
    if (!isOurs || (isCommand && type != QEvent::KeyRelease))
        return false;
    event->accept();
    if (type == QEvent::ShortcutOverride ||
        (keyEvent->isAutoRepeat() && (type == QEvent::KeyRelease || key == Qt::Key_J)))
        return true;
    if (type == QEvent::KeyRelease)
        m_held.remove(key);
    else if (key == Qt::Key_J)
        m_animator.jump();
    else
        m_held.insert(key);
    steer(keyEvent->modifiers().testFlag(Qt::ShiftModifier));
    return true;
}

void SteeringKeys::steer(bool runs)
{
    const auto axis = [this](int plus, int minus) {
        return int(m_held.contains(plus)) - int(m_held.contains(minus));
    };
    m_animator.steer(
        {.forward = axis(Qt::Key_Up, Qt::Key_Down), .turn = axis(Qt::Key_Left, Qt::Key_Right), .runs = runs});
}

} // namespace rigsmith::editor
