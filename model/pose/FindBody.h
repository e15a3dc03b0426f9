#pragma once

#include "model/pose/Body.h"
#include "model/pose/Clip.h"

namespace rigsmith::pose {

/// A larger skeleton is a body only by the game's names or a table.
inline constexpr int maxSearchedJoints = 2000;

/// Finds a biped by the lengths, symmetry and places of the skeleton's chains, in any unit and orientation.
/// Names count as evidence. The game's own names and a VRM's table are believed where they make four limbs.
/// For a skeleton that is no biped, the result is not whole and has just the joints with the game's names.
Body findBody(const Skeleton& skeleton, const HumanoidTable& table = {});

/// Some files rest with their bones folded along one axis, or all at one point, and only their motion shows a
/// body. For such a clip this gives its skeleton at rest in the keyframe that is nearest to standing.
std::optional<Skeleton> restFromMotion(const Clip& clip, const HumanoidTable& table = {});

} // namespace rigsmith::pose
