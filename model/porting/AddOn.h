#pragma once

#include "model/edit/Operation.h"
#include "model/porting/Layout.h"

namespace rigsmith::porting {

/// An add-on to `base` with the layout's bones and followers, and the path bones that they need. Its chains
/// have no physics yet. `skeleton` is the base's, from which the layout was made. `needed` are more bones of
/// the base for it to have.
Result<anvil::Document> makeAddOn(const anvil::Document& base, const pose::Skeleton& skeleton,
                                  const Layout& layout, std::span<const NameHash> needed,
                                  edit::Outcome& outcome);

} // namespace rigsmith::porting
