#include "model/pose/Retarget.h"

#include "model/core/Text.h"
#include "model/pose/Correspondence.h"
#include "model/pose/FindBody.h"
#include "model/pose/FootPlanting.h"
#include "model/pose/SkeletonDraft.h"

#include <algorithm>
#include <limits>

namespace rigsmith::pose {
namespace {

class ClipAnimation final : public Animation {
public:
    /// `path` is the travel at each keyframe.
    ClipAnimation(Clip clip, std::vector<Vec3> path) : m_clip(std::move(clip)), m_path(std::move(path)) {}

    /// A single pose is held for a second.
    double duration() const override { return m_clip.duration() > 0 ? m_clip.duration() : 1; }

    void sample(double time, std::span<Transform> local) const override
    {
        m_clip.sample(time - cyclesAt(time) * duration(), local);
    }

    Transform travel(double time) const override
    {
        const double cycles = cyclesAt(time);
        const KeyPair keys = keysAround(m_clip.times, time - cycles * duration());
        return {m_path.back() * cycles + glm::mix(m_path[keys.before], m_path[keys.after], keys.share)};
    }

private:
    double cyclesAt(double time) const { return std::floor(time / duration()); }

    Clip m_clip;
    std::vector<Vec3> m_path;
};

/// The joints of the target that stand and travel.
struct Trunk {
    int hips = -1; ///< Always has a source.
    int top = -1;  ///< Carries the whole body: the hips, or the joint above both them and the spine.
};

Trunk trunkOf(const Skeleton& target, const BoneMap& map)
{
    int hips = map.skeletonBody.joint(Part::Hips);
    if (hips < 0 || map.joints[hips] < 0) {
        hips = int(std::ranges::find_if(map.joints, [](int source) { return source >= 0; }) -
                   map.joints.begin());
        // A root often stays behind on the ground, and the trunk starts where the chain first branches.
        int fork = hips;
        while (target.firstChild(fork) >= 0 && map.joints[fork + 1] >= 0 &&
               target.subtreeEnd(fork + 1) == target.subtreeEnd(fork))
            ++fork;
        if (target.firstChild(fork) >= 0)
            hips = fork;
    }
    int top = hips;
    for (const Role role : allRoles()) {
        const int joint = map.skeletonBody.joint(role.part, role.side);
        while (joint >= 0 && !target.isInSubtree(joint, top) && target.parent(top) >= 0)
            top = target.parent(top);
    }
    return {hips, top};
}

/// For each bone, the one whose joint turns it on another body: itself if it has a joint, and mostly else -1.
std::vector<int> leadersOf(const BoneMap& map, const Trunk& trunk)
{
    std::vector<int> leaders(map.joints.size(), -1);
    for (int bone = 0; bone < std::ssize(leaders); ++bone)
        leaders[bone] = map.joints[bone] < 0 ? -1 : bone;
    leaders[trunk.top] = trunk.hips;
    // The back bends from its base, even where a hash pairs the clip's lowest joint with a higher bone.
    const std::vector<int>& spine = map.skeletonBody.chain({Part::Spine});
    const auto lowest = std::ranges::find_if(spine, [&](int bone) { return map.joints[bone] >= 0; });
    if (lowest != spine.end() && map.joints[*lowest] == map.modelBody.joint(Part::Spine))
        std::for_each(spine.begin(), lowest, [&](int bone) { leaders[bone] = *lowest; });
    return leaders;
}

/// Carries a clip over to the target, as keyframes in model space.
class Carrier {
public:
    Carrier(const Clip& clip, const Skeleton& source, const Skeleton& target, const BoneMap& map)
        : m_source(source),
          m_target(target),
          m_body(map.skeletonBody),
          m_match(source, target, map, Correspondence::LoneJoint::SharesPose),
          m_trunk(trunkOf(target, map)),
          // A stride is as long as the leg that takes it.
          m_stride(m_match.bipeds ? m_match.bipeds->target.leg / m_match.bipeds->source.leg : m_match.scale),
          m_leaders(leadersOf(map, m_trunk))
    {
        if (m_match.bipeds && !m_match.bipeds->source.isNeutral)
            levelFeet(clip);
    }

    Clip carry(const Clip& clip) const;
    int hips() const { return m_trunk.hips; }
    /// Whether the clip sets the joint's position, and not just its rotation.
    bool places(int joint) const
    {
        return m_match.isSameBody ? m_match.sources[joint] >= 0 : joint == m_trunk.top;
    }

private:
    bool hasSource(int joint) const { return joint >= 0 && m_match.sources[joint] >= 0; }
    /// Where a joint's source is, in the target's axes and at the size of its stride.
    Vec3 strideOf(std::span<const Transform> theirs, int joint) const
    {
        return m_match.placement.rotation * theirs[m_match.sources[joint]].position * m_stride;
    }
    /// The joints between which the body's weight lies: the thighs, or else the hips twice.
    std::array<int, 2> supports() const;
    void levelFeet(const Clip& clip);
    void level(int bone, std::span<const Transform> theirs);
    void turnJoints(std::span<const Transform> theirs, std::span<Transform> ours) const;
    void standOnGround(Clip& clip) const;

