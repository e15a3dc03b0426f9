#include "model/pose/Figure.h"

#include <algorithm>
#include <limits>

// The usual proportions are those of a grown person, in lengths of the torso from the thighs to the
// shoulders. Their spreads are wide enough for cartoon figures.
namespace rigsmith::pose {
namespace {

constexpr double impossible = std::numeric_limits<double>::infinity();
/// Above this cost the best choice is still no biped.
constexpr double maxCost = 7;
/// A choice is doubtful where another costs less than this much more.
constexpr double doubtMargin = 0.4;

struct Choice {
    const LimbPair* arms = nullptr;
    const LimbPair* legs = nullptr;
    double cost = impossible;
};

Vec3 directionOf(const Figure& figure, const Limb& limb)
{
    return unitOr(figure.at(limb.joints[2]) - figure.at(limb.joints[0]), Vec3(0));
}

/// The mean of the two, which is shorter the more they differ.
Vec3 directionOf(const Figure& figure, const LimbPair& pair)
{
    return (directionOf(figure, pair.limbs[0]) + directionOf(figure, pair.limbs[1])) / 2.0;
}

/// Into branches that are large enough for limbs. A body does, for the legs and for the arms. Most add-ons do
/// not, and are so passed over quickly.
bool forksTwice(const Figure& figure)
{
    const auto couldHoldLimb = [&](int top) { return figure.skeleton().subtreeEnd(top) - top >= 3; };
    int forks = 0;
    for (int joint = 0; joint < figure.skeleton().size(); ++joint)
        forks += std::ranges::count_if(figure.children(joint), couldHoldLimb) >= 2 ? 1 : 0;
    return forks >= 2;
}

/// The arms fork from the trunk above the place where the legs do.
bool hangTogether(const Figure& figure, const LimbPair& arms, const LimbPair& legs)
{
    const Skeleton& skeleton = figure.skeleton();
    return !skeleton.isInSubtree(legs.fork, arms.fork) &&
           !skeleton.isInSubtree(arms.fork, legs.limbs[0].joints[0]) &&
           !skeleton.isInSubtree(arms.fork, legs.limbs[1].joints[0]);
}

double trunkCost(const Figure& figure, const LimbPair& arms, const LimbPair& legs)
{
    const double torso = glm::distance(arms.middle, legs.middle);
    if (!(torso > 0.2 * legs.length()))
        return impossible;
    const Vec3 up = (arms.middle - legs.middle) / torso;
    const Vec3 legsWay = directionOf(figure, legs);
    const double standing = -glm::dot(legsWay, up);
    // An animal's legs stand away from its back, and its forelegs the same way.
    if (standing < 0.5 || (standing < 0.85 && glm::dot(legsWay, directionOf(figure, arms)) > 0.8))
        return impossible;
    const double proportions =
        ratioCost(legs.length() / torso, 1.5, 0.45) + ratioCost(arms.length() / torso, 1, 0.35) +
        ratioCost(legs.width / torso, 0.36, 0.5) + ratioCost(arms.width / torso, 0.62, 0.45);
    const double squareness = costOf(glm::dot(legs.across, up), 0.2) +
                              costOf(glm::dot(arms.across, up), 0.2) +
                              5 * (1 - std::abs(glm::dot(arms.across, legs.across)));
    return proportions + squareness + 4 * (1 - standing);
}

/// What tells arms from pigtails and capes: they reach out sideways, and there is a head above them.
double shouldersCost(const Figure& figure, const LimbPair& arms, const LimbPair& legs)
{
    if (figure.hint(arms.fork).suggests(Part::Head))
        return impossible;
    const double outward =
        glm::dot(directionOf(figure, arms.limbs[0]) - directionOf(figure, arms.limbs[1]), arms.across) / 2;
    const int head =
        findHead(figure, arms.fork, {arms.limbs[0].joints[0], arms.limbs[1].joints[0]}, legs.middle);
    return 2 * std::max(0.5 - outward, 0.0) + (head < 0 ? 3 : 0);
}

Choice choiceOf(const Figure& figure, const LimbPair& arms, const LimbPair& legs)
{
    if (!hangTogether(figure, arms, legs))
        return {};
    return {&arms, &legs, arms.armCost + legs.legCost + trunkCost(figure, arms, legs)};
}

/// For each pair that could be the arms, the legs that suit it best.
std::vector<Choice> choicesAmong(const Figure& figure, std::span<const LimbPair> pairs)
{
    std::vector<const LimbPair*> likeliestLegs;
    likeliestLegs.reserve(pairs.size());
    for (const LimbPair& pair : pairs)
        likeliestLegs.push_back(&pair);
    std::ranges::stable_sort(likeliestLegs, {}, &LimbPair::legCost);

    std::vector<Choice> choices;
    for (const LimbPair& arms : pairs) {
        Choice best{.cost = maxCost};
        for (const LimbPair* legs : likeliestLegs) {
            if (arms.armCost + legs->legCost >= best.cost)
                break;
            if (const Choice choice = choiceOf(figure, arms, *legs); choice.cost < best.cost)
                best = choice;
        }
        if (best.arms) {
            best.cost += shouldersCost(figure, arms, *best.legs);
            choices.push_back(best);
        }
    }
    return choices;
}

/// How far the limb's middle joint stands out toward `forward`: from -1 to 1, which is a clear bend.
double bendToward(const Figure& figure, const Limb& limb, const Vec3& forward)
{
    const Vec3 out =
        flattened(figure.at(limb.joints[1]) - figure.at(limb.joints[0]), directionOf(figure, limb));
    return std::clamp(glm::dot(out, forward) / (0.04 * limb.length()), -1.0, 1.0);
}

/// From -1, where the limb's joints are named right, to 1.
double namedLeft(const Figure& figure, const Limb& limb)
{
    double sum = 0;
    for (const int joint : limb.joints) {
        if (const Side side = figure.hint(joint).side; side != Side::Middle)
            sum += side == Side::Left ? 1 : -1;
    }
    return sum / double(limb.joints.size());
}

struct Sides {
    std::array<Limb, 2> arms; ///< Left, right.
    std::array<Limb, 2> legs;
    bool isSure = false;
};

/// A body is its own mirror image, so left is told from what points forward: toes and knees, and not elbows.
Sides sidesOf(const Figure& figure, const Choice& choice)
{
    Sides sides{choice.arms->limbs, choice.legs->limbs};
    if (glm::dot(choice.arms->across, choice.legs->across) < 0)
        std::swap(sides.arms[0], sides.arms[1]);
    const Vec3 up = glm::normalize(choice.arms->middle - choice.legs->middle);
    const Vec3 forward = unitOr(glm::cross(choice.legs->across, up), unitX);

    double shape = 0;
    for (size_t i = 0; i < 2; ++i) {
        const int ankle = sides.legs[i].joints[2];
        const double toes = glm::dot(figure.at(figure.tipOf(ankle)) - figure.at(ankle), forward);
        shape += 0.8 * std::clamp(toes / (0.08 * sides.legs[i].length()), -1.0, 1.0) +
                 0.4 * bendToward(figure, sides.legs[i], forward) -
                 0.15 * bendToward(figure, sides.arms[i], forward);
    }
    const double names = (namedLeft(figure, sides.arms[0]) + namedLeft(figure, sides.legs[0]) -
                          namedLeft(figure, sides.arms[1]) - namedLeft(figure, sides.legs[1])) /
                         2;
    // Where nothing tells, most files face -Y and the game's face +X.
    const double custom = 0.05 * glm::dot(forward, unitX - unitY);
    if (shape + names + custom < 0) {
        std::swap(sides.arms[0], sides.arms[1]);
        std::swap(sides.legs[0], sides.legs[1]);
    }
    sides.isSure = std::abs(shape + names) > 0.6;
    return sides;
}

/// Marks the parts for which `rival` has a joint at another place.
void doubtWhereDiffers(const Figure& figure, const LimbPair& rival, std::span<const Part, 3> parts,
                       Body& body)
{
    for (size_t i = 0; i < parts.size(); ++i) {
        for (const Side side : bothSides) {
            const int ours = body.joint(parts[i], side);
            const double gap = std::min(figure.distance(ours, rival.limbs[0].joints[i]),
                                        figure.distance(ours, rival.limbs[1].joints[i]));
            if (gap > 0.05 * rival.length())
                body.doubt({parts[i], side});
        }
    }
}

} // namespace

Body findLimbs(const Figure& figure)
{
    if (!forksTwice(figure))
        return {};
    const std::vector<LimbPair> pairs = findLimbPairs(figure);
    const std::vector<Choice> choices = choicesAmong(figure, pairs);
    const auto best = std::ranges::min_element(choices, {}, &Choice::cost);
    if (best == choices.end() || best->cost > maxCost)
        return {};

    const Sides sides = sidesOf(figure, *best);
    Body body;
    for (size_t side = 0; side < bothSides.size(); ++side) {
        for (size_t i = 0; i < armParts.size(); ++i) {
            body.add({armParts[i], bothSides[side]}, sides.arms[side].joints[i]);
            body.add({legParts[i], bothSides[side]}, sides.legs[side].joints[i]);
        }
    }
    for (const Role role : allRoles()) {
        if (isLimb(role.part) && !sides.isSure)
            body.doubt(role);
    }
    for (const Choice& rival : choices) {
        if (rival.cost < best->cost + doubtMargin)
            doubtWhereDiffers(figure, *rival.arms, armParts, body);
    }
    const double ownCost = choiceOf(figure, *best->arms, *best->legs).cost;
    for (const LimbPair& legs : pairs) {
        if (choiceOf(figure, *best->arms, legs).cost < ownCost + doubtMargin)
            doubtWhereDiffers(figure, legs, legParts, body);
    }
    return body;
}

} // namespace rigsmith::pose
