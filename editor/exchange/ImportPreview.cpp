#include "editor/exchange/ImportPreview.h"

#include "editor/widgets/Theme.h"
#include "model/exchange/Axis.h"
#include "model/pose/Skin.h"
#include "model/pose/Skinning.h"

#include <QMouseEvent>
#include <QPainter>

#include <algorithm>

namespace rigsmith::editor {
namespace {

/// Beyond this many, triangles are left out evenly, to keep turning the picture smooth.
constexpr size_t maxTriangles = 30'000;

bool isPoint(const Vec3& size)
{
    return glm::length(size) < 1e-3;
}

Vec2 toVec2(const QPointF& point)
{
    return {point.x(), point.y()};
}

QPointF toPoint(const Vec2& pixel)
{
    return {pixel.x, pixel.y};
}

std::vector<Vec3> cornersAtRest(std::span<const std::shared_ptr<const pose::Mesh>> meshes)
{
    size_t triangles = 0;
    for (const auto& mesh : meshes)
        triangles += mesh->indices.size() / 3;
    const size_t stride = 3 * (triangles / maxTriangles + 1);
    std::vector<Vec3> corners;
    for (const auto& mesh : meshes) {
        std::vector<glm::mat4> palette(mesh->joints.size());
        pose::Skin(mesh, *mesh->skeleton).fillPalette(mesh->skeleton->restGlobal(), {}, palette);
        std::vector<glm::vec3> positions(mesh->positions.size());
        std::vector<glm::vec3> normals(positions.size());
        pose::skinVertices(*mesh, palette, positions, normals);
        for (size_t first = 0; first < mesh->indices.size(); first += stride) {
            for (const uint32_t index : std::span(mesh->indices).subspan(first, 3))
                corners.emplace_back(positions[index]);
        }
    }
    return corners;
}

} // namespace

ImportPreview::ImportPreview()
{
    setObjectName("preview");
    setMinimumSize(320, 220);
    setAccessibleName(tr("Preview"));
    setToolTip(tr("Drag to turn, and scroll to zoom. The short red lines are the bones' own +X."));
}

void ImportPreview::setScene(std::shared_ptr<const anvil::BoneTable> bones,
                             std::shared_ptr<const anvil::BoneTable> existing,
                             std::span<const std::shared_ptr<const pose::Mesh>> meshes)
{
    m_bones = std::move(bones);
    m_existing = std::move(existing);
    m_corners = cornersAtRest(meshes);
    frame();
    update();
}

void ImportPreview::frame()
{
    m_camera.resize({width(), height()});
    if (!m_bones || m_bones->size() == 0)
        return;
    std::vector<Vec3> points = m_corners;
    points.emplace_back(0);
    Vec3 low = (*m_bones)[0].world.position;
    Vec3 high = low;
    for (const anvil::Bone& bone : *m_bones) {
        points.push_back(bone.world.position);
        low = glm::min(low, bone.world.position);
        high = glm::max(high, bone.world.position);
    }
    m_size = high - low;
    if (isPoint(m_size))
        points.insert(points.end(), {Vec3(0.5), Vec3(-0.5)}); // Or the axes would be a dot.
    m_camera.frame(points);
}

void ImportPreview::drawLine(QPainter& painter, const Vec3& from, const Vec3& to, const QColor& color,
                             double width) const
{
    const auto start = m_camera.project(from);
    const auto end = m_camera.project(to);
    painter.setPen(QPen(color, width, Qt::SolidLine, Qt::RoundCap));
    if (start && end)
        painter.drawLine(toPoint(*start), toPoint(*end));
}

void ImportPreview::drawMeshes(QPainter& painter) const
{
    painter.setPen(Qt::NoPen);
    painter.setBrush(theme().border);
    for (size_t first = 0; first < m_corners.size(); first += 3) {
        QPolygonF triangle;
        for (const Vec3& corner : std::span(m_corners).subspan(first, 3)) {
            if (const auto pixel = m_camera.project(corner))
                triangle.append(toPoint(*pixel));
        }
        painter.drawConvexPolygon(triangle);
    }
}

void ImportPreview::drawGround(QPainter& painter) const
{
    const double extent = isPoint(m_size) ? 1 : std::max({m_size.x, m_size.y, m_size.z});
    const double square = std::pow(10.0, std::round(std::log10(extent / 5)));
    const int count = int(std::ceil(0.6 * extent / square));
    for (int line = -count; line <= count; ++line) {
        drawLine(painter, Vec3(line, -count, 0) * square, Vec3(line, count, 0) * square, theme().border, 1);
        drawLine(painter, Vec3(-count, line, 0) * square, Vec3(count, line, 0) * square, theme().border, 1);
    }
    for (int axis = 0; axis < 3; ++axis) {
        const Vec3 tip = unitAxis(axis) * extent * (axis < 2 ? 0.4 : 0.15);
        drawLine(painter, Vec3(0), tip, theme().axes[axis], 1.5);
        if (const auto pixel = m_camera.project(tip))
            painter.drawText(QPointF(pixel->x + 5, std::min(pixel->y + 12, height() - 5.0)),
                             axis == 0 ? tr("+X, forward") : nameOf(exchange::Axis(axis)));
    }
}

void ImportPreview::drawBones(QPainter& painter) const
{
    for (const anvil::Bone& bone : *m_bones) {
        const bool isNew = !m_existing || !m_existing->find(bone.hash);
        const QColor color = isNew ? theme().accent : theme().faint;
        const Vec3& head = bone.world.position;
        if (const anvil::Bone* parent = m_bones->parentOf(bone))
            drawLine(painter, parent->world.position, head, color, 2);
        if (isNew)
            drawLine(painter, head, bone.world * (unitX * (10 * m_camera.metresPerPixel(head))),
                     theme().axes[0], 1.5);
        painter.setPen(QPen(isNew ? theme().text : color, 4, Qt::SolidLine, Qt::RoundCap));
        if (const auto pixel = m_camera.project(head))
            painter.drawPoint(toPoint(*pixel));
    }
}

void ImportPreview::paintEvent(QPaintEvent*)
{
    QPainter painter(this);
    painter.fillRect(rect(), theme().field);
    if (!m_bones) {
        painter.setPen(theme().muted);
        painter.drawText(rect(), Qt::AlignCenter, tr("There is nothing to import with these settings."));
        return;
    }
    drawMeshes(painter);
    painter.setRenderHint(QPainter::Antialiasing);
    drawGround(painter);
    drawBones(painter);
    painter.setPen(theme().muted);
    painter.drawText(rect().adjusted(10, 8, -10, -8), Qt::AlignTop,
                     tr("Bones: %1    Size: %2 × %3 × %4 m")
                         .arg(m_bones->size())
                         .arg(m_size.x, 0, 'f', 2)
                         .arg(m_size.y, 0, 'f', 2)
                         .arg(m_size.z, 0, 'f', 2));
}

void ImportPreview::resizeEvent(QResizeEvent*)
{
    frame();
}

void ImportPreview::mousePressEvent(QMouseEvent* event)
{
    m_lastMouse = event->position();
}

void ImportPreview::mouseMoveEvent(QMouseEvent* event)
{
    const Vec2 moved = toVec2(event->position() - m_lastMouse);
    m_lastMouse = event->position();
    if (event->modifiers().testFlag(Qt::ShiftModifier))
        m_camera.pan(moved);
    else
        m_camera.orbit(moved);
    update();
}

void ImportPreview::wheelEvent(QWheelEvent* event)
{
    m_camera.zoom(std::pow(0.999, event->angleDelta().y()), toVec2(event->position()));
    update();
}

} // namespace rigsmith::editor
