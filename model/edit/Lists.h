#pragma once

#include "model/edit/Operation.h"

// Any list but that of the bones.
namespace rigsmith::edit {

/// Whether there is an item to copy, or the table knows what an item is.
bool canAddItem(const anvil::Field& list);

/// Appends a copy of the last item, with new IDs. The first item of a list is made from the table.
Result<Outcome> addItem(Document& document, const anvil::Field& list);

// No edit changes what a place in an indexed list means: there only the last item can be removed, and none
// can move. In a list of unknown meaning those edits have a caution. In both, a copy goes last.

/// Puts a copy, with new IDs, right after the item.
Result<Outcome> duplicateItem(Document& document, const anvil::Field& item);

/// Links to anything inside the item are ended, and listed in the outcome.
Result<Outcome> removeItem(Document& document, const anvil::Field& item);

/// Moves an item by `steps` places, as far as its list allows.
Result<Outcome> moveItem(Document& document, const anvil::Field& item, int steps);

/// Whether it is known that nothing refers to the list's items by their place.
bool canShift(const anvil::Field& list);

/// For other operations: removes the item, and its twin in a list that runs parallel to its own.
void dropItem(Document& document, const anvil::Field& item);

} // namespace rigsmith::edit
