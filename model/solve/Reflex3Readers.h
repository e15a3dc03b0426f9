#pragma once

#include "model/anvil/reflex3/Constraints.h"
#include "model/solve/Readers.h"

// No Reflex3 solver has been recovered. All of these are models that we propose.
namespace rigsmith::solve {

Solvers readConstraint(reflex3::Type type, const SettingsReader& settings);

Solvers readPhysics(const SettingsReader& settings);
Solvers readCloth(const SettingsReader& settings);
Solvers readBoundingVolume(const SettingsReader& settings);
Solvers readPoseDriver(const SettingsReader& settings, bool isDouble);
Solvers readMeasurement(const SettingsReader& settings);

} // namespace rigsmith::solve
