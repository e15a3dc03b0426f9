#include "model/dressing/Report.h"

#include "model/core/Text.h"

namespace rigsmith::dressing {
namespace {

QString fixed(double number, int decimals)
{
    return QString::number(number, 'f', decimals);
}

QString percent(double share, int decimals)
{
    return fixed(100 * share, decimals) + u'%';
}

} // namespace

double Comparison::shareLeft() const
{
    return tuning::meanClipping(after) / std::max(tuning::meanClipping(before), 1e-9);
}

void noteGuessedGame(Package& package, const anvil::GameChoice& game)
{
    if (game.basis != anvil::GameChoice::Basis::Chosen)
        package.notes.prepend(Text::tr("The game was taken to be %1, from the base skeleton's fields.")
                                  .arg(QLatin1String(game.profile().title)));
}

void reportTuning(Package& package, const tuning::Job& job, const tuning::Tuned& tuned)
{
    package.notes += tuned.notes;
    for (size_t i = 0; i < tuned.groups.size(); ++i) {
        const tuning::TunedGroup& group = tuned.groups[i];
        const tuning::Settings& settings = group.settings;
        const tuning::Scores& scores = group.after;
        if (!group.isChanged)
            continue;
        package.report.append(
            Text::tr(
                "%1: at rest it hangs within %2 mm of its modelled shape. In the run its ends are on average %3 of "
                "its length from where they hang.")
                .arg(group.name, fixed(1000 * scores.sag, 0), percent(scores.lift, 0)));
        if (scores.onLegs >= 0.01)
            package.report.append(
                Text::tr(
                    "%1: up to %2 of its weight is on the thighs, and behind the knees up to %3 on the shins.")
                    .arg(group.name, percent(settings.legs, 0), percent(settings.shins, 0)));
        if (scores.sag > 2 * tuning::allowedSag(job.groups[i].kind))
            package.notes.append(Text::tr("%1 hangs up to %2 mm from its modelled shape at rest.")
                                     .arg(group.name, fixed(1000 * scores.sag, 0)));
        if (scores.lift > 0.5)
            package.notes.append(
                Text::tr("%1 flies up in the run, by %2 of its length. Try a calmer setting.")
                    .arg(group.name, percent(scores.lift, 0)));
    }
}

void reportClipping(Package& package, const Comparison& clipping, const QString& beforeTitle)
{
    const auto row = [&](const QString& title, const QString& before, const QString& after,
                         const QString& depth) {
        package.report.append(
            QStringLiteral("  %1%2%3%4").arg(title, -24).arg(before, 10).arg(after, 10).arg(depth, 14));
    };
    package.report
        << QString()
        << Text::tr(
               "Clipping: the mean share of the vertices that are over 5 mm deeper in the body than they were modelled.");
    row({}, beforeTitle, Text::tr("Now"), Text::tr("Deepest"));
    for (size_t i = 0; i < clipping.after.size(); ++i) {
        const mesh::Clipping& after = clipping.after[i].overall;
        row(clipping.after[i].title, percent(clipping.before[i].overall.addedShare, 2),
            percent(after.addedShare, 2), fixed(1000 * after.depth, 0) + QStringLiteral(" mm"));
    }
    row(Text::tr("Mean"), percent(tuning::meanClipping(clipping.before), 2),
        percent(tuning::meanClipping(clipping.after), 2), {});
}

void noteMiss(Package& package, const Comparison& clipping, double aim)
{
    if (clipping.shareLeft() <= aim)
        return;
    const tuning::MotionClipping worst = std::ranges::max(
        clipping.after, {}, [](const tuning::MotionClipping& motion) { return motion.overall.addedShare; });
    const QString amount =
        clipping.shareLeft() > 1
            ? Text::tr("The physics clips more than rigid cloth would: %1 of the vertices.")
                  .arg(percent(tuning::meanClipping(clipping.after), 2))
            : Text::tr("%1 of the rigid clipping is left, where the aim was %2.")
                  .arg(percent(clipping.shareLeft(), 1), percent(aim, 0));
    package.notes.append(amount + u' ' +
                         Text::tr("It is worst in %1, at %2 s, near %3.")
                             .arg(worst.title, fixed(worst.overall.time, 2), worst.bone));
}

} // namespace rigsmith::dressing
