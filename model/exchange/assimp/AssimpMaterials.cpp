#include "model/core/Text.h"
#include "model/exchange/UniqueNames.h"
#include "model/exchange/assimp/AssimpParts.h"
#include "model/exchange/reading/Images.h"

#include <algorithm>
#include <map>
#include <set>

namespace rigsmith::exchange {
namespace {

using namespace pose;

/// Where each of Assimp's kinds of texture goes. Of two for one role, the first is taken.
constexpr std::array<std::pair<aiTextureType, TextureRole>, 8> roles{{
    {aiTextureType_BASE_COLOR, TextureRole::BaseColor},
    {aiTextureType_DIFFUSE, TextureRole::BaseColor},
    {aiTextureType_NORMALS, TextureRole::Normal},
    {aiTextureType_NORMAL_CAMERA, TextureRole::Normal},
    {aiTextureType_AMBIENT_OCCLUSION, TextureRole::Occlusion},
    {aiTextureType_LIGHTMAP, TextureRole::Occlusion},
    {aiTextureType_EMISSION_COLOR, TextureRole::Emissive},
    {aiTextureType_EMISSIVE, TextureRole::Emissive},
}};

TextureMapping::Wrap wrapOf(aiTextureMapMode mode)
{
    if (mode == aiTextureMapMode_Clamp || mode == aiTextureMapMode_Decal)
        return TextureMapping::Wrap::Clamp;
    return mode == aiTextureMapMode_Mirror ? TextureMapping::Wrap::Mirror : TextureMapping::Wrap::Repeat;
}

/// Empty where there is no such texture.
QString pathOf(const aiMaterial& material, aiTextureType type, unsigned layer = 0)
{
    aiString path;
    material.GetTexture(type, layer, &path);
    return QString::fromUtf8(path.C_Str());
}

QString fileNameOf(QString path)
{
    return path.replace(u'\\', u'/').section(u'/', -1);
}

TextureMapping mappingOf(const aiMaterial& material, aiTextureType type)
{
    aiString path;
    unsigned uvSet = 0;
    std::array<aiTextureMapMode, 3> modes{};
    material.GetTexture(type, 0, &path, nullptr, &uvSet, nullptr, nullptr, modes.data());
    TextureMapping mapping{uvSet < AI_MAX_NUMBER_OF_TEXTURECOORDS ? int(uvSet) : 0, wrapOf(modes[0]),
                           wrapOf(modes[1])};
    aiUVTransform transform;
    material.Get(AI_MATKEY_UVTRANSFORM(type, 0), transform);
    // The same change for a V that runs the other way.
    mapping.scale = {transform.mScaling.x, transform.mScaling.y};
    mapping.rotation = transform.mRotation;
    mapping.offset = {transform.mTranslation.x - mapping.scale.y * std::sin(mapping.rotation),
                      1 - transform.mTranslation.y - mapping.scale.y * std::cos(mapping.rotation)};
    return mapping;
}

Finish finishOf(const aiMaterial& source)
{
    aiColor3D diffuse(1, 1, 1);
    aiColor3D emissive(0, 0, 0);
    float opacity = 1;
    // These formats seldom say, and Blender then shows both sides.
    int isTwoSided = 1;
    Finish finish;
    source.Get(AI_MATKEY_COLOR_DIFFUSE, diffuse);
    source.Get(AI_MATKEY_COLOR_EMISSIVE, emissive);
    source.Get(AI_MATKEY_OPACITY, opacity);
    source.Get(AI_MATKEY_TWOSIDED, isTwoSided);
    source.Get(AI_MATKEY_METALLIC_FACTOR, finish.metallic);
    source.Get(AI_MATKEY_ROUGHNESS_FACTOR, finish.roughness);
    // Programs differ on which end of the scale is opaque, and nobody models what is wholly invisible.
    finish.baseColor = {diffuse.r, diffuse.g, diffuse.b, opacity > 0 ? opacity : 1};
    finish.emissive = {emissive.r, emissive.g, emissive.b};
    finish.isTwoSided = isTwoSided != 0;
    if (finish.baseColor.a < 1 || !pathOf(source, aiTextureType_OPACITY).isEmpty())
        finish.alpha = Finish::Alpha::Blend;
    return finish;
}

class MaterialReader {
public:
    MaterialReader(const aiScene& scene, const QString& path) : m_scene(scene), m_store(path) {}

