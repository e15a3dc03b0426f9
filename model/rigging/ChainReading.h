#pragma once

#include "model/rigging/Chain.h"

// What a file has, and can have, of a chain's settings.
namespace rigsmith::rigging {

inline constexpr std::string_view ballJointClass = "BallJointBoneModifier";
/// The games' Physics records hold 0 to 1 as their Damping, and 0.6 where a BallJoint has a friction of 1.5.
inline constexpr double dampingPerFriction = 0.4;

/// A field of a BallJoint or a Reflex3 Physics, or `fallback` where that is missing or no number.
double numberIn(const anvil::Field& link, std::string_view name, double fallback);

/// The bone's first. It may be missing.
anvil::Field ballJointOn(const Document& document, BoneId bone);
/// The bone's BallJoint or Reflex3 Physics, whichever the game uses. It may be missing.
anvil::Field linkOn(const Document& document, BoneId bone, anvil::Game game);

/// The values of the run's first and last link. Nothing if it has no link.
std::optional<ChainSettings> settingsOf(const Document& document, std::span<const BoneId> run,
                                        anvil::Game game);

/// Which of the settings the file would store. The cone always is.
struct StoredSettings {
    bool friction = true;
    bool wind = true;
    bool mass = true;
    bool airFriction = true;
};
StoredSettings storedSettings(const Document& document, anvil::Game game);

} // namespace rigsmith::rigging
