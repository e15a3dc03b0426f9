#pragma once

#include "viewport/Frame.h"

// What is drawn around any figure.
namespace rigsmith::viewport {

void drawSky(Frame& frame);

/// A grid at Z = 0 whose spacing suits the zoom, with the X and Y axes. In a level orthographic view it
/// stands upright.
/// `travel` is where the view's origin is on the ground, which so slides by under a running figure.
void drawGround(Frame& frame, const Vec3& travel);

/// The axes in the top right corner.
void drawCompass(Frame& frame, const std::optional<Vec3>& litDirection);

/// The direction of the compass point under `pixel`.
std::optional<Vec3> compassDirectionAt(const Camera& camera, const Vec2& pixel);

} // namespace rigsmith::viewport
