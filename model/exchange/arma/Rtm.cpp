#include "model/exchange/arma/Rtm.h"

#include "model/anvil/Names.h"
#include "model/core/Text.h"
#include "model/exchange/Axis.h"
#include "model/exchange/Bearings.h"
#include "model/exchange/ByteReader.h"
#include "model/exchange/arma/FileKind.h"
#include "model/pose/Mesh.h"
#include "model/pose/SkeletonDraft.h"

#include <algorithm>

namespace rigsmith::exchange::arma {
namespace {

constexpr size_t nameSize = 32;

Vec3 readVector(ByteReader& in)
{
    const auto [x, y, z] = in.read<std::array<float, 3>>();
    return {x, z, y};
}

/// Swapping Y and Z on both sides of the matrix swaps its rows and its columns.
Transform readChange(ByteReader& in)
{
    glm::dmat4 matrix(1);
    for (const int column : {0, 2, 1, 3})
        matrix[column] = glm::dvec4(readVector(in), column == 3 ? 1 : 0);
    return pose::rigidPartOf(matrix);
}

void skipProperties(ByteReader& in)
{
    in.read<uint32_t>();
    for (auto left = in.read<uint32_t>(); left > 0 && !in.hasFailed(); --left) {
        in.read<float>();
        in.take(in.read<uint8_t>());
        in.take(in.read<uint8_t>());
    }
}

/// The turn about Z from Arma's axes to the skeleton's: the one under which joints stay together best.
Quat facingTurn(const Rtm& rtm, const pose::Skeleton& skeleton, std::span<const int> tracks)
{
    Quat best(1, 0, 0, 0);
    double least = 0;
    for (const Axis facing : levelAxes) {
        double gaps = 0;
        for (int joint = 0; joint < skeleton.size(); ++joint) {
            const int parent = skeleton.parent(joint);
            if (parent < 0 || tracks[joint] < 0 || tracks[parent] < 0)
                continue;
            const Vec3 pivot = glm::conjugate(forwardFrom(facing)) * skeleton.restGlobal()[joint].position;
            for (size_t first = 0; first < rtm.changes.size(); first += size_t(rtm.bones.size()))
                gaps += glm::distance(rtm.changes[first + tracks[joint]] * pivot,
                                      rtm.changes[first + tracks[parent]] * pivot);
        }
        if (facing == levelAxes[0] || gaps < least / 2 - 1e-4) {
            best = forwardFrom(facing);
            least = gaps;
        }
    }
    return best;
}

/// For each joint, the RTM's bone that moves it, or -1.
std::vector<int> tracksOf(const Rtm& rtm, const pose::Skeleton& skeleton, const pose::ChosenPairs& chosen)
{
    return pose::mapBones(rtm.joints(), skeleton, {.chosen = chosen}).joints;
}

/// Whether a joint stays on its parent while it turns. Nothing for one that never turns, which tells nothing.
std::optional<bool> staysOnParent(const Rtm& rtm, int track, int parentTrack, const Vec3& pivot,
                                  double tolerance)
{
    std::optional<bool> stays;
    for (size_t first = 0; first < rtm.changes.size(); first += size_t(rtm.bones.size())) {
        const Transform& own = rtm.changes[first + track];
        const Transform above = parentTrack < 0 ? Transform() : rtm.changes[first + parentTrack];
        if (!areWithin(own.rotation, above.rotation, 0.05))
            stays = stays.value_or(true) && glm::distance(own * pivot, above * pivot) < tolerance;
    }
    return stays;
}

/// On its own skeleton, too, a few bones may slide: a weapon, or the pelvis over its root.
bool holdsTogether(const Rtm& rtm, const pose::Skeleton& skeleton, std::span<const int> tracks)
{
    const Quat toArma = glm::conjugate(facingTurn(rtm, skeleton, tracks));
    const double tolerance = 0.002 * pose::extentOf(skeleton);
    std::vector<int> movers(tracks.begin(), tracks.end());
    int votes = 0;
    for (int joint = 0; joint < skeleton.size(); ++joint) {
        const int parent = skeleton.parent(joint);
        if (parent >= 0 && tracks[joint] < 0)
            movers[joint] = movers[parent];
        if (parent < 0 || tracks[joint] < 0 || (movers[parent] < 0 && skeleton.parent(parent) < 0))
            continue;
        const Vec3 pivot = toArma * skeleton.restGlobal()[joint].position;
        if (const auto stays = staysOnParent(rtm, tracks[joint], movers[parent], pivot, tolerance))
            votes += *stays ? 1 : -1;
    }
    return votes >= 0;
}

/// Arma's models face -Y, once Z is up.
Quat turnOntoOther(const pose::Skeleton& skeleton)
{
    return glm::conjugate(forwardFrom(facingOf(skeleton).value_or(Axis::MinusY))) * forwardFrom(Axis::MinusY);
}

} // namespace

pose::Skeleton Rtm::joints() const
{
    pose::SkeletonDraft draft;
    for (const QString& bone : bones)
        draft.add(bone, anvil::hashOf(bone), {});
    return *draft.build();
}

Result<Rtm> parseRtm(const QByteArray& bytes)
{
    if (auto readable = refuseBinarised(kindOf(bytes)); !readable)
        return fail(readable.error());
    ByteReader in(viewOf(bytes));
    std::string_view signature = in.take(8);
    if (signature == "RTM_MDAT") {
        skipProperties(in);
        signature = in.take(8);
    }
    if (signature != "RTM_0101")
        return fail(Text::tr("This is not a plain RTM: the signature RTM_0101 is missing."));

    Rtm rtm;
    rtm.travel = readVector(in);
    const size_t frames = in.read<uint32_t>();
    const size_t bones = in.read<uint32_t>();
    ByteReader names(in.take(bones, nameSize));
    ByteReader keys(in.take(frames, 4 + bones * (nameSize + 48)));
    if (in.hasFailed())
        return fail(
            Text::tr("The RTM is cut short: the data from byte %1 on is incomplete.").arg(in.offset()));
    if (frames == 0 || bones == 0)
        return fail(Text::tr("The RTM has no frames or no bones."));
    for (size_t bone = 0; bone < bones; ++bone)
        rtm.bones.append(textOf(names.text(nameSize)));
    for (size_t frame = 0; frame < frames; ++frame) {
        const double phase = keys.read<float>();
        bool isGood =
            isFinite(rtm.travel) && std::isfinite(phase) && (frame == 0 || phase >= rtm.phases.back());
        rtm.phases.push_back(phase);
        for (size_t bone = 0; bone < bones; ++bone) {
            keys.take(nameSize);
            isGood = isFinite(rtm.changes.emplace_back(readChange(keys))) && isGood;
        }
        if (!isGood)
            return fail(Text::tr("Frame %1 of the RTM is out of order, or holds a number that is not finite.")
                            .arg(frame));
    }
    return rtm;
}

bool isMadeFor(const Rtm& rtm, const pose::Skeleton& skeleton, const pose::ChosenPairs& chosen)
{
    return holdsTogether(rtm, skeleton, tracksOf(rtm, skeleton, chosen));
}

Result<pose::Clip> clipOf(const Rtm& rtm, const pose::Skeleton& skeleton, const pose::ChosenPairs& chosen)
{
    const std::vector<int> tracks = tracksOf(rtm, skeleton, chosen);
    if (std::ranges::none_of(tracks, [](int track) { return track >= 0; }))
        return fail(
            Text::tr("No bone of this RTM is in the skeleton. Import the model.cfg that it was made for."));
    if (rtm.phases.size() * tracks.size() > pose::maxClipPoses)
        return fail(Text::tr("On this skeleton the RTM would hold more than 8 million joint poses."));

    const bool isOwn = holdsTogether(rtm, skeleton, tracks);
    const Transform turn{Vec3(0), isOwn ? facingTurn(rtm, skeleton, tracks) : turnOntoOther(skeleton)};
    pose::Clip clip{rtm.name, std::make_shared<const pose::Skeleton>(skeleton)};
    clip.travel = turn * rtm.travel;
    const auto addFrame = [&](size_t frame, double phase) {
        const double time = std::clamp(phase, 0.0, 1.0) * rtm.duration();
        if (!clip.times.empty() && time <= clip.duration())
            return;
        const std::span<Transform> pose = clip.addKeyframe(time);
        for (int joint = 0; joint < skeleton.size(); ++joint) {
            if (tracks[joint] >= 0)
                pose[joint] = turn * rtm.changes[frame * size_t(rtm.bones.size()) + tracks[joint]] *
                              inverse(turn) * skeleton.restGlobal()[joint];
            else if (skeleton.parent(joint) >= 0)
                pose[joint] = pose[skeleton.parent(joint)] * pose[joint];
        }
        pose::toLocalSpace(skeleton, pose, pose);
        for (int joint = 0; !isOwn && joint < skeleton.size(); ++joint)
            pose[joint].position = skeleton.restLocal()[joint].position;
    };
    addFrame(0, 0);
    for (size_t frame = 0; frame < rtm.phases.size(); ++frame)
        addFrame(frame, rtm.phases[frame]);
    addFrame(rtm.phases.size() - 1, 1);
    return clip;
}

} // namespace rigsmith::exchange::arma
