#include "model/fitting/Fitter.h"

namespace rigsmith::fitting {
namespace {

using namespace pose;

/// A shoe that is too tall for the game's ankle is squashed to this at most, and lifted for the rest.
constexpr double flattestFoot = 0.8;

Vec3 meanOf(std::span<const Vec3> points)
{
    Vec3 sum(0);
    for (const Vec3& point : points)
        sum += point;
    return sum / double(points.size());
}

} // namespace

Fitter::Fitter(const exchange::Model& model, const Skeleton& skeleton, const BoneMap& map,
               const FitOptions& options, Fit& fit)
    : m_model(model),
      m_skeleton(skeleton),
      m_map(map),
      m_options(options),
      m_fit(fit),
      m_posture(postureOf(skeleton, map.skeletonBody).value_or(Posture()))
{
    const auto own = postureOf(*model.skeleton, map.skeletonBody.carriedTo(map.joints));
    m_trunk.turn = glm::conjugate(m_posture.upright) * own.value_or(Posture()).upright;
}

std::vector<int> Fitter::pairedBones(Role role) const
{
    std::vector<int> bones = m_map.skeletonBody.chain(role);
    std::erase_if(bones, [&](int bone) { return m_map.joints[bone] < 0; });
    return bones;
}

int Fitter::boneOf(Part part, Side side) const
{
    const std::vector<int> bones = pairedBones({part, side});
    return bones.empty() ? -1 : bones.front();
}

Warp Fitter::rigid(int bone, const Vec3& place, const Quat& turn) const
{
    return {.origin = theirs(bone), .place = place, .turn = turn, .scale = m_trunk.scale};
}

/// Lays the model's bone from `start` to `end`, with the least turn beyond the one that it inherits.
Warp Fitter::segment(int bone, int next, const Vec3& start, const Vec3& end, const Quat& inherited) const
{
    const Vec3 to = unitOr(end - start, unitX);
    const Vec3 from = unitOr(inherited * (theirs(next) - theirs(bone)), to);
    Warp warp = rigid(bone, start, shortestArc(from, to) * inherited);
    warp.pullTo(theirs(next), end);
    return warp;
}

/// One scale and one shift, by least squares. A scale from the height of the hips would stretch every part.
void Fitter::fitTrunk()
{
    std::vector<int> marks{boneOf(Part::Neck), boneOf(Part::Head)};
    if (const std::vector<int> spine = pairedBones({Part::Spine}); spine.size() > 1)
        marks.push_back(spine.back());
    for (const Side side : bothSides)
        marks.insert(marks.end(), {boneOf(Part::Thigh, side), boneOf(Part::UpperArm, side)});
    std::erase(marks, -1);

    std::vector<Vec3> from(marks.size());
    std::vector<Vec3> to(marks.size());
    std::ranges::transform(marks, from.begin(), [&](int bone) { return theirs(bone); });
    std::ranges::transform(marks, to.begin(), [&](int bone) { return ours(bone); });
    m_trunk.origin = meanOf(from);
    m_trunk.place = meanOf(to);
    double agreement = 0;
    double spread = 0;
    for (size_t i = 0; i < marks.size(); ++i) {
        const Vec3 arm = m_trunk.turn * (from[i] - m_trunk.origin);
        agreement += glm::dot(arm, to[i] - m_trunk.place);
        spread += glm::dot(arm, arm);
    }
    m_trunk.scale = m_options.scale * agreement / spread;

    m_fit.scale = m_trunk.scale;
    m_fit.warps.assign(size_t(m_skeleton.size()), m_trunk);
    for (const int bone : marks) {
        if (m_map.skeletonBody.roleOf(bone).value_or(Role{}).side == Side::Middle)
            m_fit.trunkGap = std::max(m_fit.trunkGap, glm::distance(m_trunk(theirs(bone)), ours(bone)));
    }
}

/// The two long bones of an arm or a leg. Returns how much they were stretched.
double Fitter::fitLimb(std::array<int, 3> bones, const Vec3& start, const Vec3& end, const Vec3& bendsTo)
{
    const auto [top, middle, last] = bones;
    Warp upper = segment(top, middle, start, ours(middle), m_trunk.turn);
    // A limb that is modelled bent shows which way its hinge faces.
    const Vec3 along = unitOr(ours(middle) - start, unitZ);
    const Vec3 bend = flattened(unitOr(upper.turn * (theirs(last) - theirs(middle)), along), along);
    if (glm::length(bend) > std::sin(glm::radians(20.0)))
        upper.turn = glm::angleAxis(signedAngle(bend, flattened(bendsTo, along), along), along) * upper.turn;
    m_fit.warps[top] = upper;
    m_fit.warps[middle] = segment(middle, last, ours(middle), end, upper.turn);

    const double before =
        glm::distance(theirs(top), theirs(middle)) + glm::distance(theirs(middle), theirs(last));
    return (glm::distance(start, ours(middle)) + glm::distance(ours(middle), end)) / (before * m_trunk.scale);
}

void Fitter::fitArm(Side side)
{
    const std::array bones{boneOf(Part::UpperArm, side), boneOf(Part::Forearm, side),
                           boneOf(Part::Hand, side)};
    const Vec3 middle =
        (ours(boneOf(Part::UpperArm, Side::Left)) + ours(boneOf(Part::UpperArm, Side::Right))) / 2.0;
    const Vec3 shoulder = glm::mix(middle, ours(bones[0]), m_options.shoulderWidth);
    // The clavicle is sheared and not turned, so that a cloak on it still hangs down.
    if (const int clavicle = boneOf(Part::Clavicle, side); clavicle >= 0) {
        m_fit.warps[clavicle] = rigid(clavicle, m_trunk(theirs(clavicle)), m_trunk.turn);
        m_fit.warps[clavicle].pullTo(theirs(bones[0]), shoulder);
    }
    m_fit.armStretch = fitLimb(bones, shoulder, ours(bones[2]), m_posture.forward());
    fitHand(side);
}

void Fitter::fitHand(Side side)
{
    const int hand = boneOf(Part::Hand, side);
    Warp& forearm = m_fit.warps[boneOf(Part::Forearm, side)];
    Warp palm = rigid(hand, ours(hand), forearm.turn);

    std::vector<Vec3> from;
    std::vector<Vec3> to;
    for (const Part finger : {Part::Index, Part::Middle, Part::Ring, Part::Little}) {
        if (const int knuckle = boneOf(finger, side); knuckle >= 0) {
            from.push_back(theirs(knuckle));
            to.push_back(ours(knuckle));
        }
    }
    if (!from.empty()) {
        const Vec3 along = unitOr(meanOf(to) - palm.place, unitX);
        palm.turn = shortestArc(unitOr(palm.turn * (meanOf(from) - palm.origin), along), along) * palm.turn;
        // The row of knuckles shows which way the palm faces. The forearm takes half of that twist.
        const Vec3 row = flattened(palm.turn * (from.back() - from.front()), along);
        const double twist = glm::length(row) > 1e-6 ? signedAngle(row, to.back() - to.front(), along) : 0;
        palm.turn = glm::angleAxis(twist, along) * palm.turn;
        palm.pullTo(meanOf(from), meanOf(to));
        forearm.turn = glm::angleAxis(twist / 2, unitOr(palm.place - forearm.place, along)) * forearm.turn;
    }
    m_fit.warps[hand] = palm;

    for (const Part finger : fingerParts) {
        const std::vector<int> bones = pairedBones({finger, side});
        Quat turn = palm.turn;
        for (size_t i = 0; i < bones.size(); ++i) {
            const int bone = bones[i];
            m_fit.warps[bone] = i + 1 < bones.size()
                                    ? segment(bone, bones[i + 1], ours(bone), ours(bones[i + 1]), turn)
                                    : rigid(bone, ours(bone), turn);
            turn = m_fit.warps[bone].turn;
        }
    }
}

/// The height of the lowest vertex that the foot and its toes mostly move, as they are fitted so far.
std::optional<double> Fitter::soleOf(int foot, int toes) const
{
    const Skeleton& own = *m_model.skeleton;
    std::optional<double> lowest;
    for (const auto& mesh : m_model.meshes) {
        for (size_t vertex = 0; vertex < mesh->positions.size(); ++vertex) {
            const MeshJoint& heaviest = mesh->joints[mesh->influences[vertex].joints[0]];
            const int anchor = heaviest.joint < 0 ? -1 : m_fit.anchors[heaviest.joint];
            if (anchor < 0 || (anchor != foot && anchor != toes))
                continue;
            const Vec3 local(heaviest.inverseBind * glm::vec4(mesh->positions[vertex], 1));
            const double height =
                glm::dot(m_fit.warps[anchor](own.restGlobal()[heaviest.joint] * local), m_posture.up());
            lowest = std::min(lowest.value_or(height), height);
        }
    }
    return lowest;
}

/// A foot keeps its own direction, since its sole was modelled flat.
void Fitter::fitFoot(Side side)
{
    const int footBone = boneOf(Part::Foot, side);
    const int toes = boneOf(Part::Toes, side);
    const Vec3 up = m_posture.up();
    Warp& foot = m_fit.warps[footBone] = rigid(footBone, ours(footBone), m_trunk.turn);
    const auto placeToes = [&] {
        if (toes >= 0)
            m_fit.warps[toes] = rigid(toes, foot(theirs(toes)), m_trunk.turn);
    };
    placeToes();

    const double ground = groundUnder(m_skeleton, m_map.skeletonBody);
    const double ankle = glm::dot(ours(footBone), up);
    const double room = ankle - ground;
    if (const double depth = ankle - soleOf(footBone, toes).value_or(ankle); depth > room) {
        foot.reach = glm::conjugate(m_trunk.turn) * up * (-depth / m_trunk.scale);
        foot.pull = up * (depth - std::max(room, flattestFoot * depth));
    }
    // From the heel to the ball of the foot.
    const double length =
        toes < 0 ? 0.2 * m_posture.leg : 1.3 * m_trunk.scale * glm::distance(theirs(footBone), theirs(toes));
    const double pitch = std::asin(std::clamp(m_options.heelHeight / std::max(length, 1e-6), -0.8, 0.8));
    const Quat tilt = glm::angleAxis(pitch, glm::cross(up, m_posture.forward()));
    foot.turn = tilt * foot.turn;
    foot.pull = tilt * foot.pull;
    placeToes();

    m_fit.lift = ground - soleOf(footBone, toes).value_or(ground);
    foot.place += up * m_fit.lift;
    placeToes();
}

void Fitter::fitLeg(Side side)
{
    const std::array bones{boneOf(Part::Thigh, side), boneOf(Part::Shin, side), boneOf(Part::Foot, side)};
    fitFoot(side);
    m_fit.legStretch = fitLimb(bones, ours(bones[0]), m_fit.warps[bones[2]].place, -m_posture.forward());
}

} // namespace rigsmith::fitting
