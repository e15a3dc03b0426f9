#pragma once

#include "model/anvil/BoneTable.h"
#include "model/pose/Mesh.h"
#include "viewport/Camera.h"

#include <QWidget>

namespace rigsmith::editor {

/// A picture of bones, with their meshes' outline, the ground and the axes. It needs no OpenGL.
class ImportPreview : public QWidget {
    Q_OBJECT

public:
    ImportPreview();

    /// Bones that `existing` has too are dimmed; it may be null. So may `bones`, for an empty picture.
    void setScene(std::shared_ptr<const anvil::BoneTable> bones,
                  std::shared_ptr<const anvil::BoneTable> existing,
                  std::span<const std::shared_ptr<const pose::Mesh>> meshes);
    QSize sizeHint() const override { return {520, 380}; }

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;

private:
    void frame();
    void drawLine(QPainter& painter, const Vec3& from, const Vec3& to, const QColor& color,
                  double width) const;
    void drawMeshes(QPainter& painter) const;
    void drawGround(QPainter& painter) const;
    void drawBones(QPainter& painter) const;

    viewport::Camera m_camera;
    std::shared_ptr<const anvil::BoneTable> m_bones;
    std::shared_ptr<const anvil::BoneTable> m_existing;
    std::vector<Vec3> m_corners; ///< Three a triangle.
    Vec3 m_size{0, 0, 0};        ///< Of the box around the bones.
    QPointF m_lastMouse;
};

} // namespace rigsmith::editor
