#include "viewport/render/Textures.h"

#include <QImage>

#include <future>
#include <set>

namespace rigsmith::viewport {
namespace {

/// Pixels along a side. More would cost memory and time that a preview does not repay.
constexpr int largestSide = 2048;

/// Magenta, as in Blender, where the picture is damaged.
QImage decoded(const std::shared_ptr<const pose::Image>& image)
{
    QImage picture = QImage::fromData(image->bytes);
    if (picture.isNull()) {
        picture = QImage(1, 1, QImage::Format_RGB32);
        picture.fill(Qt::magenta);
    }
    const QSize size = picture.size().boundedTo({largestSide, largestSide});
    if (size != picture.size())
        picture = picture.scaled(size, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
    return picture.convertToFormat(QImage::Format_RGBA8888);
}

QOpenGLTexture::WrapMode modeOf(pose::TextureMapping::Wrap wrap)
{
    constexpr std::array modes{QOpenGLTexture::Repeat, QOpenGLTexture::ClampToEdge,
                               QOpenGLTexture::MirroredRepeat};
    return modes.at(size_t(wrap));
}

} // namespace

const pose::Texture* colorTextureOf(const pose::Mesh& mesh)
{
    if (!mesh.material)
        return nullptr;
    const pose::Texture& texture = mesh.material->texture(pose::TextureRole::BaseColor);
    return texture.image && size_t(texture.mapping.uvSet) < mesh.uvSets.size() ? &texture : nullptr;
}

void Textures::prepare(std::span<const MeshShape> shapes)
{
    std::set<std::shared_ptr<const pose::Image>> wanted;
    for (const MeshShape& shape : shapes) {
        if (const pose::Texture* texture = colorTextureOf(*shape.mesh))
            wanted.insert(texture->image);
    }
    std::erase_if(m_uploaded, [&](const auto& entry) { return !wanted.contains(entry.first); });
    std::erase_if(wanted, [&](const auto& image) { return m_uploaded.contains(image); });

    // A few at a time: decoding is the slow part, and a large picture takes 64 MB until it is scaled.
    constexpr size_t atOnce = 4;
    while (!wanted.empty()) {
        std::map<std::shared_ptr<const pose::Image>, std::future<QImage>> pictures;
        for (; !wanted.empty() && pictures.size() < atOnce; wanted.erase(wanted.begin()))
            pictures[*wanted.begin()] = std::async(std::launch::async, decoded, *wanted.begin());
        for (auto& [image, picture] : pictures)
            m_uploaded[image] = std::make_unique<QOpenGLTexture>(picture.get());
    }
}

void Textures::bind(const pose::Texture& texture, unsigned unit)
{
    // Materials may lay one picture on in different ways.
    QOpenGLTexture& uploaded = *m_uploaded.at(texture.image);
    uploaded.bind(unit);
    uploaded.setWrapMode(QOpenGLTexture::DirectionS, modeOf(texture.mapping.wrapU));
    uploaded.setWrapMode(QOpenGLTexture::DirectionT, modeOf(texture.mapping.wrapV));
    uploaded.setMinMagFilters(QOpenGLTexture::LinearMipMapLinear,
                              texture.mapping.isPixelated ? QOpenGLTexture::Nearest : QOpenGLTexture::Linear);
}

} // namespace rigsmith::viewport
