#pragma once

#include "model/solve/Plan.h"
#include "model/tuning/Settings.h"

namespace rigsmith::tuning {

/// Chains that are tuned as one.
struct Group {
    QString name; ///< For the user.
    Kind kind = Kind::Hair;
    std::vector<NameHash> bones; ///< In any order. Those that have no physics are passed over.
    double liveliness = 0.5;     ///< From 0, calm, to 1.
    /// In place of the usual ones. With it, the file's own values are never kept.
    std::optional<Settings> start;
    /// The search also says how much of the garment should go with the legs. Its weights must have no such
    /// share yet, and the caller gives them the one that is found.
    bool searchesLegShare = false;
};

/// Nothing for a modifier or constraint that cannot be tuned, or does not run.
std::optional<Mechanism> mechanismOf(const solve::Status& status);

/// The character's tunable chains, by the bone that they hang from. Skirts come first. Kinds are guessed from
/// where the chains hang and how long they are.
std::vector<Group> groupsOf(const solve::Plan& plan);

} // namespace rigsmith::tuning
