#pragma once

#include "model/character/Cast.h"
#include "model/edit/Operation.h"
#include "model/porting/Layout.h"
#include "model/scene/PortRecipe.h"
#include "model/tuning/Group.h"
#include "model/tuning/RigFiles.h"

namespace rigsmith::porting {

/// Chains of one kind, size and liveliness, which are tuned as one.
struct ChainGroup {
    tuning::Group group;
    std::vector<const LaidChain*> chains; ///< The layout's.

    QStringList firstBones() const;
};

/// Those that the legs push come first. Each starts from the source's springs or limits, as far as the
/// game's physics bears such values.
std::vector<ChainGroup> groupChains(const Layout& layout, const FittedSource& source,
                                    std::span<const FoundChain> chains, const scene::PortRecipe& recipe,
                                    tuning::Mechanism mechanism);

/// Gives the group's bones in the add-on the game's physics.
Result<edit::Outcome> givePhysics(anvil::Document& addOn, const ChainGroup& grouped,
                                  const character::Cast& cast);

/// Writes the group's first values, in place of tuning it, and returns them. Its links collide with no
/// capsule at rest.
tuning::Settings writeFirstValues(tuning::RigFiles& files, const tuning::Group& group);

} // namespace rigsmith::porting
