#include "editor/widgets/Keyboard.h"

#include <QLineEdit>

namespace rigsmith::editor {

void handKeyboardBack(QWidget& field)
{
    if (!field.hasFocus())
        return;
    if (auto* view = field.window()->findChild<QWidget*>(QStringLiteral("viewport"));
        view && view->isVisible())
        view->setFocus();
    else
        field.clearFocus();
}

void handKeyboardBackOnEnter(QLineEdit& field)
{
    QObject::connect(&field, &QLineEdit::returnPressed, &field, [&field] { handKeyboardBack(field); });
}

} // namespace rigsmith::editor
