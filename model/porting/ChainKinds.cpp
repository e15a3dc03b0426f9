#include "model/porting/ChainKinds.h"

#include "model/core/Text.h"
#include "model/porting/Names.h"

namespace rigsmith::porting {
namespace {

/// `list` has spaces between its words. One that starts with * may be a part of a longer word.
bool hasAnyOf(const QStringList& words, const char* list)
{
    for (const QString& wanted : QString::fromLatin1(list).split(u' ')) {
        const auto matches = [&](const QString& word) {
            return wanted.startsWith(u'*') ? word.contains(QStringView(wanted).mid(1))
                                           : word == wanted || word == wanted + u's';
        };
        if (std::ranges::any_of(words, matches))
            return true;
    }
    return false;
}

} // namespace

QString titleOf(ChainKind kind)
{
    switch (kind) {
    case ChainKind::Hair: return Text::tr("Hair");
    case ChainKind::Fringe: return Text::tr("Fringe");
    case ChainKind::Skirt: return Text::tr("Skirt");
    case ChainKind::Cloak: return Text::tr("Cloak");
    case ChainKind::Tail: return Text::tr("Tail");
    case ChainKind::Ears: return Text::tr("Ears");
    case ChainKind::Sleeves: return Text::tr("Sleeves");
    case ChainKind::Breast: return Text::tr("Breast");
    case ChainKind::Accessory: break;
    }
    return Text::tr("Accessory");
}

std::optional<ChainKind> chainKindNamedBy(const QString& name)
{
    using enum ChainKind;
    // The first row that matches counts: a hair ribbon is no hair, and the hair on an ear moves as the ear.
    static constexpr auto rows = std::to_array<std::pair<ChainKind, const char*>>({
        {Accessory,
         "*ribbon ornament earring necklace pendant necktie tie scarf belt sash strap string cord cable rope "
         "tassel bell accessory acc wing"},
        {Ears, "ear *mimi catear"},
        {Fringe, "fringe bang maegami sidelock *fronthair *hairfront"},
        {Hair, "*hair kami cowlick ahoge braid *ponytail *twintail *pigtail pony beard"},
        {Sleeves, "*sleeve sode cuff"},
        {Skirt, "*skirt hem dress apron hakama kilt loincloth coattail"},
        {Cloak, "*cloak cape mantle coat robe jacket hood poncho"},
        {Tail, "tail shippo sippo"},
        {Breast, "*breast bust boob oppai mune"},
    });
    const QStringList words = wordsIn(name);
    for (const auto& [kind, list] : rows) {
        if (hasAnyOf(words, list))
            return kind == Hair && words.contains(u"front") ? Fringe : kind;
    }
    return std::nullopt;
}

bool namesBodyHelper(const QString& name)
{
    return hasAnyOf(
        wordsIn(name),
        "eye *eyelid *eyeball lid lash *eyelash brow *eyebrow jaw chin tongue teeth tooth lip mouth cheek nose "
        "face *twist roll helper corrective ik pole elbow knee wrist ankle shoulder palm metacarpal finger "
        "thumb toe heel butt belly pelvis");
}

} // namespace rigsmith::porting
