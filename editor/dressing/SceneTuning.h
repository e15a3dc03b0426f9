#pragma once

#include "editor/dressing/GarmentContext.h"
#include "model/dressing/Report.h"
#include "model/scene/Stage.h"

namespace rigsmith::editor {

struct TuneRequest {
    double liveliness = 0.5;
    tuning::Locks locks;
    bool keepsLegShares = false;
};

/// Copies of all that Tune needs of the scene, so that it can run on another thread.
struct TuneInput {
    scene::Stage stage;
    tuning::Job job; ///< Without the outfit and the clips, which are slow to make.
};

struct TuneOutput {
    tuning::Tuned tuned;
    std::vector<scene::ModelReference> meshes; ///< With the shares for the legs that were found.
    dressing::Comparison clipping;             ///< Empty without a body and a garment.
    QStringList notes;
};

/// For the chains of the skeleton being edited.
TuneInput tuneInputOf(const GarmentContext& context, const TuneRequest& request);

/// On any thread.
Result<TuneOutput> runTuning(TuneInput& input, const Progress& progress);

/// As one undo step. The ghost keeps the settings from before.
void applyToScene(const TuneOutput& output, const GarmentContext& context);

} // namespace rigsmith::editor
