#pragma once

#include "model/anvil/FieldWriting.h"

namespace rigsmith::rigging {

/// Each takes a vector in a frame of one side to its mirror image in the matching frame of the other.
struct Reflections {
    glm::dmat3 world;
    glm::dmat3 parent;
    Vec3 own; ///< A sign for each axis.
    /// For the bone that a link or a BoneInfo of the copy names; `world` where it names none.
    std::function<glm::dmat3(const anvil::Field&)> linked;
};

/// What makes a copied modifier or constraint move as the mirror image of its original. Nothing for a class
/// whose fields we cannot mirror.
std::optional<anvil::Changes> mirroredFields(const anvil::Field& copy, const Reflections& reflections);

} // namespace rigsmith::rigging
