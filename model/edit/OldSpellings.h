#pragma once

#include "model/edit/Operation.h"

// What Rigsmith 0.1 wrote before the evidence for a better spelling was known. Such files open and preview as
// they are, but the toolkit may not import them.
namespace rigsmith::edit {

/// Goes by marks that only Rigsmith's own XML has, so that a real export is never taken for it.
bool hasOldSpelling(const anvil::Field& field);

/// Spells every such field as a new one would be. Values, IDs and comments stay.
Result<Outcome> mendOldSpellings(Document& document);

} // namespace rigsmith::edit
