#pragma once

#include "model/solve/Collider.h"
#include "model/solve/SwingLimit.h"

namespace rigsmith::solve {

/// A bone as one particle at its tip.
struct SwingLink {
    Output output;
    double length = 0.1;
    double mass = 1;
    double airFriction = 0;
    double jointFriction = 0;
    double stiffness = 0; ///< Acceleration for each metre that the tip is from rest.
    double windScale = 0;
    double windRandomness = 0;
    double centrifugalScale = 0;
    Vec3 gravity = earthGravity;
    bool isGravityLocal = false; ///< In the link's rest frame, as the links above have turned it.
    int gravityJoint = -1;       ///< In this joint's frame.
    Quat offset;                 ///< From the bind rotation to the rest frame, which is the limit's centre.
    Quat toBone; ///< From the link, which lies along +X, back to a bone that lies along another axis.
    SwingLimit limit;
    double radius = 0;
    std::vector<Collider> colliders;
};

/// The BallJoint rule, which Pendulum and Reflex3's swing borrow. Each link is a solver and writes its own
/// bone in its own turn; linked ones are moved together, once a frame.
class Swing final : public SolverOf<Swing> {
public:
    explicit Swing(SwingLink link);

    /// Makes `child`, whose bone is at this one's tip, the next link.
    void append(Swing& child);
    void unlink() { m_previous = m_next = nullptr; }

    void solve(Rig& rig, const Step& step) override;
    void follow(Rig& rig, const Step& step) override;
    void restart(Restart) override { m_motion = {}; }
    void adopt(const Solver& other) override;
    void describe(const Rig& rig, Guides& guides) const override;

private:
    /// In the world.
    struct Motion {
        bool hasStarted = false;
        Vec3 tip, lastTip;
        Vec3 lastBase; ///< The pivot, or the tip above as it was predicted before the sweeps.
        double lastSeconds = 0;
        Quat lastParent;
        Quat fromBind; ///< The result.
        Vec3 gravity;
        bool isAtLimit = false;
    };

    int joint() const { return m_link.output.joint; }
    Vec3 tipInBone() const { return glm::conjugate(m_link.toBone) * unitX * m_link.length; }
    void advanceChain(Rig& rig, const Step& step);
    Swing* placeFixedLinks(Rig& rig, const Step& step);
    Vec3 gravityIn(const Rig& rig, const Quat& restFrame) const;
    void predict(const Rig& rig, const Step& step, const Vec3& base, const Quat& parent);
    /// Returns the link's rotation in the world. `above` is null where the base is the chain's pivot.
    Quat constrain(const Rig& rig, Swing* above, const Vec3& pivot, const Quat& parent, bool isLastSweep);

    SwingLink m_link;
    Swing* m_previous = nullptr;
    Swing* m_next = nullptr;
    Motion m_motion;
    Vec3 m_predicted;
    std::vector<Transform> m_colliderFrames;
    uint64_t m_advancedIn = UINT64_MAX;
};

} // namespace rigsmith::solve
