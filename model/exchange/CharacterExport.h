#pragma once

#include "model/character/Character.h"
#include "model/exchange/GlbExport.h"
#include "model/solve/Simulation.h"

namespace rigsmith::exchange {

/// The character's bones, without a stand-in's, and as yet no meshes or clips.
ExportScene exportSceneOf(const character::Character& character);

/// Runs `simulation` from time 0, and adds each frame to `scene` as a clip. `simulated` is the character that
/// it runs, of which `scene` may be a part.
Result<> bakeInto(ExportScene& scene, const character::Character& simulated, solve::Simulation& simulation,
                  double seconds, const QString& name);

} // namespace rigsmith::exchange
