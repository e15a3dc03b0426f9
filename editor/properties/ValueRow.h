#pragma once

#include "editor/properties/FieldGrid.h"

class QLabel;

namespace rigsmith::editor {

/// A label and an editor.
class ValueRow final : public FieldRow {
    Q_OBJECT

public:
    ValueRow(FieldEditor::Kind kind, const anvil::Field& example, GridContext context, int depth);

    void bind(Fields fields, int position) override;
    QWidget* reveal(const anvil::Field& field) override;

private:
    void contextMenuEvent(QContextMenuEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void showMenu(const QPoint& globalPosition);

    GridContext m_context;
    QLabel* m_label;
    FieldEditor* m_editor;
    int m_depth;
    bool m_isStacked; ///< The label is above the editor, which needs the whole width.
};

} // namespace rigsmith::editor
