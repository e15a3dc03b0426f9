#pragma once

#include "model/anvil/Ids.h"
#include "model/core/Transform.h"

#include <vector>

namespace rigsmith::viewport {

enum class Tone : uint8_t {
    Plain,
    Driven, ///< Moved by a modifier or a constraint.
    Path,   ///< An add-on's copy of a bone that the base has.
    Dimmed, ///< Of another file than the one being edited.
};

struct FigureBone {
    BoneId id = BoneId::None;
    QString name;
    int parent = -1;
    Tone tone = Tone::Plain;
    Vec3 tip;          ///< Where its shape ends, in its own frame.
    int tipChild = -1; ///< The child at the tip. Other children hang on a thin line.
    double radius = 0;
    bool isHidden = false;
};

/// The bones to draw, parents first.
struct Figure {
    std::vector<FigureBone> bones;
    std::vector<Transform> world;
    std::vector<double> stretch; ///< Factors on the bones' lengths, or empty.

    int size() const { return int(bones.size()); }
    Vec3 headOf(int bone) const { return world[bone].position; }
    Vec3 tipOf(int bone) const
    {
        return world[bone] * (bones[bone].tip * (stretch.empty() ? 1 : stretch[bone]));
    }
};

/// Gives each bone a tip and a radius from the rest pose in `world`. A file has only joints, so a bone
/// reaches to the child that lies along its +X, or to its only child, or else a short way along +X.
void shapeBones(Figure& figure);

} // namespace rigsmith::viewport
