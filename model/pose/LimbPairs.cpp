#include "model/pose/Figure.h"

#include <algorithm>

namespace rigsmith::pose {
namespace {

/// The most bones from a limb's top to its end, or from the trunk to its top. Twist bones and controls count.
constexpr int maxSteps = 7;
/// No wrist has more joints above it.
constexpr int maxDepth = 40;
/// These two bound the work on a rig full of chains.
constexpr size_t maxLimbs = 800;
constexpr size_t maxPartners = 3;

/// The cost of passing over the joints between two others. Twist bones lie on the line, unlike an ankle, and
/// seldom fork, unlike a wrist.
double strayCost(const Figure& figure, int top, int bottom)
{
    const Vec3 line = figure.at(bottom) - figure.at(top);
    const double length = glm::length(line);
    double cost = 0;
    for (int joint = figure.skeleton().parent(bottom); joint != top;
         joint = figure.skeleton().parent(joint)) {
        const double stray = glm::length(flattened(figure.at(joint) - figure.at(top), line / length));
        cost += (figure.forks(joint) ? 0.5 : 0.15) + std::min(costOf(stray / length, 0.06), 4.0);
    }
    return cost;
}

/// What the joints beyond a limb's end say: a hand has fingers, and a foot turns forward.
void addEndCosts(const Figure& figure, Limb& limb)
{
    const auto [top, middle, end] = limb.joints;
    const Vec3 beyond = figure.at(figure.tipOf(end)) - figure.at(end);
    // It is capped, since a hand may hold a long prop.
    const double tooLong =
        std::min(costOf(std::max(glm::length(beyond) / limb.length() - 0.4, 0.0), 0.15), 2.5);
    const Vec3 along = (figure.at(end) - figure.at(middle)) / limb.lower;
    const bool turns = glm::dot(unitOr(beyond, along), along) < std::cos(glm::radians(30.0));
    limb.armCost += tooLong - (figure.children(end).size() >= 3 ? 1 : 0);
    limb.legCost += tooLong - (turns ? 1 : 0);
}

/// The best limb from `top` to `end`, if any joint between them could be its elbow or knee.
std::optional<Limb> limbBetween(const Figure& figure, int top, int end)
{
    std::optional<Limb> best;
    double least = 0;
    for (int middle = figure.skeleton().parent(end); middle != top;
         middle = figure.skeleton().parent(middle)) {
        Limb limb{{top, middle, end}, figure.distance(top, middle), figure.distance(middle, end)};
        if (!(limb.lower > 0.45 * limb.upper && limb.lower < 2 * limb.upper))
            continue;
        const double shape = ratioCost(limb.lower / limb.upper, 0.95, 0.25) + strayCost(figure, top, middle) +
                             strayCost(figure, middle, end);
        limb.armCost = shape;
        limb.legCost = shape;
        for (size_t i = 0; i < limb.joints.size(); ++i) {
            limb.armCost += figure.nameCost(limb.joints[i], armParts[i]);
            limb.legCost += figure.nameCost(limb.joints[i], legParts[i]);
        }
        // Of two joints at one place the lower is kept, which has the turns of both.
        if (const double cost = std::min(limb.armCost, limb.legCost); !best || cost < least - 1e-3) {
            best = limb;
            least = cost;
        }
    }
    return best;
}

/// The longest first.
std::vector<Limb> findAllLimbs(const Figure& figure)
{
    const Skeleton& skeleton = figure.skeleton();
    std::vector<Limb> limbs;
    for (int end = 0; end < skeleton.size(); ++end) {
        if (skeleton.depth(end) > maxDepth)
            continue;
        int top = skeleton.parent(end);
        for (int steps = 1; steps <= maxSteps && top >= 0; ++steps, top = skeleton.parent(top)) {
            const auto limb = limbBetween(figure, top, end);
            if (limb && std::min(limb->armCost, limb->legCost) < 4)
                limbs.push_back(*limb);
        }
    }
    std::ranges::stable_sort(limbs, std::greater(), &Limb::length);
    limbs.resize(std::min(limbs.size(), maxLimbs));
    for (Limb& limb : limbs)
        addEndCosts(figure, limb);
    return limbs;
}

struct Partner {
    size_t limb;
    int fork;
    double cost;
};

/// Goes by lengths alone, which are the same in any pose. Captured people are a few per cent uneven.
std::optional<Partner> asPartner(const Figure& figure, const Limb& limb, const Limb& other, size_t index)
{
    const double uneven =
        costOf(1 - other.upper / limb.upper, 0.05) + costOf(1 - other.lower / limb.lower, 0.05);
    const int a = limb.joints[0];
    const int b = other.joints[0];
    if (uneven > 5 || figure.distance(a, b) < 0.05 * limb.length())
        return std::nullopt;
    const Skeleton& skeleton = figure.skeleton();
    const int fork = figure.fork(a, b);
    if (fork < 0 || fork == a || fork == b ||
        std::max(skeleton.depth(a), skeleton.depth(b)) - skeleton.depth(fork) > maxSteps)
        return std::nullopt;
    const double cost =
        uneven + costOf((figure.distance(fork, a) - figure.distance(fork, b)) / limb.length(), 0.05);
    return cost < 6 ? std::optional(Partner{index, fork, cost}) : std::nullopt;
}

/// A leg has one like it. The chains of a skirt have many.
bool isOneOfMany(const Figure& figure, const Limb& limb, std::span<const Limb> limbs,
                 std::span<const Partner> partners)
{
    std::vector<int> tops;
    for (const Partner& partner : partners) {
        const Limb& other = limbs[partner.limb];
        const auto isAtSamePlace = [&](int top) {
            return figure.distance(top, other.joints[0]) < 0.05 * other.length();
        };
        const bool isAlike = partner.cost < 0.5 && std::abs(other.legCost - limb.legCost) < 0.5;
        if (isAlike && std::ranges::none_of(tops, isAtSamePlace))
            tops.push_back(other.joints[0]);
        if (tops.size() >= 3)
            return true;
    }
    return false;
}

LimbPair pairOf(const Figure& figure, const Limb& first, const Limb& second, int fork, double cost)
{
    const int a = first.joints[0];
    const int b = second.joints[0];
    return {.limbs = {first, second},
            .fork = fork,
            .middle = figure.midpoint(a, b),
            .across = glm::normalize(figure.at(a) - figure.at(b)),
            .width = figure.distance(a, b),
            .armCost = cost + (first.armCost + second.armCost) / 2,
            .legCost = cost + (first.legCost + second.legCost) / 2};
}

} // namespace

std::vector<LimbPair> findLimbPairs(const Figure& figure)
{
    const std::vector<Limb> limbs = findAllLimbs(figure);
    std::vector<std::vector<Partner>> partners(limbs.size());
    for (size_t i = 0; i < limbs.size(); ++i) {
        for (size_t j = i + 1; j < limbs.size() && limbs[j].length() > 0.85 * limbs[i].length(); ++j) {
            if (const auto partner = asPartner(figure, limbs[i], limbs[j], j)) {
                partners[i].push_back(*partner);
                partners[j].push_back({i, partner->fork, partner->cost});
            }
        }
    }
    std::vector<LimbPair> pairs;
    for (size_t i = 0; i < limbs.size(); ++i) {
        const double crowding = isOneOfMany(figure, limbs[i], limbs, partners[i]) ? 6 : 0;
        std::erase_if(partners[i], [&](const Partner& partner) { return partner.limb < i; });
        std::ranges::stable_sort(partners[i], {}, [&](const Partner& partner) {
            return partner.cost + std::min(limbs[partner.limb].armCost, limbs[partner.limb].legCost) / 2;
        });
        for (const Partner& partner : std::span(partners[i]).first(std::min(partners[i].size(), maxPartners)))
            pairs.push_back(
                pairOf(figure, limbs[i], limbs[partner.limb], partner.fork, partner.cost + crowding));
    }
    return pairs;
}

} // namespace rigsmith::pose
