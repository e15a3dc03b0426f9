#pragma once

#include "editor/properties/FieldEditor.h"

class QMenu;

namespace rigsmith::editor {

/// The rows that `objects` have in common: one for each field of the first that all the others have too.
std::vector<Fields> commonRows(const Fields& objects);

/// What the panel says and offers about an object beyond its fields.
class ObjectExtras {
public:
    struct Remarks {
        QString title; ///< In place of its class, for an object that stands by itself.
        QString badge;
        QString badgeHelp;
        QStringList notes;
        bool isAlarming = false;
    };

    virtual ~ObjectExtras() = default;
    virtual Remarks remarksOn(const anvil::Field& object) const = 0;
    /// What belongs to a bone but is stored elsewhere in the file.
    virtual Fields attachedTo(const anvil::Bone& bone) const = 0;
    virtual void addActions(QMenu& menu, const Fields& objects) = 0;
    /// All that a constraint may name: the base's bones too.
    virtual std::vector<anvil::Name> characterBones() const = 0;
    /// The bone that the current file's global values count from, where that is not the view's origin.
    virtual QString globalOrigin() const = 0;

    enum class ViewTool { SetPose, PickFaces };
    /// Lets the user set a stored pose, or a cloth's faces, in the view.
    virtual void start(ViewTool tool, const anvil::Field& object) = 0;
};

struct GridContext {
    Workspace& workspace;
    ObjectExtras& extras;
};

/// One row of a grid: an editor with its label, or a section with a grid of its own.
class FieldRow : public QWidget {
    Q_OBJECT

public:
    /// `position` is the row's place in its grid.
    virtual void bind(Fields fields, int position) = 0;
    /// Opens what hides `field` and returns its widget, or null if it is not at or below this row.
    virtual QWidget* reveal(const anvil::Field& field) = 0;

    /// For the panel's help line.
    QString help() const { return m_help; }

protected:
    QString m_help;
};

/// Rows for any fields. Widgets are kept for as long as the rows keep their shape, so focus and drags survive
/// edits.
class FieldGrid : public QWidget {
    Q_OBJECT

public:
    /// `depth` is how many sections lie around it.
    FieldGrid(GridContext context, int depth, QWidget* parent = nullptr);

    void bind(std::vector<Fields> rows);
    QWidget* reveal(const anvil::Field& field);

private:
    /// What decides a row's widgets.
    struct Shape {
        std::optional<FieldEditor::Kind> kind;
        anvil::FieldType type;
        const anvil::FieldInfo* info;
        std::string name;

        bool operator==(const Shape&) const = default;
    };

    FieldRow* rowFor(const Shape& shape, const anvil::Field& example);
    void putAside(const Shape& shape, FieldRow* row);

    GridContext m_context;
    int m_depth;
    std::vector<std::pair<Shape, FieldRow*>> m_rows;
    std::vector<std::pair<Shape, FieldRow*>>
        m_spares; ///< Hidden. Showing a row is much quicker than making one.
    QWidget* m_more;
    size_t m_limit = 60; ///< Long lists are shown a part at a time.
    std::vector<Fields> m_all;
};

} // namespace rigsmith::editor
