#pragma once

#include <QMap>
#include <QString>

#include <tiny_gltf.h>

namespace rigsmith::exchange {

/// The humanoid table of a VRM 0.x or 1.0: for each bone, by its name in 1.0, the node that it is. Entries
/// for nodes that the file lacks are left out. Empty for any other glTF.
QMap<QString, int> humanoidOf(const tinygltf::Model& gltf);

} // namespace rigsmith::exchange
