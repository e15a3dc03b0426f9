#pragma once

#include "model/core/Transform.h"

#include <optional>
#include <span>
#include <vector>

namespace rigsmith::exchange {

/// Where one of a file's nodes is in its parent. Unlike a joint it may scale, shear and mirror.
struct TreeNode {
    int parent = -1; ///< An earlier node.
    Transform place;
    glm::dmat3 stretch{1}; ///< Applies before `place`.
    /// Maya's segment scale compensate: the stretch of this node above moves this one, and does not size it.
    int compensated = -1;
    int compensatedStep = -1; ///< The node that holds that stretch where an FBX keeps it apart.
    int joint = -1;           ///< The skeleton's joint that it is, if any.

    void setLocal(const glm::dmat4& matrix);
};

/// A node in the file's own axes and unit.
struct PlacedNode {
    glm::dmat4 matrix{1};
    Transform
        rigid; ///< Without scale. It keeps its rotation where a scale of zero leaves none in the matrix.
};

/// `fixed` is empty, or has for each node the matrix that it gets whatever its parent's.
std::vector<PlacedNode> placeNodes(std::span<const TreeNode> nodes,
                                   std::span<const std::optional<glm::dmat4>> fixed = {});

/// Whether the matrix is finite and flattens nothing.
bool isInvertible(const glm::dmat4& matrix);

/// Whether the matrix only turns and moves, to within `tolerance` of each axis' length.
bool isRigid(const glm::dmat4& matrix, double tolerance = 1e-3);

} // namespace rigsmith::exchange
