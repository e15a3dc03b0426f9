#pragma once

#include "editor/properties/FieldGrid.h"

class QPushButton;

namespace rigsmith::editor {

/// A bone that is named by its hash, and so may be one of the base's.
class BoneNamePicker final : public FieldEditor {
    Q_OBJECT

public:
    explicit BoneNamePicker(GridContext context);

private:
    void display() override;
    void offerBones();

    ObjectExtras& m_extras;
    QPushButton* m_button;
};

/// A matrix, as a position and three angles.
class PlaceEditor final : public FieldEditor {
    Q_OBJECT

public:
    explicit PlaceEditor(Workspace& workspace);

private:
    void display() override;

    std::array<NumberBox*, 3> m_position{};
    std::array<NumberBox*, 3> m_angles{};
};

} // namespace rigsmith::editor
