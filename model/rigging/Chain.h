#pragma once

#include "model/rigging/Cast.h"

#include <QVariantMap>

namespace rigsmith::rigging {

/// A value that changes evenly along a chain.
struct Ramp {
    double root = 0;
    double tip = 0;

    double at(double share) const { return std::lerp(root, tip, share); }
    bool operator==(const Ramp&) const = default;
};

struct ChainSettings {
    QString name;            ///< Of the preset, and the stem for new bones.
    Ramp cone{20, 20};       ///< Degrees to either side.
    Ramp friction{1.5, 1.5}; ///< In the joint.
    double mass = 1;
    double airFriction = 0.25;
    double wind = 0.35;
    bool skipsEveryOther = false;
    bool holdsPose = false; ///< Gravity rests each link where it is modelled.

    bool operator==(const ChainSettings&) const = default;
};

/// From values seen in the games' files.
std::vector<ChainSettings> builtInPresets();
/// A built-in preset's name in the user's language; any other as it is.
QString titleOfPreset(const QString& name);
/// The stored form of a user's preset. Missing keys have their defaults.
QVariantMap toMap(const ChainSettings& settings);
ChainSettings chainSettingsFrom(const QVariantMap& map);

/// A run for each top bone of `selection`. It follows selected children if there are any, and otherwise first
/// children down to the end.
std::vector<std::vector<BoneId>> runsFrom(const anvil::BoneTable& bones, std::span<const BoneId> selection);

/// Gives the run BallJoints or Reflex3 Physics, whichever the game uses. Those that it has are updated.
/// With `former`, they get only the values in which `settings` differs from it, so that tuning by hand stays.
Result<Outcome> makeChain(Document& document, std::span<const BoneId> run, const ChainSettings& settings,
                          const Cast& cast, const ChainSettings* former = nullptr);

/// Adds `links` new bones that hang behind `parent`, and makes them a chain.
Result<Outcome> growChain(Document& document, BoneId parent, int links, double linkLength,
                          const ChainSettings& settings, const Cast& cast);

} // namespace rigsmith::rigging
