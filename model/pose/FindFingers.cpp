#include "model/pose/Figure.h"

#include <algorithm>

namespace rigsmith::pose {
namespace {

using Chain = std::vector<int>;

constexpr size_t fingerLinks = 3;

/// From `top` down to its deepest descendant.
Chain longestChainFrom(const Figure& figure, int top)
{
    const Skeleton& skeleton = figure.skeleton();
    int last = top;
    for (int joint = top; joint < skeleton.subtreeEnd(top); ++joint) {
        if (skeleton.depth(joint) > skeleton.depth(last))
            last = joint;
    }
    Chain chain = figure.between(skeleton.parent(top), last);
    chain.push_back(last);
    return chain;
}

/// Those that have children themselves. A lone joint on a hand is a prop's or a helper.
std::vector<int> branchesOf(const Figure& figure, int joint)
{
    std::vector<int> branches = figure.children(joint);
    std::erase_if(branches, [&](int child) { return figure.skeleton().firstChild(child) < 0; });
    return branches;
}

/// The chains below the hand. A joint that several of them share belongs to the palm.
std::vector<Chain> chainsBelow(const Figure& figure, int hand)
{
    std::vector<Chain> chains;
    std::vector<int> tops = branchesOf(figure, hand);
    for (size_t i = 0; i < tops.size() && chains.size() <= 2 * fingerParts.size(); ++i) {
        const Chain chain = longestChainFrom(figure, tops[i]);
        const auto palm =
            std::ranges::find_if(chain, [&](int joint) { return branchesOf(figure, joint).size() > 1; });
        if (palm == chain.end())
            chains.push_back(chain);
        else
            std::ranges::copy(branchesOf(figure, *palm), std::back_inserter(tops));
    }
    return chains;
}

/// A chain of four has a tip at its end, or else starts with a bone in the palm.
Chain fromKnuckle(const Figure& figure, int hand, Chain chain)
{
    if (chain.size() > fingerLinks && figure.distance(hand, chain[0]) < figure.distance(chain[0], chain[1]))
        chain.erase(chain.begin());
    return chain;
}

void addFinger(const Figure& figure, Role role, const Chain& chain, Body& body)
{
    const int hand = body.joint(Part::Hand, role.side);
    const Chain links = role.part == Part::Thumb ? chain : fromKnuckle(figure, hand, chain);
    for (size_t i = 0; i < std::min(links.size(), fingerLinks); ++i)
        body.add(role, links[i]);
}

/// False where no finger is named.
bool addNamedFingers(const Figure& figure, Side side, Body& body)
{
    const int hand = body.joint(Part::Hand, side);
    bool isAnyNamed = false;
    for (const Part part : fingerParts) {
        for (int joint = hand + 1; joint < figure.skeleton().subtreeEnd(hand); ++joint) {
            const Chain chain = figure.hint(joint).suggests(part) ? longestChainFrom(figure, joint) : Chain();
            if (chain.empty() || figure.distance(hand, chain.back()) == 0)
                continue;
            addFinger(figure, {part, side}, chain, body);
            isAnyNamed = isAnyNamed || part != Part::Thumb;
            break;
        }
    }
    return isAnyNamed;
}

/// The thumb starts nearest to the wrist, and the others follow in their order across the hand.
void sortFromThumb(const Figure& figure, int hand, std::vector<Chain>& chains)
{
    const auto knuckleOf = [&](const Chain& chain) {
        return figure.at(fromKnuckle(figure, hand, chain).front()) - figure.at(hand);
    };
    std::ranges::sort(chains, {}, [&](const Chain& chain) { return glm::length(knuckleOf(chain)); });
    const auto fingers = std::span(chains).subspan(1);
    Vec3 along(0);
    for (const Chain& finger : fingers)
        along += knuckleOf(finger);
    const Vec3 thumbward = flattened(figure.at(chains[0][1]) - figure.at(hand), unitOr(along, unitX));
    std::ranges::sort(fingers, {},
                      [&](const Chain& chain) { return -glm::dot(knuckleOf(chain), thumbward); });
}

} // namespace

void addFingers(const Figure& figure, Side side, Body& body)
{
    if (addNamedFingers(figure, side, body))
        return;
    const int hand = body.joint(Part::Hand, side);
    std::vector<Chain> chains = chainsBelow(figure, hand);
    if (chains.size() < 2)
        return;
    const bool isUsualHand = chains.size() == fingerParts.size();
    std::ranges::stable_sort(chains, std::greater(), [](const Chain& chain) { return chain.size(); });
    chains.resize(std::min(chains.size(), fingerParts.size()));
    sortFromThumb(figure, hand, chains);
    body.clear({Part::Thumb, side});
    for (size_t i = 0; i < chains.size(); ++i) {
        addFinger(figure, {fingerParts[i], side}, chains[i], body);
        if (!isUsualHand && i > 1)
            body.doubt({fingerParts[i], side});
    }
}

} // namespace rigsmith::pose
