#include "model/core/Text.h"
#include "model/exchange/UniqueNames.h"
#include "model/exchange/gltf/GltfAccessors.h"
#include "model/exchange/gltf/GltfParts.h"
#include "model/exchange/reading/Images.h"

#include <QUrl>

namespace rigsmith::exchange {
namespace {

using namespace pose;
using tinygltf::Value;

float numberOf(const Value& value, float otherwise)
{
    return value.IsNumber() ? float(value.GetNumberAsDouble()) : otherwise;
}

template <class Vector>
Vector vectorOf(const Value& list, Vector vector)
{
    for (int i = 0; i < Vector::length() && size_t(i) < list.ArrayLen(); ++i)
        vector[i] = numberOf(list.Get(i), vector[i]);
    return vector;
}

template <class Vector>
Vector vectorOf(const std::vector<double>& list, Vector vector)
{
    for (int i = 0; i < Vector::length() && i < std::ssize(list); ++i)
        vector[i] = float(list[i]);
    return vector;
}

int indexOf(const Value& value, int otherwise)
{
    return value.IsInt() ? value.GetNumberAsInt() : otherwise;
}

TextureMapping::Wrap wrapOf(int mode)
{
    if (mode == TINYGLTF_TEXTURE_WRAP_CLAMP_TO_EDGE)
        return TextureMapping::Wrap::Clamp;
    return mode == TINYGLTF_TEXTURE_WRAP_MIRRORED_REPEAT ? TextureMapping::Wrap::Mirror
                                                         : TextureMapping::Wrap::Repeat;
}

Finish finishOf(const tinygltf::Material& source)
{
    const tinygltf::PbrMetallicRoughness& pbr = source.pbrMetallicRoughness;
    Finish finish;
    finish.baseColor = vectorOf(pbr.baseColorFactor, finish.baseColor);
    finish.emissive = vectorOf(source.emissiveFactor, finish.emissive);
    finish.metallic = float(pbr.metallicFactor);
    finish.roughness = float(pbr.roughnessFactor);
    if (source.alphaMode == "MASK")
        finish.alpha = Finish::Alpha::Mask;
    else if (source.alphaMode == "BLEND")
        finish.alpha = Finish::Alpha::Blend;
    finish.alphaCutoff = float(source.alphaCutoff);
    finish.isTwoSided = source.doubleSided;
    finish.isUnlit = source.extensions.contains("KHR_materials_unlit");
    return finish;
}

class MaterialReader {
public:
    MaterialReader(const tinygltf::Model& gltf, const QString& path) : m_gltf(gltf), m_store(path) {}

    Material read(const tinygltf::Material& source);
    QStringList notes() const { return m_store.notes(); }

private:
    std::shared_ptr<const Image> loadImage(int index);
    Texture textureOf(int index, int uvSet, const Value& transform);

    /// tinygltf has a type for each kind of reference to a texture.
    template <class Reference>
    Texture textureOf(const Reference& reference, double strength = 1)
    {
        Texture texture = textureOf(reference.index, reference.texCoord,
                                    memberOf(reference.extensions, "KHR_texture_transform"));
        texture.mapping.strength = float(strength);
        return texture;
    }

