#pragma once

#include "model/core/Progress.h"
#include "model/tuning/Clearance.h"
#include "model/tuning/Judge.h"

namespace rigsmith::tuning {

inline constexpr int usualTries = 150;

struct Job {
    std::vector<Group> groups; ///< Tuned in this order, so put one that carries another before it.
    mesh::Outfit outfit; ///< Without a body the bones stand for it, and without a garment the chains do.
    std::vector<TrialClip> clips;
    Locks locks;
    int tries = usualTries; ///< For a skirt or a cloak. Other groups have fewer dials, and get fewer.
};

struct TunedGroup {
    QString name;
    Settings settings;
    Scores before;
    Scores after;
    bool isChanged = true; ///< False where the file's own values did better, and were kept.
};

struct Tuned {
    std::vector<TunedGroup> groups; ///< One for each of the job's.
    std::vector<LinkValues> links;
    std::vector<CapsuleSize> capsules;
    Locks locks;
    QStringList notes;
};

/// Searches each group's settings, and leaves them in `files`. The same input gives the same result. Fails
/// where no group has physics. After a failure `files` may hold any settings.
Result<Tuned> tune(RigFiles& files, const Job& job, const Progress& progress = {});

/// Gives an original of those files, be it a skeleton or a LiteRagdoll, what was found for its copy.
Result<edit::Outcome> applyTuning(anvil::Document& document, const Tuned& tuned);

} // namespace rigsmith::tuning
