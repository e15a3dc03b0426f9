#pragma once

#include "model/anvil/reflex3/Constraints.h"
#include "model/solve/Readers.h"

// No Reflex3 solver has been recovered. All of these are models that we propose.
namespace rigsmith::solve {

Solvers readConstraint(reflex3::Type type, const Source& source);

Solvers readPhysics(const Source& source);
Solvers readCloth(const Source& source);
Solvers readBoundingVolume(const Source& source);
Solvers readPoseDriver(const Source& source, bool isDouble);
Solvers readMeasurement(const Source& source);

} // namespace rigsmith::solve
