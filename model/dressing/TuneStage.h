#pragma once

#include "model/dressing/Package.h"
#include "model/scene/Stage.h"
#include "model/tuning/Tune.h"

namespace rigsmith::dressing {

struct TuneOrder {
    double liveliness = 0.5; ///< From 0, calm, to 1.
    tuning::Locks locks;
    int tries = tuning::usualTries;
};

/// Tunes all the chains of the scene's add-on, over the built-in motions and the scene's clips. The package's
/// mesh is the files that those chains move.
Result<Package> tuneStage(scene::Stage stage, const TuneOrder& order, const Progress& progress = {});

} // namespace rigsmith::dressing
