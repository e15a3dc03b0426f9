#include "model/mesh/Clinging.h"

#include "model/mesh/TriangleTree.h"
#include "model/mesh/WeightSum.h"
#include "model/mesh/Weighting.h"

namespace rigsmith::mesh {

void clingToBody(Surface& garment, const Surface& body, const pose::Skeleton& skeleton,
                 const std::vector<bool>& isChain)
{
    // Metres from the body. Cloth follows it wholly up to the first, and swings freely from the second.
    constexpr float touching = 0.02F;
    constexpr float clear = 0.06F;
    Surface onBody = garment;
    takeBodyWeights(onBody, body, skeleton);
    const TriangleTree tree(body);
    for (size_t vertex = 0; vertex < garment.positions.size(); ++vertex) {
        pose::Influences& own = garment.influences[vertex];
        const auto hit =
            weightOn(own, isChain) > 0 ? tree.nearest(garment.positions[vertex], clear) : std::nullopt;
        if (!hit)
            continue;
        const double kept = glm::smoothstep(touching, clear, hit->distance);
        WeightSum sum;
        sum.add(own, kept);
        sum.add(onBody.influences[vertex], 1 - kept);
        own = sum.heaviest();
    }
}

} // namespace rigsmith::mesh
