#pragma once

#include "model/dressing/Report.h"
#include "model/porting/FindChains.h"
#include "model/scene/Wardrobe.h"

namespace rigsmith::porting {

struct PortOrder {
    QString basePath;
    /// From prepared(). Its source has the user's pairs and hidden parts, and in `port` their other choices.
    scene::WornModel character;
    anvil::Game game = anvil::Game::Syndicate;
    exchange::MaterialIds materialIds;
    /// With 0 the chains keep their first values and nothing is measured, which is quick enough for a
    /// preview.
    int tries = tuning::usualTries;
};

struct PortedChain {
    FoundChain found;  ///< With the liveliness that it was tuned for.
    QStringList bones; ///< Its links in the add-on. Empty where it does not swing.
};

/// How the result does in the preview.
struct PortFigures {
    size_t triangles = 0;
    int meshBones = 0; ///< As the toolkit counts them.
    double scale = 1;
    double soleHeight = 0; ///< Metres from the ground up to the sole that is furthest from it.
    double restShare = 1;  ///< Of the loose vertices, those that settle within 3 cm of their modelled places.
    dressing::Comparison clipping;
};

struct Ported {
    /// For dressing::writePackage. Its scene has one mesh file, whose recipe is complete.
    dressing::Package package;
    std::vector<PortedChain> chains;
    PortFigures figures;
};

/// The model of `source`, as it was read, stood upright and with the physics of `donor`, which may be null.
/// A source that has no recipe gets the usual one, and the options that stand it up.
Result<scene::WornModel> prepared(scene::ModelReference source, const exchange::Model& model,
                                  const exchange::Model* donor);

/// Fits the mesh, makes one add-on for all that swings, gives it collision where the game has that, and tunes
/// it. It touches no file. `base` is a copy of its own, so that it can run on any thread.
Result<Ported> port(anvil::Document base, const PortOrder& order, const Progress& progress = {});

} // namespace rigsmith::porting
