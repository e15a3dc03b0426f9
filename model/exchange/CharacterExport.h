#pragma once

#include "model/character/Character.h"
#include "model/exchange/GlbExport.h"
#include "model/exchange/HiddenParts.h"
#include "model/exchange/Model.h"
#include "model/solve/Simulation.h"

namespace rigsmith::exchange {

/// The character's bones, without a stand-in's, and as yet no meshes or clips.
ExportScene exportSceneOf(const character::Character& character);

/// Adds the model's meshes but for the hidden ones. `fileName` is for the list of what is left out.
void addMeshes(ExportScene& scene, const Model& model, const QString& fileName, const HiddenParts& hidden);

/// Lists the model's clips that were not taken and, if any was, what that has lost.
void listLeftOutClips(ExportScene& scene, const QString& fileName, const Model& model,
                      const QStringList& notTaken);

/// Runs `simulation` from time 0, and adds each frame to `scene` as a clip. `simulated` is the character that
/// it runs, of which `scene` may be a part.
Result<> bakeInto(ExportScene& scene, const character::Character& simulated, solve::Simulation& simulation,
                  double seconds, const QString& name);

/// Bakes one cycle of each of the model's clips, with the physics of `plan`. A clip that moves no bone is
/// listed as left out; fails where all are.
Result<> bakeAllClips(ExportScene& scene, const character::Character& simulated, const solve::Plan& plan,
                      const Model& model, const QString& fileName, const pose::ChosenPairs& chosen);

} // namespace rigsmith::exchange
