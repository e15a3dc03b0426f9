#pragma once

#include "editor/graph/Diagram.h"

#include <QWidget>

namespace rigsmith::editor {

class SceneGraphs;

/// Shows one view of the shown graph. A drag moves a state or pans, and with Ctrl links two states.
class GraphCanvas : public QWidget {
    Q_OBJECT

public:
    explicit GraphCanvas(SceneGraphs& graphs);

    /// None shows all states.
    void setView(xml::NodeId view);
    xml::NodeId view() const { return m_view; }
    const Diagram& diagram() const { return m_diagram; }
    const Diagram::Highlights& highlights() const { return m_highlights; }
    void addState(QPointF pixel);
    /// Pans until the state is in sight. False where it is not in this view.
    bool bringIntoSight(xml::NodeId state);

Q_SIGNALS:
    /// The user has picked something to edit.
    void picked();

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;

private:
    struct Drag {
        enum class Kind { Pan, Move, Link };

        Kind kind;
        xml::NodeId state;
        QPointF last;
        bool hasMoved = false;
    };

    void read();
    void fit();
    void light();
    void offerStates(QPoint pixel);

    SceneGraphs& m_graphs;
    xml::NodeId m_view = xml::NodeId::None;
    Diagram m_diagram;
    Diagram::Highlights m_highlights;
    std::optional<Drag> m_drag;
    bool m_isFitted = true; ///< Until the user pans or zooms.
};

} // namespace rigsmith::editor
