#include "model/mesh/Topology.h"

#include <algorithm>
#include <numeric>
#include <queue>

namespace rigsmith::mesh {
namespace {

std::vector<uint32_t> leadsOf(std::span<const glm::vec3> positions)
{
    constexpr float samePlace = 5e-5F;
    // Sorted along a slant, since many vertices of a mesh share a height or lie in its plane of symmetry.
    const auto rank = [&](uint32_t vertex) {
        return glm::dot(positions[vertex], glm::vec3(0.48, 0.6, 0.64));
    };
    std::vector<uint32_t> leads(positions.size());
    std::iota(leads.begin(), leads.end(), 0);
    std::vector<uint32_t> order = leads;
    std::ranges::stable_sort(order, {}, rank);
    for (auto lead = order.begin(); lead != order.end(); ++lead) {
        if (leads[*lead] != *lead)
            continue;
        for (auto other = lead + 1; other != order.end() && rank(*other) - rank(*lead) <= samePlace;
             ++other) {
            if (glm::distance(positions[*lead], positions[*other]) <= samePlace)
                leads[*other] = *lead;
        }
    }
    return leads;
}

} // namespace

Topology::Topology(const Surface& surface)
    : m_positions(surface.positions), m_leads(leadsOf(m_positions)), m_neighbours(m_leads.size())
{
    const auto join = [this](uint32_t from, uint32_t to) {
        if (from != to && std::ranges::count(m_neighbours[from], to) == 0) {
            m_neighbours[from].push_back(to);
            m_neighbours[to].push_back(from);
        }
    };
    for (const Triangle& triangle : surface.triangles) {
        for (size_t corner = 0; corner < 3; ++corner)
            join(leadOf(triangle[corner]), leadOf(triangle[(corner + 1) % 3]));
    }
}

std::vector<int> Topology::pieces() const
{
    std::vector<int> pieces(m_leads.size(), -1);
    int count = 0;
    for (uint32_t vertex = 0; vertex < pieces.size(); ++vertex) {
        if (pieces[leadOf(vertex)] < 0) {
            for (std::vector open{leadOf(vertex)}; !open.empty();) {
                const uint32_t next = open.back();
                open.pop_back();
                if (pieces[next] >= 0)
                    continue;
                pieces[next] = count;
                open.insert(open.end(), m_neighbours[next].begin(), m_neighbours[next].end());
            }
            ++count;
        }
        pieces[vertex] = pieces[leadOf(vertex)];
    }
    return pieces;
}

std::vector<float> Topology::distancesFrom(std::span<const Start> starts) const
{
    using Reached = std::pair<float, uint32_t>;
    std::vector<float> distances(m_leads.size(), INFINITY);
    std::priority_queue<Reached, std::vector<Reached>, std::greater<>> open;
    const auto reach = [&](uint32_t lead, float distance) {
        if (distance < distances[lead]) {
            distances[lead] = distance;
            open.emplace(distance, lead);
        }
    };
    for (const Start& start : starts)
        reach(leadOf(start.vertex), start.distance);
    while (!open.empty()) {
        const auto [distance, lead] = open.top();
        open.pop();
        if (distance > distances[lead])
            continue;
        for (const uint32_t next : m_neighbours[lead])
            reach(next, distance + glm::distance(m_positions[lead], m_positions[next]));
    }
    for (uint32_t vertex = 0; vertex < distances.size(); ++vertex)
        distances[vertex] = distances[leadOf(vertex)];
    return distances;
}

} // namespace rigsmith::mesh
