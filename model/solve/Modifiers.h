#pragma once

#include "model/anvil/Games.h"
#include "model/solve/Source.h"

#include <deque>

namespace rigsmith::solve {

/// A modifier and the solvers that stand for it, before they have run.
struct ReadModifier {
    int64_t priority = 0;
    Status status;
    Solvers solvers;
};

/// Reads a character's modifiers. Kept between edits, it reads again only those that an edit may have
/// changed.
class ModifierReader {
public:
    /// By SolvingPriority, then depth, then bone, then place in the bone's list, as the game runs them.
    /// Nothing is sorted by dependency. They hold until the next call.
    std::vector<ReadModifier*> read(const scene::Character& character, const anvil::GameProfile& game,
                                    const scene::CompanionFinder& companions);

private:
    struct OfBone {
        int part;
        int bone;
        uint64_t revision = 0;
        std::optional<Vec3> childOffset;
        bool readsElsewhere = false;
        std::vector<ReadModifier> modifiers;
    };

    std::vector<uint64_t> m_outlines; ///< Of the character's parts.
    std::optional<anvil::Game> m_game;
    std::deque<OfBone> m_bones;
};

} // namespace rigsmith::solve