    const Skeleton& m_source;
    const Skeleton& m_target;
    const Body& m_body;
    Correspondence m_match;
    Trunk m_trunk;
    double m_stride;
    std::vector<int> m_leaders;
};

std::array<int, 2> Carrier::supports() const
{
    if (!m_match.bipeds)
        return {m_trunk.hips, m_trunk.hips};
    return {m_body.joint(Part::Thigh, Side::Left), m_body.joint(Part::Thigh, Side::Right)};
}

/// A rest pose in mid-stride does not show how the feet stand. They are flat where they are lowest.
void Carrier::levelFeet(const Clip& clip)
{
    std::vector<Transform> theirs(size_t(m_source.size()));
    std::array<std::vector<double>, 2> heights;
    for (size_t frame = 0; frame < clip.times.size(); ++frame) {
        toModelSpace(m_source, clip.keyframe(frame), theirs);
        for (size_t side = 0; side < heights.size(); ++side) {
            const int ankle = m_body.joint(Part::Foot, bothSides[side]);
            const int toes = m_body.joint(Part::Toes, bothSides[side]);
            const Vec3 middle =
                (strideOf(theirs, ankle) + strideOf(theirs, hasSource(toes) ? toes : ankle)) / 2.0;
            heights[side].push_back(glm::dot(middle, m_match.bipeds->target.up()));
        }
    }
    const double floor = std::min(std::ranges::min(heights[0]), std::ranges::min(heights[1]));
    for (size_t side = 0; side < heights.size(); ++side) {
        const auto lowest = std::ranges::min_element(heights[side]);
        if (*lowest > floor + 0.04 * m_match.bipeds->target.leg)
            continue;
        toModelSpace(m_source, clip.keyframe(size_t(lowest - heights[side].begin())), theirs);
        level(m_body.joint(Part::Foot, bothSides[side]), theirs);
        level(m_body.joint(Part::Toes, bothSides[side]), theirs);
    }
}

/// Corrects the bone's axes, so that in this pose it lies as it does at rest. A small tilt may be meant, and
/// a large one is that of a figure which is not standing.
void Carrier::level(int bone, std::span<const Transform> theirs)
{
    if (!hasSource(bone))
        return;
    const Vec3 up = m_match.bipeds->target.up();
    const Quat turned = m_match.carried(theirs[m_match.sources[bone]], bone).rotation;
    const Quat arc = shortestArc(turned * glm::conjugate(m_target.restGlobal()[bone].rotation) * up, up);
    if (glm::angle(arc) > glm::radians(7.0) && glm::angle(arc) < glm::radians(35.0))
        m_match.axes[bone] *= glm::conjugate(turned) * arc * turned;
}

/// `ours` comes in as the rest pose, relative to parents.
void Carrier::turnJoints(std::span<const Transform> theirs, std::span<Transform> ours) const
{
    const auto carried = [&](int joint) { return m_match.carried(theirs[m_match.sources[joint]], joint); };
    const auto rest = m_target.restGlobal();
    for (int joint = 0; joint < m_target.size(); ++joint) {
        if (m_target.parent(joint) >= 0)
            ours[joint] = ours[m_target.parent(joint)] * ours[joint];
        if (m_match.isSameBody && m_match.sources[joint] >= 0)
            ours[joint] = carried(joint);
        else if (const int leader = m_leaders[joint]; !m_match.isSameBody && leader >= 0)
            ours[joint].rotation =
                carried(leader).rotation * glm::conjugate(rest[leader].rotation) * rest[joint].rotation;
    }
}

/// At their lowest, the feet are where they are at rest.
void Carrier::standOnGround(Clip& clip) const
{
    const Vec3 up = m_match.bipeds ? m_match.bipeds->target.up() : unitZ;
    const auto lowestOf = [&](std::span<const Transform> pose) {
        double lowest = std::numeric_limits<double>::infinity();
        for (int joint = m_trunk.hips; joint < m_target.subtreeEnd(m_trunk.hips); ++joint) {
            if (m_match.sources[joint] >= 0)
                lowest = std::min(lowest, glm::dot(pose[joint].position, up));
        }
        return lowest;
    };
    double lowest = lowestOf(clip.keyframe(0));
    for (size_t frame = 1; frame < clip.times.size(); ++frame)
        lowest = std::min(lowest, lowestOf(clip.keyframe(frame)));
    const Transform lift{up * (lowestOf(m_target.restGlobal()) - lowest)};
    for (size_t frame = 0; frame < clip.times.size(); ++frame)
        moveSubtree(m_target, m_trunk.top, lift, clip.keyframe(frame));
}

Clip Carrier::carry(const Clip& clip) const
{
    const auto [left, right] = supports();
    std::vector<Transform> theirs(size_t(m_source.size()));
    toModelSpace(m_source, clip.keyframe(0), theirs);
    const Vec3 start = (m_target.restGlobal()[left].position + m_target.restGlobal()[right].position -
                        strideOf(theirs, left) - strideOf(theirs, right)) /
                       2.0;

    Clip result{clip.name, std::make_shared<const Skeleton>(m_target)};
    result.travel = m_match.placement.rotation * clip.travel * m_stride;
    std::array<FootTrack, 2> tracks;
    for (size_t frame = 0; frame < clip.times.size(); ++frame) {
        toModelSpace(m_source, clip.keyframe(frame), theirs);
        const std::span<Transform> ours = result.addKeyframe(clip.times[frame]);
        turnJoints(theirs, ours);
        if (m_match.isSameBody)
            continue;
        const Vec3 wanted = start + (strideOf(theirs, left) + strideOf(theirs, right)) / 2.0;
        moveSubtree(m_target, m_trunk.top, {wanted - (ours[left].position + ours[right].position) / 2.0},
                    ours);
        for (size_t side = 0; m_match.bipeds && side < tracks.size(); ++side) {
            tracks[side].ankle.push_back(strideOf(theirs, m_body.joint(Part::Foot, bothSides[side])));
            if (const int toes = m_body.joint(Part::Toes, bothSides[side]); hasSource(toes))
                tracks[side].toes.push_back(strideOf(theirs, toes));
        }
    }
    const int foot = m_body.joint(Part::Foot, Side::Left);
    if (!m_match.isSameBody && hasSource(foot))
        standOnGround(result);
    if (m_match.bipeds)
        plantFeet(result, {m_body, m_match.bipeds->target, m_trunk.top}, tracks);
    return result;
}

/// The way of the hips over the ground: a steady one, unless they stray far from that.
std::vector<Vec3> groundPath(const Clip& inModelSpace, int hips)
{
    const auto moved = [&](size_t frame) {
        return flattened(
            inModelSpace.keyframe(frame)[hips].position - inModelSpace.keyframe(0)[hips].position, unitZ);
    };
    const size_t last = inModelSpace.times.size() - 1;
    std::vector<Vec3> steady;
    std::vector<Vec3> actual;
    double stray = 0;
    for (size_t frame = 0; frame <= last; ++frame) {
        steady.push_back(moved(last) * (inModelSpace.times[frame] / std::max(inModelSpace.duration(), 1e-9)));
        actual.push_back(moved(frame));
        stray = std::max(stray, glm::distance(steady.back(), actual.back()));
    }
    return stray > 0.3 * extentOf(*inModelSpace.skeleton) ? actual : steady;
}

} // namespace

Skeleton restForMapping(const Clip& clip, const Skeleton& target, const HumanoidTable& table)
{
    const bool targetStands = postureOf(target, findBody(target)).has_value();
    return targetStands ? restFromMotion(clip, table).value_or(*clip.skeleton) : *clip.skeleton;
}

Result<std::shared_ptr<const Animation>> retarget(const Clip& clip, const Skeleton& target,
                                                  const MapHints& hints)
{
    if (clip.times.empty())
        return fail(Text::tr("The clip %1 has no keyframes.").arg(clip.name));
    const Skeleton source = restForMapping(clip, target, hints.humanoid);
    const BoneMap map = mapBones(source, target, hints);
    if (map.isEmpty())
        return fail(
            Text::tr(
                "No joint of the clip %1 has a bone in this skeleton, by its name or as part of a body. Pair them in the bone map, or import the clip's own skeleton.")
                .arg(clip.name));

    const Carrier carrier(clip, source, target, map);
    Clip result = carrier.carry(clip);
    std::vector<Vec3> path = groundPath(result, carrier.hips());

    // What the clip places itself gives up the travel. The rest gains it from the placement.
    std::vector<bool> isPlaced(size_t(target.size()));
    for (int joint = 0; joint < target.size(); ++joint)
        isPlaced[joint] =
            carrier.places(joint) || (target.parent(joint) >= 0 && isPlaced[target.parent(joint)]);
    for (size_t frame = 0; frame < result.times.size(); ++frame) {
        const std::span<Transform> pose = result.keyframe(frame);
        for (int joint = 0; joint < target.size(); ++joint) {
            if (isPlaced[joint])
                pose[joint].position -= path[frame];
        }
        toLocalSpace(target, pose, pose);
        path[frame] += result.travel * (result.times[frame] / std::max(result.duration(), 1e-9));
    }
    return std::make_shared<const ClipAnimation>(std::move(result), std::move(path));
}

} // namespace rigsmith::pose
