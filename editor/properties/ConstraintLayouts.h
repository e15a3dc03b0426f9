#pragma once

#include "editor/properties/PlainEditors.h"
#include "model/anvil/reflex3/Constraints.h"

// What the panel of each Reflex3 type shows, and in which words. A line whose field the file lacks is left
// out.
namespace rigsmith::editor {

/// One editor in a line.
struct Cell {
    /// From the constraint or item that the line is of. An object that names a bone gives that name's field.
    std::function<anvil::Field(const anvil::Field& object)> find;
    /// The names of its values, where it has them.
    std::function<ChoiceEditor::Choices(const anvil::Field& object)> choices = {};
};

struct Line {
    enum class Kind {
        Values,  ///< Its cells, side by side.
        Range,   ///< The cells are its two ends, and perhaps a flag that turns it on.
        Items,   ///< The cell is a list, and each item gets the lines `ofItems`.
        Pose,    ///< A button that sets the object's pose in the view.
        Faces,   ///< A cloth's.
        Members, ///< A list's.
    };

    Kind kind = Kind::Values;
    QString label; ///< With none, the cells take the whole width.
    std::vector<Cell> cells = {};
    std::function<bool(const anvil::Field& object)> isShown = {};
    std::vector<Line> ofItems = {};
    int component = -1;                   ///< Of a range whose ends are vectors.
    std::optional<anvil::Unit> unit = {}; ///< Of a range, where the table cannot say.
    bool isFixed = false;                 ///< Items cannot be added or removed by themselves.
};

/// The main values first.
std::vector<Line> layoutOf(reflex3::Type type);

} // namespace rigsmith::editor
