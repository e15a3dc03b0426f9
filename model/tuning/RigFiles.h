#pragma once

#include "model/character/Cast.h"
#include "model/solve/Plan.h"

namespace rigsmith::tuning {

/// A character's files, for work that has them to itself and so may run on any thread.
struct RigFiles {
    std::vector<anvil::Document> skeletons; ///< The base, then the add-ons. Never empty.
    std::vector<anvil::Document> companions;
    anvil::Game game = anvil::Game::Ac4;

    static RigFiles copyOf(const character::Cast& cast, std::span<const anvil::Document* const> companions);

    /// The file that is worked on.
    anvil::Document& addOn() { return skeletons.back(); }
    const anvil::Document& addOn() const { return skeletons.back(); }
    const anvil::Document* companion(ObjectId id) const;

    character::Cast cast() const;
    character::Character character() const { return cast().characterWith(addOn()); }
    solve::Plan planFor(const character::Character& character, solve::PlanReader* reader = nullptr) const;
};

anvil::Document copyOf(const anvil::Document& document);

} // namespace rigsmith::tuning
