#include "model/porting/Grouping.h"

#include "model/anvil/Names.h"
#include "model/core/Text.h"
#include "model/dressing/Physics.h"
#include "model/tuning/Clearance.h"

#include <map>

namespace rigsmith::porting {
namespace {

using tuning::Kind;

/// Metres. Above this a chain swings slowly and reaches the body, so it needs settings of its own.
constexpr double longChain = 0.3;

struct GroupKey {
    Kind kind;
    ChainKind title;
    bool isLong;
    std::optional<double> liveliness; ///< Where the user has chosen one.

    auto operator<=>(const GroupKey&) const = default;
};

GroupKey keyFor(const FittedSource& source, const FoundChain& chain, const ChainChoice& choice)
{
    const Vec3 tip = source.fit.carried(chain.joints.back(), chain.tip);
    const bool isLong = glm::distance(source.placeOf(chain.joints.front()), tip) > longChain;
    const int thigh = source.map.skeletonBody.joint(pose::Part::Thigh, pose::Side::Left);
    const bool reachesLegs = tip.z < source.base.restGlobal()[thigh].position.z;
    const auto key = [&](Kind kind) {
        return GroupKey{kind, chain.kind, isLong && !meetsLegs(kind), choice.liveliness};
    };
    switch (chain.kind) {
    case ChainKind::Skirt: return key(reachesLegs ? Kind::Skirt : Kind::Ornament);
    case ChainKind::Cloak: return key(reachesLegs ? Kind::Cloak : Kind::Hair);
    case ChainKind::Hair:
    case ChainKind::Sleeves: return key(Kind::Hair);
    case ChainKind::Tail: return key(Kind::Tail);
    case ChainKind::Accessory: return key(isLong ? Kind::Hair : Kind::Ornament);
    case ChainKind::Fringe:
    case ChainKind::Ears:
    case ChainKind::Breast: break;
    }
    return key(Kind::Ornament);
}

/// The mean over the links that give the value.
std::optional<double> meanOf(std::span<const FoundLink> links, std::optional<double> FoundLink::* value)
{
    double sum = 0;
    int count = 0;
    for (const FoundLink& link : links) {
        sum += (link.*value).value_or(0);
        count += int((link.*value).has_value());
    }
    return count > 0 ? std::optional(sum / count) : std::nullopt;
}

tuning::Settings firstValues(const ChainGroup& grouped, std::span<const FoundChain> chains,
                             tuning::Mechanism mechanism)
{
    std::vector<FoundLink> roots;
    std::vector<FoundLink> tips;
    for (const LaidChain* laid : grouped.chains) {
        roots.push_back(chains[laid->found].links[laid->links.front()]);
        tips.push_back(chains[laid->found].links[laid->links.back()]);
    }
    const tuning::Group& group = grouped.group;
    tuning::Settings settings = tuning::usualSettings(group.kind, mechanism, group.liveliness);
    const auto jointFriction = [&](std::span<const FoundLink> links, double usual) {
        return meanOf(links, &FoundLink::friction).value_or(usual + settings.airFriction) -
               settings.airFriction;
    };
    settings.rootCone = meanOf(roots, &FoundLink::cone).value_or(settings.rootCone);
    settings.tipCone = meanOf(tips, &FoundLink::cone).value_or(settings.tipCone);
    settings.rootFriction = jointFriction(roots, settings.rootFriction);
    settings.tipFriction = jointFriction(tips, settings.tipFriction);
    for (const tuning::Dial& dial : tuning::dialsFor(group.kind, mechanism, {}, group.searchesLegShare))
        settings.*dial.value = std::clamp(settings.*dial.value, dial.low, dial.high);
    return settings;
}

/// The mean of what the source suggests, shifted by the liveliness of the whole port.
double livelinessOf(const ChainGroup& grouped, std::span<const FoundChain> chains, double overall)
{
    double mean = 0;
    for (const LaidChain* laid : grouped.chains)
        mean += chains[laid->found].liveliness / double(grouped.chains.size());
    return std::clamp(std::round(100 * (mean + overall - 0.5)) / 100, 0.0, 1.0);
}

QString nameFor(const GroupKey& key, const std::map<GroupKey, ChainGroup>& all, const QString& firstChain)
{
    const auto alike =
        std::ranges::count_if(all, [&](const auto& other) { return other.first.title == key.title; });
    return alike > 1 ? Text::tr("%1, with %2").arg(titleOf(key.title), firstChain) : titleOf(key.title);
}

} // namespace

std::vector<ChainGroup> groupChains(const Layout& layout, const FittedSource& source,
                                    std::span<const FoundChain> chains, const scene::PortRecipe& recipe,
                                    tuning::Mechanism mechanism)
{
    std::map<GroupKey, ChainGroup> byKey;
    for (const LaidChain& laid : layout.chains)
        byKey[keyFor(source, chains[laid.found], recipe.chains.value(chains[laid.found].name))]
            .chains.push_back(&laid);

    std::vector<ChainGroup> groups;
    groups.reserve(byKey.size());
    for (auto& [key, grouped] : byKey) {
        grouped.group = {.name = nameFor(key, byKey, chains[grouped.chains.front()->found].name),
                         .kind = key.kind,
                         .liveliness =
                             key.liveliness.value_or(livelinessOf(grouped, chains, recipe.liveliness)),
                         .searchesLegShare = key.kind == Kind::Skirt};
        for (const LaidChain* laid : grouped.chains) {
            for (const QString& bone : laid->bones)
                grouped.group.bones.push_back(anvil::hashOf(bone));
        }
        grouped.group.start = firstValues(grouped, chains, mechanism);
        groups.push_back(grouped);
    }
    return groups;
}

QStringList ChainGroup::firstBones() const
{
    QStringList names;
    for (const LaidChain* chain : chains)
        names.append(chain->bones.front());
    return names;
}

Result<edit::Outcome> givePhysics(anvil::Document& addOn, const ChainGroup& grouped,
                                  const character::Cast& cast)
{
    std::vector<std::vector<BoneId>> runs;
    for (const LaidChain* chain : grouped.chains) {
        std::ranges::transform(
            chain->bones, std::back_inserter(runs.emplace_back()),
            [&](const QString& name) { return addOn.bones()->find(anvil::hashOf(name))->id; });
    }
    return dressing::givePhysics(addOn, runs, grouped.group.kind, cast);
}

tuning::Settings writeFirstValues(tuning::RigFiles& files, const tuning::Group& group)
{
    const tuning::Settings settings = group.start.value_or(tuning::Settings());
    const solve::Plan plan = files.planFor(files.character());
    const std::vector<tuning::Link> links = tuning::linksOf(group, plan);
    if (links.empty())
        return settings;
    const tuning::Clearance clearance(files, plan, links);
    std::vector<tuning::LinkValues> values;
    values.reserve(links.size());
    for (const tuning::Link& link : links) {
        tuning::LinkValues& made = values.emplace_back(valuesOf(link, settings, group.kind));
        made.radius = std::min(made.radius, clearance.roomFor(link, {}));
    }
    tuning::writeLinks(files.addOn(), values);
    return settings;
}

} // namespace rigsmith::porting
