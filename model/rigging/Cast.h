#pragma once

#include "model/character/Cast.h"
#include "model/edit/Operation.h"

// Tools that build on the operations of model/edit, and like them apply whole or not at all.
namespace rigsmith::rigging {

using anvil::Document;
using character::Cast;
using edit::Outcome;

inline int jointOf(const character::Character& character, const Document& document, BoneId bone)
{
    const character::Character::Part& part = *character.partOf(document);
    return part.jointOf(part.bones->find(bone));
}

/// The bone's rest transform in the character's space.
inline Transform restOf(const character::Character& character, const Document& document, BoneId bone)
{
    return character.skeleton()->restGlobal()[jointOf(character, document, bone)];
}

} // namespace rigsmith::rigging
