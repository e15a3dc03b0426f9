#pragma once

#include "editor/properties/FieldGrid.h"
#include "model/anvil/reflex3/Constraints.h"

class QLabel;
class QToolButton;

namespace rigsmith::editor {

class ConstraintForm;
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
    void bindStoredFields();
    /// False for anything but a constraint that has a form.
    bool bindForm();
    void showRemarks();
    void showMenu(const QPoint& globalPosition);

    GridContext m_context;
    Fields m_fields;
    Section* m_section;
    QLabel* m_badge;
    QLabel* m_notes;
    FieldGrid* m_grid;
    QToolButton* m_add = nullptr;
    // A constraint shows what it does and its form, and folds the grid away.
    QLabel* m_summary = nullptr;
    QWidget* m_formHolder = nullptr;
    ConstraintForm* m_form = nullptr;
    std::optional<reflex3::Type> m_formType;
    Section* m_stored = nullptr;
};

} // namespace rigsmith::editor