    Material read(const aiMaterial& source);
    QStringList notes() const;

private:
    std::shared_ptr<const Image> imageAt(const QString& path);

    const aiScene& m_scene;
    ImageStore m_store;
    std::map<const aiTexture*, std::shared_ptr<const Image>> m_embedded;
    QStringList m_withoutRole;
};

std::shared_ptr<const Image> MaterialReader::imageAt(const QString& path)
{
    const aiTexture* texture = m_scene.GetEmbeddedTexture(path.toUtf8().constData());
    if (!texture)
        return m_store.fromPath(path);
    if (!m_embedded.contains(texture)) {
        const QString name = fileNameOf(nameOf(texture->mFilename));
        // Without a height it is a file of that many bytes. Only games' own formats hold bare pixels.
        const qsizetype size = texture->mHeight == 0 ? texture->mWidth : 0;
        m_embedded[texture] =
            m_store.fromBytes(name.isEmpty() ? QStringLiteral("Image_%1").arg(m_embedded.size()) : name,
                              QByteArray(reinterpret_cast<const char*>(texture->pcData), size));
    }
    return m_embedded[texture];
}

Material MaterialReader::read(const aiMaterial& source)
{
    Material material{nameOf(source.GetName()), finishOf(source)};
    std::set<QString> taken;
    for (const auto& [type, role] : roles) {
        const QString path = pathOf(source, type);
        if (path.isEmpty() || material.texture(role).image)
            continue;
        material.texture(role) = {imageAt(path), mappingOf(source, type)};
        taken.insert(path);
    }
    for (int type = aiTextureType_DIFFUSE; type <= AI_TEXTURE_TYPE_MAX; ++type) {
        for (unsigned layer = 0; layer < source.GetTextureCount(aiTextureType(type)); ++layer) {
            if (const QString path = pathOf(source, aiTextureType(type), layer);
                !path.isEmpty() && !taken.contains(path))
                m_withoutRole.append(fileNameOf(path));
        }
    }
    // Here a texture takes the place of its colour, where glTF multiplies the two.
    if (material.texture(TextureRole::BaseColor).image)
        material.finish.baseColor = {1, 1, 1, material.finish.baseColor.a};
    if (material.texture(TextureRole::Emissive).image)
        material.finish.emissive = glm::vec3(1);
    return material;
}

QStringList MaterialReader::notes() const
{
    QStringList notes = m_store.notes();
    if (!m_withoutRole.isEmpty())
        notes.append(
            Text::tr(
                "Only colour, normal, occlusion and emission textures are kept from this format, and not: %1.")
                .arg(shortList(m_withoutRole)));
    return notes;
}

} // namespace

std::vector<std::shared_ptr<const Material>> readMaterials(const AssimpFile& file, const QString& path,
                                                           QStringList& notes)
{
    MaterialReader reader(file.scene, path);
    std::vector<std::shared_ptr<const Material>> materials;
    for (const aiMaterial* source : std::span(file.scene.mMaterials, file.scene.mNumMaterials)) {
        Material material = reader.read(*source);
        const bool isMadeUp =
            material.name == u"" AI_DEFAULT_MATERIAL_NAME && !material.texture(TextureRole::BaseColor).image;
        if (material.name.isEmpty())
            material.name = QStringLiteral("Material_%1").arg(materials.size());
        materials.push_back(isMadeUp ? nullptr : std::make_shared<const Material>(std::move(material)));
    }
    notes += reader.notes();
    return materials;
}

} // namespace rigsmith::exchange
