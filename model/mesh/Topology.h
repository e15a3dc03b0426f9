#pragma once

#include "model/mesh/Surface.h"

namespace rigsmith::mesh {

/// How a surface hangs together. Vertices at one place count as one, since a file splits them at each seam
/// of its UVs, normals and materials.
class Topology {
public:
    explicit Topology(const Surface& surface);

    /// The vertex that stands for all those at this one's place.
    uint32_t leadOf(uint32_t vertex) const { return m_leads[vertex]; }
    /// The leads that share an edge with the vertex.
    const std::vector<uint32_t>& neighboursOf(uint32_t vertex) const { return m_neighbours[leadOf(vertex)]; }
    /// For each vertex, the number of its connected piece, from 0.
    std::vector<int> pieces() const;

    struct Start {
        uint32_t vertex;
        float distance;
    };
    /// For each vertex, the metres along edges from the nearest start; infinite where none leads to it.
    std::vector<float> distancesFrom(std::span<const Start> starts) const;

private:
    std::vector<glm::vec3> m_positions;
    std::vector<uint32_t> m_leads;
    std::vector<std::vector<uint32_t>> m_neighbours;
};

} // namespace rigsmith::mesh
