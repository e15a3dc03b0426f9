#pragma once

#include "model/check/Problem.h"
#include "model/solve/Plan.h"

namespace rigsmith::check {

/// What is wrong between the files of a character, or for its game. `plan` was made from `character`.
Problems checkCharacter(const character::Character& character, const anvil::GameChoice& game,
                        const solve::Plan& plan);

/// Add-ons against the base and each other, and the bone count.
void checkMerge(const character::Character& character, const anvil::GameChoice& game, Problems& problems);
/// Constraints that name bones which the character lacks, or that were made for another base.
void checkReflex3Bones(const character::Character& character, const anvil::GameChoice& game,
                       Problems& problems);
/// Support, order and direction of what the plan runs.
void checkPlan(const character::Character& character, const anvil::GameChoice& game, const solve::Plan& plan,
               Problems& problems);

} // namespace rigsmith::check
