#pragma once

#include "viewport/Frame.h"
#include "viewport/render/LabelRenderer.h"
#include "viewport/render/MeshRenderer.h"

#include <QOpenGLFramebufferObject>

namespace rigsmith::viewport {

/// Draws frames with a number of calls that does not depend on their bones. Needs a current context.
class Renderer : protected QOpenGLExtraFunctions {
public:
    struct Target {
        GLuint framebuffer;
        QSize size; ///< In device pixels.
        double scale;
        QFont font;
        bool isHurried; ///< More frames follow at once.
    };

    Renderer();
    /// A line for each shader that the driver has refused. With any, nothing may be drawn.
    QStringList failures() const;
    /// Returns how many draw calls it took.
    int draw(const Frame& frame, const Target& target);

private:
    void drawScene(const Frame& frame, const Target& target);
    void drawSketch(const Sketch& sketch, const glm::dmat4& transform);
    void drawShadows(const Frame& frame);
    void drawBones(const Frame& frame);
    void drawMeshes(const Frame& frame);

    Batch m_triangles;
    Batch m_lines;
    Batch m_bones;
    Batch m_joints;
    MeshRenderer m_meshes;
    LabelRenderer m_labels;
    std::unique_ptr<QOpenGLFramebufferObject> m_multisampled;
    bool m_isSoftware = false;
};

} // namespace rigsmith::viewport
