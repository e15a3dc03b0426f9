#include "model/pose/FootPlanting.h"

#include "model/pose/SkeletonDraft.h"
#include "model/pose/TwoBoneIk.h"

#include <algorithm>

namespace rigsmith::pose {
namespace {

// Lengths are in legs, so that they suit any size of body.
constexpr double maxPlantedSpeed = 0.35; ///< A second.
constexpr double maxPlantedHeight = 0.1; ///< Above the lowest place of the same joint.
constexpr double maxCorrection = 0.15;   ///< A foot that needs more is meant to slide.
constexpr double sinkingSpeed = 0.15;    ///< A second, at which the body is lowered and raised.

constexpr double maxSwivel = pi / 8;
/// A foot that is loose for fewer seconds than this has not taken a step.
constexpr double shortestStep = 0.15;
/// Speeds are measured over this many seconds more on each side, since captured motion trembles.
constexpr double speedMargin = 0.02;

/// What happens to a foot from one keyframe to the next.
struct Interval {
    double seconds = 0;
    std::optional<Vec3>
        slide; ///< How far it moves or swivels and should not. Nothing while it is in the air.
};

/// For each interval, whether the joint rests on the ground.
std::vector<bool> restsOf(std::span<const Vec3> track, std::span<const double> times, const Posture& posture)
{
    std::vector<bool> rests(times.size() - 1);
    if (track.empty())
        return rests;
    const Vec3 up = posture.up();
    const auto heightOf = [&](const Vec3& place) { return glm::dot(place, up); };
    const double ceiling = heightOf(std::ranges::min(track, {}, heightOf)) + maxPlantedHeight * posture.leg;
    for (size_t i = 0; i < rests.size(); ++i) {
        const auto first = size_t(std::ranges::lower_bound(times, times[i] - speedMargin) - times.begin());
        const size_t last = keysAround(times, times[i + 1] + speedMargin).before;
        const double allowed = maxPlantedSpeed * posture.leg * (times[last] - times[first]);
        rests[i] = heightOf(track[i]) < ceiling && glm::distance(track[first], track[last]) < allowed;
    }
    return rests;
}

/// One foot, and for each interval which of its ends are on the ground.
struct Foot {
    int ankle;
    int toes;
    std::vector<bool> heelRests;
    std::vector<bool> toesRest;
};

/// A foot that is down at both ends cannot turn. The slides are radians about the upward axis.
std::vector<Interval> swivelsOf(const Clip& clip, const Foot& foot, const Vec3& up)
{
    const auto wayAt = [&](size_t frame) {
        return clip.keyframe(frame)[foot.toes].position - clip.keyframe(frame)[foot.ankle].position;
    };
    std::vector<Interval> intervals;
    for (size_t i = 0; i + 1 < clip.times.size(); ++i) {
        Interval& interval = intervals.emplace_back(Interval{clip.times[i + 1] - clip.times[i]});
        if (foot.heelRests[i] && foot.toesRest[i])
            interval.slide = up * signedAngle(wayAt(i), wayAt(i + 1), up);
    }
    return intervals;
}

std::vector<Interval> slidesOf(const Clip& clip, const Foot& foot, const FootTrack& track, const Vec3& up)
{
    std::vector<Interval> intervals;
    for (size_t i = 0; i + 1 < clip.times.size(); ++i) {
        Interval& interval = intervals.emplace_back(Interval{clip.times[i + 1] - clip.times[i]});
        if (!foot.heelRests[i] && !foot.toesRest[i])
            continue;
        // The toes hold on while the heel rises.
        const int joint = foot.toesRest[i] ? foot.toes : foot.ankle;
        const std::vector<Vec3>& theirs = foot.toesRest[i] ? track.toes : track.ankle;
        const Vec3 rise = up * glm::dot(theirs[i + 1] - theirs[i], up);
        interval.slide = clip.keyframe(i + 1)[joint].position - clip.keyframe(i)[joint].position - rise;
    }
    return intervals;
}

/// The keyframes from a foot's landing to its leaving.
struct Stand {
    size_t first;
    size_t last;
};

std::vector<Stand> standsOf(std::span<const Interval> intervals)
{
    std::vector<Stand> stands;
    double secondsLoose = 0;
    for (size_t i = 0; i < intervals.size(); ++i) {
        if (!intervals[i].slide) {
            secondsLoose += intervals[i].seconds;
            continue;
        }
        if (stands.empty() || secondsLoose >= shortestStep)
            stands.push_back({i, i});
        stands.back().last = i + 1;
        secondsLoose = 0;
    }
    return stands;
}

/// For each keyframe, how far to move the foot. In the air it eases from one stand's offset to the next's.
std::vector<Vec3> offsetsOf(std::span<const Interval> intervals)
{
    std::vector<Vec3> offsets(intervals.size() + 1, Vec3(0));
    const std::vector<Stand> stands = standsOf(intervals);
    for (const auto& [first, last] : stands) {
        Vec3 sum(0);
        for (size_t i = first; i < last; ++i) {
            offsets[i + 1] = offsets[i] - intervals[i].slide.value_or(Vec3(0));
            sum += offsets[i + 1];
        }
        for (size_t i = first; i <= last; ++i)
            offsets[i] -= sum / double(last - first + 1);
    }
    for (size_t next = 0; !stands.empty() && next <= stands.size(); ++next) {
        const size_t from = next == 0 ? 0 : stands[next - 1].last;
        const size_t to = next == stands.size() ? intervals.size() : stands[next].first;
        const Vec3 leaving = offsets[next == 0 ? to : from];
        const Vec3 landing = offsets[next == stands.size() ? from : to];
        for (size_t i = from; from < to && i <= to; ++i)
            offsets[i] = glm::mix(leaving, landing, glm::smoothstep(double(from), double(to), double(i)));
    }
    return offsets;
}

/// In a clip that repeats, a foot may stand across the seam. So the middle one of three cycles is taken.
std::vector<Vec3> cyclicOffsetsOf(std::span<const Interval> intervals)
{
    std::vector<Interval> cycles;
    for (int cycle = 0; cycle < 3; ++cycle)
        cycles.insert(cycles.end(), intervals.begin(), intervals.end());
    const std::vector<Vec3> offsets = offsetsOf(cycles);
    return {offsets.begin() + std::ssize(intervals), offsets.end() - std::ssize(intervals)};
}

std::array<int, 3> legOf(const Walker& walker, Side side)
{
    return {walker.body.joint(Part::Thigh, side), walker.body.joint(Part::Shin, side),
            walker.body.joint(Part::Foot, side)};
}

bool endsAsItStarts(const Clip& clip, const Walker& walker)
{
    return std::ranges::all_of(bothSides, [&](Side side) {
        const auto reachAt = [&, leg = legOf(walker, side)](size_t frame) {
            return clip.keyframe(frame)[leg[2]].position - clip.keyframe(frame)[leg[0]].position;
        };
        return glm::distance(reachAt(0), reachAt(clip.times.size() - 1)) < 0.05 * walker.posture.leg;
    });
}

/// Takes the swivel out of the foot, and returns for each keyframe where its ankle belongs.
std::vector<Vec3> steadyFoot(Clip& clip, const Walker& walker, Side side, const FootTrack& track)
{
    const Foot foot{.ankle = walker.body.joint(Part::Foot, side),
                    .toes = walker.body.joint(Part::Toes, side),
                    .heelRests = restsOf(track.ankle, clip.times, walker.posture),
                    .toesRest = restsOf(track.toes, clip.times, walker.posture)};
    const auto offsetsFor = endsAsItStarts(clip, walker) ? cyclicOffsetsOf : offsetsOf;
    const Vec3 up = walker.posture.up();
    const std::vector<Vec3> swivels = offsetsFor(swivelsOf(clip, foot, up));
    for (size_t frame = 0; frame < swivels.size(); ++frame) {
        const double angle = std::clamp(glm::dot(swivels[frame], up), -maxSwivel, maxSwivel);
        turnSubtree(*clip.skeleton, foot.ankle, glm::angleAxis(angle, up), clip.keyframe(frame));
    }

    std::vector<Vec3> goals = offsetsFor(slidesOf(clip, foot, track, up));
    const double most = maxCorrection * walker.posture.leg;
    for (size_t frame = 0; frame < goals.size(); ++frame) {
        const Vec3 offset = goals[frame] * (most / std::max(glm::length(goals[frame]), most));
        goals[frame] = clip.keyframe(frame)[foot.ankle].position + offset;
    }
    return goals;
}

/// How far the hip must come down for the leg to reach `goal`. At most 0 where it reaches already.
double dropFor(std::span<const Transform> pose, std::array<int, 3> leg, const Vec3& goal, const Vec3& up)
{
    const auto [hip, knee, ankle] =
        std::array{pose[leg[0]].position, pose[leg[1]].position, pose[leg[2]].position};
    // Close to straight, a knee snaps.
    const double reach =
        std::max(0.998 * (glm::distance(hip, knee) + glm::distance(knee, ankle)), glm::distance(hip, ankle));
    const double height = glm::dot(hip - goal, up);
    const double aside = glm::length(flattened(hip - goal, up));
    // Lowering would not help a leg that points sideways.
    return aside < 0.8 * reach ? height - std::sqrt(reach * reach - aside * aside) : 0;
}

/// Raises the values around each peak, so that none differs from the next by more than `rate` a second.
void spreadOut(std::vector<double>& values, std::span<const double> times, double rate)
{
    for (size_t i = 1; i < values.size(); ++i)
        values[i] = std::max(values[i], values[i - 1] - rate * (times[i] - times[i - 1]));
    for (size_t i = values.size() - 1; i > 0; --i)
        values[i - 1] = std::max(values[i - 1], values[i] - rate * (times[i] - times[i - 1]));
}

} // namespace

void plantFeet(Clip& clip, const Walker& walker, const std::array<FootTrack, 2>& tracks)
{
    const Skeleton& skeleton = *clip.skeleton;
    const Vec3 up = walker.posture.up();
    std::array<std::vector<Vec3>, 2> goals;
    std::vector<double> drops(clip.times.size());
    for (size_t side = 0; side < goals.size(); ++side) {
        goals[side] = steadyFoot(clip, walker, bothSides[side], tracks[side]);
        const auto leg = legOf(walker, bothSides[side]);
        for (size_t frame = 0; frame < drops.size(); ++frame)
            drops[frame] = std::max(drops[frame], dropFor(clip.keyframe(frame), leg, goals[side][frame], up));
    }
    spreadOut(drops, clip.times, sinkingSpeed * walker.posture.leg);
    if (endsAsItStarts(clip, walker)) {
        drops.front() = drops.back() = std::max(drops.front(), drops.back());
        spreadOut(drops, clip.times, sinkingSpeed * walker.posture.leg);
    }

    for (size_t frame = 0; frame < drops.size(); ++frame) {
        const std::span<Transform> pose = clip.keyframe(frame);
        moveSubtree(skeleton, walker.top, {-up * drops[frame]}, pose);
        for (size_t side = 0; side < goals.size(); ++side) {
            const auto leg = legOf(walker, bothSides[side]);
            const Quat thighTurn =
                pose[leg[0]].rotation * glm::conjugate(skeleton.restGlobal()[leg[0]].rotation);
            reachFor(skeleton, leg, goals[side][frame], thighTurn * walker.posture.forward(), pose);
        }
    }
}

} // namespace rigsmith::pose
