#pragma once

#include "model/solve/NumberField.h"
#include "model/solve/Solver.h"

namespace rigsmith::solve {

struct SpringSettings {
    Output output;
    double stiffness = 0;
    double damping = 0;
    double windScale = 0;
    Vec3 gravity;
    Transform boxFrame; ///< In the parent's frame.
    Vec3 low;
    Vec3 high;
    std::array<NumberField, 3> lowFields;
    std::array<NumberField, 3> highFields;
};

/// The SpringBox rule: a unit mass on a spring to its rest position, kept inside a box.
class Spring final : public SolverOf<Spring> {
public:
    explicit Spring(const SpringSettings& settings) : m_settings(settings) {}

    void solve(Rig& rig, const Step& step) override;
    void follow(Rig& rig, const Step& step) override;
    void restart(Restart) override { m_motion = {}; }
    void adopt(const Solver& other) override;
    void describe(const Rig& rig, Guides& guides) const override;

private:
    /// In the world, but for the result.
    struct Motion {
        bool hasStarted = false;
        Vec3 position, lastPosition, lastAnchor;
        Vec3 local;
        bool isAtLimit = false;
    };

    void moveTo(const Rig& rig, const Vec3& wanted);

    SpringSettings m_settings;
    Motion m_motion;
};

} // namespace rigsmith::solve
