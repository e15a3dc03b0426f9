#pragma once

#include "model/check/Problem.h"
#include "model/solve/Program.h"

namespace rigsmith::check {

/// What is wrong between the files of a character, or for its game. `program` was made from `character`.
Problems checkCharacter(const scene::Character& character, const anvil::GameChoice& game,
                        const solve::Program& program);

/// Add-ons against the base and each other, and the bone count.
void checkMerge(const scene::Character& character, const anvil::GameChoice& game, Problems& problems);
/// Constraints that name bones which the character lacks.
void checkReflex3Bones(const scene::Character& character, const anvil::GameChoice& game, Problems& problems);
/// Support, order and direction of what the program runs.
void checkProgram(const scene::Character& character, const anvil::GameChoice& game,
                  const solve::Program& program, Problems& problems);

} // namespace rigsmith::check
