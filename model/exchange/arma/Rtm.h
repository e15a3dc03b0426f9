#pragma once

#include "model/core/Result.h"
#include "model/pose/BoneMap.h"
#include "model/pose/Clip.h"

#include <QStringList>

namespace rigsmith::exchange::arma {

/// A plain Arma animation, with Z up.
struct Rtm {
    QString name;
    Vec3 travel{0, 0, 0}; ///< Metres a cycle.
    QStringList bones;
    std::vector<double> phases;     ///< Rising, from 0 to 1.
    std::vector<Transform> changes; ///< For each phase and bone: its movement from rest, in model space.

    /// The file has none. This is 30 frames a second, and at least one second.
    double duration() const { return std::max(1.0, double(phases.size() - 1) / 30); }
    /// Its bones as joints for a bone map. They have names and nothing else.
    pose::Skeleton joints() const;
};

Result<Rtm> parseRtm(const QByteArray& bytes);

/// Whether the skeleton's heads are at the pivots that the RTM turns its bones about. The skeleton may have
/// been turned to face another way.
bool isMadeFor(const Rtm& rtm, const pose::Skeleton& skeleton, const pose::ChosenPairs& chosen = {});

/// The animation on a skeleton. One that it was not made for takes the rotations alone, so that its bones
/// keep their lengths. Bones that the RTM lacks follow their parents.
Result<pose::Clip> clipOf(const Rtm& rtm, const pose::Skeleton& skeleton,
                          const pose::ChosenPairs& chosen = {});

} // namespace rigsmith::exchange::arma
