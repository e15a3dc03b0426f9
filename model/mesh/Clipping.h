#pragma once

#include "model/core/Progress.h"
#include "model/mesh/Outfit.h"
#include "model/mesh/TriangleTree.h"
#include "model/solve/Simulation.h"

namespace rigsmith::mesh {

/// Metres inside the body from which a vertex counts as clipping.
inline constexpr float clippingDepth = 0.005F;

struct Clipping {
    double time = 0;
    double share = 0; ///< Of the garment's vertices, from 0 to 1.
    double depth = 0; ///< The greatest, in metres.
    /// Those that are that much deeper than they were modelled. Hair starts inside the head on purpose.
    double addedShare = 0;
};

/// Measures how far a garment is inside a body, on both as they are skinned.
class ClippingMeter {
public:
    ClippingMeter(Outfit outfit, const std::shared_ptr<const pose::Skeleton>& skeleton);

    const Outfit& outfit() const { return m_outfit; }
    /// `rig` must be of the meter's skeleton.
    Clipping measure(const pose::Rig& rig);
    /// Metres inside for each of the garment's vertices, as last measured. Where a leg has come through
    /// between two far vertices, the nearer has its depth.
    std::span<const float> depths() const { return m_depths; }
    std::span<const float> depthsAtRest() const { return m_depthsAtRest; }

private:
    /// A place on a long edge, which counts for `from`.
    struct EdgePoint {
        uint32_t from;
        uint32_t to;
        float along;
    };

    float depthOf(const glm::vec3& point) const;

    Outfit m_outfit;
    Deformer m_deformer;
    TriangleTree m_body;
    std::vector<int> m_bodyPieces;
    std::vector<EdgePoint> m_edgePoints;
    std::vector<glm::vec3> m_positions;
    std::vector<float> m_depths;
    std::vector<float> m_depthsAtRest;
};

struct ClippingRun {
    std::vector<Clipping> frames;

    /// The mean shares and the greatest depth. Its time is that of the frame with the greatest share.
    Clipping overall() const;
};

/// Measures each frame that `simulation` steps to, from where it is until `seconds`.
Result<ClippingRun> measureRun(ClippingMeter& meter, solve::Simulation& simulation, double seconds,
                               const Progress& progress = {});

} // namespace rigsmith::mesh
