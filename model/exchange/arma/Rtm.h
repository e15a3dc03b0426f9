#pragma once

#include "model/core/Result.h"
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
};

Result<Rtm> parseRtm(const QByteArray& bytes);

/// The animation on a skeleton whose heads are at Arma's pivots; it may have been turned to face another
/// way. Bones that the RTM lacks follow their parents.
Result<pose::Clip> clipOf(const Rtm& rtm, const pose::Skeleton& skeleton);

} // namespace rigsmith::exchange::arma
