#include "model/pose/MeshCleaning.h"

#include <algorithm>
#include <string>
#include <unordered_map>

namespace rigsmith::pose {
namespace {

/// Calls `visit` with each list that has an item a vertex.
template <class Visit>
void forEachAttribute(Mesh& mesh, Visit visit)
{
    visit(mesh.positions);
    visit(mesh.normals);
    visit(mesh.influences);
    if (!mesh.tangents.empty())
        visit(mesh.tangents);
    for (auto& uvs : mesh.uvSets)
        visit(uvs);
    for (auto& colors : mesh.colorSets)
        visit(colors);
}

/// `kept` are the vertices that stay, rising. `places` has each vertex's position among them.
void keepVertices(Mesh& mesh, std::span<const uint32_t> kept, std::span<const uint32_t> places)
{
    forEachAttribute(mesh, [&](auto& items) {
        for (size_t place = 0; place < kept.size(); ++place)
            items[place] = items[kept[place]];
        items.resize(kept.size());
        items.shrink_to_fit();
    });
    for (uint32_t& index : mesh.indices)
        index = places[index];
}

Vec3 finiteOrZero(const Vec3& vector)
{
    return isFinite(vector) ? vector : Vec3(0);
}

bool hasNoDirection(const Vec3& vector)
{
    return unitOr(finiteOrZero(vector), Vec3(0)) == Vec3(0);
}

} // namespace

void completeNormals(Mesh& mesh)
{
    std::vector<Vec3> sums(mesh.positions.size(), Vec3(0));
    for (size_t first = 0; first < mesh.indices.size(); first += 3) {
        const auto corner = [&](size_t i) { return Vec3(mesh.positions[mesh.indices[first + i]]); };
        const Vec3 area = glm::cross(corner(1) - corner(0), corner(2) - corner(0));
        for (size_t i = 0; i < 3; ++i)
            sums[mesh.indices[first + i]] += area;
    }
    mesh.mendedDirections += int(std::ranges::count_if(mesh.normals, hasNoDirection));
    mesh.normals.resize(sums.size());
    for (size_t i = 0; i < sums.size(); ++i)
        mesh.normals[i] = unitOr(finiteOrZero(mesh.normals[i]), unitOr(sums[i], unitZ));
}

void mendTangents(Mesh& mesh)
{
    for (size_t i = 0; i < mesh.tangents.size(); ++i) {
        glm::vec4& tangent = mesh.tangents[i];
        mesh.mendedDirections += hasNoDirection(Vec3(tangent)) ? 1 : 0;
        const Vec3 direction = unitOr(finiteOrZero(Vec3(tangent)), perpendicularTo(mesh.normals[i]));
        tangent = glm::vec4(direction, tangent.w < 0 ? -1 : 1);
    }
}

void computeTangents(Mesh& mesh)
{
    std::vector<Vec3> rightward(mesh.positions.size(), Vec3(0));
    std::vector<Vec3> upward = rightward;
    for (size_t first = 0; !mesh.uvSets.empty() && first < mesh.indices.size(); first += 3) {
        const auto corners = std::span(mesh.indices).subspan(first, 3);
        const auto edge = [&](size_t i) {
            return Vec3(mesh.positions[corners[i]] - mesh.positions[corners[0]]);
        };
        const Vec2 a(mesh.uvSets[0][corners[1]] - mesh.uvSets[0][corners[0]]);
        const Vec2 b(mesh.uvSets[0][corners[2]] - mesh.uvSets[0][corners[0]]);
        const double sense = glm::sign(a.x * b.y - a.y * b.x);
        const double area = glm::length(glm::cross(edge(1), edge(2)));
        for (const uint32_t corner : corners) {
            rightward[corner] += area * unitOr(sense * (edge(1) * b.y - edge(2) * a.y), Vec3(0));
            // V grows down the picture.
            upward[corner] -= area * unitOr(sense * (edge(2) * a.x - edge(1) * b.x), Vec3(0));
        }
    }
    mesh.tangents.resize(rightward.size());
    for (size_t i = 0; i < rightward.size(); ++i) {
        const Vec3 normal(mesh.normals[i]);
        const Vec3 tangent = unitOr(flattened(rightward[i], normal), perpendicularTo(normal));
        mesh.tangents[i] = glm::vec4(tangent, glm::dot(glm::cross(normal, tangent), upward[i]) < 0 ? -1 : 1);
    }
}

void dropUnusedVertices(Mesh& mesh)
{
    std::vector<bool> isUsed(mesh.positions.size());
    for (const uint32_t index : mesh.indices)
        isUsed[index] = true;
    std::vector<uint32_t> kept;
    std::vector<uint32_t> places;
    for (uint32_t vertex = 0; vertex < isUsed.size(); ++vertex) {
        places.push_back(uint32_t(kept.size()));
        if (isUsed[vertex])
            kept.push_back(vertex);
    }
    keepVertices(mesh, kept, places);
}

void joinEqualVertices(Mesh& mesh)
{
    std::unordered_map<std::string, uint32_t> seen;
    std::vector<uint32_t> kept;
    std::vector<uint32_t> places;
    for (uint32_t vertex = 0; vertex < mesh.positions.size(); ++vertex) {
        std::string key;
        forEachAttribute(mesh, [&](const auto& items) {
            key.append(reinterpret_cast<const char*>(&items[vertex]), sizeof(items[vertex]));
        });
        const auto [entry, isNew] = seen.try_emplace(std::move(key), uint32_t(kept.size()));
        places.push_back(entry->second);
        if (isNew)
            kept.push_back(vertex);
    }
    keepVertices(mesh, kept, places);
}

} // namespace rigsmith::pose
