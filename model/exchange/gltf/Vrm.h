#pragma once

#include <QMap>
#include <QStringList>

#include <tiny_gltf.h>

namespace rigsmith::exchange {

/// The humanoid table of a VRM 0.x or 1.0: for each bone, by its name in 1.0, the node that it is. Entries
/// for nodes that the file lacks are left out. Empty for any other glTF.
QMap<QString, int> humanoidOf(const tinygltf::Model& gltf);

/// As Model::licence: a glTF's copyright, and what a VRM says besides, with its own words for the values.
QStringList licenceOf(const tinygltf::Model& gltf);

/// Whether it has one of the extensions that hold a VRM's springs or node constraints.
bool mayHavePhysics(const tinygltf::Model& gltf);

} // namespace rigsmith::exchange
