#pragma once

#include "model/solve/Guides.h"

namespace rigsmith::solve {

/// Radians.
struct HingeLimit {
    double min = 0;
    double max = 0;
    double softBelow = 0; ///< The widths of the zones inside the stops that slow the bone.
    double softAbove = 0;
    int carrier = -1; ///< The joint that the limit moves with.
    anvil::Field minField;
    anvil::Field maxField;

    /// Stops or slows a hinge that has come to `angle` with `speed`. Returns whether it is at a stop.
    bool apply(double& angle, double& speed) const;
};

struct HingeSettings {
    Output output;
    int axis = 2;
    int swungAxis = 0;
    double lag = 0;
    double uphillDamping = 0;
    double windScale = 0;
    Vec3 gravity;
    int gravityJoint = -1;
    std::vector<HingeLimit> limits;
    /// After another modifier of its bone, its turn goes on top of that one's result. It is still worked out
    /// from the rest pose.
    bool isStacked = false;
};

class Hinge final : public SolverOf<Hinge> {
public:
    explicit Hinge(HingeSettings settings) : m_settings(std::move(settings)) {}

    void solve(Rig& rig, const Step& step) override;
    void follow(Rig& rig, const Step& step) override;
    void restart(Restart how) override { m_motion = {.mustSettle = how == Restart::Jump}; }
    void adopt(const Solver& other) override;
    void describe(const Rig& rig, Guides& guides) const override;

private:
    struct Motion {
        bool hasStarted = false;
        bool mustSettle = false;
        Transform solved; ///< In the world.
        double angle = 0;
        double speed = 0;
        bool isAtLimit = false;
    };

    Vec3 gravityIn(const Rig& rig) const;
    /// How far the carrier has turned the limit.
    double shiftOf(const HingeLimit& limit, const Rig& rig, const Vec3& axis) const;
    void advance(const Rig& rig, double seconds, const Vec3& wind, double lag);

    HingeSettings m_settings;

    Transform m_base;
    Motion m_motion;
};

} // namespace rigsmith::solve
