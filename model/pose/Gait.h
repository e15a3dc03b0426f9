#pragma once

#include "model/pose/Trot.h"

#include <array>

namespace rigsmith::pose {

/// What a body is doing at one moment.
struct Stance {
    double phase = 0;  ///< Radians through a stride of two steps.
    double speed = 0;  ///< Metres a second: 0 stands, about 1.4 walks and 4 runs.
    double crouch = 0; ///< From 0 to 1.
    double lean = 0;   ///< Radians forward, beyond what the speed gives.
};

/// Walks and runs toward +X. The limbs of any biped swing, and it is turned to face that way. A
/// quadruped trots, and other rigs bob.
class Gait {
public:
    explicit Gait(const Skeleton& skeleton);

    /// `local` comes in as the rest pose.
    void pose(const Stance& stance, std::span<Transform> local) const;

    /// Strides a second at that speed.
    static double cadence(double speed);

private:
    /// A joint that is turned about the upright body's axes, whatever its own are.
    struct Pivot {
        int joint = -1;
        Quat restGlobal;

        void turn(std::span<Transform> local, const Quat& inModel) const;
    };

    struct Limbs {
        Pivot thigh, shin, foot, arm, forearm;
        Quat armDown; ///< From the modelled pose to hanging beside the body.
        Vec3 elbowAxis;
    };

    int m_root;
    Quat m_upright{1, 0, 0, 0}; ///< Of the root, about the origin.
    Pivot m_hips, m_spine, m_chest, m_head;
    std::array<Limbs, 2> m_sides; ///< Left, right.
    double m_legLength = 0;
    Trot m_trot;
};

} // namespace rigsmith::pose
