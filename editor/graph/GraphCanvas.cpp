#include "editor/graph/GraphCanvas.h"

#include "editor/graph/SceneGraphs.h"
#include "editor/widgets/SearchPopup.h"
#include "editor/widgets/Theme.h"

#include <QApplication>
#include <QMenu>
#include <QMouseEvent>
#include <QPainter>

namespace rigsmith::editor {

using xml::NodeId;

GraphCanvas::GraphCanvas(SceneGraphs& graphs) : m_graphs(graphs)
{
    setAccessibleName(tr("States and links"));
    setFocusPolicy(Qt::StrongFocus);
    setMinimumSize(160, 80);
    connect(&graphs, &SceneGraphs::replaced, this, [this] { setView(NodeId::None); });
    connect(&graphs, &SceneGraphs::changed, this, &GraphCanvas::read);
    connect(&graphs, &SceneGraphs::selectionChanged, this, &GraphCanvas::light);
    connect(&graphs, &SceneGraphs::ran, this, &GraphCanvas::light);
}

void GraphCanvas::setView(NodeId view)
{
    m_view = view;
    read();
    fit();
}

void GraphCanvas::addState(QPointF pixel)
{
    while (m_diagram.stateAt(pixel) != NodeId::None)
        pixel.ry() += 30;
    m_graphs.add(tr("Add State"), [&](xml::Document& document) {
        return graph::addState(document, tr("State"), m_view, m_diagram.toView(pixel));
    });
    bringIntoSight(m_graphs.selection());
    Q_EMIT picked();
}

bool GraphCanvas::bringIntoSight(NodeId state)
{
    const auto box = m_diagram.boxOf(state);
    if (box && !QRectF(rect()).contains(*box)) {
        m_diagram.pan(rect().center() - box->center());
        update();
    }
    return box.has_value();
}

void GraphCanvas::read()
{
    m_drag.reset();
    m_diagram.read(m_graphs.shown() ? &m_graphs.shown()->document() : nullptr, m_view, font());
    light();
    update();
}

void GraphCanvas::fit()
{
    m_isFitted = true;
    m_diagram.fit(QRectF(rect()).adjusted(10, 10, -10, -10));
    update();
}

void GraphCanvas::light()
{
    Diagram::Highlights lit{m_graphs.selection()};
    if (const graph::Machine* machine = m_graphs.machine();
        machine && machine->current() != graph::StateId::None) {
        lit.current = machine->graph().state(machine->current()).node;
        for (const graph::Link* link : machine->path())
            lit.path.insert({link->node, machine->graph().state(link->to).node});
    }
    if (m_isFitted && !m_drag && lit.current != m_highlights.current)
        bringIntoSight(lit.current);
    if (m_highlights == lit)
        return;
    m_highlights = lit;
    update();
}

bool GraphCanvas::event(QEvent* event)
{
    // In the rest of the window these keys act on bones.
    if (event->type() == QEvent::ShortcutOverride) {
        const int key = static_cast<QKeyEvent*>(event)->key();
        if (key == Qt::Key_Delete || key == Qt::Key_Home || (key == Qt::Key_Escape && m_drag)) {
            event->accept();
            return true;
        }
    }
    return QWidget::event(event);
}

void GraphCanvas::paintEvent(QPaintEvent*)
{
    QPainter painter(this);
    painter.fillRect(rect(), theme().window);
    if (m_diagram.isEmpty()) {
        painter.setPen(theme().muted);
        painter.drawText(rect(), int(Qt::AlignCenter) | int(Qt::TextWordWrap),
                         tr("This view has no states. Right-click to add one."));
    }
    m_diagram.paint(painter, m_highlights);
    if (m_drag && m_drag->kind == Drag::Kind::Link) {
        painter.setPen(QPen(theme().accent, 2));
        painter.drawLine(m_diagram.boxOf(m_drag->state)->center(), m_drag->last);
    }
}

void GraphCanvas::resizeEvent(QResizeEvent*)
{
    if (m_isFitted)
        fit();
}

void GraphCanvas::wheelEvent(QWheelEvent* event)
{
    m_isFitted = false;
    m_diagram.zoom(std::pow(1.0015, event->angleDelta().y()), event->position());
    update();
}

void GraphCanvas::mousePressEvent(QMouseEvent* event)
{
    const NodeId state = m_diagram.stateAt(event->position());
    if (event->button() != Qt::MiddleButton)
        m_graphs.select(state != NodeId::None ? state : m_diagram.linkAt(event->position()));
    if (event->button() == Qt::RightButton)
        return;
    m_drag = Drag{Drag::Kind::Pan, state, event->position()};
    if (event->button() != Qt::LeftButton || state == NodeId::None)
        return;
    if (event->modifiers().testFlag(Qt::ControlModifier))
        m_drag->kind = Drag::Kind::Link;
    else if (m_view != NodeId::None)
        m_drag->kind = Drag::Kind::Move;
}

void GraphCanvas::mouseMoveEvent(QMouseEvent* event)
{
    if (!m_drag)
        return;
    const QPointF step = event->position() - m_drag->last;
    if (!m_drag->hasMoved && step.manhattanLength() < QApplication::startDragDistance())
        return;
    m_drag->hasMoved = true;
    m_drag->last = event->position();
    m_isFitted = false;
    if (m_drag->kind == Drag::Kind::Pan)
        m_diagram.pan(step);
    else if (m_drag->kind == Drag::Kind::Move)
        m_diagram.moveState(m_drag->state, m_diagram.toView(m_diagram.boxOf(m_drag->state)->center() + step));
    update();
}

void GraphCanvas::mouseReleaseEvent(QMouseEvent* event)
{
    const std::optional<Drag> drag = std::exchange(m_drag, {});
    update();
    if (!drag)
        return;
    const NodeId target = m_diagram.stateAt(event->position());
    if (!drag->hasMoved) {
        if (m_graphs.selection() != NodeId::None)
            Q_EMIT picked();
    } else if (drag->kind == Drag::Kind::Move) {
        const QPointF position = m_diagram.toView(m_diagram.boxOf(drag->state)->center());
        m_graphs.edit(tr("Move State"), [&](xml::Document& document) {
            return graph::placeState(document, m_view, drag->state, position);
        });
    } else if (drag->kind == Drag::Kind::Link && target != NodeId::None && target != drag->state) {
        m_graphs.add(tr("Add Link"),
                     [&](xml::Document& document) { return graph::addLink(document, drag->state, target); });
        Q_EMIT picked();
    }
}

void GraphCanvas::keyPressEvent(QKeyEvent* event)
{
    if (event->key() == Qt::Key_Delete)
        m_graphs.removeSelection();
    else if (event->key() == Qt::Key_Home)
        fit();
    else if (event->key() == Qt::Key_Escape && m_drag)
        read();
    else
        QWidget::keyPressEvent(event);
}

void GraphCanvas::contextMenuEvent(QContextMenuEvent* event)
{
    const QPoint pixel = event->pos();
    QMenu menu(this);
    menu.addAction(icon("plus"), tr("Add State"), this, [this, pixel] { addState(pixel); });
    menu.addAction(tr("Show a State Here…"), this, [this, pixel] { offerStates(pixel); })
        ->setEnabled(m_view != NodeId::None);
    menu.addAction(icon("delete"), tr("Remove"), &m_graphs, &SceneGraphs::removeSelection)
        ->setEnabled(m_graphs.selection() != NodeId::None);
    menu.addAction(icon("frame"), tr("Fit"), this, &GraphCanvas::fit);
    menu.exec(event->globalPos());
}

void GraphCanvas::offerStates(QPoint pixel)
{
    const xml::Document& document = m_graphs.shown()->document();
    std::vector<SearchPopup::Entry> entries;
    for (const NodeId state : graph::itemsOf(document, graph::Part::States)) {
        entries.push_back(
            {graph::textOf(document, state, "id"), {}, [this, state, at = m_diagram.toView(pixel)] {
                 m_graphs.add(tr("Show State"), [&](xml::Document& edited) {
                     return graph::placeState(edited, m_view, state, at);
                 });
             }});
    }
    (new SearchPopup(std::move(entries), this))->popup(mapToGlobal(pixel), 260);
}

} // namespace rigsmith::editor
