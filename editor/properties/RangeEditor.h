#pragma once

#include "editor/documents/Workspace.h"
#include "editor/widgets/FieldText.h"
#include "model/solve/NumberField.h"

#include <QWidget>

namespace rigsmith::editor {

class NumberBox;

/// The two ends of a range, over a bar whose ends can be dragged. An end that passes the other takes it
/// along. Each box lies in a widget that has its field's name.
class RangeEditor final : public QWidget {
    Q_OBJECT

public:
    using Ends = std::array<solve::NumberField, 2>;

    RangeEditor(Workspace& workspace, const QString& name);

    void bind(const Ends& ends, anvil::Unit unit);
    /// The box of that field, or null.
    QWidget* boxOf(const anvil::Field& field) const;
    /// Where the bar shows a value, given as the user sees it.
    QPoint pixelOf(double shown) const;

private:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    double shownAt(double x) const;
    edit::Operation setting(size_t end, double shown) const;

    Workspace& m_workspace;
    QString m_stepName;
    Ends m_ends;
    ShownUnit m_unit;
    std::array<NumberBox*, 2> m_boxes{};
    double m_reach = 1; ///< The bar runs from minus this to this.
    std::optional<size_t> m_dragged;
};

} // namespace rigsmith::editor
