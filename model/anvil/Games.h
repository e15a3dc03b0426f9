#pragma once

#include "model/anvil/Document.h"

namespace rigsmith::anvil {

enum class Game {
    Ac1,
    Ac2,
    Brotherhood,
    Revelations,
    Ac3,
    Ac4,
    Rogue,
    Unity,
    Syndicate,
    Origins,
    Odyssey,
    Valhalla,
    Mirage,
    Breakpoint
};

enum class Support { Works, Lacks, Ignores };

struct GameProfile {
    Game game;
    const char* key; ///< For the command line and scene files.
    const char* title;

    /// For a whole character, after merging.
    int boneLimit() const { return game < Game::Unity ? 255 : 65535; }
    bool hasReflex3() const { return game >= Game::Origins; }
    /// A class that we do not know is taken to work.
    Support supportFor(std::string_view modifierClass) const;
};

std::span<const GameProfile> allGames();
const GameProfile& profileOf(Game game);
std::optional<Game> gameWithKey(const QString& key);

/// The game that files are checked and previewed for.
struct GameChoice {
    enum class Basis {
        Assumed, ///< The files show nothing either way.
        Guessed, ///< The files show its era, if not the very title.
        Chosen,
    };

    Game game = Game::Ac4;
    Basis basis = Basis::Assumed;

    const GameProfile& profile() const { return profileOf(game); }
};

/// Goes by Reflex3 data, fields and modifiers. Of several files, the latest era counts.
GameChoice guessGame(std::span<const Document* const> skeletons);

/// "57 of 255 bones (AC4, guessed)"
QString describeBoneCount(int count, const GameChoice& game);

} // namespace rigsmith::anvil
