#pragma once

#include "model/anvil/Games.h"
#include "model/character/Character.h"
#include "model/edit/Operation.h"

// Tools that build on the operations of model/edit, and like them apply whole or not at all.
namespace rigsmith::rigging {

using anvil::Document;
using edit::Outcome;

/// What a tool must know beyond the file. Up, back and sideways are the whole character's, not an add-on's.
struct Cast {
    std::vector<const Document*> skeletons; ///< The base and its add-ons; empty for a file alone.
    anvil::Game game = anvil::Game::Ac4;

    character::Character characterWith(const Document& edited) const
    {
        return skeletons.size() > 1 ? character::Character::merge(skeletons)
                                    : character::Character::alone(edited);
    }
};

/// The bone's rest transform in the character's space.
inline Transform restOf(const character::Character& character, const Document& document, BoneId bone)
{
    const character::Character::Part& part = *character.partOf(document);
    return character.skeleton()->restGlobal()[part.jointOf(part.bones->find(bone))];
}

} // namespace rigsmith::rigging
