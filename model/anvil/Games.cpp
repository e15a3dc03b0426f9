#include "model/anvil/Games.h"

#include "model/core/Text.h"

#include <array>

namespace rigsmith::anvil {
namespace {

using Basis = GameChoice::Basis;

constexpr std::string_view firstLookAt = "LookAtBoneModifier";

/// The wiki dates SpringBox and RotationPaste to AC3, but AC1's data has both.
constexpr auto firstModifiers = std::to_array<std::string_view>(
    {"CompressBoneModifier", "FXBoneModifier", "FollowBoneModifier", "HingeBoneModifier", firstLookAt,
     "PendulumBoneModifier", "RollBoneModifier", "StretchBoneModifier", "SpringBoxModifier",
     "RotationPasteModifier"});

std::optional<Game> gameOfReflex3(const Document& skeleton)
{
    if (!skeleton.reflex3())
        return std::nullopt;
    if (!skeleton.blob())
        return skeleton.reflex3().children().empty() ? Game::Origins : Game::Mirage;
    switch (skeleton.blob()->format) {
    case Blob::Format::Container: return Game::Mirage;
    case Blob::Format::Odyssey: return Game::Odyssey;
    case Blob::Format::Breakpoint: return Game::Breakpoint;
    case Blob::Format::Unknown: break;
    }
    return Game::Origins;
}

GameChoice guessFor(const Document& skeleton)
{
    if (const auto game = gameOfReflex3(skeleton); game && skeleton.fieldSet() != FieldSet::Breakpoint)
        return {*game, Basis::Guessed};
    switch (skeleton.fieldSet()) {
    case FieldSet::Unity: return {Game::Unity, Basis::Guessed};
    case FieldSet::Syndicate: return {Game::Syndicate, Basis::Guessed};
    case FieldSet::Breakpoint: return {Game::Breakpoint, Basis::Guessed};
    case FieldSet::BeforeUnity: break;
    }
    const auto bones = skeleton.bones();
    if (std::ranges::any_of(*bones, [name = toQString(firstLookAt)](const Bone& bone) {
            return bone.modifiers.contains(name);
        }))
        return {Game::Revelations, Basis::Guessed};
    // An Index of one byte is from before Unity. A Standard file has none to go by.
    return {Game::Ac4, bones->size() > 0 && (*bones)[0].storedIndex ? Basis::Guessed : Basis::Assumed};
}

} // namespace

Support GameProfile::supportFor(std::string_view modifierClass) const
{
    if (game == Game::Mirage)
        return Support::Ignores;
    if (!findClass(modifierClass))
        return Support::Works;
    const bool exists = game < Game::Ac3 ? std::ranges::count(firstModifiers, modifierClass) > 0
                                         : modifierClass != firstLookAt;
    return exists ? Support::Works : Support::Lacks;
}

std::span<const GameProfile> allGames()
{
    static constexpr auto games = std::to_array<GameProfile>({
        {Game::Ac1, "ac1", "AC1"},
        {Game::Ac2, "ac2", "AC2"},
        {Game::Brotherhood, "brotherhood", "Brotherhood"},
        {Game::Revelations, "revelations", "Revelations"},
        {Game::Ac3, "ac3", "AC3"},
        {Game::Ac4, "ac4", "AC4"},
        {Game::Rogue, "rogue", "Rogue"},
        {Game::Unity, "unity", "Unity"},
        {Game::Syndicate, "syndicate", "Syndicate"},
        {Game::Origins, "origins", "Origins"},
        {Game::Odyssey, "odyssey", "Odyssey"},
        {Game::Valhalla, "valhalla", "Valhalla"},
        {Game::Mirage, "mirage", "Mirage"},
        {Game::Breakpoint, "breakpoint", "Breakpoint"},
    });
    return games;
}

const GameProfile& profileOf(Game game)
{
    return allGames()[size_t(game)];
}

std::optional<Game> gameWithKey(const QString& key)
{
    for (const GameProfile& profile : allGames()) {
        if (key == QLatin1String(profile.key))
            return profile.game;
    }
    return std::nullopt;
}

GameChoice guessGame(std::span<const Document* const> skeletons)
{
    GameChoice best;
    for (const Document* skeleton : skeletons) {
        if (const GameChoice guess = guessFor(*skeleton);
            std::pair(guess.basis, guess.game) > std::pair(best.basis, best.game))
            best = guess;
    }
    return best;
}

QString describeBoneCount(int count, const GameChoice& game)
{
    const QString title = QLatin1String(game.profile().title);
    const QString name =
        game.basis == Basis::Chosen
            ? title
            : (game.basis == Basis::Guessed ? Text::tr("%1, guessed") : Text::tr("%1, assumed")).arg(title);
    return Text::tr("%1 of %2 bones (%3)").arg(count).arg(game.profile().boneLimit()).arg(name);
}

} // namespace rigsmith::anvil
