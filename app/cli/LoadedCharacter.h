#pragma once

#include "app/cli/Command.h"
#include "model/character/Cast.h"
#include "model/check/Problem.h"
#include "model/solve/Plan.h"

#include <list>

namespace rigsmith::cli {

inline const Parameter baseOption{"--base", Parameter::Kind::Optional,
                                  "The base skeleton that the files are add-ons to"};
const Parameter& gameOption();

/// Files from the command line as one character: add-ons on --base, or without it a single file.
class LoadedCharacter {
public:
    static Result<LoadedCharacter> load(const Arguments& arguments, const QStringList& paths);

    /// The last file.
    anvil::Document& document() { return m_files.back().document; }
    std::vector<const anvil::Document*> documents() const;
    QString pathOf(const anvil::Document& document) const;

    /// These are made from the files as they are now.
    character::Cast cast() const { return {.game = game().game, .skeletons = documents()}; }
    character::Character character() const;
    anvil::GameChoice game() const;
    solve::Plan planFor(const character::Character& character);
    /// Errors first.
    check::Problems problems() { return problems(character()); }
    check::Problems problems(const character::Character& merged);

private:
    struct File {
        QString path;
        anvil::Document document;
    };

    std::list<File> m_files;
    std::optional<anvil::Game> m_game;
    character::CompanionFolders m_companions;
};

} // namespace rigsmith::cli
