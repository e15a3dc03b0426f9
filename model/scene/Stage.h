#pragma once

#include "model/scene/Wardrobe.h"
#include "model/tuning/RigFiles.h"
#include "model/tuning/Trials.h"

namespace rigsmith::scene {

/// A scene with its files read, for work outside the window.
struct Stage {
    SceneFile contents;
    tuning::RigFiles files; ///< Its add-on is the scene's active one, or else the last.
    QString addOnPath;
    std::vector<WornModel> meshes;
    std::vector<WornModel> clips;

    /// Each clip that moves the skeleton.
    std::vector<tuning::TrialClip> clipsFor(const pose::Skeleton& skeleton) const;
};

/// An error names the file that it is in.
Result<Stage> loadStage(const QString& scenePath);

/// Reads a model file with the usual options. Fails where it has no mesh.
Result<WornModel> loadWornModel(const QString& path);

} // namespace rigsmith::scene
