#pragma once

#include "editor/properties/FieldGrid.h"

class QLabel;
class QToolButton;

namespace rigsmith::editor {

class Section;

/// An object or a list, as a section. Its rows are made only once it is open.
class ContainerRow final : public FieldRow {
    Q_OBJECT

public:
    ContainerRow(const anvil::Field& example, GridContext context, int depth);

    void bind(Fields fields, int position) override;
    QWidget* reveal(const anvil::Field& field) override;

private:
    void bindContents();
    void showRemarks();
    void showMenu(const QPoint& globalPosition);

    GridContext m_context;
    Fields m_fields;
    Section* m_section;
    QLabel* m_badge;
    QLabel* m_notes;
    FieldGrid* m_grid;
    QToolButton* m_add = nullptr;
};

} // namespace rigsmith::editor
