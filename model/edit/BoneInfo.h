#pragma once

#include "model/anvil/BoneTable.h"
#include "model/anvil/FieldWriting.h"
#include "model/character/Cast.h"

// A BoneInfo repeats its bone's parent and rest transform, so an edit of the bone outdates it.
namespace rigsmith::edit {

/// The 16 numbers for a matrix field, with the position where that field has it and with the field's scale.
anvil::Numbers matrixFor(const anvil::Field& field, const Transform& transform);
/// The same for the field's matrix after `motion`, which comes on its left.
anvil::Numbers movedMatrix(const anvil::Field& field, const Transform& motion);
/// Row by row, with the position in the last column, as the blobs have it.
anvil::Numbers blobMatrix(const Transform& transform);

/// Whether two transforms differ by no more than a millimetre and half a degree.
bool isClose(const Transform& a, const Transform& b);

/// Whether `info` has another parent or place than `bone`. Breakpoint's own records may be turned against
/// their bones, so there a turn does not count.
bool isOutdated(const anvil::Field& info, const anvil::BoneTable& bones, const anvil::Bone& bone);

// Both keep a swing frame as it lies against the bind pose.

/// What to write so that `info` has the parent and local transform of `bone`.
anvil::Changes describing(const anvil::Field& info, const anvil::BoneTable& bones, const anvil::Bone& bone);
/// What to write after `bone` has left the local transform `from`. Each matrix moves as the bone did.
anvil::Changes following(const anvil::Field& info, const anvil::BoneTable& bones, const anvil::Bone& bone,
                         const Transform& from);

/// What to write so that a Physics record swings about `frame`, which is given from its bind pose.
anvil::Changes placingSwingFrame(const anvil::Field& info, const Transform& frame);

/// The third matrix of a Physics record: the bind pose of its bone's parent, in mesh space.
struct ParentBind {
    Transform transform;
    bool isGuessed = false; ///< It rests on a stand-in, or on no body at all.
};

/// From the cast's base if it has one. Failing that it goes on from the file's nearest record, which knew the
/// real base, and as a last resort it comes from the file alone.
ParentBind parentBindOf(const anvil::Document& document, const anvil::Bone& bone,
                        const character::Cast& cast = {});
Transform parentBindIn(const character::Character& character, int joint);

} // namespace rigsmith::edit
