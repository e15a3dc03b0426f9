#pragma once

#include "editor/properties/FieldGrid.h"

class QToolButton;

namespace rigsmith::editor {

class Section;

/// An object or a list, as a section. Its rows are made only once it is open.
class ContainerRow final : public FieldRow {
    Q_OBJECT

public:
    ContainerRow(const anvil::Field& example, Workspace& workspace, int depth);

    void bind(Fields fields, int position) override;
    QWidget* reveal(const anvil::Field& field) override;

private:
    void bindContents();
    void showMenu(const QPoint& globalPosition);

    Workspace& m_workspace;
    Fields m_fields;
    Section* m_section;
    FieldGrid* m_grid;
    QToolButton* m_add = nullptr;
};

} // namespace rigsmith::editor
