#include "model/exchange/ToolkitGlb.h"

#include "model/core/Text.h"
#include "model/exchange/Import.h"
#include "model/exchange/UniqueNames.h"
#include "model/exchange/gltf/GltfAccessors.h"
#include "model/exchange/gltf/MaterialWriter.h"
#include "model/exchange/gltf/PrimitiveWriter.h"
#include "model/exchange/gltf/SkinWriter.h"
#include "model/pose/MeshCleaning.h"

#include <algorithm>
#include <list>

namespace rigsmith::exchange {
namespace {

using namespace pose;
using anvil::Game;

bool hasBadDirections(const Mesh& mesh)
{
    const auto isBad = [](const auto& direction) {
        return !isFinite(Vec3(direction)) || glm::length(Vec3(direction)) < 1e-10;
    };
    return mesh.mendedDirections > 0 || std::ranges::any_of(mesh.normals, isBad) ||
           std::ranges::any_of(mesh.tangents, isBad);
}

QString namesOf(std::span<const Skin> skins, const std::function<bool(const Mesh&)>& isMeant)
{
    QStringList names;
    for (const Skin& skin : skins) {
        if (isMeant(skin.mesh()))
            names.append(skin.mesh().name);
    }
    names.removeDuplicates();
    return names.isEmpty() ? QString() : shortList(names);
}

/// `kept` is rising, and has the ancestors of all that it has.
std::shared_ptr<const Skeleton> prunedTo(const Skeleton& skeleton, std::span<const int> kept)
{
    std::vector<Joint> joints;
    joints.reserve(kept.size());
    for (const int joint : kept) {
        const int parent = skeleton.parent(joint);
        joints.push_back({skeleton.name(joint), skeleton.hash(joint),
                          parent < 0 ? -1 : int(std::ranges::lower_bound(kept, parent) - kept.begin()),
                          skeleton.restLocal()[joint]});
    }
    return std::make_shared<const Skeleton>(std::move(joints));
}

/// The skin's mesh with just what the toolkit wants, but for its colours. Its influences count in `kept`.
Mesh partFrom(const Skin& skin, const Rig& rest, std::span<const int> kept)
{
    Mesh part = meshAtRest(skin, rest);
    part.uvSets.resize(1, std::vector<glm::vec2>(part.positions.size()));
    completeNormals(part);
    if (part.tangents.empty())
        computeTangents(part);
    mendTangents(part);
    for (Influences& vertex : part.influences) {
        for (size_t i = 0; i < vertex.joints.size(); ++i) {
            const auto place = std::ranges::lower_bound(kept, int(vertex.joints[i])) - kept.begin();
            vertex.joints[i] = vertex.weights[i] > 0 ? uint16_t(place) : uint16_t(0);
        }
    }
    return part;
}

void append(Mesh& whole, const Mesh& part)
{
    const auto extend = [](auto& list, const auto& more) {
        list.insert(list.end(), more.begin(), more.end());
    };
    for (const uint32_t index : part.indices)
        whole.indices.push_back(index + uint32_t(whole.positions.size()));
    extend(whole.positions, part.positions);
    extend(whole.normals, part.normals);
    extend(whole.tangents, part.tangents);
    extend(whole.influences, part.influences);
    extend(whole.uvSets.front(), part.uvSets.front());
}

/// A mesh for each of the game's materials. Each has the name that its material gets.
std::list<Mesh> joinByMaterial(std::span<const Skin> skins, const Rig& rest, std::span<const int> kept,
                               const MaterialIds& ids)
{
    std::list<Mesh> joined;
    for (const Skin& skin : skins) {
        Mesh part = partFrom(skin, rest, kept);
        const QString name = materialNameOf(part);
        part.name = ids.contains(name) ? QString::number(ids[name]) : name;
        if (const auto same = std::ranges::find(joined, part.name, &Mesh::name); same != joined.end()) {
            append(*same, part);
            continue;
        }
        part.material = std::make_shared<const Material>(Material{
            .name = part.name, .finish = part.material ? part.material->finish : Finish{.isTwoSided = true}});
        joined.push_back(std::move(part));
    }
    return joined;
}

Result<QByteArray> write(std::list<Mesh> parts, const Rig& rest, Game game)
{
    tinygltf::Model gltf = gltfWithSkin(rest, {}, rest.placement());
    MaterialWriter materials(gltf);
    tinygltf::Mesh object;
    object.name = "Mesh";
    const size_t colorSets = game == Game::Unity || game == Game::Syndicate ? 2 : 1;
    for (Mesh& part : parts) {
        part.colorSets.assign(colorSets, std::vector(part.positions.size(), glm::vec4(1)));
        object.primitives.push_back(addPrimitive(gltf, part));
        object.primitives.back().material = materials.add(*part.material);
    }
    addSkinnedObject(gltf, std::move(object));
    return toGlb(gltf);
}

QStringList notesOn(std::span<const Skin> skins, const ToolkitOptions& options)
{
    QStringList notes;
    const auto tell = [&](const QString& sentence, const QString& names) {
        if (!names.isEmpty())
            notes.append(sentence.arg(names));
    };
    QStringList unnumbered;
    for (const Skin& skin : skins) {
        if (const QString name = materialNameOf(skin.mesh());
            !options.materialIds.contains(name) && !parseMaterialId(name) && !unnumbered.contains(name))
            unnumbered.append(name);
    }
    tell(Text::tr("The toolkit finds a material by the game's Material ID, and these have none yet: %1."),
         unnumbered.join(u", "));
    tell(Text::tr("Only the first UV set is kept of: %1."),
         namesOf(skins, [](const Mesh& mesh) { return mesh.uvSets.size() > 1; }));
    tell(Text::tr("Vertex colours are made white in: %1."), namesOf(skins, [](const Mesh& mesh) {
             return std::ranges::any_of(mesh.colorSets, [](const auto& colors) {
                 return std::ranges::count(colors, glm::vec4(1)) != std::ssize(colors);
             });
         }));
    tell(Text::tr("Textures are left out, since the toolkit imports them by themselves: %1."),
         namesOf(skins, [](const Mesh& mesh) {
             return mesh.material && std::ranges::any_of(mesh.material->textures, [](const Texture& texture) {
                        return texture.image != nullptr;
                    });
         }));
    if (options.game < Game::Unity || options.game > Game::Odyssey)
        tell(
            Text::tr(
                "This form of GLB is reported for Unity, Syndicate and Odyssey. Whether it suits %1 is unknown."),
            QLatin1String(anvil::profileOf(options.game).title));
    return notes + notesOnMissingJoints(skins);
}

} // namespace

QString materialNameOf(const Mesh& mesh)
{
    return mesh.material ? mesh.material->name : mesh.name;
}

std::optional<uint64_t> parseMaterialId(const QString& text)
{
    const bool isDecimal = std::ranges::all_of(text, [](QChar c) { return c >= u'0' && c <= u'9'; });
    const uint64_t id = isDecimal ? text.toULongLong() : 0;
    return id == 0 ? std::nullopt : std::optional(id);
}

std::vector<int> bonesUsedBy(std::span<const Skin> skins, const Skeleton& skeleton)
{
    std::vector<bool> isUsed(size_t(skeleton.size()));
    for (const Skin& skin : skins) {
        for (const Influences& vertex : skin.mesh().influences) {
            for (size_t i = 0; !isUsed.empty() && i < vertex.weights.size() && vertex.weights[i] > 0; ++i)
                isUsed[size_t(std::max(skin.bindings()[vertex.joints[i]].bone, 0))] = true;
        }
    }
    std::vector<int> used;
    for (int joint = skeleton.size() - 1; joint >= 0; --joint) {
        if (!isUsed[size_t(joint)])
            continue;
        used.push_back(joint);
        if (skeleton.parent(joint) >= 0)
            isUsed[size_t(skeleton.parent(joint))] = true;
    }
    std::ranges::reverse(used);
    return used;
}

std::vector<MeshFault> meshFaultsOf(std::span<const Skin> skins, const Skeleton& skeleton)
{
    using enum MeshFault::Kind;
    std::vector<MeshFault> faults;
    if (const auto count = skeleton.size() > maxMeshBones ? std::ssize(bonesUsedBy(skins, skeleton)) : 0;
        count > maxMeshBones)
        faults.push_back(
            {TooManyBones,
             Text::tr(
                 "The meshes use %1 bones with their ancestors, and the game takes %2 in one mesh. Use fewer chains or links, or hide some meshes and export them by themselves.")
                 .arg(count)
                 .arg(maxMeshBones)});
    if (const QString names = namesOf(skins, [](const Mesh& mesh) { return mesh.uvSets.empty(); });
        !names.isEmpty())
        faults.push_back(
            {NoUvs,
             Text::tr(
                 "There are no UVs in %1, so a texture would show as one colour. Unwrap it in your modelling program.")
                 .arg(names)});
    if (const QString names = namesOf(skins, hasBadDirections); !names.isEmpty())
        faults.push_back(
            {BadNormals,
             Text::tr(
                 "Some normals or tangents of %1 are zero or not numbers, which would stop the toolkit. The export for the toolkit replaces them.")
                 .arg(names)});
    return faults;
}

Result<Glb> exportToolkitGlb(const ExportScene& scene, const ToolkitOptions& options)
{
    const Skeleton& skeleton = *scene.skeleton;
    const std::vector<Skin> skins = skinsOf(scene);
    const std::vector<int> kept = bonesUsedBy(skins, skeleton);
    if (kept.empty())
        return fail(
            Text::tr("The toolkit's GLB is a mesh on its bones, and there is no mesh. Add one first."));
    QStringList notes = scene.leftOut;
    for (const MeshFault& fault : meshFaultsOf(skins, skeleton)) {
        if (fault.kind == MeshFault::Kind::TooManyBones)
            return fail(fault.message);
        notes.append(fault.message);
    }
    notes += notesOn(skins, options);

    const Quat toMeshSpace =
        glm::conjugate(forwardFrom(Axis::MinusY)) * forwardFrom(facingOf(skeleton).value_or(Axis::X));
    Rig whole(scene.skeleton);
    Rig pruned(prunedTo(skeleton, kept));
    for (Rig* rig : {&whole, &pruned}) {
        rig->setPlacement({Vec3(0), toMeshSpace});
        rig->compose();
    }
    return checkHashesDiffer(pruned.skeleton())
        .and_then([&] {
            return write(joinByMaterial(skins, whole, kept, options.materialIds), pruned, options.game);
        })
        .map([&](QByteArray bytes) { return Glb{std::move(bytes), notes}; });
}

} // namespace rigsmith::exchange
