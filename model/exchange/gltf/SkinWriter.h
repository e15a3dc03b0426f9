#pragma once

#include "model/pose/Skin.h"

#include <tiny_gltf.h>

namespace rigsmith::exchange {

/// A glTF whose one skin has the rig's joints, bound where they are now. They are the first nodes, so that a
/// joint's number is its node's. Above them is a node at `top`, in which their roots are moved by `toTop`.
/// The two together must be the rig's placement.
tinygltf::Model gltfWithSkin(const pose::Rig& rest, const Transform& top, const Transform& toTop);

/// Adds the mesh, and a node of its name that has it on that skin.
void addSkinnedObject(tinygltf::Model& gltf, tinygltf::Mesh mesh);

/// The skin's mesh as the rig poses it, with influences that count the rig's joints.
pose::Mesh meshAtRest(const pose::Skin& skin, const pose::Rig& rest);

/// One sentence, or none.
QStringList notesOnMissingJoints(std::span<const pose::Skin> skins);

} // namespace rigsmith::exchange
