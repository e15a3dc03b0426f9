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

/// Lists the clips of a file that were not taken, and its Model::clipNotes.
void listLeftOutClips(ExportScene& scene, const QString& fileName, const QStringList& names,
                      const QStringList& clipNotes);

/// Runs `simulation` from time 0, and adds each frame to `scene` as a clip. `simulated` is the character that
/// it runs, of which `scene` may be a part.
Result<> bakeInto(ExportScene& scene, const character::Character& simulated, solve::Simulation& simulation,
                  double seconds, const QString& name);

/// Retargets one of a model's clips to the simulated character.
using ClipAnimation = std::function<Result<std::shared_ptr<const pose::Animation>>(int clip)>;

/// Bakes one cycle of each of the model's clips, with the physics of `plan`. A clip that moves no bone is
/// listed as left out; fails where all are.
Result<> bakeAllClips(ExportScene& scene, const character::Character& simulated, const solve::Plan& plan,
                      const Model& model, const QString& fileName, const ClipAnimation& animationOf);

} // namespace rigsmith::exchange
