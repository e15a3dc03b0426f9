#pragma once

#include "model/rigging/Cast.h"

namespace rigsmith::rigging {

/// Carries the file's chains over to the physics of the cast's game: BallJoints to Reflex3 Physics, or the
/// other way. Limits, friction, wind and the strength of gravity go along, and a link that was held in its
/// pose stays held. The notes list what the other kind has no place for, with the bones that lose it.
Result<Outcome> convertPhysics(Document& document, const Cast& cast);

} // namespace rigsmith::rigging
