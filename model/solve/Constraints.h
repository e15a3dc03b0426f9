#pragma once

#include "model/solve/Modifiers.h"

#include <unordered_map>

namespace rigsmith::solve {

/// Reads a character's Reflex3 constraints, and keeps them between edits as ModifierReader does.
class ConstraintReader {
public:
    /// In the order that they run.
    Readings read(const character::Character& character, const anvil::GameProfile& game);

private:
    struct Kept {
        std::shared_ptr<const Reading> reading;
        std::vector<int> joints; ///< Of the bones that it names.
    };

    std::optional<anvil::Game> m_game;
    std::unordered_map<size_t, Kept> m_kept; ///< By fingerprint.
};

} // namespace rigsmith::solve