    const tinygltf::Model& m_gltf;
    ImageStore m_store;
    std::map<int, std::shared_ptr<const Image>> m_images;
};

std::shared_ptr<const Image> MaterialReader::loadImage(int index)
{
    const QString numbered = QStringLiteral("Image_%1").arg(index);
    if (size_t(index) >= m_gltf.images.size())
        return m_store.fromBytes(numbered, {});
    const tinygltf::Image& image = m_gltf.images[index];
    const QString name = image.name.empty() ? numbered : toQString(image.name);
    const QByteArray uri = QByteArray::fromStdString(image.uri);
    if (uri.startsWith("data:"))
        return m_store.fromBytes(name, QByteArray::fromBase64(uri.mid(uri.indexOf(',') + 1)));
    if (!uri.isEmpty())
        return m_store.fromPath(QUrl::fromPercentEncoding(uri));
    const std::string_view bytes =
        image.bufferView >= 0
            ? bytesOfView(m_gltf, image.bufferView)
            : std::string_view(reinterpret_cast<const char*>(image.image.data()), image.image.size());
    return m_store.fromBytes(name, QByteArray(bytes.data(), qsizetype(bytes.size())));
}

Texture MaterialReader::textureOf(int index, int uvSet, const Value& transform)
{
    if (size_t(index) >= m_gltf.textures.size())
        return {};
    const tinygltf::Texture& source = m_gltf.textures[index];
    // An extension names a picture in another format, and may leave out the plain one.
    int image = source.source;
    for (const auto& [name, extension] : source.extensions) {
        if (image < 0)
            image = indexOf(memberOf(extension, "source"), -1);
    }
    if (image < 0)
        return {};
    if (!m_images.contains(image))
        m_images[image] = loadImage(image);

    TextureMapping mapping;
    constexpr int lastUvSet = 31;
    mapping.uvSet = std::clamp(indexOf(memberOf(transform, "texCoord"), uvSet), 0, lastUvSet);
    mapping.scale = vectorOf(memberOf(transform, "scale"), mapping.scale);
    mapping.rotation = numberOf(memberOf(transform, "rotation"), 0);
    mapping.offset = vectorOf(memberOf(transform, "offset"), mapping.offset);
    if (size_t(source.sampler) < m_gltf.samplers.size()) {
        const tinygltf::Sampler& sampler = m_gltf.samplers[source.sampler];
        mapping.wrapU = wrapOf(sampler.wrapS);
        mapping.wrapV = wrapOf(sampler.wrapT);
        mapping.isPixelated = sampler.magFilter == TINYGLTF_TEXTURE_FILTER_NEAREST;
    }
    return {m_images[image], mapping};
}

Material MaterialReader::read(const tinygltf::Material& source)
{
    using enum TextureRole;
    Material material{toQString(source.name), finishOf(source)};
    material.texture(BaseColor) = textureOf(source.pbrMetallicRoughness.baseColorTexture);
    material.texture(MetallicRoughness) = textureOf(source.pbrMetallicRoughness.metallicRoughnessTexture);
    material.texture(Normal) = textureOf(source.normalTexture, source.normalTexture.scale);
    material.texture(Occlusion) = textureOf(source.occlusionTexture, source.occlusionTexture.strength);
    material.texture(Emissive) = textureOf(source.emissiveTexture);

    // Older files keep their colour in this extension alone.
    const Value& older = memberOf(source.extensions, "KHR_materials_pbrSpecularGlossiness");
    if (older.IsObject() && !material.texture(BaseColor).image) {
        const Value& diffuse = memberOf(older, "diffuseTexture");
        material.finish.baseColor = vectorOf(memberOf(older, "diffuseFactor"), glm::vec4(1));
        material.finish.metallic = 0;
        material.texture(BaseColor) =
            textureOf(indexOf(memberOf(diffuse, "index"), -1), indexOf(memberOf(diffuse, "texCoord"), 0),
                      memberOf(memberOf(diffuse, "extensions"), "KHR_texture_transform"));
    }
    return material;
}

} // namespace

Materials readMaterials(const tinygltf::Model& gltf, const QString& path, QStringList& notes)
{
    MaterialReader reader(gltf, path);
    Materials materials;
    QStringList lost;
    for (const tinygltf::Material& source : gltf.materials) {
        Material material = reader.read(source);
        if (material.name.isEmpty())
            material.name = QStringLiteral("Material_%1").arg(materials.size());
        materials.push_back(std::make_shared<const Material>(std::move(material)));
        for (const auto& [extension, value] : source.extensions) {
            if (extension != "KHR_materials_unlit")
                lost.append(toQString(extension));
        }
        for (const std::string& property : source.extras.Keys())
            lost.append(toQString(property));
    }
    notes += reader.notes();
    if (!lost.isEmpty())
        notes.append(Text::tr("These settings of materials are not kept: %1.").arg(shortList(lost)));
    return materials;
}

} // namespace rigsmith::exchange
