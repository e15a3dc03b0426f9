#include "model/porting/Figures.h"

#include "model/fitting/Fit.h"
#include "model/mesh/WeightSum.h"
#include "model/pose/FindBody.h"
#include "model/solve/Simulation.h"

namespace rigsmith::porting {

double soleHeightOf(const mesh::Surface& body, const pose::Skeleton& skeleton)
{
    const pose::Body parts = pose::findBody(skeleton);
    const double ground = fitting::groundUnder(skeleton, parts);
    double furthest = 0;
    for (const pose::Side side : pose::bothSides) {
        const int foot = parts.joint(pose::Part::Foot, side);
        std::optional<double> lowest;
        for (size_t vertex = 0; foot >= 0 && vertex < body.positions.size(); ++vertex) {
            const double height = body.positions[vertex].z - ground;
            if (skeleton.isInSubtree(body.influences[vertex].joints[0], foot))
                lowest = std::min(lowest.value_or(height), height);
        }
        if (lowest && std::abs(*lowest) > std::abs(furthest))
            furthest = *lowest;
    }
    return furthest;
}

double restShareOf(const mesh::Surface& garment, const solve::Plan& plan)
{
    solve::Simulation simulation(plan);
    simulation.runTo(3);
    mesh::Deformer deformer(*plan.skeleton());
    deformer.follow(simulation.rig());

    const std::vector<bool> swings = mesh::swingingJoints(plan);
    double loose = 0;
    double held = 0;
    for (size_t vertex = 0; vertex < garment.positions.size(); ++vertex) {
        if (mesh::weightOn(garment.influences[vertex], swings) == 0)
            continue;
        const glm::vec3& modelled = garment.positions[vertex];
        ++loose;
        held +=
            glm::distance(deformer(modelled, garment.influences[vertex]), modelled) <= restTolerance ? 1 : 0;
    }
    return loose > 0 ? held / loose : 1;
}

} // namespace rigsmith::porting
