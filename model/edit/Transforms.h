#pragma once

#include "model/edit/Operation.h"

namespace rigsmith::edit {

/// What becomes of the children of a bone that moves.
enum class Children {
    Follow,
    Stay,
    FollowInDraft, ///< Their stored global values are left behind. For the frames of a drag, never for
                   ///< keeping.
};

struct Placement {
    BoneId bone;
    Transform world; ///< In the skeleton's space.
};

/// Moves and turns bones. Local and global values stay in step, and no number is rewritten for noise alone.
Result<Outcome> placeBones(Document& document, std::span<const Placement> placements, Children children);

/// Turns a bone in its own frame, and leaves its children where they are.
Result<Outcome> turnInPlace(Document& document, BoneId bone, const Quat& turn);

bool isTransformField(const anvil::Field& field);

/// Sets one of a bone's four transform fields to exactly `value`, and brings the others in step.
Result<Outcome> setTransformField(Document& document, const anvil::Field& field, const anvil::Value& value,
                                  Children children);

/// For other operations: gives a bone exactly this local transform. Its children follow.
Result<> placeExactly(Document& document, BoneId id, const Transform& local);

/// For other operations: stores a bone's transforms, leaving each number that is already right.
void storeTransforms(Document& document, const anvil::StoredBone& bone, const Transform& local,
                     const Transform& global);

} // namespace rigsmith::edit
