#pragma once

#include "viewport/Frame.h"

// What is drawn around any figure.
namespace rigsmith::viewport {

void drawSky(Frame& frame);

/// A grid at Z = 0 whose spacing suits the zoom, with the X and Y axes. In a level orthographic view it
/// stands upright.
void drawGround(Frame& frame);

/// The axes in the top right corner.
void drawCompass(Frame& frame, std::optional<Vec3> litDirection);

/// The direction of the compass's knob under `pixel`.
std::optional<Vec3> compassDirectionAt(const Camera& camera, const Vec2& pixel);

} // namespace rigsmith::viewport
