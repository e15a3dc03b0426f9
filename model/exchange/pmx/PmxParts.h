#pragma once

#include "model/exchange/ModelPhysics.h"
#include "model/exchange/pmx/PmxFile.h"

#include <QMap>

// The parts of PmxReader. Both count the file's bones.
namespace rigsmith::exchange::pmx {

/// As Model::humanoid, from the names that MikuMikuDance's motions use. Empty where a limb lacks one.
QMap<QString, int> humanoidOf(const File& file);

/// Rigid bodies become springs and colliders. What is left out is added to `notes`.
ModelPhysics physicsOf(const File& file, QStringList& notes);

} // namespace rigsmith::exchange::pmx
