#pragma once

#include "model/pose/BoneMap.h"

#include <QTransform>
#include <QWidget>

namespace rigsmith::editor {

/// How a joint or a bone stands in a bone map.
enum class PairMark { Paired, Doubtful, Missing, Spare };

/// A model's joints, a skeleton's bones and the map between them.
struct MappedSkeletons {
    pose::Skeleton joints{{}};
    pose::Skeleton bones{{}};
    pose::BoneMap map;

    PairMark markOfJoint(int joint) const;
    PairMark markOfBone(int bone) const;
};

QColor colorOf(PairMark mark);

/// The two skeletons side by side, seen from the front. The wheel zooms either, and dragging moves it.
class BoneMapPicture : public QWidget {
    Q_OBJECT

public:
    enum class Half { Model, Skeleton };

    BoneMapPicture();

    void setSkeletons(const MappedSkeletons& mapped, const QString& modelTitle, const QString& skeletonTitle);
    void resetZoom();
    /// Either may be -1.
    void select(int joint, int bone);
    /// Where a joint of that half is drawn.
    QPointF placeOf(Half half, int joint) const;

    QSize minimumSizeHint() const override { return {420, 320}; }

Q_SIGNALS:
    /// `joint` is -1 for a click on nothing.
    void clicked(rigsmith::editor::BoneMapPicture::Half half, int joint);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void leaveEvent(QEvent* event) override;

private:
    struct Dot {
        QString name;
        int parent;
        QPointF place; ///< Within -0.5 and 0.5, for the part of the skeleton that matters.
        PairMark mark;
    };

    struct Figure {
        QString title;
        std::vector<Dot> dots;
        QTransform zoom; ///< In pixels.
        int selected = -1;
        int hovered = -1;
    };

    Figure& figureOf(Half half) { return m_figures[size_t(half)]; }
    const Figure& figureOf(Half half) const { return m_figures[size_t(half)]; }
    QRectF areaOf(Half half) const;
    Half halfAt(const QPointF& point) const;
    int jointAt(const QPointF& point) const;
    void drawFigure(QPainter& painter, Half half) const;
    void drawName(QPainter& painter, Half half, int joint) const;
    void drawLegend(QPainter& painter) const;

    std::array<Figure, 2> m_figures;
    QPointF m_pressed;
    QPointF m_lastMouse;
};

} // namespace rigsmith::editor
