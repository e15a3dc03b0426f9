#include "app/cli/LoadedCharacter.h"

#include "model/anvil/Loading.h"
#include "model/check/CharacterRules.h"
#include "model/check/Inspector.h"

#include <QFileInfo>

namespace rigsmith::cli {

using namespace anvil;

const Parameter& gameOption()
{
    static const Parameter option = [] {
        Parameter made{"--game", Parameter::Kind::Optional, "The game; guessed from the files if not given"};
        for (const GameProfile& profile : allGames())
            made.choices.emplace_back(profile.key);
        return made;
    }();
    return option;
}

Result<LoadedCharacter> LoadedCharacter::load(const Arguments& arguments, const QStringList& paths)
{
    LoadedCharacter loaded;
    loaded.m_game = gameWithKey(arguments[gameOption()]);
    for (const QString& path : arguments.all(baseOption) + paths) {
        auto document = locatedIn(path, loadSkeleton(path));
        if (!document)
            return fail(document.error());
        loaded.m_files.push_back({path, std::move(*document)});
    }
    return loaded;
}

QString LoadedCharacter::pathOf(const Document& document) const
{
    // A companion's own references are looked for beside the last file.
    const auto found = std::ranges::find(m_files, &document, [](const File& file) { return &file.document; });
    return (found == m_files.end() ? m_files.back() : *found).path;
}

std::vector<const Document*> LoadedCharacter::documents() const
{
    std::vector<const Document*> all;
    for (const File& file : m_files)
        all.push_back(&file.document);
    return all;
}

character::Character LoadedCharacter::character() const
{
    return m_files.size() == 1 ? character::Character::alone(m_files.front().document)
                               : character::Character::merge(documents());
}

GameChoice LoadedCharacter::game() const
{
    return m_game ? GameChoice{*m_game, GameChoice::Basis::Chosen} : guessGame(documents());
}

solve::Plan LoadedCharacter::planFor(const character::Character& character)
{
    return {character, game().profile(), [this](ObjectId id, const Document& from) {
                const auto* entry = m_companions.find(QFileInfo(pathOf(from)).absolutePath(), id);
                return entry ? entry->document.get() : nullptr;
            }};
}

check::Problems LoadedCharacter::problems(const character::Character& merged)
{
    check::Problems all = check::checkCharacter(merged, game(), planFor(merged));
    for (const File& file : m_files)
        std::ranges::move(check::Inspector().inspect(file.document), std::back_inserter(all));
    std::ranges::stable_sort(all, {}, &check::Problem::severity);
    return all;
}

} // namespace rigsmith::cli
