#include "viewport/render/Renderer.h"

#include <glm/gtc/matrix_transform.hpp>

namespace rigsmith::viewport {

Renderer::Renderer()
    : m_triangles(QStringLiteral("triangle"), {3, 4}),
      m_lines(QStringLiteral("line"), {3, 3, 4, 4, 1}, 6),
      m_bones(QStringLiteral("bone"), {3, 3, 3, 4}, 24),
      m_joints(QStringLiteral("joint"), {3, 3, 3, 4}, 6)
{
    initializeOpenGLFunctions();
    const QByteArray name = QByteArray(reinterpret_cast<const char*>(glGetString(GL_RENDERER))).toLower();
    m_isSoftware = name.contains("llvmpipe") || name.contains("softpipe") || name.contains("software") ||
                   name.contains("basic render");
}

QStringList Renderer::failures() const
{
    QStringList lines{m_triangles.failure(), m_lines.failure(),  m_bones.failure(),
                      m_joints.failure(),    m_meshes.failure(), m_labels.failure()};
    lines.removeAll(QString());
    return lines;
}

int Renderer::draw(const Frame& frame, const Target& target)
{
    // Multisampling triples the cost of a frame on a software renderer, so there only still pictures get it.
    const bool smooth = !(m_isSoftware && target.isHurried);
    if (smooth && (!m_multisampled || m_multisampled->size() != target.size)) {
        QOpenGLFramebufferObjectFormat format;
        format.setSamples(4);
        format.setAttachment(QOpenGLFramebufferObject::CombinedDepthStencil);
        m_multisampled = std::make_unique<QOpenGLFramebufferObject>(target.size, format);
    }
    const bool resolves = smooth && m_multisampled->isValid();
    glBindFramebuffer(GL_FRAMEBUFFER, resolves ? m_multisampled->handle() : target.framebuffer);
    drawScene(frame, target);
    if (resolves) {
        const int width = target.size.width();
        const int height = target.size.height();
        glBindFramebuffer(GL_DRAW_FRAMEBUFFER, target.framebuffer);
        glBlitFramebuffer(0, 0, width, height, 0, 0, width, height, GL_COLOR_BUFFER_BIT, GL_NEAREST);
        glBindFramebuffer(GL_FRAMEBUFFER, target.framebuffer);
    }
    m_labels.draw(frame.labels, frame.colors.labelHalo, target.font, target.size, target.scale);
    return m_triangles.takeDrawCalls() + m_lines.takeDrawCalls() + m_bones.takeDrawCalls() +
           m_joints.takeDrawCalls() + m_meshes.takeDrawCalls() + m_labels.takeDrawCalls();
}

void Renderer::drawScene(const Frame& frame, const Target& target)
{
    const glm::dmat4 world = frame.camera.viewProjection();
    const glm::dmat4 pixels = glm::ortho(0.0, frame.camera.size().x, frame.camera.size().y, 0.0);
    glViewport(0, 0, target.size.width(), target.size.height());
    glDepthMask(GL_TRUE);
    const Color sky = glm::mix(frame.colors.skyTop, frame.colors.skyBottom, 0.5F);
    glClearColor(sky.r, sky.g, sky.b, 1);
    glClear(GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT |
            (frame.backdrop.triangles().empty() ? GL_COLOR_BUFFER_BIT : 0));
    glDisable(GL_DEPTH_TEST);
    glDisable(GL_BLEND);
    m_lines.set("viewport", Vec2(target.size.width(), target.size.height()));
    m_lines.set("scale", target.scale);
    drawSketch(frame.backdrop, pixels);

    glEnable(GL_BLEND);
    glBlendFuncSeparate(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA, GL_ZERO, GL_ONE);
    drawSketch(frame.ground, world);
    m_meshes.prepare(frame.meshes, frame.redness);
    for (Shader* shader : std::initializer_list<Shader*>{&m_bones, &m_joints, &m_meshes}) {
        shader->set("right", frame.camera.right());
        shader->set("up", frame.camera.up());
    }
    if (frame.hasShadows)
        drawShadows(frame);
    drawBones(frame);
    if (frame.meshStyle == MeshStyle::Solid)
        drawMeshes(frame);
    glDepthMask(GL_FALSE);
    drawSketch(frame.guides, world);
    if (frame.meshStyle == MeshStyle::SeeThrough)
        drawMeshes(frame);
    glDisable(GL_DEPTH_TEST);
    drawSketch(frame.handles, world);
    drawSketch(frame.hud, pixels);
}

void Renderer::drawSketch(const Sketch& sketch, const glm::dmat4& transform)
{
    m_triangles.set("transform", transform);
    m_triangles.draw(sketch.triangles());
    m_lines.set("transform", transform);
    m_lines.draw(sketch.lines());
}

void Renderer::drawShadows(const Frame& frame)
{
    glm::dmat4 ontoGround(1);
    ontoGround[2][2] = 0;
    for (Shader* shader : std::initializer_list<Shader*>{&m_bones, &m_meshes}) {
        shader->set("transform", frame.camera.viewProjection() * ontoGround);
        shader->set("shadow", frame.colors.shadow);
    }
    // The stencil lets each pixel darken once, however much is above it.
    glEnable(GL_STENCIL_TEST);
    glStencilFunc(GL_EQUAL, 0, 0xFF);
    glStencilOp(GL_KEEP, GL_KEEP, GL_INCR);
    m_meshes.draw(MeshRenderer::Part::Outline);
    glEnable(GL_CULL_FACE);
    m_bones.draw(frame.bones);
    glDisable(GL_STENCIL_TEST);
}

void Renderer::drawMeshes(const Frame& frame)
{
    const bool isSolid = frame.meshStyle == MeshStyle::Solid;
    m_meshes.set("transform", frame.camera.viewProjection());
    m_meshes.set("shadow", Color(0));
    m_meshes.set("opacity", isSolid ? 1 : 0.42);
    glDepthMask(GL_TRUE);
    glDepthFunc(GL_LEQUAL);
    if (!isSolid) {
        // Depth first, so that only the nearest surface is blended in.
        glColorMask(GL_FALSE, GL_FALSE, GL_FALSE, GL_FALSE);
        m_meshes.draw(MeshRenderer::Part::Opaque);
        glColorMask(GL_TRUE, GL_TRUE, GL_TRUE, GL_TRUE);
    }
    const glm::vec3 plain(frame.colors.mesh);
    m_meshes.draw(MeshRenderer::Part::Opaque, plain);
    glDepthMask(GL_FALSE);
    m_meshes.draw(MeshRenderer::Part::Veils, plain);
}

void Renderer::drawBones(const Frame& frame)
{
    const Camera& camera = frame.camera;
    glEnable(GL_CULL_FACE);
    glEnable(GL_DEPTH_TEST);
    glDepthFunc(GL_LEQUAL);
    m_bones.set("transform", camera.viewProjection());
    m_bones.set("shadow", Color(0));
    m_bones.draw(frame.bones);
    glDisable(GL_CULL_FACE);
    m_joints.set("transform", camera.viewProjection());
    m_joints.draw(frame.bones);
    glEnable(GL_CULL_FACE);
    glDepthFunc(GL_LESS);
    m_bones.draw(frame.ghosts);
    glDisable(GL_CULL_FACE);
}

} // namespace rigsmith::viewport
