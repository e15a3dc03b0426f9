#include "tests/support/PmxDraft.h"

namespace rigsmith::test {
namespace {

struct Output {
    const PmxDraft& draft;
    QByteArray bytes;

    template <class... T>
    void put(const T&... values)
    {
        (bytes.append(reinterpret_cast<const char*>(&values), sizeof(values)), ...);
    }
    void count(size_t size) { put(int32_t(size)); }
    void zeros(qsizetype size) { bytes.append(size, '\0'); }
    void index(int value) { bytes.append(reinterpret_cast<const char*>(&value), draft.indexSize); }
    void text(const QString& value)
    {
        const QByteArray encoded =
            draft.isUtf8 ? value.toUtf8()
                         : QByteArray(reinterpret_cast<const char*>(value.utf16()), 2 * value.size());
        count(size_t(encoded.size()));
        bytes += encoded;
    }
    void names(const QString& japanese)
    {
        text(japanese);
        text({});
    }
};

void write(Output& out, const PmxDraft::Vertex& vertex)
{
    out.put(vertex.position, glm::vec3(0, 0, -1), glm::vec2(0.25F, 0.75F));
    out.zeros(qsizetype(16) * out.draft.extraVectors);
    out.put(vertex.kind);
    const size_t bones = vertex.kind == 0 ? 1 : vertex.kind % 2 == 1 ? 2 : 4;
    for (size_t i = 0; i < bones; ++i)
        out.index(vertex.bones[i]);
    if (bones == 2)
        out.put(vertex.weights[0]);
    if (bones == 4)
        out.put(vertex.weights);
    out.zeros(vertex.kind == 3 ? 40 : 4);
}

void writeMaterial(Output& out)
{
    out.count(1);
    out.text(out.draft.texture);
    out.count(1);
    out.names("肌");
    out.put(glm::vec4(1));
    out.zeros(28);
    out.put(uint8_t(1));
    out.zeros(20);
    out.index(out.draft.texture.isEmpty() ? -1 : 0);
    out.index(-1);
    out.put(uint8_t(0), uint8_t(1), uint8_t(0));
    out.text({});
    out.count(out.draft.corners.size());
}

void write(Output& out, const PmxDraft::Bone& bone)
{
    out.names(bone.name);
    out.put(bone.position);
    out.index(bone.parent);
    out.put(0, uint16_t((bone.copies >= 0 ? 0x100 : 0) | (bone.isTwist ? 0x400 : 0)), glm::vec3(0));
    if (bone.copies >= 0) {
        out.index(bone.copies);
        out.put(1.0F);
    }
    if (bone.isTwist)
        out.put(glm::vec3(1, 0, 0));
}

void writeMorphsAndFrame(Output& out)
{
    constexpr std::array sizes{4, 12, 28, 16, 16, 16, 16, 16, 113, 4, 25};
    out.count(sizes.size());
    for (size_t kind = 0; kind < sizes.size(); ++kind) {
        out.names({});
        out.put(uint8_t(1), uint8_t(kind), 1);
        out.zeros(out.draft.indexSize + sizes[kind]);
    }
    out.count(1);
    out.names("Root");
    out.put(uint8_t(1), 1, uint8_t(0));
    out.index(0);
}

void writePhysics(Output& out)
{
    out.count(out.draft.bodies.size());
    for (const PmxDraft::Body& body : out.draft.bodies) {
        out.names({});
        out.index(body.bone);
        out.put(body.group, body.mask, body.shape, body.size, body.position, body.rotation);
        out.put(1.0F, 0.5F, 0.5F, 0.0F, 0.0F, body.mode);
    }
    out.count(out.draft.joints.size());
    for (const PmxDraft::Joint& joint : out.draft.joints) {
        out.names({});
        out.zeros(1);
        out.index(joint.first);
        out.index(joint.second);
        out.zeros(48);
        out.put(joint.leastTurn, joint.greatestTurn);
        out.zeros(24);
    }
}

} // namespace

int PmxDraft::find(const QString& bone) const
{
    return int(std::ranges::find(bones, bone, &Bone::name) - bones.begin());
}

void PmxDraft::addTriangleOn(int bone)
{
    // Clockwise from the front, as the format has it.
    for (const glm::vec3& offset : {glm::vec3(-0.5F, -1, 0), glm::vec3(0, 0, 0), glm::vec3(0.5F, -1, 0)}) {
        corners.push_back(int(vertices.size()));
        vertices.push_back({.position = bones[bone].position + offset, .bones = {bone, -1, -1, -1}});
    }
}

QByteArray PmxDraft::bytes() const
{
    Output out{*this, "PMX "};
    out.put(version, uint8_t(8), uint8_t(isUtf8), extraVectors);
    out.bytes.append(6, char(indexSize));
    out.names("人形");
    out.names(comment);
    out.count(vertices.size());
    for (const Vertex& vertex : vertices)
        write(out, vertex);
    out.count(corners.size());
    for (const int corner : corners)
        out.index(corner);
    writeMaterial(out);
    out.count(bones.size());
    for (const Bone& bone : bones)
        write(out, bone);
    writeMorphsAndFrame(out);
    writePhysics(out);
    if (version > 2)
        out.count(0);
    return out.bytes;
}

PmxDraft pmxOf(Doll doll)
{
    doll.rename({{"Hips", "下半身"},
                 {"Spine", "上半身"},
                 {"Spine1", "上半身２"},
                 {"Spine2", "上半身3"},
                 {"Neck", "首"},
                 {"Head", "頭"},
                 {"*Clavicle", "*肩"},
                 {"*Arm", "*腕"},
                 {"*ForeArm", "*ひじ"},
                 {"*Hand", "*手首"},
                 {"*UpLeg", "*足"},
                 {"*Leg", "*ひざ"},
                 {"*Foot", "*足首"},
                 {"*ToeBase", "*足先ＥＸ"}},
                "左", "右");
    const auto skeleton = doll.skeleton();
    PmxDraft draft;
    QHash<int, int> bodies;
    for (int joint = 0; joint < skeleton->size(); ++joint) {
        const Vec3 place = skeleton->restGlobal()[joint].position / 0.08;
        const glm::vec3 position(place.y, place.z, -place.x);
        draft.bones.push_back({skeleton->name(joint), skeleton->parent(joint), position});
        draft.addTriangleOn(joint);
        const bool swings = skeleton->name(joint).startsWith(u'髪');
        if (!swings && skeleton->name(joint) != u"頭")
            continue;
        bodies.insert(joint, int(draft.bodies.size()));
        draft.bodies.push_back(
            {.bone = joint, .mode = uint8_t(swings ? 2 : 0), .position = position - glm::vec3(0, 0.625F, 0)});
        if (swings)
            draft.joints.push_back(
                {bodies[skeleton->parent(joint)], bodies[joint], glm::vec3(-0.3F), glm::vec3(0.3F)});
    }
    return draft;
}

Doll dollWithHair()
{
    Doll doll({.hasFingers = false});
    doll.addChain("髪", "Head", {-0.12, 0, 1.65}, {0, 0, -0.1}, 3);
    return doll;
}

} // namespace rigsmith::test
