#include "editor/graph/Diagram.h"

#include "editor/widgets/Theme.h"

#include <QHash>
#include <QPainter>

#include <cmath>

namespace rigsmith::editor {
namespace {

using xml::NodeId;

constexpr int textFlags = int(Qt::AlignCenter) | int(Qt::TextWordWrap);
constexpr double widestText = 96;

/// Blue, since the accent is too like a hub's yellow.
QColor litColor()
{
    return theme().axes[2];
}

QColor colorOf(graph::Role role)
{
    switch (role) {
    case graph::Role::Selectable: return theme().axes[1];
    case graph::Role::Hub: return theme().warning;
    case graph::Role::NotInGame: break;
    }
    return theme().error;
}

/// The part of `along` that lies between the centre of a box and its edge.
double partInside(QSizeF size, QPointF along)
{
    return 1 / std::max(std::abs(along.x()) / (size.width() / 2 + 2),
                        std::abs(along.y()) / (size.height() / 2 + 2));
}

void drawArrow(QPainter& painter, const QLineF& line, const QPen& pen)
{
    const QLineF unit = line.unitVector();
    const QPointF along(unit.dx(), unit.dy());
    const QPointF across(-along.y(), along.x());
    painter.setPen(pen);
    painter.drawLine(line.p1(), line.p2() - 4 * along);
    painter.setPen(Qt::NoPen);
    painter.setBrush(pen.color());
    painter.drawPolygon(
        QPolygonF({line.p2(), line.p2() - 7 * along + 3.2 * across, line.p2() - 7 * along - 3.2 * across}));
}

} // namespace

void Diagram::read(const xml::Document* document, NodeId view, const QFont& font)
{
    m_boxes.clear();
    m_arrows.clear();
    m_font = font;
    m_font.setPointSizeF(QFontInfo(font).pointSizeF() * 0.88);
    if (!document)
        return;
    const QFontMetricsF metrics(m_font);
    QHash<QString, size_t> byName;
    for (const auto& [state, position] : graph::layoutOf(*document, view)) {
        const QString name = graph::textOf(*document, state, "id");
        const QSizeF text = metrics.boundingRect({0, 0, widestText, 0}, textFlags, name).size();
        byName.insert(name, m_boxes.size());
        m_boxes.push_back({state,
                           position,
                           {std::max(text.width(), 30.0) + 14, text.height() + 8},
                           name,
                           graph::roleOf(*document, state)});
    }
    for (const NodeId link : graph::itemsOf(*document, graph::Part::Links)) {
        const auto from = byName.constFind(graph::textOf(*document, link, "from"));
        const auto to = byName.constFind(graph::textOf(*document, link, "to"));
        const bool isForced = graph::textOf(*document, link, "forceFollowChance").toDouble() > 0;
        if (from != byName.cend() && to != byName.cend())
            m_arrows.push_back({.node = link, .from = *from, .to = *to, .isForced = isForced});
    }
}

void Diagram::fit(const QRectF& room)
{
    for (const double boxScale : {1.0, 0.9, 0.8}) {
        m_boxScale = boxScale;
        const QRectF drawn = spread(room.size());
        m_origin = room.center() - drawn.center();
        if (drawn.width() <= room.width() + 1 && drawn.height() <= room.height() + 1)
            break;
    }
}

QRectF Diagram::spread(QSizeF room)
{
    QPolygonF positions;
    QSizeF largest(0, 0);
    for (const Box& box : m_boxes) {
        positions.append(box.position);
        largest = largest.expandedTo(box.size * m_boxScale);
    }
    const QRectF bounds = positions.boundingRect();
    const auto scaleFor = [](double pixels, double units) {
        return std::clamp(pixels / std::max(units, 1.0), 0.05, 1.0);
    };
    m_scale = {scaleFor(room.width() - largest.width(), bounds.width()),
               scaleFor(room.height() - largest.height(), bounds.height())};

    // Two states that overlap are parted along the axis on which that takes less.
    constexpr double gap = 8;
    for (size_t i = 0; i < m_boxes.size(); ++i) {
        for (size_t j = 0; j < i; ++j) {
            const QPointF apart = m_boxes[i].position - m_boxes[j].position;
            const QSizeF needed = (m_boxes[i].size + m_boxes[j].size) * m_boxScale / 2;
            const double x = (needed.width() + gap) / std::max(std::abs(apart.x()), 1.0);
            const double y = (needed.height() + gap) / std::max(std::abs(apart.y()), 1.0);
            if (x <= m_scale.x() || y <= m_scale.y() || std::min(x, y) > 1.5)
                continue;
            if (x <= 1.5 && (y > 1.5 || x / m_scale.x() < y / m_scale.y()))
                m_scale.setX(x);
            else
                m_scale.setY(y);
        }
    }
    m_origin = {};
    QRectF drawn;
    for (const Box& box : m_boxes)
        drawn |= rectOf(box);
    return drawn;
}

void Diagram::zoom(double factor, QPointF about)
{
    const double next = std::max(m_scale.x(), m_scale.y()) * factor;
    if (next < 0.02 || next > 8)
        return;
    m_scale *= factor;
    m_boxScale = std::clamp(m_boxScale * factor, factor < 1 ? 0.5 : m_boxScale, 1.0);
    m_origin = about + (m_origin - about) * factor;
}

QPointF Diagram::toView(QPointF pixel) const
{
    return {(pixel.x() - m_origin.x()) / m_scale.x(), (pixel.y() - m_origin.y()) / m_scale.y()};
}

QRectF Diagram::rectOf(const Box& box) const
{
    QRectF rect({}, box.size * m_boxScale);
    rect.moveCenter(m_origin + QPointF(box.position.x() * m_scale.x(), box.position.y() * m_scale.y()));
    return rect;
}

QLineF Diagram::lineOf(const Arrow& arrow) const
{
    const QRectF from = rectOf(m_boxes[arrow.from]);
    const QRectF to = rectOf(m_boxes[arrow.to]);
    const QPointF along = to.center() - from.center();
    const double length = std::hypot(along.x(), along.y());
    if (length < 1) // A link to itself is a short arrow over the box.
        return {from.topRight() + QPointF(-24, -5), from.topRight() + QPointF(-4, -5)};
    // Each keeps to its right, so that the two ways between a pair lie apart.
    const QPointF aside = QPointF(-along.y(), along.x()) * (3.5 / length);
    return {from.center() + along * partInside(from.size(), along) + aside,
            to.center() - along * partInside(to.size(), along) + aside};
}

std::optional<QRectF> Diagram::boxOf(NodeId state) const
{
    const auto found = std::ranges::find(m_boxes, state, &Box::node);
    return found == m_boxes.end() ? std::nullopt : std::optional(rectOf(*found));
}

void Diagram::moveState(NodeId state, QPointF position)
{
    if (const auto found = std::ranges::find(m_boxes, state, &Box::node); found != m_boxes.end())
        found->position = position;
}

NodeId Diagram::stateAt(QPointF pixel) const
{
    NodeId topmost = NodeId::None;
    for (const Box& box : m_boxes)
        topmost = rectOf(box).contains(pixel) ? box.node : topmost;
    return topmost;
}

NodeId Diagram::linkAt(QPointF pixel) const
{
    NodeId nearest = NodeId::None;
    double least = 6;
    for (const Arrow& arrow : m_arrows) {
        const QLineF line = lineOf(arrow);
        const QPointF along = line.p2() - line.p1();
        const double part =
            QPointF::dotProduct(pixel - line.p1(), along) / std::max(QPointF::dotProduct(along, along), 1.0);
        if (const double distance = QLineF(pixel, line.pointAt(std::clamp(part, 0.0, 1.0))).length();
            distance < least) {
            least = distance;
            nearest = arrow.node;
        }
    }
    return nearest;
}

void Diagram::paint(QPainter& painter, const Highlights& highlights) const
{
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setFont(m_font);
    for (const Arrow& arrow : m_arrows) {
        const bool isSelected = arrow.node == highlights.selected;
        const bool isLit = highlights.path.contains(arrow.node);
        const QColor color = isSelected ? theme().text : isLit ? litColor() : theme().faint;
        drawArrow(
            painter, lineOf(arrow),
            QPen(color, isSelected || isLit ? 2.2 : 1.2, arrow.isForced ? Qt::DashLine : Qt::SolidLine));
    }
    for (const Box& box : m_boxes) {
        const QRectF rect = rectOf(box);
        if (!rect.intersects(painter.window()))
            continue;
        const bool isCurrent = box.node == highlights.current;
        QColor tint = colorOf(box.role);
        const QPen outline =
            highlights.path.contains(box.node) || isCurrent ? QPen(litColor(), 2) : QPen(tint, 1);
        tint.setAlpha(40);
        painter.setPen(outline);
        for (const QColor& fill : {theme().panel, isCurrent ? litColor() : tint}) {
            painter.setBrush(fill);
            painter.drawRoundedRect(rect, 5, 5);
        }
        if (box.node == highlights.selected) {
            painter.setPen(QPen(theme().text, 1.5));
            painter.setBrush(Qt::NoBrush);
            painter.drawRoundedRect(rect.adjusted(-3, -3, 3, 3), 7, 7);
        }
        painter.setPen(isCurrent ? theme().window : theme().text);
        painter.setTransform(QTransform(m_boxScale, 0, 0, m_boxScale, rect.left(), rect.top()));
        painter.drawText(QRectF({}, box.size).adjusted(6.5, 0, -6.5, 0), textFlags | int(Qt::TextDontClip),
                         box.name);
        painter.resetTransform();
    }
}

} // namespace rigsmith::editor
