#include "model/mesh/ChainLine.h"
#include "model/mesh/JointMarks.h"
#include "model/mesh/Topology.h"
#include "model/mesh/TriangleTree.h"
#include "model/mesh/WeightSum.h"
#include "model/mesh/Weighting.h"
#include "model/pose/FindBody.h"

namespace rigsmith::mesh {
namespace {

/// A chain as the garment knows it.
struct Rib {
    ChainLine line;
    std::vector<float> walks; ///< For each vertex, the metres over the garment to the chain.
};

/// A rib as one vertex sees it.
struct Neighbour {
    const Rib* rib = nullptr;
    double place = 0;       ///< Along it, in links.
    double turn = INFINITY; ///< Radians round the ring from the vertex.
};

std::vector<float> walksTo(const ChainLine& line, const Surface& garment, const TriangleTree& tree,
                           const Topology& topology)
{
    constexpr int stepsPerLink = 6;
    std::vector<Topology::Start> starts;
    for (int step = 0; step <= stepsPerLink * line.links(); ++step) {
        const auto hit = tree.nearest(line.pointAt(double(step) / stepsPerLink));
        for (size_t corner = 0; hit && corner < 3; ++corner) {
            const uint32_t vertex = hit->triangle[corner];
            starts.push_back({vertex, glm::distance(garment.positions[vertex], hit->point)});
        }
    }
    return topology.distancesFrom(starts);
}

/// The nearest rib to each side of `point`, going round the line through the middle of all ribs.
std::array<Neighbour, 2> neighboursOf(const Vec3& point, std::span<const Rib> ribs, const Vec3& middle,
                                      const Vec3& axis)
{
    std::array<Neighbour, 2> sides;
    for (const Rib& rib : ribs) {
        const double place = rib.line.placeOf(point);
        const double angle = signedAngle(point - middle, rib.line.pointAt(place) - middle, axis);
        const double onward = angle < 0 ? angle + 2 * pi : angle;
        if (onward < sides[0].turn)
            sides[0] = {&rib, place, onward};
        if (2 * pi - onward < sides[1].turn)
            sides[1] = {&rib, place, 2 * pi - onward};
    }
    return sides;
}

/// The second neighbour's share. A rib beyond a slit or an opening is a long walk away, and gets none.
double shareOfSecond(const std::array<Neighbour, 2>& sides, uint32_t vertex)
{
    const auto& [first, second] = sides;
    const double byAngle = first.turn / (first.turn + second.turn);
    const double detour = double(second.rib->walks[vertex]) - double(first.rib->walks[vertex]);
    if (std::isnan(detour)) // A loose piece, such as a button, moves with the cloth around it.
        return byAngle;
    const double gap =
        glm::distance(first.rib->line.pointAt(first.place), second.rib->line.pointAt(second.place)) + 0.01;
    // The way round a cape is little longer than the way across its opening.
    const bool isOpening = first.turn + second.turn > 0.8 * pi;
    const double cut = isOpening ? glm::smoothstep(0.5 * gap, gap, std::abs(detour))
                                 : glm::smoothstep(1.5 * gap, 3 * gap, std::abs(detour));
    return std::lerp(byAngle, detour > 0 ? 0.0 : 1.0, cut);
}

/// Each joint takes over from the one above along the stretch around it. The first takes over from `own`,
/// and only below itself, since it would turn what is above it into the body.
void addAlong(WeightSum& sum, const Neighbour& neighbour, const pose::Influences& own, double share)
{
    constexpr double blendLinks = 0.4;
    const ChainLine& line = neighbour.rib->line;
    const int nearest = std::clamp(int(std::round(neighbour.place)), 0, line.links() - 1);
    const double taken =
        glm::smoothstep(nearest > 0 ? -blendLinks : 0, blendLinks, neighbour.place - nearest);
    sum.add(line.joints[nearest], share * taken);
    if (nearest > 0)
        sum.add(line.joints[nearest - 1], share * (1 - taken));
    else
        sum.add(own, share * (1 - taken));
}

/// The point that a ring's chains stand around. A sheet, such as a cape, curves round the bone that it hangs
/// on.
Vec3 middleOf(std::span<const Rib> ribs, const pose::Skeleton& skeleton)
{
    Vec3 starts(0);
    Vec3 parents(0);
    for (const Rib& rib : ribs) {
        starts += rib.line.points.front();
        parents += skeleton.restGlobal()[std::max(skeleton.parent(rib.line.joints.front()), 0)].position;
    }
    return (0.25 * starts + 0.75 * parents) / double(ribs.size());
}

} // namespace

void weightToChains(Surface& garment, const pose::Skeleton& skeleton, std::span<const int> firstJoints)
{
    if (firstJoints.empty())
        return;
    const Topology topology(garment);
    const TriangleTree tree(garment);
    std::vector<Rib> ribs;
    Vec3 axis(0);
    for (const int first : firstJoints) {
        const ChainLine line = lineFrom(skeleton, first);
        ribs.push_back({line, walksTo(line, garment, tree, topology)});
        axis += line.points.back() - line.points.front();
    }
    std::vector<bool> isArm = armJoints(skeleton, pose::findBody(skeleton));
    if (isArm[firstJoints.front()])
        isArm.clear();
    // What hangs is a ring about the vertical, however its chains lean. A sleeve's lies about the arm.
    axis = isArm.empty() ? unitOr(axis, unitZ) : unitZ;
    const Vec3 middle = middleOf(ribs, skeleton);

    for (uint32_t vertex = 0; vertex < garment.positions.size(); ++vertex) {
        const pose::Influences own = garment.influences[vertex];
        const auto sides = neighboursOf(garment.positions[topology.leadOf(vertex)], ribs, middle, axis);
        const double second = shareOfSecond(sides, vertex);
        const double onArm = weightOn(own, isArm);
        WeightSum sum;
        sum.add(own, onArm);
        addAlong(sum, sides[0], own, (1 - onArm) * (1 - second));
        addAlong(sum, sides[1], own, (1 - onArm) * second);
        garment.influences[vertex] = sum.heaviest();
    }
}

} // namespace rigsmith::mesh
