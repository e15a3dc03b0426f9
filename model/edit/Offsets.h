#pragma once

#include "model/edit/Operation.h"

namespace rigsmith::edit {

/// Whether the modifier is a position or orientation constraint that stores an offset.
bool hasBakeableOffset(const anvil::Field& modifier);

/// Stores the offset with which the constraint leaves the rest pose as it is, and turns it on.
/// The game never works this out by itself.
Result<Outcome> bakeOffset(Document& document, const anvil::Field& modifier);

} // namespace rigsmith::edit
