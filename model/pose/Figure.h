#pragma once

#include "model/pose/NameHints.h"

// The parts of findBody. Nothing else includes this.
namespace rigsmith::pose {

/// A skeleton at rest, as the search for a body sees it. The joints' own axes are never looked at.
class Figure {
public:
    explicit Figure(const Skeleton& skeleton) : m_skeleton(skeleton) {}

    const Skeleton& skeleton() const { return m_skeleton; }
    const Vec3& at(int joint) const { return m_skeleton.restGlobal()[joint].position; }
    double distance(int a, int b) const { return glm::distance(at(a), at(b)); }
    Vec3 midpoint(int a, int b) const { return (at(a) + at(b)) / 2.0; }

    std::vector<int> children(int joint) const;
    /// Whether it has several children.
    bool forks(int joint) const;
    /// The lowest joint that is `a` or above it, and `b` or above it; -1 where they have separate roots.
    int fork(int a, int b) const;
    /// The joints below `top` and above `bottom`, parents first.
    std::vector<int> between(int top, int bottom) const;
    /// The descendant that is farthest away, or the joint itself.
    int tipOf(int joint) const;

    const NameHint& hint(int joint) const;
    /// What the joint's name adds to the cost of taking it for `part`. Below 0 where it agrees.
    double nameCost(int joint, Part part) const;

private:
    const Skeleton& m_skeleton;
    mutable std::unordered_map<int, NameHint> m_hints; ///< Few names are ever asked for.
};

// A cost says how unlike a body a choice of joints is. It is a negative log likelihood: 0.5 for a measure
// that is one spread from the usual, and 2 for one that is two spreads away.

inline double costOf(double difference, double spread)
{
    return difference * difference / (2 * spread * spread);
}

inline double ratioCost(double ratio, double usual, double spread)
{
    return costOf(std::log(ratio / usual), spread);
}

/// Three joints that could be an arm or a leg.
struct Limb {
    std::array<int, 3> joints{}; ///< Shoulder, elbow and wrist; or hip, knee and ankle.
    double upper = 0;            ///< The lengths of its two bones.
    double lower = 0;
    double armCost = 0;
    double legCost = 0;

    double length() const { return upper + lower; }
};

/// Two limbs that are alike. Which is the left one is not known yet.
struct LimbPair {
    std::array<Limb, 2> limbs;
    int fork = -1;
    Vec3 middle; ///< Between their tops.
    Vec3 across; ///< From the second's top to the first's, at length 1.
    double width = 0;
    double armCost = 0;
    double legCost = 0;

    double length() const { return (limbs[0].length() + limbs[1].length()) / 2; }
};

std::vector<LimbPair> findLimbPairs(const Figure& figure);

/// A body of arms and legs alone. It is empty where the skeleton is no biped.
Body findLimbs(const Figure& figure);

/// The joint above `chest` that is most like a head, or -1. `pelvis` is the point between the thighs.
int findHead(const Figure& figure, int chest, std::array<int, 2> upperArms, const Vec3& pelvis);

/// Adds the fingers of that side's hand.
void addFingers(const Figure& figure, Side side, Body& body);

} // namespace rigsmith::pose
