#pragma once

#include "model/pose/Skeleton.h"

#include <array>

namespace rigsmith::pose {

/// What a body is doing at one moment.
struct Stance {
    double phase = 0;  ///< Radians through a stride of two steps.
    double speed = 0;  ///< Metres a second: 0 stands, about 1.4 walks and 4 runs.
    double crouch = 0; ///< From 0 to 1.
    double lean = 0;   ///< Radians forward, beyond what the speed gives.
};

/// Walks and runs any skeleton that faces +X. Limbs with Anvil's names swing; other rigs only bob.
class Gait {
public:
    explicit Gait(const Skeleton& skeleton);

    /// `local` comes in as the rest pose.
    void pose(const Stance& stance, std::span<Transform> local) const;

    /// Strides a second at that speed.
    static double cadence(double speed);

private:
    /// A joint that is turned about the model's axes, whatever its own are.
    struct Part {
        int joint = -1;
        Quat restGlobal;

        void turn(std::span<Transform> local, const Quat& inModel) const;
    };

    struct Side {
        Part thigh, shin, foot, arm, forearm;
        Quat armDown; ///< From the modelled pose to hanging beside the body.
        Vec3 elbowAxis;
    };

    int m_root;
    Part m_hips, m_spine, m_chest, m_head;
    std::array<Side, 2> m_sides; ///< Left, right.
    double m_legLength = 0;
};

} // namespace rigsmith::pose
