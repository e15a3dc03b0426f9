#include "model/exchange/pmx/PmxFile.h"

#include "model/core/Forest.h"
#include "model/core/Text.h"
#include "model/exchange/pmx/PmxInput.h"

namespace rigsmith::exchange::pmx {
namespace {

// Each is many times what a real model has.
constexpr size_t maxVertices = 4'000'000;
constexpr size_t maxIndices = 24'000'000;
constexpr size_t maxBones = 32'767;
constexpr size_t maxMorphs = 100'000;
constexpr size_t maxOthers = 8192;

constexpr size_t floatSize = 4;

enum BoneFlag : uint16_t {
    HasTailBone = 0x1,
    IsIk = 0x20,
    AppendsRotation = 0x100,
    AppendsTranslation = 0x200,
    HasFixedAxis = 0x400,
    HasLocalAxes = 0x800,
    HasOutsideParent = 0x2000,
};

Vertex readVertex(Input& in)
{
    enum Kind : uint8_t { One, Two, Four, Spherical, DualQuaternion };

    Vertex vertex;
    vertex.position = in.point();
    vertex.normal = in.point();
    vertex.uv = in.read<glm::vec2>();
    in.skip(in.extraVectors(), 4 * floatSize);
    const auto kind = in.read<uint8_t>();
    if (kind > DualQuaternion)
        in.refuse(Text::tr("The format has no kind %1 of these.").arg(kind));
    const size_t count = kind == One ? 1 : kind == Two || kind == Spherical ? 2 : 4;
    std::array<int, 4> bones{};
    // The bones are counted later in the file.
    for (size_t i = 0; i < count; ++i)
        bones[i] = in.index(Indexed::Bone, maxBones);
    std::array<float, 4> weights{1};
    if (count == 4) {
        weights = in.read<std::array<float, 4>>();
    } else if (count == 2) {
        weights[0] = in.read<float>();
        weights[1] = 1 - weights[0];
    }
    for (size_t i = 0; i < count; ++i) {
        if (bones[i] >= 0 && weights[i] > 0 && std::isfinite(weights[i]))
            vertex.influences.add(uint16_t(bones[i]), weights[i]);
    }
    in.skip(kind == Spherical ? 10 : 1, floatSize);
    return vertex;
}

Material readMaterial(Input& in, size_t textures, size_t indicesLeft)
{
    Material material;
    material.name = in.name();
    material.diffuse = in.read<glm::vec4>();
    in.skip(7, floatSize); // Specular and ambient.
    material.isTwoSided = (in.read<uint8_t>() & 1) != 0;
    in.skip(5, floatSize); // The outline.
    material.texture = in.index(Indexed::Texture, textures);
    in.skip(in.sizeOf(Indexed::Texture) + 1); // The sphere map.
    const bool sharesToon = in.read<uint8_t>() == 1;
    in.skip(sharesToon ? 1 : in.sizeOf(Indexed::Texture));
    in.text();
    const auto count = in.read<int32_t>();
    material.indexCount = size_t(count);
    if (material.indexCount > indicesLeft || count % 3 != 0)
        in.refuse(Text::tr("It takes %1 corners, which are not whole triangles among the %2 that are left.")
                      .arg(count)
                      .arg(indicesLeft));
    return material;
}

void skipIk(Input& in)
{
    in.index(Indexed::Bone, in.sectionSize());
    in.skip(2, floatSize);
    for (size_t left = in.count(2); left > 0 && !in.error(); --left) {
        in.index(Indexed::Bone, in.sectionSize());
        if (in.read<uint8_t>() != 0)
            in.skip(6, floatSize);
    }
}

Bone readBone(Input& in)
{
    Bone bone;
    bone.name = in.name();
    bone.position = in.point();
    bone.parent = in.index(Indexed::Bone, in.sectionSize());
    in.skip(4); // Its layer.
    const auto flags = in.read<uint16_t>();
    bone.appendsRotation = (flags & AppendsRotation) != 0;
    bone.appendsTranslation = (flags & AppendsTranslation) != 0;
    bone.hasFixedAxis = (flags & HasFixedAxis) != 0;
    bone.isIk = (flags & IsIk) != 0;
    if ((flags & HasTailBone) != 0)
        bone.tailBone = in.index(Indexed::Bone, in.sectionSize());
    else
        bone.tailOffset = in.point();
    if (bone.appendsRotation || bone.appendsTranslation) {
        bone.appendSource = in.index(Indexed::Bone, in.sectionSize());
        bone.appendRatio = in.read<float>();
    }
    in.skip(bone.hasFixedAxis ? 3 : 0, floatSize);
    in.skip((flags & HasLocalAxes) != 0 ? 6 : 0, floatSize);
    in.skip((flags & HasOutsideParent) != 0 ? 4 : 0);
    if (bone.isIk)
        skipIk(in);
    return bone;
}

void skipMorph(Input& in)
{
    using enum Indexed;
    // For each kind, what an item names and the bytes that follow.
    static constexpr auto items = std::to_array<std::pair<Indexed, size_t>>({{Morph, 4},
                                                                             {Vertex, 12},
                                                                             {Bone, 28},
                                                                             {Vertex, 16},
                                                                             {Vertex, 16},
                                                                             {Vertex, 16},
                                                                             {Vertex, 16},
                                                                             {Vertex, 16},
                                                                             {Material, 113},
                                                                             {Morph, 4},
                                                                             {Body, 25}});
    in.name();
    in.skip(1);
    const auto kind = in.read<uint8_t>();
    if (kind >= items.size()) {
        in.refuse(Text::tr("The format has no kind %1 of these.").arg(kind));
        return;
    }
    const size_t size = in.sizeOf(items[kind].first) + items[kind].second;
    in.skip(in.count(size), size);
}

void skipDisplayFrame(Input& in)
{
    in.name();
    in.skip(1);
    for (size_t left = in.count(2); left > 0 && !in.error(); --left)
        in.skip(in.sizeOf(in.read<uint8_t>() == 0 ? Indexed::Bone : Indexed::Morph));
}

RigidBody readBody(Input& in, size_t bones)
{
    RigidBody body;
    body.name = in.name();
    body.bone = in.index(Indexed::Bone, bones);
    body.group = in.read<uint8_t>() % 16;
    body.mask = in.read<uint16_t>();
    const auto shape = in.read<uint8_t>();
    if (shape > uint8_t(RigidBody::Shape::Capsule))
        in.refuse(Text::tr("The format has no kind %1 of these.").arg(shape));
    else
        body.shape = RigidBody::Shape(shape);
    body.size = glm::abs(in.read<glm::vec3>());
    body.place.position = in.point();
    body.place.rotation = in.rotation();
    in.skip(floatSize); // Mass.
    body.linearDamping = in.read<float>();
    body.angularDamping = in.read<float>();
    in.skip(2, floatSize); // Bounce and friction.
    body.isSimulated = in.read<uint8_t>() != 0;
    return body;
}

BodyJoint readJoint(Input& in, size_t bodies)
{
    BodyJoint joint;
    in.name();
    const bool hasSixAxes = in.read<uint8_t>() <= 1;
    joint.first = in.index(Indexed::Body, bodies);
    joint.second = in.index(Indexed::Body, bodies);
    in.skip(3, floatSize);
    joint.frame = in.rotation();
    in.skip(6, floatSize); // How far it may slide.
    const auto least = in.read<glm::vec3>();
    const auto greatest = in.read<glm::vec3>();
    // Negating z reverses turns about X and Y. The further kinds of 2.1 keep other things in these numbers.
    joint.leastTurn = hasSixAxes ? Vec3(-greatest.x, -greatest.y, least.z) : Vec3(1);
    joint.greatestTurn = hasSixAxes ? Vec3(-least.x, -least.y, greatest.z) : Vec3(0);
    in.skip(3, floatSize);
    joint.hasTurnSpring = in.read<glm::vec3>() != glm::vec3(0);
    return joint;
}

void readSurface(Input& in, File& file)
{
    in.section(Text::tr("vertices"), 38, maxVertices, [&] { file.vertices.push_back(readVertex(in)); });
    in.section(Text::tr("triangle corners"), in.sizeOf(Indexed::Vertex), maxIndices,
               [&] { file.indices.push_back(uint32_t(in.index(Indexed::Vertex, file.vertices.size()))); });
    if (file.indices.size() % 3 != 0)
        in.refuse(Text::tr("Their count is not a multiple of 3."));
    for (size_t i = 0; i + 2 < file.indices.size(); i += 3)
        std::swap(file.indices[i + 1], file.indices[i + 2]);
    in.section(Text::tr("textures"), 4, maxOthers, [&] { file.textures.append(in.text()); });
    size_t left = file.indices.size();
    in.section(Text::tr("materials"), 86, maxOthers, [&] {
        file.materials.push_back(readMaterial(in, size_t(file.textures.size()), left));
        left -= file.materials.back().indexCount;
    });
    if (left > 0)
        in.refuse(Text::tr("They leave %1 triangle corners without a material.").arg(left));
}

/// What can be known only once all the bones are read.
void checkBones(Input& in, const File& file)
{
    if (in.error())
        return;
    for (size_t vertex = 0; vertex < file.vertices.size(); ++vertex) {
        const pose::Influences& each = file.vertices[vertex].influences;
        if (const size_t bone = std::ranges::max(each.joints);
            each.weights[0] > 0 && bone >= file.bones.size()) {
            in.refuse(Text::tr("Vertex %1 is weighted to bone %2, which is out of range: there are %3.")
                          .arg(vertex)
                          .arg(bone)
                          .arg(file.bones.size()));
            return;
        }
    }
    std::vector<int> parents;
    parents.reserve(file.bones.size());
    for (const Bone& bone : file.bones)
        parents.push_back(bone.parent);
    std::vector<bool> isReached(parents.size());
    for (const int bone : depthFirstOrder(parents))
        isReached[bone] = true;
    if (const auto loop = std::find(isReached.begin(), isReached.end(), false); loop != isReached.end())
        in.refuse(Text::tr("The parents of %1 form a loop.").arg(file.bones[loop - isReached.begin()].name));
}

} // namespace

Result<File> parse(const QByteArray& bytes)
{
    Input in(viewOf(bytes));
    File file;
    file.name = in.name();
    file.comments.append(in.text());
    file.comments.append(in.text());
    readSurface(in, file);
    in.section(Text::tr("bones"), 28, maxBones, [&] { file.bones.push_back(readBone(in)); });
    checkBones(in, file);
    in.section(Text::tr("morphs"), 14, maxMorphs, [&] { skipMorph(in); });
    file.morphCount = in.sectionSize();
    in.section(Text::tr("display frames"), 13, maxOthers, [&] { skipDisplayFrame(in); });
    in.section(Text::tr("rigid bodies"), 70, maxOthers,
               [&] { file.bodies.push_back(readBody(in, file.bones.size())); });
    in.section(Text::tr("joints of rigid bodies"), 107, maxBones,
               [&] { file.joints.push_back(readJoint(in, file.bodies.size())); });
    file.hasSoftBodies = in.bytesLeft() > 4 && in.read<int32_t>() > 0;
    if (const std::optional<Error>& error = in.error())
        return fail(*error);
    return file;
}

} // namespace rigsmith::exchange::pmx
