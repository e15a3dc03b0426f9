#pragma once

#include "editor/properties/ConstraintLayouts.h"
#include "editor/properties/FieldGrid.h"

class QBoxLayout;
class QLabel;

namespace rigsmith::editor {

class RangeEditor;

inline bool holdsValue(const anvil::Field& field)
{
    return field && !anvil::isContainer(field.type());
}

/// A line of a constraint's form, of any kind but Items. It is bound to the object that the line is of.
class LineRow final : public FieldRow {
    Q_OBJECT

public:
    /// `line` must outlive it.
    LineRow(GridContext context, const Line& line);

    void bind(Fields objects, int position) override;
    QWidget* reveal(const anvil::Field& field) override;

private:
    /// What decides a cell's editor.
    using Shape = std::pair<anvil::FieldType, FieldEditor::Kind>;
    struct Slot {
        QWidget* holder = nullptr;
        FieldEditor* editor = nullptr;
        Shape shape;
    };

    void resizeEvent(QResizeEvent* event) override;
    void addToolButton(const QString& text, ObjectExtras::ViewTool tool);
    FieldEditor* makeEditor(const Cell& cell, const anvil::Field& field) const;
    void bindCell(Slot& slot, const Cell& cell);
    void bindRange();
    void explain(const anvil::Field& field);

    GridContext m_context;
    const Line& m_line;
    anvil::Field m_object;
    QBoxLayout* m_layout;
    QLabel* m_label = nullptr;
    QLabel* m_summary = nullptr;
    std::vector<Slot> m_slots;
    RangeEditor* m_range = nullptr;
};

} // namespace rigsmith::editor
