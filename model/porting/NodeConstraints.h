#pragma once

#include "model/anvil/Games.h"
#include "model/porting/Layout.h"

namespace rigsmith::porting {

std::string_view modifierClassOf(Follower::Kind kind);

/// Gives a bone and the nearest modifier to each joint that a node constraint or append link moves, where the
/// game can do the like. Returns a line for each that moves a vertex, with what it became or why it was
/// dropped. `names` has one for each joint of the model, and `most` limits the new bones.
QStringList layOutConstraints(Layout& layout, const FittedSource& source, std::span<const FoundChain> chains,
                              const QStringList& names, const anvil::GameProfile& game, int most);

} // namespace rigsmith::porting
