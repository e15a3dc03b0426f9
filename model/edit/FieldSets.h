#pragma once

#include "model/edit/Operation.h"

namespace rigsmith::edit {

/// For other operations: gives a modifier the fields that its file's game has. What is dropped or added is
/// told in the outcome.
void matchFieldSet(Document& document, const anvil::Field& modifier, Outcome& outcome);

} // namespace rigsmith::edit
