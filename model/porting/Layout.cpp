#include "model/porting/Layout.h"

#include "model/anvil/Names.h"
#include "model/core/Text.h"
#include "model/fitting/Anchors.h"
#include "model/fitting/SpineShares.h"
#include "model/pose/Posture.h"

#include <limits>
#include <numeric>

namespace rigsmith::porting {
namespace {

/// A chain that is on, and those of its links that it keeps.
struct Run {
    int found;
    std::vector<int> links;
    std::vector<Vec3> points; ///< On the base, for each link that it keeps and then its tip.
    double weight;
};

std::vector<Run> runsOf(const FittedSource& source, std::span<const FoundChain> chains)
{
    const std::vector<double> sums = fitting::weightSums(source.model);
    std::vector<Run> runs;
    for (int i = 0; i < std::ssize(chains); ++i) {
        const FoundChain& chain = chains[i];
        if (!chain.isOn)
            continue;
        const int top = chain.joints.front();
        Run run{.found = i,
                .weight = std::accumulate(sums.begin() + top,
                                          sums.begin() + source.model.skeleton->subtreeEnd(top), 0.0)};
        for (const int joint : chain.joints) {
            run.links.push_back(int(run.links.size()));
            run.points.push_back(source.placeOf(joint));
        }
        run.points.push_back(source.fit.carried(chain.joints.back(), chain.tip));
        runs.push_back(std::move(run));
    }
    return runs;
}

bool isWithin(std::span<const Run> runs, BoneBudget budget)
{
    int links = 0;
    for (const Run& run : runs)
        links += int(run.links.size());
    return runs.empty() || (links <= budget.weighted && links + std::ssize(runs) <= budget.withTips);
}

/// Joins the two links that are shortest together. False where every chain has just one.
bool joinShortestLinks(std::span<Run> runs)
{
    Run* chosen = nullptr;
    ptrdiff_t lower = 0;
    double least = std::numeric_limits<double>::infinity();
    for (Run& run : runs) {
        for (ptrdiff_t i = 1; i < std::ssize(run.links); ++i) {
            const double length = glm::distance(run.points[i - 1], run.points[i]) +
                                  glm::distance(run.points[i], run.points[i + 1]);
            if (length < least) {
                chosen = &run;
                lower = i;
                least = length;
            }
        }
    }
    if (chosen) {
        chosen->links.erase(chosen->links.begin() + lower);
        chosen->points.erase(chosen->points.begin() + lower);
    }
    return chosen != nullptr;
}

void keepWithin(std::vector<Run>& runs, BoneBudget budget, std::span<const FoundChain> chains,
                QStringList& notes)
{
    QStringList rigid;
    while (!isWithin(runs, budget)) {
        if (joinShortestLinks(runs))
            continue;
        const auto lightest = std::ranges::min_element(runs, {}, &Run::weight);
        rigid.append(chains[lightest->found].name);
        runs.erase(lightest);
    }
    QStringList thinned;
    for (const Run& run : runs) {
        const FoundChain& chain = chains[run.found];
        if (run.links.size() < chain.joints.size())
            thinned.append(
                Text::tr("%1 (%2 of %3)").arg(chain.name).arg(run.links.size()).arg(chain.joints.size()));
    }
    if (!thinned.isEmpty())
        notes.append(Text::tr("To stay within 255 bones, these chains keep only some of their links: %1.")
                         .arg(thinned.join(u", ")));
    if (!rigid.isEmpty())
        notes.append(
            Text::tr("To stay within 255 bones, these chains do not swing: %1.").arg(rigid.join(u", ")));
}

QString tipNameFor(const QString& link, const QStringList& names, const pose::Skeleton& base)
{
    QString name = link + QStringLiteral("_Tip");
    const auto isTaken = [&] {
        const NameHash hash = anvil::hashOf(name);
        return base.find(hash) >= 0 ||
               std::ranges::any_of(names, [&](const QString& other) { return anvil::hashOf(other) == hash; });
    };
    while (isTaken())
        name += u'_';
    return name;
}

void layOut(Layout& layout, const FittedSource& source, const FoundChain& chain, const Run& run,
            const QStringList& names)
{
    const pose::Posture posture = postureOf(source.base, source.map.skeletonBody).value_or(pose::Posture());
    LaidChain laid{.found = run.found, .links = run.links};
    QString parent = parentBoneFor(layout, source, chain.joints.front());
    Quat axes(1, 0, 0, 0);
    for (size_t i = 0; i < run.links.size(); ++i) {
        const int joint = chain.joints[run.links[i]];
        const Vec3 along = unitOr(run.points[i + 1] - run.points[i], -posture.up());
        // A link that points forward or back has no side that does.
        const bool isLevel = std::abs(glm::dot(along, posture.forward())) > 0.95;
        const Vec3 side = isLevel ? posture.up() * glm::dot(along, posture.forward()) : posture.forward();
        axes = aimedAlong(along, side);
        layout.bones.push_back({names[joint], parent, {run.points[i], axes}});
        layout.loose.insert(source.model.skeleton->name(joint), names[joint]);
        laid.bones.append(names[joint]);
        parent = names[joint];
    }
    layout.bones.push_back({tipNameFor(parent, names, source.base), parent, {run.points.back(), axes}});
    layout.chains.push_back(std::move(laid));
}

void follow(Layout& layout, const FittedSource& source, const FoundChain& chain, const Run& leader)
{
    const QStringList& bones = layout.chainFor(leader.found)->bones;
    for (size_t i = 0; i < chain.joints.size(); ++i) {
        const int joint = chain.joints[i];
        const Vec3 end = i + 1 < chain.joints.size() ? source.placeOf(chain.joints[i + 1])
                                                     : source.fit.carried(joint, chain.tip);
        const Vec3 middle = (source.placeOf(joint) + end) / 2.0;
        const auto distanceTo = [&](qsizetype link) {
            return glm::distance(middle, (leader.points[link] + leader.points[link + 1]) / 2.0);
        };
        qsizetype nearest = 0;
        for (qsizetype link = 1; link < bones.size(); ++link)
            nearest = distanceTo(link) < distanceTo(nearest) ? link : nearest;
        layout.loose.insert(source.model.skeleton->name(joint), bones[nearest]);
    }
}

} // namespace

const LaidChain* Layout::chainFor(int found) const
{
    const auto chain = std::ranges::find(chains, found, &LaidChain::found);
    return chain == chains.end() ? nullptr : &*chain;
}

QString parentBoneFor(const Layout& layout, const FittedSource& source, int joint)
{
    const pose::Skeleton& own = *source.model.skeleton;
    for (int above = own.parent(joint);
         above >= 0 && source.map.pairs[above].bone != source.fit.anchors[above]; above = own.parent(above)) {
        if (layout.loose.contains(own.name(above)))
            return layout.loose[own.name(above)];
    }
    // It goes with the skin around it, which may have gone to a spare bone of the spine.
    const auto [lower, upper] =
        fitting::SpineShares(source.base, source.map).of(source.fit.anchors[joint], source.placeOf(joint));
    return source.base.name(lower.amount >= upper.amount ? lower.bone : upper.bone);
}

void layOutChains(Layout& layout, const FittedSource& source, std::span<const FoundChain> chains,
                  const QStringList& names, BoneBudget budget)
{
    std::vector<Run> runs = runsOf(source, chains);
    keepWithin(runs, budget, chains, layout.notes);
    for (const Run& run : runs)
        layOut(layout, source, chains[run.found], run, names);
    for (const FoundChain& chain : chains) {
        const auto leader = std::ranges::find(runs, chain.follows, &Run::found);
        if (!chain.isOn && leader != runs.end())
            follow(layout, source, chain, *leader);
    }
}

} // namespace rigsmith::porting
