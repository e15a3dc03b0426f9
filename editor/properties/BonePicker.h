#pragma once

#include "editor/properties/FieldEditor.h"
#include "editor/widgets/SearchPopup.h"

class QPushButton;

namespace rigsmith::editor {

/// A search over the bones, by name or hash. With a `noneText`, that comes first and gives null.
SearchPopup* createBonePopup(const anvil::BoneTable& bones, const QString& noneText, QWidget* parent,
                             const std::function<void(const anvil::Bone*)>& choose);

/// A link to a bone.
class BonePicker final : public FieldEditor {
    Q_OBJECT

public:
    explicit BonePicker(Workspace& workspace);

private:
    void display() override;
    void offerBones();

    QPushButton* m_button;
};

} // namespace rigsmith::editor
