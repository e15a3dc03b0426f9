#pragma once

#include "model/edit/Operation.h"

namespace rigsmith::edit {

/// Gives a bone a new name and hash, and changes every reference by the old hash. Refuses a hash in use.
Result<Outcome> rename(Document& document, BoneId id, const QString& text);

} // namespace rigsmith::edit
