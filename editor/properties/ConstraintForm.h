#pragma once

#include "editor/properties/ConstraintLayouts.h"
#include "editor/properties/FieldGrid.h"

namespace rigsmith::editor {

/// The lines of a layout, for one Reflex3 constraint or one item in it. Widgets are kept while their fields
/// keep their kinds.
class ConstraintForm final : public QWidget {
    Q_OBJECT

public:
    ConstraintForm(GridContext context, std::vector<Line> lines);

    void bind(const anvil::Field& object);
    /// Opens what hides `field` and returns its widget, or null if no line shows it.
    QWidget* reveal(const anvil::Field& field);

private:
    GridContext m_context;
    std::vector<Line> m_lines;
    std::vector<FieldRow*> m_rows; ///< For each line; null until it is first shown.
};

} // namespace rigsmith::editor
