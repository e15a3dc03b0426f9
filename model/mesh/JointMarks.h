#pragma once

#include "model/pose/Body.h"

// Sets of joints, as a flag for each joint of a skeleton.
namespace rigsmith::mesh {

/// Those joints and all below them. A top of -1 is passed over.
std::vector<bool> subtreesOf(const pose::Skeleton& skeleton, std::span<const int> tops);

/// From the upper arms down.
std::vector<bool> armJoints(const pose::Skeleton& skeleton, const pose::Body& body);

} // namespace rigsmith::mesh
