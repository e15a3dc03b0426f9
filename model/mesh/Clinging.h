#pragma once

#include "model/mesh/Surface.h"

namespace rigsmith::mesh {

/// Cloth that lies close on the body has no room to swing. This hands the weight that it has on the marked
/// joints to whatever moves the body under it, the more the closer it lies.
void clingToBody(Surface& garment, const Surface& body, const pose::Skeleton& skeleton,
                 const std::vector<bool>& isChain);

} // namespace rigsmith::mesh
