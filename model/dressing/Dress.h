#pragma once

#include "model/dressing/Package.h"
#include "model/dressing/RingLayout.h"
#include "model/scene/Wardrobe.h"
#include "model/tuning/Tune.h"

namespace rigsmith::dressing {

struct DressOrder {
    QString basePath;
    scene::WornModel body;
    scene::WornModel garment; ///< Any weightings that it has are replaced.
    anvil::Game game = anvil::Game::Syndicate;
    double liveliness = 0.5; ///< From 0, calm, to 1.
    RingCounts counts;
    exchange::MaterialIds materialIds;
    int tries = tuning::usualTries;
};

/// Makes an add-on with a ring on the garment, weights the garment, adds collision where the game has it, and
/// tunes it all. It touches no file. `base` is a copy of its own, so that it can run on any thread.
Result<Package> dress(anvil::Document base, const DressOrder& order, const Progress& progress = {});

} // namespace rigsmith::dressing
