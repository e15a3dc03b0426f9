#include "model/core/Text.h"
#include "model/exchange/UniqueNames.h"
#include "model/exchange/gltf/GltfAccessors.h"
#include "model/exchange/gltf/GltfParts.h"

#include <algorithm>
#include <numeric>

namespace rigsmith::exchange {
namespace {

using pose::Mesh;
using Attributes = std::map<std::string, int>;

/// Reads one primitive. After a fault it gives empty lists, and finish() tells the first.
class PrimitiveReader {
public:
    PrimitiveReader(const tinygltf::Model& gltf, const tinygltf::Primitive& primitive, const QString& name)
        : m_gltf(gltf), m_primitive(primitive), m_unread(primitive.attributes), m_mesh{name}
    {
    }

    void readVertices();
    /// Returns how many vertices had more than four.
    int readWeights();
    void bakeMorphs(std::span<const double> weights);
    void readTriangles();
    const Attributes& unreadAttributes() const { return m_unread; }
    Result<Mesh> finish();

private:
    /// An item a vertex, or none where there is no such attribute. Numbers that an item lacks are 1.
    template <class Vector>
    std::vector<Vector> read(const Attributes& attributes, const std::string& name);
    template <class Vector>
    std::vector<Vector> take(const std::string& name);

    const tinygltf::Model& m_gltf;
    const tinygltf::Primitive& m_primitive;
    Attributes m_unread;
    Mesh m_mesh;
    std::optional<Error> m_fault;
};

template <class Vector>
std::vector<Vector> PrimitiveReader::read(const Attributes& attributes, const std::string& name)
{
    const auto accessor = attributes.find(name);
    if (m_fault || accessor == attributes.end())
        return {};
    const auto numbers = readAccessor(m_gltf, accessor->second);
    if (!numbers) {
        m_fault = numbers.error();
        return {};
    }
    const size_t count = m_gltf.accessors[accessor->second].count;
    if (!m_mesh.positions.empty() && count != m_mesh.positions.size()) {
        m_fault =
            Error{Text::tr("%1 of the mesh %2 does not have an item for each vertex. Export the file again.")
                      .arg(toQString(name), m_mesh.name)};
        return {};
    }
    std::vector<Vector> items(count, Vector(1));
    const size_t width = count == 0 ? 0 : numbers->size() / count;
    for (size_t item = 0; item < count; ++item)
        std::copy_n(&(*numbers)[item * width], std::min(width, size_t(Vector::length())), &items[item].x);
    return items;
}

template <class Vector>
std::vector<Vector> PrimitiveReader::take(const std::string& name)
{
    std::vector<Vector> items = read<Vector>(m_unread, name);
    m_unread.erase(name);
    return items;
}

void PrimitiveReader::readVertices()
{
    m_mesh.positions = take<glm::vec3>("POSITION");
    m_mesh.normals = take<glm::vec3>("NORMAL");
    m_mesh.tangents = take<glm::vec4>("TANGENT");
    for (int set = 0; m_unread.contains("TEXCOORD_" + std::to_string(set)); ++set)
        m_mesh.uvSets.push_back(take<glm::vec2>("TEXCOORD_" + std::to_string(set)));
    for (int set = 0; m_unread.contains("COLOR_" + std::to_string(set)); ++set)
        m_mesh.colorSets.push_back(take<glm::vec4>("COLOR_" + std::to_string(set)));
}

int PrimitiveReader::readWeights()
{
    m_mesh.influences.resize(m_mesh.positions.size());
    std::vector<bool> isTrimmed(m_mesh.positions.size());
    for (int set = 0; m_unread.contains("JOINTS_" + std::to_string(set)); ++set) {
        const auto joints = take<glm::vec4>("JOINTS_" + std::to_string(set));
        const auto weights = take<glm::vec4>("WEIGHTS_" + std::to_string(set));
        for (size_t vertex = 0; vertex < std::min({joints.size(), weights.size(), isTrimmed.size()});
             ++vertex) {
            for (int i = 0; i < 4; ++i) {
                // The largest number is that of no joint, which the binding drops with a note.
                const float joint = joints[vertex][i];
                const auto entry = uint16_t(joint >= 0 && joint < 65535 ? joint : 65535);
                if (!m_mesh.influences[vertex].add(entry, weights[vertex][i]))
                    isTrimmed[vertex] = true;
            }
        }
    }
    return int(std::count(isTrimmed.begin(), isTrimmed.end(), true));
}

void PrimitiveReader::bakeMorphs(std::span<const double> weights)
{
    for (size_t target = 0; target < std::min(weights.size(), m_primitive.targets.size()); ++target) {
        if (weights[target] == 0)
            continue;
        const auto displace = [&](auto& items, const char* name) {
            const auto shifts = read<glm::vec3>(m_primitive.targets[target], name);
            for (size_t vertex = 0; vertex < std::min(items.size(), shifts.size()); ++vertex) {
                for (int i = 0; i < 3; ++i)
                    items[vertex][i] += float(weights[target]) * shifts[vertex][i];
            }
        };
        displace(m_mesh.positions, "POSITION");
        displace(m_mesh.normals, "NORMAL");
        displace(m_mesh.tangents, "TANGENT");
    }
}

void PrimitiveReader::readTriangles()
{
    if (m_fault || m_mesh.positions.empty())
        return;
    std::vector<uint32_t> corners(m_mesh.positions.size());
    std::iota(corners.begin(), corners.end(), 0);
    if (m_primitive.indices >= 0) {
        auto listed = readIndices(m_gltf, m_primitive.indices);
        if (!listed) {
            m_fault = listed.error();
            return;
        }
        corners = std::move(*listed);
    }
    if (!corners.empty() && std::ranges::max(corners) >= m_mesh.positions.size()) {
        m_fault = Error{
            Text::tr("A triangle of the mesh %1 has the vertex %2, which is missing. Export the file again.")
                .arg(m_mesh.name, QString::number(std::ranges::max(corners)))};
        return;
    }
    std::vector<uint32_t>& indices = m_mesh.indices;
    if (m_primitive.mode == TINYGLTF_MODE_TRIANGLE_STRIP) {
        for (size_t i = 0; i + 2 < corners.size(); ++i)
            indices.insert(indices.end(), {corners[i], corners[i + 1 + i % 2], corners[i + 2 - i % 2]});
    } else if (m_primitive.mode == TINYGLTF_MODE_TRIANGLE_FAN) {
        for (size_t i = 0; i + 2 < corners.size(); ++i)
            indices.insert(indices.end(), {corners[i + 1], corners[i + 2], corners[0]});
    } else {
        indices = std::move(corners);
        indices.resize(indices.size() / 3 * 3);
    }
}

Result<Mesh> PrimitiveReader::finish()
{
    if (m_fault)
        return fail(*m_fault);
    return std::move(m_mesh);
}

bool hasTriangles(const tinygltf::Primitive& primitive)
{
    return primitive.mode < TINYGLTF_MODE_POINTS || primitive.mode >= TINYGLTF_MODE_TRIANGLES;
}

} // namespace

Result<> readMeshes(const tinygltf::Model& gltf, const NodeNumbers& numbers, const Materials& materials,
                    FileScene& scene)
{
    QStringList notShown;
    QStringList unknownAttributes;
    for (size_t index = 0; index < gltf.nodes.size(); ++index) {
        const tinygltf::Node& node = gltf.nodes[index];
        if (node.mesh < 0)
            continue;
        if (size_t(node.mesh) >= gltf.meshes.size() || node.skin >= std::ssize(gltf.skins))
            return fail(
                Text::tr("The mesh or skin of node %1 is missing. Export the file again.").arg(index));
        const tinygltf::Mesh& source = gltf.meshes[node.mesh];
        QString name = toQString(node.name.empty() ? source.name : node.name);
        if (name.isEmpty())
            name = QStringLiteral("Mesh_%1").arg(node.mesh);
        if (numbers[index] < 0) {
            notShown.append(name);
            continue;
        }
        for (const tinygltf::Primitive& primitive : source.primitives) {
            if (!hasTriangles(primitive)) {
                scene.meshesWithLines.append(name);
                continue;
            }
            PrimitiveReader reader(gltf, primitive, name);
            reader.readVertices();
            scene.trimmedVertices += reader.readWeights();
            reader.bakeMorphs(node.weights.empty() ? source.weights : node.weights);
            reader.readTriangles();
            auto mesh = reader.finish();
            if (!mesh)
                return fail(mesh.error());
            if (size_t(primitive.material) < materials.size())
                mesh->material = materials[primitive.material];
            if (node.skin < 0)
                mesh->influences.clear();
            if (!primitive.targets.empty())
                scene.morphedMeshes.append(name);
            for (const auto& [attribute, accessor] : reader.unreadAttributes())
                unknownAttributes.append(toQString(attribute));
            scene.meshes.push_back({.holder = numbers[index], .skin = node.skin, .mesh = std::move(*mesh)});
        }
    }
    std::ranges::stable_sort(scene.meshes, {}, &FileMesh::holder);
    if (!notShown.isEmpty())
        scene.meshNotes.append(
            Text::tr("These meshes are not in the file's main scene, and are left out: %1.")
                .arg(shortList(notShown)));
    if (!unknownAttributes.isEmpty())
        scene.meshNotes.append(
            Text::tr("These custom attributes are not kept: %1.").arg(shortList(unknownAttributes)));
    return {};
}

} // namespace rigsmith::exchange
