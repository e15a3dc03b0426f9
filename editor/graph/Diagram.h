#pragma once

#include "model/graph/GraphXml.h"

#include <QFont>
#include <QLineF>
#include <QRectF>

#include <set>

class QPainter;

namespace rigsmith::editor {

/// The states and links of one view, in pixels. Positions scale more than boxes, so that names stay readable.
class Diagram {
public:
    /// What to light up. A parameterised state is lit for any of its expansions.
    struct Highlights {
        xml::NodeId selected = xml::NodeId::None;
        xml::NodeId current = xml::NodeId::None;
        std::set<xml::NodeId> path; ///< States and links.

        bool operator==(const Highlights&) const = default;
    };

    /// Null empties it.
    void read(const xml::Document* document, xml::NodeId view, const QFont& font);
    bool isEmpty() const { return m_boxes.empty(); }

    /// Shows all of it, or as much as goes without states overlapping.
    void fit(const QRectF& room);
    void pan(QPointF pixels) { m_origin += pixels; }
    void zoom(double factor, QPointF about);
    /// From pixels to the view's units.
    QPointF toView(QPointF pixel) const;

    /// Nothing for a state that is not in the view.
    std::optional<QRectF> boxOf(xml::NodeId state) const;
    void moveState(xml::NodeId state, QPointF position);
    xml::NodeId stateAt(QPointF pixel) const;
    xml::NodeId linkAt(QPointF pixel) const;

    void paint(QPainter& painter, const Highlights& highlights) const;

private:
    struct Box {
        xml::NodeId node;
        QPointF position;
        QSizeF size;
        QString name;
        graph::Role role;
    };

    struct Arrow {
        xml::NodeId node;
        size_t from, to;
        bool isForced;
    };

    /// Sets the scale, and returns what the states then cover.
    QRectF spread(QSizeF room);
    QRectF rectOf(const Box& box) const;
    QLineF lineOf(const Arrow& arrow) const;

    std::vector<Box> m_boxes;
    std::vector<Arrow> m_arrows;
    QFont m_font;
    QPointF m_origin;
    QPointF m_scale{1, 1}; ///< Of positions.
    double m_boxScale = 1;
};

} // namespace rigsmith::editor
