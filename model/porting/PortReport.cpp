#include "model/porting/PortReport.h"

#include "model/core/Text.h"
#include "model/rigging/Capsules.h"

namespace rigsmith::porting {
namespace {

constexpr double soleAim = 0.02;
constexpr double restAim = 0.9;

QString fateOf(const PortedChain& chain, std::span<const PortedChain> all)
{
    const FoundChain& found = chain.found;
    if (!chain.bones.isEmpty())
        return Text::tr("swings as %1, with liveliness %2")
            .arg(chain.bones.join(u", "))
            .arg(found.liveliness);
    if (found.follows >= 0 && !all[found.follows].bones.isEmpty())
        return Text::tr("follows %1").arg(all[found.follows].found.name);
    return Text::tr("does not swing");
}

QString mechanismLine(const tuning::RigFiles& files)
{
    switch (tuning::mechanismOf(files.game)) {
    case tuning::Mechanism::BallJoint:
        return Text::
            tr("BallJoints that collide with %1 capsules. How they collide in the preview is our approximation.")
                .arg(rigging::capsulesOf(files.companions.back()).size());
    case tuning::Mechanism::Reflex3:
        return Text::tr(
            "Reflex3 Physics, which has no known collision. How it moves in the preview is our approximation.");
    case tuning::Mechanism::Hinge: break;
    }
    return Text::tr("Hinges, since the game has no BallJoints.");
}

} // namespace

void reportUnder(dressing::Package& package, const QString& heading, const QStringList& lines)
{
    if (lines.isEmpty())
        return;
    package.report << QString() << heading;
    for (const QString& line : lines)
        package.report.append(QStringLiteral("  ") + line);
}

QStringList linesOnParts(const Ported& ported, int newBones)
{
    const auto swinging =
        std::ranges::count_if(ported.chains, [](const PortedChain& chain) { return !chain.bones.isEmpty(); });
    QStringList lines{Text::tr("The mesh has %1 triangles, and uses %2 of the 255 bones that it may.")
                          .arg(ported.figures.triangles)
                          .arg(ported.figures.meshBones),
                      Text::tr("The add-on has %1 new bones. Of the %2 chains that were found, %3 swing.")
                          .arg(newBones)
                          .arg(ported.chains.size())
                          .arg(swinging)};
    if (swinging > 0)
        lines
            << mechanismLine(ported.package.files)
            << Text::tr(
                   "These joints have no spring, so they hold the model's shape but not the rhythm of its own physics.");
    return lines;
}

QStringList linesOn(std::span<const PortedChain> chains)
{
    QStringList lines;
    for (const PortedChain& chain : chains) {
        const FoundChain& found = chain.found;
        lines.append(QStringLiteral("%1 (%2): %3. %4")
                         .arg(found.name, titleOf(found.kind), fateOf(chain, chains), found.remark)
                         .trimmed());
    }
    return lines;
}

void reportFigures(dressing::Package& package, const PortFigures& figures)
{
    const QString soles = Text::tr("The soles are within %1 cm of the ground.")
                              .arg(100 * std::abs(figures.soleHeight), 0, 'f', 1);
    (std::abs(figures.soleHeight) > soleAim ? package.notes : package.report).append(soles);
    if (figures.clipping.after.empty())
        return;
    const QString rest =
        Text::tr("At rest, %1% of the loose vertices are within 3 cm of their modelled places.")
            .arg(100 * figures.restShare, 0, 'f', 1);
    (figures.restShare < restAim ? package.notes : package.report).append(rest);
    dressing::reportClipping(package, figures.clipping, Text::tr("Rigid"));
    dressing::noteMiss(package, figures.clipping, clippingAim);
}

} // namespace rigsmith::porting
