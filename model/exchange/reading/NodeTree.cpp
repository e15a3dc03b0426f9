#include "model/exchange/reading/NodeTree.h"

#include "model/pose/Mesh.h"

namespace rigsmith::exchange {
namespace {

/// Whether the X and Y axes, from which a rotation is taken, have directions.
bool hasRotation(const glm::dmat4& matrix)
{
    constexpr double least = 1e-9;
    const Vec3 x(matrix[0]);
    return glm::length(x) > least && glm::length(flattened(Vec3(matrix[1]), glm::normalize(x))) > least;
}

glm::dmat4 compensate(const glm::dmat4& matrix, const TreeNode& node, std::span<const TreeNode> nodes,
                      std::span<const PlacedNode> placed)
{
    const glm::dmat4& above = placed[node.compensated].matrix;
    if (!isInvertible(above))
        return matrix;
    glm::dmat3 stretch = nodes[node.compensated].stretch;
    if (node.compensatedStep >= 0)
        stretch *= nodes[node.compensatedStep].stretch;
    const glm::dmat3 axes(above);
    glm::dmat4 result(axes * glm::inverse(axes * stretch) * glm::dmat3(matrix));
    result[3] = matrix[3];
    return result;
}

} // namespace

void TreeNode::setLocal(const glm::dmat4& matrix)
{
    place = hasRotation(matrix) ? pose::rigidPartOf(matrix) : Transform{Vec3(matrix[3])};
    stretch = glm::transpose(glm::mat3_cast(place.rotation)) * glm::dmat3(matrix);
}

std::vector<PlacedNode> placeNodes(std::span<const TreeNode> nodes,
                                   std::span<const std::optional<glm::dmat4>> fixed)
{
    std::vector<PlacedNode> placed;
    placed.reserve(nodes.size());
    for (size_t i = 0; i < nodes.size(); ++i) {
        const TreeNode& node = nodes[i];
        const PlacedNode parent = node.parent < 0 ? PlacedNode() : placed[node.parent];
        glm::dmat4 matrix = parent.matrix * pose::matrixOf(node.place) * glm::dmat4(node.stretch);
        if (!fixed.empty() && fixed[i])
            matrix = *fixed[i];
        else if (node.compensated >= 0)
            matrix = compensate(matrix, node, nodes, placed);
        const Transform rigid = hasRotation(matrix)
                                    ? pose::rigidPartOf(matrix)
                                    : Transform{Vec3(matrix[3]), parent.rigid.rotation * node.place.rotation};
        placed.push_back({matrix, rigid});
    }
    return placed;
}

bool isInvertible(const glm::dmat4& matrix)
{
    const double volume = std::abs(glm::determinant(glm::dmat3(matrix)));
    return std::isfinite(volume) && volume > 1e-24 && isFinite(Vec3(matrix[3]));
}

bool isRigid(const glm::dmat4& matrix, double tolerance)
{
    const glm::dmat3 rest =
        glm::transpose(glm::mat3_cast(pose::rigidPartOf(matrix).rotation)) * glm::dmat3(matrix);
    return glm::distance(rest[0], unitX) <= tolerance && glm::distance(rest[1], unitY) <= tolerance &&
           glm::distance(rest[2], unitZ) <= tolerance;
}

} // namespace rigsmith::exchange
