#pragma once

#include "model/edit/Operation.h"

namespace rigsmith::edit {

/// An add-on for hanging new bones from `picked`, which are bones of `base`. Its root is their nearest common
/// ancestor, and it has the path bones from there down. Dialect, layout and fields are the base's.
Result<Document> newAddOn(const Document& base, std::span<const BoneId> picked);

/// Sets both skeleton keys to a value that follows from the hierarchy.
Result<Outcome> renewKeys(Document& document);
/// The key that renewKeys gives the file while it has `bones`.
uint32_t ownKeyFor(const Document& document, const anvil::BoneTable& bones);

} // namespace rigsmith::edit
