#pragma once

#include "model/core/Result.h"
#include "model/mesh/Surface.h"

namespace rigsmith::dressing {

/// Refuses a garment that is far from the body or mostly inside it. Otherwise gives what the user should
/// know.
Result<QStringList> checkFit(const mesh::Surface& garment, const mesh::Surface& body,
                             const std::shared_ptr<const pose::Skeleton>& skeleton);

/// The joint that a ring for the garment hangs on: the chest for a cape, and else the hips.
Result<int> holderFor(const mesh::Surface& garment, const pose::Skeleton& skeleton);

/// The garment without what follows the arms, which a ring must not be laid on.
mesh::Surface withoutSleeves(const mesh::Surface& garment, const pose::Skeleton& skeleton);

} // namespace rigsmith::dressing
