#pragma once

#include "model/solve/Collider.h"
#include "model/solve/NumberField.h"
#include "model/solve/SettingsReader.h"

namespace rigsmith::solve {

struct ClothSettings {
    struct Particle {
        int joint;
        std::vector<Target> skin;      ///< With none, the animation places it.
        std::optional<Collider> limit; ///< Around its skinned place.
        bool isPinned = false;
        SolidFields limitFields;
    };

    std::vector<Particle> particles;
    std::vector<std::pair<int, int>> edges;
    std::vector<std::array<int, 3>> faces; ///< For drawing.
    std::vector<Collider> colliders;
    std::vector<SolidFields> colliderFields; ///< One for each collider, or none.
    Vec3 gravity;
    int gravityJoint = -1;
};

/// Verlet particles on bones: four sweeps over the edges, each followed by the limits and then the colliders.
class Cloth final : public SolverOf<Cloth> {
public:
    Cloth(ClothSettings settings, const pose::Skeleton& skeleton);

    void solve(Rig& rig, const Step& step) override;
    void restart(Restart) override { m_lastSeconds.reset(); }
    void adopt(const Solver& other) override;
    void describe(const Rig& rig, Guides& guides) const override;

private:
    struct Motion {
        Vec3 position, lastPosition;
        Transform skinned;
    };

    void advance(const Rig& rig, const Step& step);
    void place(Rig& rig) const;

    ClothSettings m_settings;
    std::vector<double> m_restLengths;
    std::vector<int> m_parentFirst;  ///< The particles in the order of their joints.
    std::vector<int> m_tipParticles; ///< For each, the one on its first child, or -1.
    std::vector<Motion> m_motions;
    std::optional<double> m_lastSeconds; ///< Nothing until it has started.
};

} // namespace rigsmith::solve
