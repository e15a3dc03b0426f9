#include "tests/support/ModelFiles.h"

#include "model/core/Files.h"
#include "model/exchange/ModelLoader.h"
#include "model/pose/SkeletonDraft.h"
#include "model/pose/Skinning.h"

#include <QDir>
#include <QJsonDocument>
#include <QtEndian>

namespace rigsmith::test {
namespace {

int jointOf(const pose::Skeleton& skeleton, const QString& name)
{
    if (skeleton.find(name) < 0)
        throw std::runtime_error("There is no joint " + name.toStdString());
    return skeleton.find(name);
}

QByteArray tag(const QByteArray& name, const QByteArray& data)
{
    return '\1' + name + '\0' + bytesOf<uint32_t>({uint32_t(data.size())}) + data;
}

QByteArray bigEndian(uint32_t number)
{
    return bytesOf<uint32_t>({qToBigEndian(number)});
}

QByteArray pngChunk(const QByteArray& type, const QByteArray& data)
{
    // A name's hash is the same CRC-32.
    const QByteArray body = type + data;
    const auto crc = uint32_t(anvil::hashOf(std::string_view(body.constData(), size_t(body.size()))));
    return bigEndian(uint32_t(data.size())) + body + bigEndian(crc);
}

} // namespace

ModelFolder::ModelFolder()
{
    exchange::ModelLoader::setChildProgram(programPath("rigsmith-cli"));
}

QString ModelFolder::put(const QString& name, const QByteArray& bytes) const
{
    const QString path = m_folder.filePath(name);
    QDir().mkpath(QFileInfo(path).path());
    must(saveFile(path, bytes));
    return path;
}

Result<exchange::Model> ModelFolder::load(const QString& name, const QByteArray& bytes) const
{
    return exchange::loadModel(put(name, bytes));
}

exchange::Model sharedModel(const QString& relative)
{
    exchange::ModelLoader::setChildProgram(programPath("rigsmith-cli"));
    return must(exchange::loadModel(sharedPath("outside/" + relative)));
}

int GltfText::addAccessor(const QByteArray& bytes, int count, const char* type, int componentType,
                          bool isNormalised)
{
    const int index = int(m_accessors.size());
    m_buffers.append(
        QJsonObject{{"byteLength", bytes.size()},
                    {"uri", "data:application/octet-stream;base64," + QString(bytes.toBase64())}});
    m_views.append(QJsonObject{{"buffer", index}, {"byteLength", bytes.size()}});
    m_accessors.append(QJsonObject{{"bufferView", index},
                                   {"count", count},
                                   {"type", type},
                                   {"componentType", componentType},
                                   {"normalized", isNormalised}});
    return index;
}

int GltfText::addFloats(const std::vector<float>& numbers, const char* type)
{
    const int width = QByteArray(type).startsWith("VEC") ? type[3] - '0' : 1;
    return addAccessor(bytesOf(numbers), int(numbers.size()) / width, type);
}

QByteArray GltfText::with(const QByteArray& members) const
{
    const QJsonObject data{{"asset", QJsonObject{{"version", "2.0"}}},
                           {"buffers", m_buffers},
                           {"bufferViews", m_views},
                           {"accessors", m_accessors}};
    return QJsonDocument(data).toJson(QJsonDocument::Compact).chopped(1) + ',' + members + '}';
}

int addTriangle(GltfText& gltf)
{
    return gltf.addFloats({0, 0, 0, 1, 0, 0, 0, 1, 0}, "VEC3");
}

QByteArray fbxWith(const QByteArray& objects, const QByteArray& connections)
{
    return R"(; FBX 7.4.0 project file
FBXHeaderExtension: {
    FBXVersion: 7400
}
GlobalSettings: {
    Properties70: {
        P: "UpAxis", "int", "Integer", "",1
        P: "UnitScaleFactor", "double", "Number", "",1
    }
}
Objects: {
)" + objects +
           "\n}\nConnections: {\n" + connections + "\n}\n";
}

QByteArray pngOf(const std::vector<uint32_t>& pixels)
{
    QByteArray row(1, '\0');
    for (const uint32_t pixel : pixels)
        row += bigEndian(pixel << 8 | pixel >> 24);
    const QByteArray header =
        bigEndian(uint32_t(pixels.size())) + bigEndian(1) + bytesOf<uint8_t>({8, 6, 0, 0, 0});
    return "\x89PNG\r\n\x1A\n" + pngChunk("IHDR", header) + pngChunk("IDAT", qCompress(row).mid(4)) +
           pngChunk("IEND", {});
}

QByteArray p3dWith(const MemoryPoints& points, float resolution)
{
    const QByteArray end = tag("#EndOfFile#", {});
    QByteArray bytes = "MLOD" + bytesOf<uint32_t>({257, 2});
    bytes += "P3DM" + bytesOf<uint32_t>({28, 256, 3, 1, 1, 0}) + QByteArray(3 * 16 + 12 + 72, '\0') +
             "a.paa" + '\0' + '\0' + "TAGG" + tag("#UVSet#", "1234") + end + bytesOf<float>({1});
    bytes += "P3DM" + bytesOf<uint32_t>({28, 256, uint32_t(points.size()), 0, 0, 0});
    for (const auto& [name, point] : points)
        bytes += bytesOf<float>({point.x, point.y, point.z, 0});
    bytes += "TAGG";
    for (size_t i = 0; i < points.size(); ++i)
        bytes +=
            tag(points[i].first, QByteArray(qsizetype(points.size()), '\0').replace(qsizetype(i), 1, "\1"));
    return bytes + end + bytesOf<float>({resolution});
}

Skinned skinned(const pose::Skin& skin, const pose::Rig& rig)
{
    std::vector<glm::mat4> palette(skin.mesh().joints.size());
    skin.fillPalette(rig, palette);
    Skinned result{skin.mesh().positions, skin.mesh().normals};
    pose::skinVertices(skin.mesh(), palette, result.positions, result.normals);
    return result;
}

pose::Rig posed(const std::shared_ptr<const pose::Skeleton>& skeleton, const pose::Animation& animation,
                double time)
{
    pose::Rig rig(skeleton);
    animation.sample(time, rig.editLocal());
    rig.setPlacement(animation.travel(time));
    rig.compose();
    return rig;
}

Vec3 positionOf(const pose::Rig& rig, const QString& joint)
{
    return rig.world()[jointOf(rig.skeleton(), joint)].position;
}

Vec3 restOf(const pose::Skeleton& skeleton, const QString& joint)
{
    return skeleton.restGlobal()[jointOf(skeleton, joint)].position;
}

std::shared_ptr<const pose::Skeleton> skeletonOf(const Document& document)
{
    pose::SkeletonDraft draft;
    for (const anvil::Bone& bone : *document.bones())
        draft.add(bone.name, bone.hash, bone.world, bone.parent);
    return draft.build();
}

} // namespace rigsmith::test
