#include "editor/window/Thumbnail.h"

#include "viewport/Camera.h"

#include <QPainter>
#include <QTimer>

#include <glm/gtc/color_space.hpp>

namespace rigsmith::editor {
namespace {

constexpr QSize pictureSize(150, 170);

/// Fills shaded triangles, and keeps the nearest at each pixel.
class Canvas {
public:
    struct Corner {
        Vec2 pixel;
        double depth = 0;
        Vec3 color; ///< From 0 to 255.
    };

    explicit Canvas(QSize size)
        : m_image(size, QImage::Format_ARGB32_Premultiplied),
          m_depths(size_t(size.width()) * size_t(size.height()), INFINITY)
    {
        m_image.fill(Qt::transparent);
    }

    const QImage& image() const { return m_image; }

    void fill(const Corner& a, const Corner& b, const Corner& c)
    {
        const auto areaOf = [](const Vec2& p, const Vec2& q, const Vec2& r) {
            return (q.x - p.x) * (r.y - p.y) - (q.y - p.y) * (r.x - p.x);
        };
        const double whole = areaOf(a.pixel, b.pixel, c.pixel);
        const glm::ivec2 low(glm::max(glm::ceil(glm::min(a.pixel, glm::min(b.pixel, c.pixel))), Vec2(0)));
        const glm::ivec2 high(glm::min(glm::max(a.pixel, glm::max(b.pixel, c.pixel)),
                                       Vec2(m_image.width() - 1, m_image.height() - 1)));
        for (int y = low.y; whole != 0 && y <= high.y; ++y) {
            for (int x = low.x; x <= high.x; ++x) {
                const Vec2 pixel(x, y);
                const Vec3 shares = Vec3(areaOf(pixel, b.pixel, c.pixel), areaOf(a.pixel, pixel, c.pixel),
                                         areaOf(a.pixel, b.pixel, pixel)) /
                                    whole;
                const double depth = glm::dot(shares, {a.depth, b.depth, c.depth});
                double& nearest = m_depths[size_t(y) * size_t(m_image.width()) + size_t(x)];
                if (std::min({shares.x, shares.y, shares.z}) < 0 || depth >= nearest)
                    continue;
                nearest = depth;
                const glm::ivec3 color(shares.x * a.color + shares.y * b.color + shares.z * c.color);
                m_image.setPixel(x, y, qRgb(color.r, color.g, color.b));
            }
        }
    }

private:
    QImage m_image;
    std::vector<double> m_depths;
};

void draw(Canvas& canvas, const pose::Mesh& mesh, const viewport::Camera& camera)
{
    const Vec3 light = glm::normalize(camera.backward() + camera.up() - 0.6 * camera.right());
    std::vector<Canvas::Corner> corners;
    for (size_t vertex = 0; vertex < mesh.positions.size(); ++vertex) {
        const Vec3 point(mesh.positions[vertex]);
        const double brightness = 0.3 + 0.7 * std::max(glm::dot(Vec3(mesh.normals[vertex]), light), 0.0);
        corners.push_back(
            {.pixel = camera.project(point).value_or(Vec2()),
             .depth = camera.depthOf(point),
             .color = 255.0 * glm::convertLinearToSRGB(Vec3(mesh.material->finish.baseColor) * brightness)});
    }
    for (size_t i = 0; i + 2 < mesh.indices.size(); i += 3)
        canvas.fill(corners[mesh.indices[i]], corners[mesh.indices[i + 1]], corners[mesh.indices[i + 2]]);
}

QImage pictureOf(const std::vector<examples::ModelFile>& models, QSize size)
{
    // At twice the size, which smooths the edges.
    Canvas canvas(2 * size);
    std::vector<Vec3> points;
    for (const examples::ModelFile& model : models) {
        for (const auto& mesh : model.meshes)
            points.insert(points.end(), mesh->positions.begin(), mesh->positions.end());
    }
    viewport::Camera camera;
    camera.resize({2 * size.width(), 2 * size.height()});
    camera.lookFrom({1, 0.9, 0.15});
    camera.frame(points);
    for (const examples::ModelFile& model : models) {
        for (const auto& mesh : model.meshes)
            draw(canvas, *mesh, camera);
    }
    return canvas.image().scaled(size, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
}

} // namespace

Thumbnail::Thumbnail(const examples::Example& example) : m_models(example.models)
{
    setFixedHeight(pictureSize.height());
}

void Thumbnail::paintEvent(QPaintEvent*)
{
    if (!m_isOrdered) {
        m_isOrdered = true;
        QTimer::singleShot(0, this, [this] {
            m_picture = pictureOf(m_models(), pictureSize * devicePixelRatioF());
            update();
        });
    }
    QPainter(this).drawImage(QRect({(width() - pictureSize.width()) / 2, 0}, pictureSize), m_picture);
}

} // namespace rigsmith::editor
