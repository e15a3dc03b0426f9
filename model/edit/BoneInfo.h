#pragma once

#include "model/anvil/BoneTable.h"
#include "model/anvil/FieldWriting.h"

// A BoneInfo repeats its bone's parent and rest transform, so an edit of the bone outdates it.
namespace rigsmith::edit {

/// The 16 numbers for a matrix field, with the position where that field has it and with the field's scale.
anvil::Numbers matrixFor(const anvil::Field& field, const Transform& transform);
/// Row by row, with the position in the last column, as the blobs have it.
anvil::Numbers blobMatrix(const Transform& transform);

/// Whether two transforms differ by no more than a millimetre and half a degree.
bool isClose(const Transform& a, const Transform& b);

/// The matrices of `info` that hold its bone's local transform.
std::vector<anvil::Field> localMatricesOf(const anvil::Field& info);

/// What to write so that `info` has the parent and local transform of `bone`.
anvil::Changes describing(const anvil::Field& info, const anvil::BoneTable& bones, const anvil::Bone& bone);

/// The parent's bind pose in mesh space, for a Physics record on `bone`. It goes on from the nearest record
/// above, which knows the real base; failing that it comes from this file, on a stand-in if need be.
Transform parentBindOf(const anvil::Document& document, const anvil::Bone& bone);

} // namespace rigsmith::edit
