#include "model/pose/Correspondence.h"

#include "model/pose/SkeletonDraft.h"

#include <algorithm>
#include <limits>
#include <optional>

namespace rigsmith::pose {
namespace {

/// A matched joint at rest in both skeletons.
struct Pair {
    int joint; ///< In the target.
    int above; ///< The nearest pair toward the root, or -1.
    Transform source;
    Transform target;
};

std::vector<Pair> pairsOf(const Skeleton& source, const Skeleton& target, std::span<const int> sources)
{
    std::vector<Pair> pairs;
    std::vector<int> nearest(sources.size());
    for (int joint = 0; joint < target.size(); ++joint) {
        nearest[joint] = target.parent(joint) < 0 ? -1 : nearest[target.parent(joint)];
        if (sources[joint] < 0)
            continue;
        pairs.push_back(
            {joint, nearest[joint], source.restGlobal()[sources[joint]], target.restGlobal()[joint]});
        nearest[joint] = int(pairs.size()) - 1;
    }
    return pairs;
}

/// The median ratio of bone lengths, which a few moved bones do not change.
double scaleOf(std::span<const Pair> pairs)
{
    std::vector<double> ratios;
    for (const Pair& pair : pairs) {
        // Separate roots have no bone between them, but their distance tells as much.
        const Pair& other = pairs[size_t(std::max(pair.above, 0))];
        const double from = glm::distance(pair.source.position, other.source.position);
        const double to = glm::distance(pair.target.position, other.target.position);
        if (from > 1e-5 && to > 1e-5)
            ratios.push_back(to / from);
    }
    std::ranges::sort(ratios);
    return ratios.empty() ? 1 : ratios[ratios.size() / 2];
}

/// All 24, no turn first.
std::vector<Quat> rightAngleTurns()
{
    std::vector<Quat> turns;
    for (const Vec3& up : {unitZ, unitY, -unitY, unitX, -unitX, -unitZ}) {
        for (int quarter = 0; quarter < 4; ++quarter)
            turns.push_back(glm::angleAxis(quarter * pi / 2, unitZ) * shortestArc(up, unitZ));
    }
    return turns;
}

struct Fit {
    Transform placement;
    double gap = std::numeric_limits<double>::infinity(); ///< Root mean square, in metres.
};

Fit bestFit(std::span<const Pair> pairs, double scale, double tolerance)
{
    Vec3 from(0);
    Vec3 to(0);
    for (const Pair& pair : pairs) {
        from += pair.source.position * (scale / double(pairs.size()));
        to += pair.target.position / double(pairs.size());
    }
    Fit best;
    for (const Quat& turn : rightAngleTurns()) {
        const Transform placement{to - turn * from, turn};
        double squares = 0;
        bool keepsAxes = true;
        for (const Pair& pair : pairs) {
            const Vec3 gap = placement * (pair.source.position * scale) - pair.target.position;
            squares += glm::dot(gap, gap);
            keepsAxes = keepsAxes && angleBetween(turn * pair.source.rotation, pair.target.rotation) < 1e-3;
        }
        // A straight chain fits under several turns. Its axes may tell which is meant.
        const double gap = std::sqrt(squares / double(pairs.size()));
        if (gap < best.gap + (keepsAxes ? tolerance : -tolerance))
            best = {placement, gap};
    }
    return best;
}

/// Whether the joint lies at the same place from the one above it, when seen in these two orientations.
bool liesAlike(const Pair& pair, const Pair& above, const Quat& sourceView, const Quat& targetView,
               double scale)
{
    const Vec3 from = glm::conjugate(sourceView) * (pair.source.position - above.source.position) * scale;
    const Vec3 to = glm::conjugate(targetView) * (pair.target.position - above.target.position);
    return glm::distance(from, to) < 0.005 * glm::length(to) + 1e-5;
}

bool liesAlikeInOwnAxes(const Pair& pair, const Pair& above, double scale)
{
    return liesAlike(pair, above, above.source.rotation, above.target.rotation, scale);
}

/// The placement under which every joint agrees in position and in axes, if there is one. An add-on's file
/// may have its root anywhere.
std::optional<Transform> exactPlacement(std::span<const Pair> pairs, double scale, double tolerance)
{
    const auto scaled = [&](const Pair& pair) {
        return Transform{pair.source.position * scale, pair.source.rotation};
    };
    const Transform placement = pairs[0].target * inverse(scaled(pairs[0]));
    const bool fits = std::ranges::all_of(pairs, [&](const Pair& pair) {
        const Transform placed = placement * scaled(pair);
        return glm::distance(placed.position, pair.target.position) < tolerance &&
               angleBetween(placed.rotation, pair.target.rotation) < 1e-3;
    });
    return fits ? std::optional(placement) : std::nullopt;
}

/// Whether most joints lie at the same place in their parents' own axes: one rig in two poses.
bool sharesAxes(std::span<const Pair> pairs, double scale)
{
    int votes = 0;
    for (const Pair& pair : pairs) {
        if (pair.above >= 0 && glm::distance(pair.target.position, pairs[pair.above].target.position) > 1e-5)
            votes += liesAlikeInOwnAxes(pair, pairs[pair.above], scale) ? 1 : -1;
    }
    return votes > 0;
}

/// Radians by which the source's bone may point elsewhere for reasons of build, and not of pose. Riggers put
/// the joints of the trunk and the ankles where they please.
double slackOf(const std::optional<Role>& role, bool isPosed)
{
    if (!role || (role->part > Part::Clavicle && role->part != Part::Foot))
        return 0;
    if (!isPosed)
        return pi;
    return role->part <= Part::Spine ? 0 : glm::radians(15.0);
}

/// Unit vectors from a joint to one of its children, in both skeletons.
struct Reach {
    Vec3 from;
    Vec3 to;
};

/// The turn that best lays each `from` on its `to`, found by following their torque from `turn` on.
Quat settled(Quat turn, std::span<const Reach> reaches)
{
    for (int step = 0; step < 200; ++step) {
        Vec3 torque(0);
        for (const Reach& reach : reaches)
            torque += glm::cross(turn * reach.from, reach.to) / double(reaches.size());
        turn = glm::normalize(Quat(1, torque / 2.0) * turn);
    }
    return turn;
}

/// For each pair, the ways to those of its children that tell where it points.
std::vector<std::vector<Reach>> reachesOf(std::span<const Pair> pairs, const Quat& turn, const Body& body)
{
    std::vector<std::vector<Reach>> reaches(pairs.size());
    for (const Pair& child : pairs) {
        if (child.above < 0)
            continue;
        const Pair& above = pairs[child.above];
        const auto role = body.roleOf(child.joint);
        // A helper or a thumb may lie anywhere on the body, and the hips anywhere over a root.
        if (role ? role->part == Part::Hips || (role->part == Part::Thumb && body.roleOf(above.joint) != role)
                 : body.roleOf(above.joint).has_value())
            continue;
        const Vec3 from = turn * (child.source.position - above.source.position);
        const Vec3 to = child.target.position - above.target.position;
        if (glm::length(from) > 1e-5 && glm::length(to) > 1e-5)
            reaches[child.above].push_back({glm::normalize(from), glm::normalize(to)});
    }
    return reaches;
}

/// The twist about an upper arm or thigh that makes the bent joint below it bend `toward` that side.
Quat hingeTwist(const Vec3& upper, const Vec3& lower, const Vec3& toward)
{
    const Vec3 bend = flattened(lower, upper);
    if (glm::length(bend) < std::sin(glm::radians(20.0)))
        return {1, 0, 0, 0};
    return glm::angleAxis(signedAngle(bend, flattened(toward, upper), upper), upper);
}

/// For each pair, the turn in model space that lays the source's bone along the target's: T-pose to A-pose.
std::vector<Quat> swingsOf(std::span<const Pair> pairs, const Correspondence& match, const Body& body)
{
    const auto reaches = reachesOf(pairs, match.placement.rotation, body);
    // A file of clips alone may rest in mid-stride.
    const bool isPosed = match.bipeds && !match.bipeds->areNeutral();
    const auto reachOf = [&](Part part, Side side) {
        return std::span(
            reaches[std::ranges::find(pairs, body.joint(part, side), &Pair::joint) - pairs.begin()]);
    };
    std::vector<Quat> swings(pairs.size(), Quat(1, 0, 0, 0));
    for (size_t i = 0; i < pairs.size(); ++i) {
        const auto role = body.roleOf(pairs[i].joint);
        // A head is level in nearly any pose.
        if (pairs[i].above >= 0 && role != Role{Part::Head})
            swings[i] = swings[pairs[i].above];
        if (reaches[i].size() > 1 && isPosed)
            swings[i] = settled(swings[i], reaches[i]);
        if (reaches[i].size() != 1)
            continue;
        const Reach& reach = reaches[i][0];
        if (const Quat arc = shortestArc(swings[i] * reach.from, reach.to);
            glm::angle(arc) > slackOf(role, isPosed))
            swings[i] = arc * swings[i];
        if (!isPosed || !role || (role->part != Part::UpperArm && role->part != Part::Thigh))
            continue;
        const bool isArm = role->part == Part::UpperArm;
        const Vec3 toward = match.bipeds->target.forward() * (isArm ? 1.0 : -1.0);
        for (const Reach& lower : reachOf(isArm ? Part::Forearm : Part::Shin, role->side))
            swings[i] = hingeTwist(reach.to, swings[i] * lower.from, toward) * swings[i];
    }
    return swings;
}

} // namespace

Correspondence::Correspondence(const Skeleton& source, const Skeleton& target, const BoneMap& map,
                               LoneJoint loneJoint)
    : sources(map.joints), axes(sources.size(), Quat(1, 0, 0, 0))
{
    const std::vector<Pair> pairs = pairsOf(source, target, sources);
    if (pairs.empty())
        return;
    scale = scaleOf(pairs);
    const double tolerance = 1e-4 * std::max(extentOf(target), 0.01);
    if (const auto exact = exactPlacement(pairs, scale, tolerance);
        exact && (pairs.size() > 1 || loneJoint == LoneJoint::SharesAxes)) {
        placement = *exact;
        isSameBody = true;
        return;
    }
    const Fit fit = bestFit(pairs, scale, tolerance);
    placement = fit.placement;
    const bool coincides = fit.gap < tolerance;
    if (!coincides && sharesAxes(pairs, scale)) {
        // The poses differ, so only the ground that both stand on says where the source is.
        isSameBody = true;
        placement.position = Vec3(0);
        // A joint that was re-aimed has a child at the same place in the model, but not in its own axes.
        for (const Pair& pair : pairs) {
            const Pair& above = pairs[size_t(std::max(pair.above, 0))];
            if (pair.above >= 0 && !liesAlikeInOwnAxes(pair, above, scale) &&
                liesAlike(pair, above, glm::conjugate(placement.rotation), Quat(1, 0, 0, 0), scale))
                axes[above.joint] =
                    glm::conjugate(placement.rotation * above.source.rotation) * above.target.rotation;
        }
        return;
    }
    isSameBody = coincides;
    const auto theirs = postureOf(source, map.skeletonBody.carriedTo(sources));
    const auto ours = postureOf(target, map.skeletonBody);
    if (!coincides && theirs && ours) {
        bipeds = Bipeds{*theirs, *ours};
        scale = ours->torso / theirs->torso;
        placement.rotation = glm::conjugate(ours->upright) * theirs->upright;
        placement.position = ours->pelvis - placement.rotation * theirs->pelvis * scale;
    }
    const std::vector<Quat> swings =
        coincides ? std::vector(pairs.size(), Quat(1, 0, 0, 0)) : swingsOf(pairs, *this, map.skeletonBody);
    for (size_t i = 0; i < pairs.size(); ++i) {
        axes[pairs[i].joint] = glm::conjugate(swings[i] * placement.rotation * pairs[i].source.rotation) *
                               pairs[i].target.rotation;
    }
}

} // namespace rigsmith::pose
