#pragma once

#include "model/edit/Modifiers.h"

namespace rigsmith::edit {

/// Modifiers to clone from the skeletons in a folder and below it: one for each class, dialect and field set.
/// Files that are no skeletons are passed over. `keepGoing` is asked before each file.
std::vector<CopiedModifier> prototypesInFolder(const QString& folder,
                                               const std::function<bool()>& keepGoing = {});

/// Adds the kinds that `prototypes` lacks.
void collectPrototypes(const Document& document, std::vector<CopiedModifier>& prototypes);

} // namespace rigsmith::edit
