#pragma once

#include "model/pose/Skin.h"
#include "viewport/MeshShape.h"

namespace rigsmith::editor {

/// The skinned mesh in a pose, with the weights of `markedBones` showing.
inline viewport::MeshShape shapeOf(const pose::Skin& skin, std::span<const Transform> world,
                                   const Transform& placement, std::span<const int> markedBones)
{
    viewport::MeshShape shape{skin.sharedMesh(), std::vector<glm::mat4>(skin.bindings().size())};
    skin.fillPalette(world, placement, shape.palette);
    for (int joint = 0; joint < std::ssize(skin.bindings()); ++joint) {
        const pose::Skin::Binding& binding = skin.bindings()[joint];
        if (binding.isOwn && std::ranges::count(markedBones, binding.bone) > 0)
            shape.marked.push_back(joint);
    }
    return shape;
}

} // namespace rigsmith::editor
