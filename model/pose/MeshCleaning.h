#pragma once

#include "model/pose/Mesh.h"

// What readers do to a mesh as a file has it. Each needs the indices to be in range.
namespace rigsmith::pose {

/// Gives each normal a length of 1. Those that are missing, zero or NaN come from the triangles around them.
void completeNormals(Mesh& mesh);

/// Gives each tangent a length of 1 and a side of 1 or -1. Those that are zero or NaN are put across the
/// normal.
void mendTangents(Mesh& mesh);

/// Makes tangents that point the way that U grows in the first UV set. Where that says nothing, they lie
/// anywhere across the normal.
void computeTangents(Mesh& mesh);

/// Removes the vertices that no triangle has. The others keep their order.
void dropUnusedVertices(Mesh& mesh);

/// Makes one vertex of those that are alike in everything, weights included.
void joinEqualVertices(Mesh& mesh);

} // namespace rigsmith::pose
