#pragma once

#include "model/anvil/Games.h"
#include "model/character/Character.h"

namespace rigsmith::character {

/// What an edit must know beyond its file. Up, back and sideways are the whole character's, not an add-on's.
struct Cast {
    anvil::Game game = anvil::Game::Ac4;
    std::vector<const anvil::Document*> skeletons; ///< The base and its add-ons; empty for a file alone.

    bool hasBase() const { return skeletons.size() > 1; }
    Character characterWith(const anvil::Document& edited) const
    {
        return hasBase() ? Character::merge(skeletons) : Character::alone(edited);
    }
};

} // namespace rigsmith::character
