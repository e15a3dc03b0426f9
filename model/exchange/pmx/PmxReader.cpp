#include "model/exchange/pmx/PmxReader.h"

#include "model/core/Forest.h"
#include "model/core/Text.h"
#include "model/exchange/UniqueNames.h"
#include "model/exchange/pmx/PmxParts.h"
#include "model/exchange/reading/Images.h"

#include <QFileInfo>

namespace rigsmith::exchange {
namespace {

/// Metres. The format states none, and this is the custom.
constexpr double pmxUnit = 0.08;

std::vector<int> parentsOf(const pmx::File& file)
{
    std::vector<int> parents;
    parents.reserve(file.bones.size());
    for (const pmx::Bone& bone : file.bones)
        parents.push_back(bone.parent);
    return parents;
}

/// Many models weight their legs to copies, such as 足D, that lie beside the leg's bones and turn as they do.
/// As children of their sources they move the same way, and need no link. Returns their names.
QStringList hangCopiesOnSources(pmx::File& file)
{
    const std::vector<int> parents = parentsOf(file);
    std::vector<int> originals(parents.size(), -1);
    const auto isPlain = [&](int bone) { return file.bones[bone].appendSource < 0 && originals[bone] < 0; };
    QStringList names;
    for (const int index : depthFirstOrder(parents)) {
        pmx::Bone& bone = file.bones[index];
        const int source = bone.appendSource;
        if (source < 0 || !isPlain(source) || !bone.appendsRotation || bone.appendRatio != 1 ||
            glm::distance(bone.position, file.bones[source].position) > 1e-3)
            continue;
        const bool isOnCopy = bone.parent >= 0 && originals[bone.parent] >= 0;
        if ((isOnCopy ? originals[bone.parent] : bone.parent) != parents[source])
            continue;
        originals[index] = source;
        bone.parent = source;
        bone.appendSource = -1;
        names.append(bone.name);
    }
    return names;
}

/// Returns each bone's node.
std::vector<int> addBones(const pmx::File& file, FileScene& scene)
{
    std::vector<int> nodes(file.bones.size());
    for (const int index : depthFirstOrder(parentsOf(file))) {
        const pmx::Bone& bone = file.bones[index];
        const bool isRoot = bone.parent < 0;
        nodes[index] = int(scene.nodes.size());
        scene.nodes.push_back(
            {.parent = isRoot ? 0 : nodes[bone.parent],
             .place = {bone.position - (isRoot ? Vec3(0) : file.bones[bone.parent].position)}});
        scene.objects.push_back({bone.name, FileObject::Kind::Joint});
    }
    return nodes;
}

FileSkin skinOf(const pmx::File& file, const std::vector<int>& nodes)
{
    FileSkin skin{.nodes = nodes, .statesBindPose = false};
    skin.inverseBinds.reserve(nodes.size());
    for (const pmx::Bone& bone : file.bones)
        skin.inverseBinds.push_back(pose::matrixOf({-bone.position}));
    return skin;
}

pose::Material materialOf(const pmx::File& file, const pmx::Material& source, ImageStore& images)
{
    using Alpha = pose::Finish::Alpha;
    pose::Material material;
    glm::vec4& colour = material.finish.baseColor;
    for (int i = 0; i < 4; ++i) {
        const float value = std::isfinite(source.diffuse[i]) ? std::clamp(source.diffuse[i], 0.0F, 1.0F) : 1;
        colour[i] = i < 3 ? std::pow(value, 2.2F) : value;
    }
    material.finish.isTwoSided = source.isTwoSided;
    pose::Texture& texture = material.texture(pose::TextureRole::BaseColor);
    if (source.texture >= 0)
        texture.image = images.fromPath(file.textures[source.texture]);
    // The format does not say which pictures have holes: any may.
    material.finish.alpha = colour.a < 1 ? Alpha::Blend : texture.image ? Alpha::Mask : Alpha::Opaque;
    return material;
}

/// With just the vertices that `indices` use.
pose::Mesh meshOf(const pmx::File& file, std::span<const uint32_t> indices)
{
    pose::Mesh mesh;
    mesh.uvSets.resize(1);
    mesh.indices.reserve(indices.size());
    std::unordered_map<uint32_t, uint32_t> places;
    for (const uint32_t index : indices) {
        const auto [place, isNew] = places.try_emplace(index, uint32_t(places.size()));
        mesh.indices.push_back(place->second);
        if (!isNew)
            continue;
        const pmx::Vertex& vertex = file.vertices[index];
        mesh.positions.push_back(vertex.position);
        mesh.normals.push_back(vertex.normal);
        mesh.uvSets[0].push_back(vertex.uv);
        mesh.influences.push_back(vertex.influences);
    }
    return mesh;
}

void addMeshes(const pmx::File& file, const QString& path, FileScene& scene)
{
    // Materials are told apart by name.
    QStringList names;
    for (const pmx::Material& material : file.materials)
        names.append(material.name.isEmpty() ? QStringLiteral("Material_%1").arg(names.size())
                                             : material.name);
    names = uniqueNames(names);

    ImageStore images(path);
    std::span<const uint32_t> left = file.indices;
    for (size_t i = 0; i < file.materials.size(); ++i) {
        const pmx::Material& source = file.materials[i];
        pose::Material material = materialOf(file, source, images);
        material.name = names[qsizetype(i)];
        pose::Mesh mesh = meshOf(file, left.first(source.indexCount));
        left = left.subspan(source.indexCount);
        mesh.name = QFileInfo(path).completeBaseName();
        mesh.material = std::make_shared<const pose::Material>(std::move(material));
        scene.meshes.push_back({.skin = 0, .mesh = std::move(mesh)});
    }
    scene.meshNotes += images.notes();
    scene.meshNotes.append(
        Text::tr("A PMX's toon shading, sphere maps, outlines, morphs and IK are not kept."));
}

/// The format has no field for terms. Makers put them into its comments, or into a text beside it.
QStringList licenceOf(const pmx::File& file)
{
    QStringList lines;
    for (const QString& comment : file.comments)
        lines += QString(comment).replace(u'\r', u'\n').split(u'\n', Qt::SkipEmptyParts);
    lines.removeIf([](const QString& line) { return line.trimmed().isEmpty(); });
    if (!lines.isEmpty() && !file.name.isEmpty())
        lines.prepend(file.name);
    return lines;
}

} // namespace

Result<FileScene> readPmx(const QByteArray& bytes, const QString& path, Reading reading)
{
    auto file = pmx::parse(bytes);
    if (!file)
        return fail(file.error());
    FileScene scene{.nodes = {TreeNode()}, .objects = {FileObject()}, .unit = pmxUnit};
    scene.hasMeshes = !file->indices.empty();
    scene.licence = licenceOf(*file);
    if (const QStringList copies = hangCopiesOnSources(*file); !copies.isEmpty())
        scene.notes.append(
            Text::tr("Bones that only copy another bone were put under it: %1.").arg(shortList(copies)));
    const std::vector<int> nodes = addBones(*file, scene);
    scene.skins.push_back(skinOf(*file, nodes));
    scene.humanoid = pmx::humanoidOf(*file);
    for (int& bone : scene.humanoid)
        bone = nodes[bone];
    scene.physics = pmx::physicsOf(*file, scene.notes).renumbered(nodes);
    if (reading == Reading::Everything)
        addMeshes(*file, path, scene);
    return scene;
}

} // namespace rigsmith::exchange
