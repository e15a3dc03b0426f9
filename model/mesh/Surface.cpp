#include "model/mesh/Surface.h"

#include "model/mesh/WeightSum.h"
#include "model/pose/Skinning.h"

namespace rigsmith::mesh {
namespace {

/// With influences that name the bones of `skeleton`, as a Surface's do.
pose::Mesh restingMesh(const pose::Skin& skin, const pose::Skeleton& skeleton)
{
    pose::Mesh mesh = skin.mesh();
    std::vector<glm::mat4> palette(mesh.joints.size());
    skin.fillPalette(skeleton.restGlobal(), {}, palette);
    pose::applyPose(mesh, palette);
    for (pose::Influences& vertex : mesh.influences) {
        WeightSum sum;
        for (size_t i = 0; i < vertex.weights.size() && vertex.weights[i] > 0; ++i) {
            const int bone = skin.bindings()[vertex.joints[i]].bone;
            sum.add(bone < 0 ? skeleton.size() : bone, vertex.weights[i]);
        }
        vertex = sum.heaviest();
    }
    return mesh;
}

} // namespace

void Surface::add(const pose::Skin& skin, const pose::Skeleton& skeleton)
{
    add(restingMesh(skin, skeleton));
}

void Surface::add(const pose::Mesh& mesh)
{
    const auto first = uint32_t(positions.size());
    positions.insert(positions.end(), mesh.positions.begin(), mesh.positions.end());
    influences.insert(influences.end(), mesh.influences.begin(), mesh.influences.end());
    for (size_t i = 0; i + 2 < mesh.indices.size(); i += 3)
        triangles.push_back(
            {first + mesh.indices[i], first + mesh.indices[i + 1], first + mesh.indices[i + 2]});
}

void Surface::add(const Surface& other, const std::vector<bool>& keeps)
{
    std::vector<uint32_t> places(keeps.size());
    for (size_t vertex = 0; vertex < keeps.size(); ++vertex) {
        if (!keeps[vertex])
            continue;
        places[vertex] = uint32_t(positions.size());
        positions.push_back(other.positions[vertex]);
        influences.push_back(other.influences[vertex]);
    }
    for (const auto& [a, b, c] : other.triangles) {
        if (keeps[a] && keeps[b] && keeps[c])
            triangles.push_back({places[a], places[b], places[c]});
    }
}

std::array<Vec3, 3> Surface::cornersOf(const Triangle& triangle) const
{
    return {Vec3(positions[triangle[0]]), Vec3(positions[triangle[1]]), Vec3(positions[triangle[2]])};
}

double Surface::areaOf(const Triangle& triangle) const
{
    const auto [a, b, c] = cornersOf(triangle);
    return glm::length(glm::cross(b - a, c - a)) / 2;
}

Surface surfaceOf(std::span<const pose::Skin> skins, const pose::Skeleton& skeleton)
{
    Surface surface;
    for (const pose::Skin& skin : skins)
        surface.add(skin, skeleton);
    return surface;
}

pose::Mesh meshAtRest(const pose::Skin& skin, const std::shared_ptr<const pose::Skeleton>& skeleton)
{
    pose::Mesh mesh = restingMesh(skin, *skeleton);
    mesh.skeleton = skeleton;
    mesh.bindAtRest();
    mesh.joints.emplace_back(); // For the character as a whole.
    return mesh;
}

Deformer::Deformer(const pose::Skeleton& skeleton) : m_matrices(size_t(skeleton.size()) + 1, glm::mat4x3(1))
{
    for (const Transform& rest : skeleton.restGlobal())
        m_fromRest.push_back(inverse(rest));
}

void Deformer::follow(const pose::Rig& rig)
{
    for (size_t joint = 0; joint < m_fromRest.size(); ++joint)
        m_matrices[joint] = glm::mat4x3(pose::matrixOf(rig.world()[joint] * m_fromRest[joint]));
    m_matrices.back() = glm::mat4x3(pose::matrixOf(rig.placement()));
}

glm::vec3 Deformer::operator()(const glm::vec3& point, const pose::Influences& influences) const
{
    glm::vec3 moved(0);
    for (size_t i = 0; i < influences.weights.size() && influences.weights[i] > 0; ++i)
        moved += influences.weights[i] * (m_matrices[influences.joints[i]] * glm::vec4(point, 1));
    return moved;
}

void Deformer::apply(const Surface& surface, std::vector<glm::vec3>& positions) const
{
    positions.resize(surface.positions.size());
    for (size_t vertex = 0; vertex < positions.size(); ++vertex)
        positions[vertex] = (*this)(surface.positions[vertex], surface.influences[vertex]);
}

} // namespace rigsmith::mesh
