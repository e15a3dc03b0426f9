#include "editor/exchange/BoneMapPicture.h"

#include "editor/widgets/Theme.h"
#include "model/pose/MapNotice.h"
#include "model/pose/Posture.h"
#include "model/pose/SkeletonDraft.h"

#include <QApplication>
#include <QMouseEvent>
#include <QPainter>

namespace rigsmith::editor {
namespace {

using Half = BoneMapPicture::Half;

constexpr std::array bothHalves{Half::Model, Half::Skeleton};
// In pixels.
constexpr double titleHeight = 32;
constexpr double legendHeight = 30;
constexpr double pickRadius = 12;

PairMark markOfUnpaired(const pose::BoneMap& map, const std::optional<pose::Role>& role)
{
    return role && std::ranges::count(pose::missingRoles(map), *role) > 0 ? PairMark::Missing
                                                                          : PairMark::Spare;
}

/// Fingers lie behind each other from the front, so each hand is turned by a right angle about its forearm.
void spreadFingers(const pose::Skeleton& skeleton, const pose::Body& body, std::span<Transform> upright)
{
    for (const pose::Side side : pose::bothSides) {
        const int hand = body.joint(pose::Part::Hand, side);
        const Vec3 forearm = upright[hand].position - upright[body.joint(pose::Part::Forearm, side)].position;
        const double angle = side == pose::Side::Left ? -pi / 2 : pi / 2;
        turnSubtree(skeleton, hand, glm::angleAxis(angle, unitOr(forearm, unitY)), upright);
    }
}

/// Seen from the front, with the body or else the whole skeleton in a square of size 1 about the origin.
std::vector<QPointF> frontViewOf(const pose::Skeleton& skeleton, const pose::Body& body)
{
    const auto posture = pose::postureOf(skeleton, body);
    std::vector<Transform> turned;
    for (const Transform& rest : skeleton.restGlobal())
        turned.push_back(posture ? Transform{Vec3(0), posture->upright} * rest : rest);
    if (posture)
        spreadFingers(skeleton, body, turned);
    std::vector<QPointF> places;
    QPolygonF framed;
    for (int joint = 0; joint < skeleton.size(); ++joint) {
        const Vec3& upright = turned[joint].position;
        // Without a front, a slanted view keeps a chain along any axis from shrinking to a dot.
        places.emplace_back(posture ? upright.y : upright.y + 0.6 * upright.x, -upright.z);
        if (!posture || body.roleOf(joint))
            framed.append(places.back());
    }
    const QRectF box = framed.boundingRect();
    for (QPointF& place : places)
        place = (place - box.center()) / std::max({box.width(), box.height(), 1e-9});
    return places;
}

void drawDot(QPainter& painter, const QPointF& place, PairMark mark)
{
    // The marks differ in shape as well as in colour.
    painter.setPen(QPen(colorOf(mark), 1.5));
    painter.setBrush(mark == PairMark::Missing ? theme().field : colorOf(mark));
    const double radius = mark == PairMark::Spare ? 1.5 : 3;
    if (mark == PairMark::Doubtful)
        painter.drawRect(QRectF(place - QPointF(radius, radius), place + QPointF(radius, radius)));
    else
        painter.drawEllipse(place, radius, radius);
}

} // namespace

PairMark MappedSkeletons::markOfJoint(int joint) const
{
    if (map.pairs[joint].bone < 0)
        return markOfUnpaired(map, map.modelBody.roleOf(joint));
    return map.pairs[joint].isDoubtful ? PairMark::Doubtful : PairMark::Paired;
}

PairMark MappedSkeletons::markOfBone(int bone) const
{
    return map.joints[bone] < 0 ? markOfUnpaired(map, map.skeletonBody.roleOf(bone))
                                : markOfJoint(map.joints[bone]);
}

QColor colorOf(PairMark mark)
{
    switch (mark) {
    case PairMark::Paired: return theme().driven;
    case PairMark::Doubtful: return theme().warning;
    case PairMark::Missing: return theme().error;
    case PairMark::Spare: break;
    }
    return theme().faint;
}

BoneMapPicture::BoneMapPicture()
{
    setMouseTracking(true);
    setAccessibleName(tr("The model's joints and the skeleton's bones, side by side"));
}

void BoneMapPicture::setSkeletons(const MappedSkeletons& mapped, const QString& modelTitle,
                                  const QString& skeletonTitle)
{
    for (const Half half : bothHalves) {
        const bool isModel = half == Half::Model;
        const pose::Skeleton& skeleton = isModel ? mapped.joints : mapped.bones;
        const auto places = frontViewOf(skeleton, isModel ? mapped.map.modelBody : mapped.map.skeletonBody);
        Figure& figure = figureOf(half);
        figure = {.title = isModel ? modelTitle : skeletonTitle, .zoom = figure.zoom};
        for (int joint = 0; joint < skeleton.size(); ++joint) {
            figure.dots.push_back({.name = skeleton.name(joint),
                                   .parent = skeleton.parent(joint),
                                   .place = places[joint],
                                   .mark = isModel ? mapped.markOfJoint(joint) : mapped.markOfBone(joint)});
        }
    }
    update();
}

void BoneMapPicture::resetZoom()
{
    for (Figure& figure : m_figures)
        figure.zoom.reset();
    update();
}

void BoneMapPicture::select(int joint, int bone)
{
    figureOf(Half::Model).selected = joint;
    figureOf(Half::Skeleton).selected = bone;
    update();
}

QRectF BoneMapPicture::areaOf(Half half) const
{
    return {half == Half::Model ? 0 : width() / 2.0, titleHeight, width() / 2.0,
            height() - titleHeight - legendHeight};
}

Half BoneMapPicture::halfAt(const QPointF& point) const
{
    return point.x() < width() / 2.0 ? Half::Model : Half::Skeleton;
}

QPointF BoneMapPicture::placeOf(Half half, int joint) const
{
    const QRectF area = areaOf(half);
    const double size = 0.9 * std::min(area.width(), 0.85 * area.height());
    return figureOf(half).zoom.map(area.center() + figureOf(half).dots[joint].place * size);
}

int BoneMapPicture::jointAt(const QPointF& point) const
{
    const Half half = halfAt(point);
    int nearest = -1;
    double least = pickRadius;
    for (int joint = 0; joint < std::ssize(figureOf(half).dots); ++joint) {
        // Controls often lie on the body's joints, and are less often wanted.
        const bool isSpare = figureOf(half).dots[joint].mark == PairMark::Spare;
        const double distance = QLineF(point, placeOf(half, joint)).length() + (isSpare ? 2 : 0);
        if (distance < least) {
            nearest = joint;
            least = distance;
        }
    }
    return nearest;
}

void BoneMapPicture::drawFigure(QPainter& painter, Half half) const
{
    const Figure& figure = figureOf(half);
    const QRectF area = areaOf(half);
    painter.setPen(theme().muted);
    painter.drawText(QRectF(area.left(), 0, area.width(), titleHeight), Qt::AlignCenter,
                     fontMetrics().elidedText(figure.title, Qt::ElideMiddle, int(area.width()) - 20));
    painter.setClipRect(area);
    for (int joint = 0; joint < std::ssize(figure.dots); ++joint) {
        const Dot& dot = figure.dots[joint];
        painter.setPen(dot.mark == PairMark::Spare ? QPen(theme().border, 1) : QPen(theme().muted, 1.5));
        if (dot.parent >= 0)
            painter.drawLine(placeOf(half, dot.parent), placeOf(half, joint));
    }
    for (const PairMark mark : {PairMark::Spare, PairMark::Paired, PairMark::Doubtful, PairMark::Missing}) {
        for (int joint = 0; joint < std::ssize(figure.dots); ++joint) {
            if (figure.dots[joint].mark == mark)
                drawDot(painter, placeOf(half, joint), mark);
        }
    }
    drawName(painter, half, figure.selected);
    drawName(painter, half, figure.hovered);
    painter.setClipping(false);
}

void BoneMapPicture::drawName(QPainter& painter, Half half, int joint) const
{
    if (joint < 0)
        return;
    const QPointF place = placeOf(half, joint);
    painter.setPen(QPen(theme().text, 1.5));
    painter.setBrush(Qt::NoBrush);
    painter.drawEllipse(place, 7, 7);

    const QString& name = figureOf(half).dots[joint].name;
    QRectF label(place + QPointF(10, -28), fontMetrics().size(0, name) + QSize(12, 6));
    label.moveRight(std::min(label.right(), areaOf(half).right() - 4));
    painter.setPen(theme().border);
    painter.setBrush(theme().raised);
    painter.drawRoundedRect(label, 4, 4);
    painter.setPen(theme().text);
    painter.drawText(label, Qt::AlignCenter, name);
}

void BoneMapPicture::drawLegend(QPainter& painter) const
{
    QRectF room(16, height() - legendHeight, width(), legendHeight);
    for (const auto& [mark, text] : {std::pair(PairMark::Paired, tr("Paired")),
                                     {PairMark::Doubtful, tr("A guess")},
                                     {PairMark::Missing, tr("No partner")},
                                     {PairMark::Spare, tr("Follows its parent")}}) {
        drawDot(painter, {room.left(), room.center().y()}, mark);
        painter.setPen(theme().muted);
        painter.drawText(room.adjusted(10, 0, 0, 0), Qt::AlignVCenter, text);
        room.setLeft(room.left() + fontMetrics().horizontalAdvance(text) + 32);
    }
}

void BoneMapPicture::paintEvent(QPaintEvent*)
{
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(theme().border);
    painter.setBrush(theme().field);
    painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), 5, 5);
    painter.drawLine(areaOf(Half::Skeleton).topLeft(), areaOf(Half::Skeleton).bottomLeft());
    const int joint = figureOf(Half::Model).selected;
    const int bone = figureOf(Half::Skeleton).selected;
    painter.setPen(QPen(theme().accent, 1, Qt::DashLine));
    if (joint >= 0 && bone >= 0)
        painter.drawLine(placeOf(Half::Model, joint), placeOf(Half::Skeleton, bone));
    for (const Half half : bothHalves)
        drawFigure(painter, half);
    drawLegend(painter);
}

