#pragma once

#include "model/mesh/Surface.h"
#include "model/rigging/Capsules.h"
#include "model/tuning/RigFiles.h"

namespace rigsmith::dressing {

struct Collision {
    rigging::CollisionFiles files;
    QStringList notes;
};

/// New files with capsules for the parts of the body that the add-on's BallJoints can reach. They are fitted
/// to `body`, or to the bones where that is empty, and are as much as 3 cm wider where the chains leave room.
/// rigging::linkChains then makes the add-on use them.
Result<Collision> makeCollision(const anvil::Document& addOn, const mesh::Surface& body,
                                const character::Cast& cast);

/// Both steps, for work on copies. The two files join the companions, with the LiteRagdoll last. Gives the
/// notes.
Result<QStringList> addCollision(tuning::RigFiles& files, const mesh::Surface& body);

} // namespace rigsmith::dressing
