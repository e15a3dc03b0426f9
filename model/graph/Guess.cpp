#include "model/graph/Guess.h"

#include <QRegularExpression>

#include <algorithm>
#include <array>

namespace rigsmith::graph {
namespace {

struct MoveWords {
    const char* builtIn;
    const char* words;
};

/// The first that a name has counts, so "jump_land_idle" is a landing.
constexpr std::array<MoveWords, 7> moveWords{{{"stop", "land landing"},
                                              {"leap", "jump jumping leap fall falling freefall"},
                                              {"stop", "stop stopping"},
                                              {"turn-left", "turn turning rotate"},
                                              {"run", "run running sprint jog"},
                                              {"walk", "walk walking move"},
                                              {"idle", "idle stand standing"}}};

QStringList wordsIn(const QString& name)
{
    static const QRegularExpression word(QStringLiteral("[A-Z]+(?![a-z])|[A-Z]?[a-z]+"));
    QStringList words;
    for (const auto& match : word.globalMatch(name))
        words.append(match.captured().toLower());
    return words;
}

const MoveWords* moveIn(const QStringList& words)
{
    const auto found = std::ranges::find_if(moveWords, [&](const MoveWords& move) {
        return std::ranges::any_of(QString::fromLatin1(move.words).split(u' '),
                                   [&](const QString& word) { return words.contains(word); });
    });
    return found == moveWords.end() ? nullptr : &*found;
}

} // namespace

QString guessSource(const QString& name, const QStringList& clips)
{
    const QStringList words = wordsIn(name);
    const MoveWords* move = moveIn(words);
    QString best;
    double bestScore = 0;
    for (const QString& clip : clips) {
        const QStringList own = wordsIn(clip);
        if (moveIn(own) != move)
            continue;
        // Of clips that share as many words, the plainest is taken.
        const auto shared = std::ranges::count_if(
            own, [&](const QString& word) { return word.size() > 2 && words.contains(word); });
        const double score = (move ? 1 : 0) + double(shared) - 0.01 * double(own.size());
        if (score > bestScore) {
            bestScore = score;
            best = clip;
        }
    }
    if (!best.isEmpty() || !move)
        return best;
    const QString builtIn = QString::fromLatin1(move->builtIn);
    return builtIn == u"turn-left" && words.contains(u"right") ? QStringLiteral("turn-right") : builtIn;
}

} // namespace rigsmith::graph
