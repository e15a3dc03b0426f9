#pragma once

#include <QComboBox>

namespace rigsmith::editor {

/// A drop-down list for the panels around the view. The wheel scrolls past it, and once its list has closed,
/// keys are commands again and do not choose another entry.
class ChoiceBox : public QComboBox {
public:
    void hidePopup() override;

protected:
    void wheelEvent(QWheelEvent* event) override;
};

} // namespace rigsmith::editor
