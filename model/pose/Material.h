#pragma once

#include <QByteArray>
#include <QString>

#include <glm/glm.hpp>

#include <array>
#include <cstdint>
#include <memory>

namespace rigsmith::pose {

/// A picture as a file holds it, in one of the formats that a GLB may hold too.
struct Image {
    enum class Format : uint8_t { Png, Jpeg, WebP };

    QString name;
    Format format = Format::Png;
    QByteArray bytes;
};

/// How a picture lies on a mesh.
struct TextureMapping {
    enum class Wrap : uint8_t { Repeat, Clamp, Mirror };

    int uvSet = 0; ///< Into Mesh::uvSets.
    Wrap wrapU = Wrap::Repeat;
    Wrap wrapV = Wrap::Repeat;
    bool isPixelated = false;
    float strength = 1; ///< Of a normal or occlusion map.
    /// UVs are scaled, turned (in radians) and then moved, as by glTF's KHR_texture_transform.
    glm::vec2 scale{1, 1};
    float rotation = 0;
    glm::vec2 offset{0, 0};
};

struct Texture {
    std::shared_ptr<const Image> image; ///< Null where there is no texture.
    TextureMapping mapping;
};

enum class TextureRole : uint8_t { BaseColor, MetallicRoughness, Normal, Occlusion, Emissive };

/// The numbers of glTF's material. Colours are linear, and are multiplied by their textures.
struct Finish {
    enum class Alpha : uint8_t { Opaque, Mask, Blend };

    glm::vec4 baseColor{1, 1, 1, 1};
    glm::vec3 emissive{0, 0, 0};
    float metallic = 0;
    float roughness = 1;
    Alpha alpha = Alpha::Opaque;
    float alphaCutoff = 0.5F; ///< With Mask, what is less opaque than this is not drawn.
    bool isTwoSided = false;
    bool isUnlit = false;
};

struct Material {
    QString name; ///< Never empty.
    Finish finish;
    std::array<Texture, 5> textures; ///< One for each role.

    Texture& texture(TextureRole role) { return textures[size_t(role)]; }
    const Texture& texture(TextureRole role) const { return textures[size_t(role)]; }
};

} // namespace rigsmith::pose
