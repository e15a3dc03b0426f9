#pragma once

#include "model/anvil/Games.h"
#include "model/mesh/LegShare.h"

namespace rigsmith::tuning {

/// What makes a bone swing.
enum class Mechanism { BallJoint, Reflex3, Hinge };

/// The best that the game has.
Mechanism mechanismOf(anvil::Game game);

/// What a group of chains is, which says how far it may swing and how well it must hold its shape.
enum class Kind {
    Skirt,
    Cloak,
    Hair,
    Tail,
    Ornament ///< Whatever may only nod: a fringe, an ear, a breast, a pouch.
};

constexpr bool meetsLegs(Kind kind)
{
    return kind == Kind::Skirt || kind == Kind::Cloak;
}

/// What the search varies for one group. All its chains share it, which keeps left and right alike.
struct Settings {
    double rootCone = 0; ///< Degrees to either side of the cone's middle.
    double tipCone = 0;
    double backCones = 1; ///< A factor on the cones of chains behind the body.
    double sideways = 1;  ///< A cone's width across its lean, as a share of that along it.
    double give = 0; ///< How much of a cone lies inward of the modelled pose, where that does not let it sag.
    double rootFriction = 0;
    double tipFriction = 0;
    double airFriction = 0;
    double rootRadius = 0; ///< Metres, for collision.
    double tipRadius = 0;
    double capsuleGrowth = 0; ///< Metres, on the radii of the legs' capsules.
    double slack = 0;         ///< Degrees that a leg turns before it takes a hinge along.
    double legs = 0;          ///< See mesh::LegShare.
    double shins = 0;

    /// Rounded, as a scene stores it.
    mesh::LegShare legShare() const
    {
        return {std::round(legs * 1000) / 1000, std::round(shins * 1000) / 1000};
    }
};

/// What a user keeps as it is in the file. Reflex3 and hinges store a cone and its offset as one range.
struct Locks {
    bool cones = false;
    bool offsets = false;
    bool frictions = false;
    bool radii = false;
    bool capsules = false;

    bool operator==(const Locks&) const = default;
};

/// Where a search starts. `liveliness` is from 0, calm, to 1.
Settings usualSettings(Kind kind, Mechanism mechanism, double liveliness);

/// One value that the search varies, and its bounds.
struct Dial {
    double Settings::* value;
    double low;
    double high;
};

/// The bounds keep to what modders found in the games: see docs/dressing.md.
std::vector<Dial> dialsFor(Kind kind, Mechanism mechanism, const Locks& locks, bool searchesLegShare);

} // namespace rigsmith::tuning
