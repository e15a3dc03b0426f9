#pragma once

#include "model/mesh/Surface.h"

#include <functional>
#include <optional>

namespace rigsmith::mesh {

/// Boxes around a surface's triangles, for asking what is near a point and whether it is inside. The surface
/// may move.
class TriangleTree {
public:
    explicit TriangleTree(const Surface& surface);

    /// Follows the vertices, which are the surface's in their order. Queries slow down a little as they part.
    void moveTo(std::span<const glm::vec3> positions);

    struct Hit {
        Triangle triangle;
        glm::vec3 shares; ///< Of its three corners in `point`.
        glm::vec3 point;
        float distance;
    };
    using Filter = std::function<bool(const Triangle&)>;
    /// The nearest place within `reach` metres, on a triangle that `accepts` if that is given.
    std::optional<Hit> nearest(const glm::vec3& point, float reach = INFINITY,
                               const Filter& accepts = {}) const;

    /// Whether the surface lies around the point in at least four of the six directions. So it may have
    /// holes, overlap itself and be inside out; a sheet, such as a lock of hair, encloses nothing.
    bool encloses(const glm::vec3& point) const;

private:
    struct Node {
        glm::vec3 low;
        glm::vec3 high;
        uint32_t first = 0; ///< Its triangles.
        uint32_t count = 0;
        uint32_t end = 0; ///< The node after its descendants, which follow it.

        bool isLeaf() const { return count <= 4; }
    };

    void split(uint32_t first, uint32_t count);
    std::span<const Triangle> trianglesOf(const Node& node) const;
    void searchNearest(uint32_t node, const glm::vec3& point, const Filter& accepts, float& reach,
                       std::optional<Hit>& best) const;
    /// In how many of the two directions along `axis` a ray leaves the surface more or less often than it
    /// enters.
    int closedSides(const glm::vec3& point, int axis) const;

    std::vector<glm::vec3> m_positions;
    std::vector<Triangle> m_triangles;
    std::vector<Node> m_nodes;
};

} // namespace rigsmith::mesh