void BoneMapPicture::mousePressEvent(QMouseEvent* event)
{
    m_pressed = event->position();
    m_lastMouse = m_pressed;
}

void BoneMapPicture::mouseMoveEvent(QMouseEvent* event)
{
    const QPointF moved = event->position() - m_lastMouse;
    m_lastMouse = event->position();
    if (event->buttons() != Qt::NoButton)
        figureOf(halfAt(m_pressed)).zoom *= QTransform::fromTranslate(moved.x(), moved.y());
    for (const Half half : bothHalves)
        figureOf(half).hovered = half == halfAt(m_lastMouse) ? jointAt(m_lastMouse) : -1;
    update();
}

void BoneMapPicture::mouseReleaseEvent(QMouseEvent* event)
{
    const bool hasDragged =
        QLineF(m_pressed, event->position()).length() >= QApplication::startDragDistance();
    if (event->button() == Qt::LeftButton && !hasDragged)
        Q_EMIT clicked(halfAt(m_pressed), jointAt(m_pressed));
}

void BoneMapPicture::wheelEvent(QWheelEvent* event)
{
    const QPointF at = event->position();
    QTransform& zoom = figureOf(halfAt(at)).zoom;
    const double factor = std::min(std::pow(1.002, event->angleDelta().y()), 50 / zoom.m11());
    zoom *= QTransform().translate(at.x(), at.y()).scale(factor, factor).translate(-at.x(), -at.y());
    if (zoom.m11() < 1)
        zoom.reset();
    update();
}

void BoneMapPicture::leaveEvent(QEvent*)
{
    for (Figure& figure : m_figures)
        figure.hovered = -1;
    update();
}

} // namespace rigsmith::editor
