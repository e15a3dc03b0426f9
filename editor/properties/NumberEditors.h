#pragma once

#include "editor/properties/FieldEditor.h"

#include <array>

namespace rigsmith::editor {

/// One float, in the unit that the user sees. A slider where the table gives a range.
class NumberEditor final : public FieldEditor {
    Q_OBJECT

public:
    explicit NumberEditor(Workspace& workspace);

private:
    void display() override;

    NumberBox* m_box;
    double m_scale = 1;
};

/// The first `count` numbers of a vector, quaternion or matrix.
class TupleEditor final : public FieldEditor {
    Q_OBJECT

public:
    TupleEditor(Workspace& workspace, int count);

private:
    void display() override;
    Change changeOf(size_t component, double number) const;

    std::vector<NumberBox*> m_boxes;
    double m_scale = 1;
};

/// A quaternion as degrees about X, Y and Z. Many triples give one rotation, so what was typed is kept
/// for as long as it is still true.
class EulerEditor final : public FieldEditor {
    Q_OBJECT

public:
    explicit EulerEditor(Workspace& workspace);

private:
    void display() override;

    std::array<NumberBox*, 3> m_boxes{};
    std::vector<Vec3> m_degrees; ///< For each field.
    Fields m_shown;
};

} // namespace rigsmith::editor
