#include "model/exchange/gltf/MaterialWriter.h"

#include "model/exchange/gltf/GltfAccessors.h"

#include <algorithm>

namespace rigsmith::exchange {
namespace {

using namespace pose;
using tinygltf::Value;

/// The place of `item` in the list, to which it is added if it is not there.
template <class T>
int placeIn(std::vector<T>& list, const T& item)
{
    const auto place = std::ranges::find(list, item) - list.begin();
    if (place == std::ssize(list))
        list.push_back(item);
    return int(place);
}

/// glTF allows factors from 0 to 1 only.
double factor(float value)
{
    return value > 0 ? std::min(double(value), 1.0) : 0;
}

Value valueOf(const glm::vec2& vector)
{
    return Value(Value::Array{Value(double(vector.x)), Value(double(vector.y))});
}

int modeOf(TextureMapping::Wrap wrap)
{
    constexpr std::array modes{TINYGLTF_TEXTURE_WRAP_REPEAT, TINYGLTF_TEXTURE_WRAP_CLAMP_TO_EDGE,
                               TINYGLTF_TEXTURE_WRAP_MIRRORED_REPEAT};
    return modes.at(size_t(wrap));
}

} // namespace

int MaterialWriter::addImage(const Image& image)
{
    const auto [entry, isNew] = m_images.try_emplace(&image, int(m_gltf.images.size()));
    if (isNew) {
        constexpr std::array types{"image/png", "image/jpeg", "image/webp"};
        tinygltf::Image& stored = m_gltf.images.emplace_back();
        stored.name = image.name.toStdString();
        stored.mimeType = types.at(size_t(image.format));
        stored.bufferView =
            addView(m_gltf, std::as_bytes(std::span(image.bytes.constData(), size_t(image.bytes.size()))));
    }
    return entry->second;
}

int MaterialWriter::addTexture(const Texture& texture)
{
    tinygltf::Sampler sampler;
    sampler.wrapS = modeOf(texture.mapping.wrapU);
    sampler.wrapT = modeOf(texture.mapping.wrapV);
    sampler.magFilter =
        texture.mapping.isPixelated ? TINYGLTF_TEXTURE_FILTER_NEAREST : TINYGLTF_TEXTURE_FILTER_LINEAR;
    sampler.minFilter = TINYGLTF_TEXTURE_FILTER_LINEAR_MIPMAP_LINEAR;

    tinygltf::Texture stored;
    stored.sampler = placeIn(m_gltf.samplers, sampler);
    const int image = addImage(*texture.image);
    if (texture.image->format == Image::Format::WebP) {
        const std::string extension = "EXT_texture_webp";
        stored.extensions[extension] = Value(Value::Object{{"source", Value(image)}});
        placeIn(m_gltf.extensionsUsed, extension);
        placeIn(m_gltf.extensionsRequired, extension);
    } else {
        stored.source = image;
    }
    return placeIn(m_gltf.textures, stored);
}

template <class Reference>
void MaterialWriter::refer(Reference& reference, const Texture& texture)
{
    if (!texture.image)
        return;
    const TextureMapping& mapping = texture.mapping;
    reference.index = addTexture(texture);
    reference.texCoord = mapping.uvSet;
    if (mapping.scale == glm::vec2(1) && mapping.rotation == 0 && mapping.offset == glm::vec2(0))
        return;
    const std::string extension = "KHR_texture_transform";
    reference.extensions[extension] = Value(Value::Object{{"scale", valueOf(mapping.scale)},
                                                          {"rotation", Value(double(mapping.rotation))},
                                                          {"offset", valueOf(mapping.offset)}});
    placeIn(m_gltf.extensionsUsed, extension);
}

int MaterialWriter::add(const Material& material)
{
    const auto [entry, isNew] = m_materials.try_emplace(&material, int(m_gltf.materials.size()));
    if (!isNew)
        return entry->second;
    const Finish& finish = material.finish;
    tinygltf::Material& stored = m_gltf.materials.emplace_back();
    tinygltf::PbrMetallicRoughness& pbr = stored.pbrMetallicRoughness;
    stored.name = material.name.toStdString();
    pbr.baseColorFactor = {factor(finish.baseColor.r), factor(finish.baseColor.g), factor(finish.baseColor.b),
                           factor(finish.baseColor.a)};
    pbr.metallicFactor = factor(finish.metallic);
    pbr.roughnessFactor = factor(finish.roughness);
    stored.emissiveFactor = {factor(finish.emissive.r), factor(finish.emissive.g), factor(finish.emissive.b)};
    constexpr std::array alphaModes{"OPAQUE", "MASK", "BLEND"};
    stored.alphaMode = alphaModes.at(size_t(finish.alpha));
    if (finish.alpha == Finish::Alpha::Mask)
        stored.alphaCutoff = factor(finish.alphaCutoff);
    stored.doubleSided = finish.isTwoSided;
    if (finish.isUnlit) {
        const std::string extension = "KHR_materials_unlit";
        stored.extensions[extension] = Value(Value::Object());
        placeIn(m_gltf.extensionsUsed, extension);
    }

    using enum TextureRole;
    refer(pbr.baseColorTexture, material.texture(BaseColor));
    refer(pbr.metallicRoughnessTexture, material.texture(MetallicRoughness));
    refer(stored.normalTexture, material.texture(Normal));
    refer(stored.occlusionTexture, material.texture(Occlusion));
    refer(stored.emissiveTexture, material.texture(Emissive));
    stored.normalTexture.scale = material.texture(Normal).mapping.strength;
    stored.occlusionTexture.strength = factor(material.texture(Occlusion).mapping.strength);
    return entry->second;
}

} // namespace rigsmith::exchange
