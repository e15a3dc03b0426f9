#pragma once

#include "model/pose/Skin.h"
#include "model/scene/SceneFile.h"
#include "model/tuning/RigFiles.h"

namespace rigsmith::dressing {

/// All that a modder takes to the toolkit.
struct Package {
    static constexpr const char* sceneName = "scene.rigscene";

    tuning::RigFiles files; ///< Its add-on is written, with the companions that it leads to.
    /// For mesh.glb, bound to the files' character. With none, that file is left out.
    std::vector<pose::Skin> skins;
    /// The written add-on joins it, and is its active file. It names the base, the meshes and any other
    /// add-ons.
    scene::SceneFile scene;
    QStringList notes;  ///< What was guessed or missed. They open the report.
    QStringList report; ///< Lines on what was made. The IDs and the steps in the toolkit are added to them.
};

/// Writes all of them or none, making the folder if need be. Files that they replace are kept as backups, and
/// other files there stay. Refuses to replace a file that the scene is made from.
/// Returns the package's notes, with those on the mesh.
Result<QStringList> writePackage(const Package& package, const QString& folder);

} // namespace rigsmith::dressing
