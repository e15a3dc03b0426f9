#include "model/mesh/Clipping.h"

#include "model/mesh/Topology.h"

#include <set>

namespace rigsmith::mesh {

ClippingMeter::ClippingMeter(Outfit outfit, const std::shared_ptr<const pose::Skeleton>& skeleton)
    : m_outfit(std::move(outfit)),
      m_deformer(*skeleton),
      m_body(m_outfit.body),
      m_bodyPieces(Topology(m_outfit.body).pieces()),
      m_depths(m_outfit.garment.positions.size()),
      m_depthsAtRest(m_depths.size())
{
    // A shin could pass between the ends of a longer edge and have neither inside.
    constexpr float shinWidth = 0.1F;
    constexpr float mostSteps = 40;
    const Surface& garment = m_outfit.garment;
    std::set<std::pair<uint32_t, uint32_t>> longEdges;
    for (const Triangle& triangle : garment.triangles) {
        for (size_t corner = 0; corner < 3; ++corner) {
            const auto [from, to] = std::minmax(triangle[corner], triangle[(corner + 1) % 3]);
            const float length = glm::distance(garment.positions[from], garment.positions[to]);
            if (length <= shinWidth || !longEdges.emplace(from, to).second)
                continue;
            const int steps = int(std::min(std::ceil(2 * length / shinWidth), mostSteps));
            for (int step = 1; 2 * step <= steps; ++step) {
                m_edgePoints.push_back({from, to, float(step) / float(steps)});
                m_edgePoints.push_back({to, from, float(step) / float(steps)});
            }
        }
    }
    measure(pose::Rig(skeleton));
    m_depthsAtRest = m_depths;
}

float ClippingMeter::depthOf(const glm::vec3& point) const
{
    auto hit = m_body.encloses(point) ? m_body.nearest(point) : std::nullopt;
    // Where parts of the body overlap, the nearest surface may be buried in another, and is no way out.
    const auto isBuried = [&](const TriangleTree::Hit& place) {
        return m_body.encloses(place.point +
                               (place.point - point) * (0.001F / std::max(place.distance, 1e-6F)));
    };
    constexpr float thickestLimb = 0.15F;
    float depth = 0;
    std::vector<int> passed;
    while (hit) {
        depth = hit->distance;
        if ((!passed.empty() && depth > clippingDepth) || !isBuried(*hit))
            break;
        passed.push_back(m_bodyPieces[hit->triangle[0]]);
        hit = m_body.nearest(point, thickestLimb, [&](const Triangle& triangle) {
            return std::ranges::count(passed, m_bodyPieces[triangle[0]]) == 0;
        });
    }
    return depth;
}

Clipping ClippingMeter::measure(const pose::Rig& rig)
{
    // In the character's own space, where floats are exact enough however far it has run.
    pose::Rig atOrigin = rig;
    atOrigin.setPlacement({});
    atOrigin.compose();
    m_deformer.follow(atOrigin);
    m_deformer.apply(m_outfit.body, m_positions);
    m_body.moveTo(m_positions);
    m_deformer.apply(m_outfit.garment, m_positions);

    for (size_t vertex = 0; vertex < m_depths.size(); ++vertex)
        m_depths[vertex] = depthOf(m_positions[vertex]);
    for (const auto& [from, to, along] : m_edgePoints)
        m_depths[from] =
            std::max(m_depths[from], depthOf(glm::mix(m_positions[from], m_positions[to], along)));

    Clipping clipping;
    const double each = 1 / double(std::max<size_t>(m_depths.size(), 1));
    for (size_t vertex = 0; vertex < m_depths.size(); ++vertex) {
        clipping.share += m_depths[vertex] > clippingDepth ? each : 0;
        clipping.addedShare += m_depths[vertex] > m_depthsAtRest[vertex] + clippingDepth ? each : 0;
        clipping.depth = std::max(clipping.depth, double(m_depths[vertex]));
    }
    return clipping;
}

Clipping ClippingRun::overall() const
{
    Clipping all;
    for (const Clipping& frame : frames) {
        all.share += frame.share / double(frames.size());
        all.addedShare += frame.addedShare / double(frames.size());
        all.depth = std::max(all.depth, frame.depth);
    }
    if (!frames.empty())
        all.time = std::ranges::max(frames, {}, &Clipping::share).time;
    return all;
}

Result<ClippingRun> measureRun(ClippingMeter& meter, solve::Simulation& simulation, double seconds,
                               const Progress& progress)
{
    ClippingRun run;
    const auto count =
        size_t(std::max(std::round((seconds - simulation.time()) / simulation.frameSeconds()), 1.0));
    while (run.frames.size() < count) {
        if (!progress.reach(run.frames.size(), count))
            return cancelled();
        simulation.step();
        run.frames.push_back(meter.measure(simulation.rig()));
        run.frames.back().time = simulation.time();
    }
    return run;
}

} // namespace rigsmith::mesh
