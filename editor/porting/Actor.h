#pragma once

#include "model/pose/Skin.h"
#include "model/tuning/RigFiles.h"

namespace rigsmith::editor {

/// A character that is ready to run, apart from the scene on show. It may be made on any thread.
struct Actor {
    explicit Actor(std::shared_ptr<const tuning::RigFiles> of)
        : files(std::move(of)), plan(files->planFor(files->character()))
    {
    }

    std::shared_ptr<const tuning::RigFiles> files; ///< The plan points into them.
    solve::Plan plan;
    std::vector<pose::Skin> skins; ///< Bound to the plan's skeleton.
};

} // namespace rigsmith::editor
