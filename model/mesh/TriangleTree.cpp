#include "model/mesh/TriangleTree.h"

#include <algorithm>

namespace rigsmith::mesh {
namespace {

using glm::vec3;

/// The shares of the corners in the triangle's nearest place to `point`.
vec3 nearestShares(const std::array<vec3, 3>& corners, const vec3& point)
{
    const auto& [a, b, c] = corners;
    const vec3 normal = glm::cross(b - a, c - a);
    const vec3 areas(glm::dot(normal, glm::cross(b - point, c - point)),
                     glm::dot(normal, glm::cross(c - point, a - point)),
                     glm::dot(normal, glm::cross(a - point, b - point)));
    if (areas.x > 0 && areas.y > 0 && areas.z > 0)
        return areas / (areas.x + areas.y + areas.z);

    vec3 shares(1, 0, 0);
    float least = INFINITY;
    for (int from = 0; from < 3; ++from) {
        const int to = (from + 1) % 3;
        const vec3 edge = corners[to] - corners[from];
        const float along = std::clamp(
            glm::dot(point - corners[from], edge) / std::max(glm::dot(edge, edge), 1e-20F), 0.0F, 1.0F);
        const vec3 gap = corners[from] + along * edge - point;
        if (glm::dot(gap, gap) < least) {
            least = glm::dot(gap, gap);
            shares = vec3(0);
            shares[from] = 1 - along;
            shares[to] = along;
        }
    }
    return shares;
}

float distanceToBox(const vec3& low, const vec3& high, const vec3& point)
{
    return glm::distance(point, glm::clamp(point, low, high));
}

} // namespace

TriangleTree::TriangleTree(const Surface& surface)
    : m_positions(surface.positions), m_triangles(surface.triangles)
{
    if (!m_triangles.empty())
        split(0, uint32_t(m_triangles.size()));
    moveTo(surface.positions);
}

void TriangleTree::split(uint32_t first, uint32_t count)
{
    const size_t index = m_nodes.size();
    m_nodes.push_back({.first = first, .count = count});
    if (!m_nodes.back().isLeaf()) {
        const auto centre = [this](const Triangle& triangle) {
            return m_positions[triangle[0]] + m_positions[triangle[1]] + m_positions[triangle[2]];
        };
        const std::span triangles = std::span(m_triangles).subspan(first, count);
        vec3 low(INFINITY);
        vec3 high(-INFINITY);
        for (const Triangle& triangle : triangles) {
            low = glm::min(low, centre(triangle));
            high = glm::max(high, centre(triangle));
        }
        const vec3 size = high - low;
        const int axis = size.x >= std::max(size.y, size.z) ? 0 : size.y >= size.z ? 1 : 2;
        std::ranges::nth_element(triangles, triangles.begin() + count / 2, {},
                                 [&](const Triangle& triangle) { return centre(triangle)[axis]; });
        split(first, count / 2);
        split(first + count / 2, count - count / 2);
    }
    m_nodes[index].end = uint32_t(m_nodes.size());
}

std::span<const Triangle> TriangleTree::trianglesOf(const Node& node) const
{
    return std::span(m_triangles).subspan(node.first, node.count);
}

void TriangleTree::moveTo(std::span<const vec3> positions)
{
    std::ranges::copy(positions, m_positions.begin());
    for (size_t index = m_nodes.size(); index-- > 0;) {
        Node& node = m_nodes[index];
        if (!node.isLeaf()) {
            const Node& left = m_nodes[index + 1];
            const Node& right = m_nodes[left.end];
            node.low = glm::min(left.low, right.low);
            node.high = glm::max(left.high, right.high);
            continue;
        }
        node.low = vec3(INFINITY);
        node.high = vec3(-INFINITY);
        for (const Triangle& triangle : trianglesOf(node)) {
            for (const uint32_t vertex : triangle) {
                node.low = glm::min(node.low, m_positions[vertex]);
                node.high = glm::max(node.high, m_positions[vertex]);
            }
        }
    }
}

std::optional<TriangleTree::Hit> TriangleTree::nearest(const vec3& point, float reach,
                                                       const Filter& accepts) const
{
    std::optional<Hit> best;
    if (!m_nodes.empty())
        searchNearest(0, point, accepts, reach, best);
    return best;
}

void TriangleTree::searchNearest(uint32_t node, const vec3& point, const Filter& accepts, float& reach,
                                 std::optional<Hit>& best) const
{
    if (m_nodes[node].isLeaf()) {
        for (const Triangle& triangle : trianglesOf(m_nodes[node])) {
            if (accepts && !accepts(triangle))
                continue;
            const std::array corners{m_positions[triangle[0]], m_positions[triangle[1]],
                                     m_positions[triangle[2]]};
            const vec3 shares = nearestShares(corners, point);
            const vec3 place = shares.x * corners[0] + shares.y * corners[1] + shares.z * corners[2];
            if (const float distance = glm::distance(place, point); distance < reach) {
                reach = distance;
                best = {.triangle = triangle, .shares = shares, .point = place, .distance = distance};
            }
        }
        return;
    }
    const auto withDistance = [&](uint32_t child) {
        return std::pair(distanceToBox(m_nodes[child].low, m_nodes[child].high, point), child);
    };
    const auto left = withDistance(node + 1);
    const auto right = withDistance(m_nodes[node + 1].end);
    for (const auto& [distance, child] : {std::min(left, right), std::max(left, right)}) {
        if (distance < reach)
            searchNearest(child, point, accepts, reach, best);
    }
}

int TriangleTree::closedSides(const vec3& point, int axis) const
{
    const int u = (axis + 1) % 3;
    const int v = (axis + 2) % 3;
    const auto across = [=](const vec3& from, const vec3& to) { return from[u] * to[v] - from[v] * to[u]; };
    int ahead = 0;
    int behind = 0;
    for (size_t index = 0; index < m_nodes.size();) {
        const Node& node = m_nodes[index];
        if (point[u] < node.low[u] || point[u] > node.high[u] || point[v] < node.low[v] ||
            point[v] > node.high[v]) {
            index = node.end;
            continue;
        }
        ++index;
        if (!node.isLeaf())
            continue;
        for (const Triangle& triangle : trianglesOf(node)) {
            const vec3 a = m_positions[triangle[0]] - point;
            const vec3 b = m_positions[triangle[1]] - point;
            const vec3 c = m_positions[triangle[2]] - point;
            const vec3 areas(across(b, c), across(c, a), across(a, b));
            const int facing = areas.x > 0 ? 1 : -1;
            const vec3 shares = areas * float(facing);
            if (shares.x > 0 && shares.y > 0 && shares.z > 0)
                (glm::dot(shares, vec3(a[axis], b[axis], c[axis])) > 0 ? ahead : behind) += facing;
        }
    }
    return int(ahead != 0) + int(behind != 0);
}

bool TriangleTree::encloses(const vec3& point) const
{
    // A garment and a body often have vertices in one plane, where a ray would slip along the edges.
    const vec3 nudged = point + vec3(1.3e-5, 2.9e-5, 4.7e-5);
    const int level = closedSides(nudged, 0) + closedSides(nudged, 1);
    return level == 4 || (level >= 2 && level + closedSides(nudged, 2) >= 4);
}

} // namespace rigsmith::mesh
