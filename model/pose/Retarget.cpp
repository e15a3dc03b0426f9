#include "model/pose/Retarget.h"

#include "model/core/Text.h"
#include "model/pose/Correspondence.h"
#include "model/pose/JointNames.h"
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

/// The joints that stand and travel: -1 where the target has no such joint with a match.
struct Body {
    int hips = -1;
    int foot = -1;
};

Body bodyOf(const Skeleton& target, std::span<const int> sources)
{
    const std::vector<QString> meanings = meaningsOf(target);
    const auto find = [&](QStringView meaning) {
        for (int joint = 0; joint < target.size(); ++joint) {
            if (sources[joint] >= 0 && meanings[joint] == meaning)
                return joint;
        }
        return -1;
    };
    Body body{find(u"hips"), find(u"l.foot")};
    if (body.hips < 0 || !target.isInSubtree(body.foot, body.hips))
        body.foot = -1;
    if (body.hips < 0) {
        body.hips =
            int(std::ranges::find_if(sources, [](int source) { return source >= 0; }) - sources.begin());
        // A root often stays behind on the ground, and the trunk starts where the chain first branches.
        int trunk = body.hips;
        while (target.firstChild(trunk) >= 0 && sources[trunk + 1] >= 0 &&
               target.subtreeEnd(trunk + 1) == target.subtreeEnd(trunk))
            ++trunk;
        if (target.firstChild(trunk) >= 0)
            body.hips = trunk;
    }
    return body;
}

/// Metres along the bones from `joint` up to a child of `top`.
double limbLength(const Skeleton& skeleton, int joint, int top)
{
    double length = 0;
    for (; joint >= 0 && skeleton.parent(joint) != top; joint = skeleton.parent(joint))
        length += glm::length(skeleton.restLocal()[joint].position);
    return length;
}

/// A stride is as long as the leg that takes it.
double strideScale(const Skeleton& source, const Skeleton& target, const Correspondence& match,
                   const Body& body)
{
    if (body.foot < 0)
        return match.scale;
    int thigh = body.foot;
    for (int joint = body.foot; joint != body.hips; joint = target.parent(joint))
        thigh = match.sources[joint] >= 0 ? joint : thigh;
    const double theirs = limbLength(source, match.sources[body.foot], source.parent(match.sources[thigh]));
    const double ours = limbLength(target, body.foot, target.parent(thigh));
    return theirs > 1e-5 && ours > 1e-5 ? ours / theirs : match.scale;
}

double lowestOf(const Skeleton& target, std::span<const Transform> model, std::span<const int> sources,
                int top)
{
    double lowest = std::numeric_limits<double>::infinity();
    for (int joint = top; joint < target.subtreeEnd(top); ++joint) {
        if (sources[joint] >= 0)
            lowest = std::min(lowest, model[joint].position.z);
    }
    return lowest;
}

/// Gives keyframes in model space.
Clip carriedOver(const Clip& clip, const Skeleton& target, const Correspondence& match, const Body& body)
{
    const Skeleton& source = *clip.skeleton;
    const double stride = strideScale(source, target, match, body);
    const int sourceHips = match.sources[body.hips];
    std::vector<Transform> theirs(size_t(source.size()));
    toModelSpace(source, clip.keyframe(0), theirs);
    const Vec3 start = theirs[sourceHips].position;

    Clip result{clip.name, std::make_shared<const Skeleton>(target)};
    result.travel = match.placement.rotation * clip.travel * stride;
    double lowest = std::numeric_limits<double>::infinity();
    for (size_t frame = 0; frame < clip.times.size(); ++frame) {
        toModelSpace(source, clip.keyframe(frame), theirs);
        const std::span<Transform> ours = result.addKeyframe(clip.times[frame]);
        for (int joint = 0; joint < target.size(); ++joint) {
            if (target.parent(joint) >= 0)
                ours[joint] = ours[target.parent(joint)] * ours[joint];
            if (match.sources[joint] < 0)
                continue;
            const Transform carried = match.carried(theirs[match.sources[joint]], joint);
            ours[joint].rotation = carried.rotation;
            if (match.isSameBody)
                ours[joint].position = carried.position;
            else if (joint == body.hips)
                ours[joint].position =
                    target.restGlobal()[joint].position +
                    match.placement.rotation * (theirs[sourceHips].position - start) * stride;
        }
        lowest = std::min(lowest, lowestOf(target, ours, match.sources, body.hips));
    }
    if (match.isSameBody || body.foot < 0)
        return result;

    // At their lowest, the feet are where they are at rest.
    const double lift = lowestOf(target, target.restGlobal(), match.sources, body.hips) - lowest;
    for (size_t frame = 0; frame < result.times.size(); ++frame) {
        for (int joint = body.hips; joint < target.subtreeEnd(body.hips); ++joint)
            result.keyframe(frame)[joint].position.z += lift;
    }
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

Result<std::shared_ptr<const Animation>> retarget(const Clip& clip, const Skeleton& target)
{
    if (clip.times.empty())
        return fail(Text::tr("The clip %1 has no keyframes.").arg(clip.name));
    const Correspondence match(*clip.skeleton, target, matchByMeaning(*clip.skeleton, target),
                               Correspondence::LoneJoint::SharesPose);
    if (std::ranges::none_of(match.sources, [](int source) { return source >= 0; }))
        return fail(
            Text::tr(
                "No joint of the clip %1 is named like a bone of this skeleton. Rename the joints, or import the clip's own skeleton.")
                .arg(clip.name));

    const Body body = bodyOf(target, match.sources);
    Clip result = carriedOver(clip, target, match, body);
    std::vector<Vec3> path = groundPath(result, body.hips);

    // What the clip places itself gives up the travel. The rest gains it from the placement.
    std::vector<bool> isPlaced(size_t(target.size()));
    for (int joint = 0; joint < target.size(); ++joint) {
        isPlaced[joint] = joint == body.hips || (match.isSameBody && match.sources[joint] >= 0) ||
                          (target.parent(joint) >= 0 && isPlaced[target.parent(joint)]);
    }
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
