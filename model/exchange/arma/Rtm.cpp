#include "model/exchange/arma/Rtm.h"

#include "model/core/Text.h"
#include "model/exchange/Axis.h"
#include "model/exchange/ByteReader.h"
#include "model/exchange/arma/FileKind.h"
#include "model/pose/Mesh.h"
#include "model/pose/SkeletonDraft.h"

#include <QHash>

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

} // namespace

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

Result<pose::Clip> clipOf(const Rtm& rtm, const pose::Skeleton& skeleton)
{
    QHash<QString, int> byName;
    std::vector<int> tracks(size_t(skeleton.size()), -1);
    for (int bone = 0; bone < rtm.bones.size(); ++bone) {
        byName.insert(rtm.bones[bone].toLower(), bone);
        if (const int joint = skeleton.find(rtm.bones[bone]); joint >= 0)
            tracks[joint] = bone;
    }
    for (int joint = 0; joint < skeleton.size(); ++joint)
        tracks[joint] = byName.value(skeleton.name(joint).toLower(), tracks[joint]);
    if (std::ranges::none_of(tracks, [](int track) { return track >= 0; }))
        return fail(
            Text::tr("No bone of this RTM is in the skeleton. Import the model.cfg that it was made for."));
    if (rtm.phases.size() * tracks.size() > pose::maxClipPoses)
        return fail(Text::tr("On this skeleton the RTM would hold more than 8 million joint poses."));

    const Transform turn{Vec3(0), facingTurn(rtm, skeleton, tracks)};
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
    };
    addFrame(0, 0);
    for (size_t frame = 0; frame < rtm.phases.size(); ++frame)
        addFrame(frame, rtm.phases[frame]);
    addFrame(rtm.phases.size() - 1, 1);
    return clip;
}

} // namespace rigsmith::exchange::arma
