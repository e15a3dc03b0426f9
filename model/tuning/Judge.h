#pragma once

#include "model/mesh/BodyShape.h"
#include "model/mesh/Outfit.h"
#include "model/tuning/Links.h"
#include "model/tuning/Trials.h"

namespace rigsmith::tuning {

/// How a group of chains behaves.
struct Scores {
    double clipping = 0; ///< An estimate, as a share of what it would be with no physics.
    double sag = 0;      ///< Metres from its modelled place, for the farthest vertex at rest.
    double lift = 0;     ///< The hem's mean distance from where it hangs in the run, in chain lengths.
    double flight = 0;   ///< Its greatest rise in any trial, in chain lengths.
    double swing = 0;    ///< How far it strays from its own mean place through physics, in chain lengths.
    double onLegs = 0;   ///< The thighs' and the shins' shares together. Cloth that has less drapes better.
    double buzz = 0;     ///< Metres that the tips shake to and fro from one frame to the next.
};

/// Scores one group's physics quickly, by some hundred vertices of the garment against capsules at the skin.
/// Without a garment it goes by the links' tips.
class Judge {
public:
    Judge(const solve::Plan& plan, std::span<const Link> links, const mesh::Surface& garment,
          std::span<const mesh::BodyCapsule> body, std::span<const TrialClip> clips);

    /// Runs the trials on all cores. The same plan always gets the same scores.
    Scores score(const solve::Plan& plan, const mesh::LegShare& share) const;

private:
    struct Probe {
        glm::vec3 position;
        pose::Influences influences;
        float allowedDepth = 0; ///< It was modelled this deep in the capsules.
    };
    /// The end of a chain, and the probe nearest to it.
    struct End {
        int joint;
        int holder; ///< The joint that the chain hangs on.
        Vec3 tip;   ///< In the joint's frame.
        double chainLength;
        size_t probe;
    };

    void chooseProbes(std::span<const Link> links, const mesh::Surface& garment);
    void chooseEnds(std::span<const Link> links);
    bool matters(const solve::Status& status) const;
    Scores run(const Trial& trial, const solve::Plan& plan, std::span<const Probe> probes) const;
    Scores runAll(const solve::Plan& plan, const mesh::LegShare& share) const;

    std::shared_ptr<const pose::Skeleton> m_skeleton;
    std::vector<bool> m_moved; ///< The joints that the group's links move.
    mesh::LegWeigher m_legs;
    std::vector<solve::Collider> m_capsules;
    std::vector<Probe> m_probes;
    std::vector<End> m_ends;
    std::vector<Trial> m_trials; ///< The first is standing still.
    double m_rigidClipping = 0;
};

/// What the search makes as small as it can.
double costOf(const Scores& scores, Kind kind, double liveliness);

} // namespace rigsmith::tuning
