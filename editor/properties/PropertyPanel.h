#pragma once

#include "editor/properties/FieldGrid.h"

class QBoxLayout;
class QLabel;
class QScrollArea;

namespace rigsmith::editor {

class Actions;
class Section;

/// The fields of the selected bones, or with none selected, of the file's root object.
class PropertyPanel : public QWidget {
    Q_OBJECT

public:
    PropertyPanel(GridContext context, Actions& actions, QWidget* parent = nullptr);

    void refresh();
    /// Scrolls to a field of what is shown, and gives it the focus.
    void reveal(const anvil::Field& field);

protected:
    bool event(QEvent* event) override;
    bool focusNextPrevChild(bool next) override;

private:
    struct Group {
        Section* section = nullptr;
        FieldGrid* grid = nullptr;

        void bind(std::vector<Fields> rows) const;
    };

    Group addGroup(QBoxLayout* layout, const QString& title);
    void showBones(const OpenDocument& document);
    void showRoot(const OpenDocument* document);
    void showHelpFor(QWidget* widget);

    GridContext m_context;
    QLabel* m_title;
    QLabel* m_subtitle;
    QScrollArea* m_scroll;
    Group m_identity;
    Group m_transform;
    FieldGrid* m_modifiers;
    QWidget* m_adders;
    Group m_others;
    QLabel* m_help;
    std::optional<size_t> m_constraint; ///< The one to show while no bone is selected.
};

} // namespace rigsmith::editor
