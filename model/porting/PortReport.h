#pragma once

#include "model/porting/Port.h"

namespace rigsmith::porting {

/// The share of the rigid clipping that a port should leave at most.
inline constexpr double clippingAim = 0.25;

/// Adds a heading and the lines under it to the report. Adds nothing for no lines.
void reportUnder(dressing::Package& package, const QString& heading, const QStringList& lines);

/// What the mesh and the add-on hold, and what moves the chains.
QStringList linesOnParts(const Ported& ported, int newBones);

/// A line for every chain that was found, whether it swings or not.
QStringList linesOn(std::span<const PortedChain> chains);

/// Reports the figures, with a note for each that misses its aim.
void reportFigures(dressing::Package& package, const PortFigures& figures);

} // namespace rigsmith::porting
