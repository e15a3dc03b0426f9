#include "editor/widgets/ChoiceBox.h"

#include "editor/widgets/Keyboard.h"

#include <QAbstractItemView>
#include <QTimer>
#include <QWheelEvent>

namespace rigsmith::editor {

void ChoiceBox::hidePopup()
{
    const bool wasOpen = view()->isVisible();
    QComboBox::hidePopup();
    // The box gets the focus back only after its list has gone.
    if (wasOpen)
        QTimer::singleShot(0, this, [this] { handKeyboardBack(*this); });
}

void ChoiceBox::wheelEvent(QWheelEvent* event)
{
    event->ignore();
}

} // namespace rigsmith::editor
