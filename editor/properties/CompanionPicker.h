#pragma once

#include "editor/documents/CompanionList.h"
#include "editor/properties/FieldEditor.h"

class QPushButton;

namespace rigsmith::editor {

/// For a reference to a companion file: offers those that are open or in the folder, by name.
class CompanionPicker final : public FieldEditor {
    Q_OBJECT

public:
    explicit CompanionPicker(Workspace& workspace);

    static bool suits(const anvil::Field& field);

private:
    void display() override;
    void listFiles();
    void offer();

    QPushButton* m_button;
    std::vector<ListedCompanion> m_files;
    std::optional<ObjectId> m_listedFor; ///< The folder is read again only for another ID, or for the menu.
};

} // namespace rigsmith::editor
