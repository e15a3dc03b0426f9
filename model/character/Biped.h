#pragma once

#include "model/anvil/SkeletonBuilder.h"

namespace rigsmith::character {

/// Metres from the ground to the hips.
inline constexpr double hipHeight = 0.964;

/// Adds a body of our own proportions with Anvil's bone names and axes: the origin at the hips, +X forward,
/// +Y left, and each bone along its own +X.
void addBiped(anvil::SkeletonBuilder& builder);

/// Adds a bone at each of `joints` but the last, aimed at the next and with its Y toward `yHint`.
std::vector<int> addChain(anvil::SkeletonBuilder& builder, int parent, const QStringList& names,
                          std::span<const Vec3> joints, const Vec3& yHint);

/// addChain for both sides of the body, linked as mirrors. Names, the parent's too, have "Left" or "Right"
/// in place of `*`; `leftJoints` are those of the left side.
void addChainPair(anvil::SkeletonBuilder& builder, const QString& parent, const QStringList& names,
                  std::vector<Vec3> leftJoints);

} // namespace rigsmith::character
