#include "editor/widgets/ToolDialog.h"

#include <QAction>
#include <QApplication>
#include <QDialog>
#include <QMouseEvent>

namespace rigsmith::editor {
namespace {

/// While it lives, input reaches only the dialog and the camera.
class InputGuard final : public QObject {
public:
    explicit InputGuard(QDialog& dialog) : QObject(&dialog), m_dialog(dialog)
    {
        setObjectName(QStringLiteral("inputGuard"));
        qApp->installEventFilter(this);
    }

private:
    bool isOfDialog(const QObject* object) const
    {
        while (object && object != &m_dialog)
            object = object->parent();
        return object != nullptr;
    }

    static bool movesCamera(const QObject& receiver, const QEvent& event)
    {
        if (receiver.objectName() != u"viewport")
            return false;
        if (event.type() != QEvent::MouseButtonPress && event.type() != QEvent::MouseButtonDblClick)
            return event.type() == QEvent::Wheel || event.type() == QEvent::MouseButtonRelease;
        const auto& press = static_cast<const QMouseEvent&>(event);
        return press.button() == Qt::MiddleButton ||
               (press.button() == Qt::LeftButton && press.modifiers().testFlag(Qt::AltModifier));
    }

    bool eventFilter(QObject* receiver, QEvent* event) override
    {
        switch (event->type()) {
        case QEvent::Shortcut:
            return !isOfDialog(receiver) && !receiver->property(onlyLooksProperty).toBool();
        case QEvent::MouseButtonPress:
        case QEvent::MouseButtonDblClick:
        case QEvent::MouseButtonRelease:
        case QEvent::Wheel:
        case QEvent::KeyPress:
        case QEvent::KeyRelease:
        case QEvent::ContextMenu:
        case QEvent::DragEnter:
        case QEvent::Drop:
        case QEvent::Close: break;
        default: return false;
        }
        if (!receiver->isWidgetType() || isOfDialog(receiver) || QApplication::activeModalWidget() ||
            movesCamera(*receiver, *event))
            return false;
        // Whoever has just moved the camera should not have to click the dialog before Enter or Esc.
        const int key = event->type() == QEvent::KeyPress ? static_cast<QKeyEvent*>(event)->key() : 0;
        if (key == Qt::Key_Escape || key == Qt::Key_Return || key == Qt::Key_Enter)
            QApplication::sendEvent(&m_dialog, event);
        else if (event->type() == QEvent::MouseButtonPress || event->type() == QEvent::Close)
            m_dialog.activateWindow();
        // An ignored Close leaves the window open, whereas ignored input would go on to the parent.
        event->setAccepted(event->type() != QEvent::Close && event->type() != QEvent::DragEnter);
        return true;
    }

    QDialog& m_dialog;
};

} // namespace

bool execBesideView(QDialog& dialog)
{
    const InputGuard guard(dialog);
    QEventLoop loop;
    QObject::connect(&dialog, &QDialog::finished, &loop, &QEventLoop::quit);
    dialog.show();
    dialog.activateWindow();
    loop.exec(QEventLoop::DialogExec);
    return dialog.result() == QDialog::Accepted;
}

QDialog* runningDialog()
{
    if (QWidget* modal = QApplication::activeModalWidget())
        return qobject_cast<QDialog*>(modal);
    for (QWidget* window : QApplication::topLevelWidgets()) {
        if (window->isVisible() &&
            window->findChild<QObject*>(QStringLiteral("inputGuard"), Qt::FindDirectChildrenOnly))
            return qobject_cast<QDialog*>(window);
    }
    return nullptr;
}

} // namespace rigsmith::editor
