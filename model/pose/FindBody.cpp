#include "model/pose/FindBody.h"

#include "model/pose/Figure.h"
#include "model/pose/Posture.h"

#include <algorithm>

namespace rigsmith::pose {
namespace {

/// Whether a list of joints, which may come from a file, gives four separate chains.
bool hasSoundLimbs(const Skeleton& skeleton, const Body& body)
{
    if (!body.isWhole())
        return false;
    std::vector<int> tops;
    for (const Side side : bothSides) {
        for (const auto& parts : {armParts, legParts}) {
            tops.push_back(body.joint(parts[0], side));
            if (!skeleton.isInSubtree(body.joint(parts[1], side), tops.back()) ||
                !skeleton.isInSubtree(body.joint(parts[2], side), body.joint(parts[1], side)))
                return false;
        }
    }
    return std::ranges::all_of(tops, [&](int top) {
        return std::ranges::count_if(tops, [&](int other) { return skeleton.isInSubtree(other, top); }) == 1;
    });
}

int forkOf(const Figure& figure, const Body& body, Part part)
{
    return figure.fork(body.joint(part, Side::Left), body.joint(part, Side::Right));
}

/// Where the legs fork. In 3ds Max's rigs they hang on the spine, just below which the pelvis is named.
int findHips(const Figure& figure, const Body& body)
{
    const int fork = forkOf(figure, body, Part::Thigh);
    if (fork < 0 || !figure.hint(fork).suggests(Part::Spine))
        return fork;
    const int above = figure.skeleton().parent(fork);
    return above >= 0 && figure.hint(above).suggests(Part::Hips) ? above : fork;
}

/// Where the arms fork. In 3ds Max's rigs they hang on the neck.
int findChest(const Figure& figure, const Body& body)
{
    const int fork = forkOf(figure, body, Part::UpperArm);
    return fork >= 0 && figure.hint(fork).suggests(Part::Neck) ? figure.skeleton().parent(fork) : fork;
}

/// Gives a role those of `joints` that have none yet, unless it has some already.
void fillIn(Body& body, Role role, const std::vector<int>& joints)
{
    if (!body.chain(role).empty())
        return;
    for (const int joint : joints) {
        if (!body.roleOf(joint))
            body.add(role, joint);
    }
}

void addTrunk(const Figure& figure, Body& body)
{
    fillIn(body, {Part::Hips}, {findHips(figure, body)});
    const int chest = findChest(figure, body);
    if (chest < 0)
        return;
    // The spine may start beside the hips and not on them, as it does in AC Unity and in MMD.
    std::vector<int> spine = figure.between(figure.fork(body.joint(Part::Hips), chest), chest);
    spine.push_back(chest);
    body.clear({Part::Spine});
    fillIn(body, {Part::Spine}, spine);

    const Vec3 pelvis =
        figure.midpoint(body.joint(Part::Thigh, Side::Left), body.joint(Part::Thigh, Side::Right));
    const std::array upperArms{body.joint(Part::UpperArm, Side::Left),
                               body.joint(Part::UpperArm, Side::Right)};
    if (body.joint(Part::Head) < 0)
        fillIn(body, {Part::Head}, {findHead(figure, chest, upperArms, pelvis)});
    if (const int head = body.joint(Part::Head); figure.skeleton().isInSubtree(head, chest))
        fillIn(body, {Part::Neck}, figure.between(chest, head));
}

/// A clavicle starts near the middle of the body, and controls may lie at either of its ends.
int findClavicle(const Figure& figure, const Body& body, Side side)
{
    const int arm = body.joint(Part::UpperArm, side);
    const double width =
        figure.distance(body.joint(Part::UpperArm, Side::Left), body.joint(Part::UpperArm, Side::Right));
    int best = -1;
    double least = 3;
    for (const int joint : figure.between(forkOf(figure, body, Part::UpperArm), arm)) {
        const double cost = std::min(costOf(figure.distance(joint, arm) / width - 0.42, 0.15), 3.5) +
                            figure.nameCost(joint, Part::Clavicle);
        if (cost < least + 1e-3) {
            best = joint;
            least = cost;
        }
    }
    return best;
}

/// The first joint that is well on the way from the ankle to the foot's tip.
int findToes(const Figure& figure, int foot)
{
    for (int joint = foot + 1; joint < figure.skeleton().subtreeEnd(foot); ++joint) {
        if (figure.hint(joint).suggests(Part::Toes))
            return joint;
    }
    const int tip = figure.tipOf(foot);
    for (const int joint : figure.between(foot, tip)) {
        if (figure.distance(foot, joint) > 0.4 * figure.distance(foot, tip))
            return joint;
    }
    return tip == foot || figure.hint(tip).isHelper ? -1 : tip;
}

void addExtremities(const Figure& figure, Side side, Body& body)
{
    if (body.joint(Part::Clavicle, side) < 0)
        fillIn(body, {Part::Clavicle, side}, {findClavicle(figure, body, side)});
    if (body.joint(Part::Toes, side) < 0)
        fillIn(body, {Part::Toes, side}, {findToes(figure, body.joint(Part::Foot, side))});
    if (std::ranges::all_of(fingerParts, [&](Part part) { return body.joint(part, side) < 0; }))
        addFingers(figure, side, body);
}

} // namespace

int findHead(const Figure& figure, int chest, std::array<int, 2> upperArms, const Vec3& pelvis)
{
    const Skeleton& skeleton = figure.skeleton();
    const Vec3 shoulders = figure.midpoint(upperArms[0], upperArms[1]);
    const double torso = glm::distance(shoulders, pelvis);
    const Vec3 up = unitOr(shoulders - pelvis, unitZ);
    int best = -1;
    double least = 4;
    for (int joint = chest + 1; joint < skeleton.subtreeEnd(chest); ++joint) {
        const auto isOfArm = [&](int arm) {
            return skeleton.isInSubtree(joint, arm) || skeleton.isInSubtree(arm, joint);
        };
        if (skeleton.depth(joint) > skeleton.depth(chest) + 6 || std::ranges::any_of(upperArms, isOfArm))
            continue;
        // A neck rises, and hair hangs down from the head.
        const auto isHigher = [&](int above) {
            return glm::dot(figure.at(above) - figure.at(joint), up) > 0.02 * torso;
        };
        if (std::ranges::any_of(figure.between(chest, joint), isHigher))
            continue;
        const Vec3 offset = (figure.at(joint) - shoulders) / torso;
        const double place =
            costOf(glm::dot(offset, up) - 0.25, 0.12) + costOf(glm::length(flattened(offset, up)), 0.12);
        // The name outweighs any place, for the sake of long necks. Hair, eyes and a jaw hang on the head.
        const double name = figure.hint(joint).suggests(Part::Head) ? -4 : figure.nameCost(joint, Part::Head);
        const double cost = std::min(place, 6.0) + name - (figure.forks(joint) ? 0.7 : 0);
        if (cost < least) {
            best = joint;
            least = cost;
        }
    }
    return best;
}

Body findBody(const Skeleton& skeleton, const HumanoidTable& table)
{
    const Figure figure(skeleton);
    const Body named = bodyFromGameNames(skeleton);
    Body body = table.isEmpty() ? named : bodyFromTable(skeleton, table);
    if (!hasSoundLimbs(skeleton, body))
        body = named;
    if (!hasSoundLimbs(skeleton, body))
        body = skeleton.size() <= maxSearchedJoints ? findLimbs(figure) : Body();
    if (!body.isWhole())
        return named;
    addTrunk(figure, body);
    for (const Side side : bothSides)
        addExtremities(figure, side, body);
    return body;
}

std::optional<Skeleton> restFromMotion(const Clip& clip, const HumanoidTable& table)
{
    if (postureOf(*clip.skeleton, findBody(*clip.skeleton, table)))
        return std::nullopt;
    constexpr size_t framesTried = 12;
    std::optional<Skeleton> best;
    double least = 0;
    for (size_t frame = 0; frame < clip.times.size(); frame += clip.times.size() / framesTried + 1) {
        const auto keyframe = clip.keyframe(frame);
        Skeleton posed = clip.skeleton->withRest({keyframe.begin(), keyframe.end()});
        const auto posture = postureOf(posed, findBody(posed, table));
        if (posture && (!best || posture->strain < least)) {
            best = std::move(posed);
            least = posture->strain;
        }
    }
    return best;
}

} // namespace rigsmith::pose
