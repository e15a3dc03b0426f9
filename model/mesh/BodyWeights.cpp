#include "model/mesh/JointMarks.h"
#include "model/mesh/Topology.h"
#include "model/mesh/TriangleTree.h"
#include "model/mesh/WeightSum.h"
#include "model/mesh/Weighting.h"
#include "model/pose/FindBody.h"

namespace rigsmith::mesh {
namespace {

/// Mixes each vertex half and half with its neighbours, which hides where the nearest point jumps between
/// limbs.
void smooth(Surface& garment, const Topology& topology)
{
    const std::vector<pose::Influences> before = garment.influences;
    for (uint32_t vertex = 0; vertex < before.size(); ++vertex) {
        const std::vector<uint32_t>& neighbours = topology.neighboursOf(vertex);
        WeightSum sum;
        sum.add(before[topology.leadOf(vertex)], 1);
        for (const uint32_t neighbour : neighbours)
            sum.add(before[neighbour], 1 / double(neighbours.size()));
        garment.influences[vertex] = sum.heaviest();
    }
}

} // namespace

void takeBodyWeights(Surface& garment, const Surface& body, const pose::Skeleton& skeleton)
{
    constexpr float sleeveGap = 0.05F;
    const pose::Body parts = pose::findBody(skeleton);
    const std::vector<bool> isArm = armJoints(skeleton, parts);
    const int spine = parts.joint(pose::Part::Spine);
    const double waist = spine < 0 ? -INFINITY : skeleton.restGlobal()[spine].position.z;
    const TriangleTree::Filter isOffArms = [&](const Triangle& triangle) {
        return weightOn(body.influences[triangle[0]], isArm) < 0.5F;
    };

    const TriangleTree tree(body);
    for (size_t vertex = 0; vertex < garment.positions.size(); ++vertex) {
        const glm::vec3& point = garment.positions[vertex];
        auto hit = tree.nearest(point, point.z < waist ? sleeveGap : INFINITY);
        if (!hit)
            hit = tree.nearest(point, INFINITY, isOffArms);
        if (!hit)
            continue;
        WeightSum sum;
        for (int corner = 0; corner < 3; ++corner)
            sum.add(body.influences[hit->triangle[corner]], hit->shares[corner]);
        garment.influences[vertex] = sum.heaviest();
    }
    const Topology topology(garment);
    smooth(garment, topology);
    smooth(garment, topology);
}

} // namespace rigsmith::mesh
