#pragma once

#include "model/mesh/Outfit.h"
#include "model/pose/Body.h"

// What is measured on a ported character, besides its clipping.
namespace rigsmith::porting {

/// Metres from its modelled place within which a loose vertex counts as holding its shape.
inline constexpr double restTolerance = 0.03;

/// The height of the sole that is furthest from the ground, at rest. 0 for a body without feet.
double soleHeightOf(const mesh::Surface& body, const pose::Skeleton& skeleton);

/// The share of the vertices that physics moves which are within restTolerance after standing still for some
/// seconds. 1 where there are none.
double restShareOf(const mesh::Surface& garment, const solve::Plan& plan);

} // namespace rigsmith::porting
