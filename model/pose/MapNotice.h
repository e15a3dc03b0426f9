#pragma once

#include "model/pose/Skin.h"

// What a user must know about a bone map, as short sentences that fit on one line together.
namespace rigsmith::pose {

/// The limbs that found no partner, and those whose pairs are doubtful. Empty where all is well.
QStringList noticeOf(const BoneMap& map);

/// The same for a mesh. A garment need not cover the whole body, so only its own limbs can be missed.
QStringList limbNoticeOf(const BoneMap& map);

/// That for the meshes of one model, with what the game would do otherwise.
QStringList noticeOf(const BoneMap& map, std::span<const Skin> skins);

/// The parts that one of the two bodies has and no pair holds, other than spare joints of the spine and neck.
std::vector<Role> missingRoles(const BoneMap& map);

} // namespace rigsmith::pose
