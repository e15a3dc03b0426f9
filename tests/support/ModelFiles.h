#pragma once

#include "model/exchange/Model.h"
#include "model/pose/Skin.h"
#include "tests/support/Fixtures.h"

#include <QJsonArray>
#include <QJsonObject>
#include <QTemporaryDir>

// Model files that the tests make for themselves.
namespace rigsmith::test {

/// A folder to read models from. It also tells the loader where its child program is.
class ModelFolder {
public:
    ModelFolder();

    /// Returns the file's path. `name` may have folders.
    QString put(const QString& name, const QByteArray& bytes) const;
    Result<exchange::Model> load(const QString& name, const QByteArray& bytes) const;

private:
    QTemporaryDir m_folder;
};

exchange::Model sharedModel(const QString& relative);

template <class T>
QByteArray bytesOf(const std::vector<T>& items)
{
    return {reinterpret_cast<const char*>(items.data()), qsizetype(items.size()) * qsizetype(sizeof(T))};
}

/// glTF as text, with each accessor in a buffer of its own.
class GltfText {
public:
    int addAccessor(const QByteArray& bytes, int count, const char* type, int componentType = 5126,
                    bool isNormalised = false);
    int addFloats(const std::vector<float>& numbers, const char* type);
    /// `members` are the file's other members, as JSON without the outer braces.
    QByteArray with(const QByteArray& members) const;

private:
    QJsonArray m_buffers, m_views, m_accessors;
};

/// With Y up: Base at the origin, and Tip 1 m above it.
inline const QByteArray twoJoints =
    R"("nodes": [{"name": "Base", "children": [1]}, {"name": "Tip", "translation": [0, 1, 0]}],
    "skins": [{"joints": [0, 1]}])";

/// Adds a triangle's corners, (0, 0, 0), (1, 0, 0) and (0, 1, 0), and returns their accessor.
int addTriangle(GltfText& gltf);

/// An FBX as text, in centimetres with Y up. The two are the insides of its Objects and Connections.
QByteArray fbxWith(const QByteArray& objects, const QByteArray& connections);

/// A PNG of one row, from pixels as 0xAARRGGBB.
QByteArray pngOf(const std::vector<uint32_t>& pixels);

using MemoryPoints = std::vector<std::pair<QByteArray, glm::vec3>>;

/// An MLOD P3D with one face in a visual LOD, and then a LOD of that resolution with a selection a point.
QByteArray p3dWith(const MemoryPoints& points, float resolution = 1e15F);

struct Skinned {
    std::vector<glm::vec3> positions, normals;
};

Skinned skinned(const pose::Skin& skin, const pose::Rig& rig);
/// The rig at `time`, composed.
pose::Rig posed(const std::shared_ptr<const pose::Skeleton>& skeleton, const pose::Animation& animation,
                double time);
Vec3 positionOf(const pose::Rig& rig, const QString& joint);
Vec3 restOf(const pose::Skeleton& skeleton, const QString& joint);
std::shared_ptr<const pose::Skeleton> skeletonOf(const Document& document);

} // namespace rigsmith::test
