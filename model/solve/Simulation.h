#pragma once

#include "model/pose/Animation.h"
#include "model/solve/SolverStack.h"
#include "model/solve/Wind.h"

namespace rigsmith::solve {

/// Runs a character frame by frame as the game does: rest pose, animation, then the solvers.
/// It writes to its own rig and never to a document. A step allocates nothing.
class Simulation {
public:
    /// Starts at time 0, and at 60 frames a second. Without an animator the character stands still.
    Simulation(Plan plan, std::shared_ptr<pose::Animator> animator = {});

    enum class Continuity {
        Keep,    ///< The time, the motion and the posing go on.
        Restart, ///< As a new simulation, but for its wind and frame rate.
    };
    /// After an edit, or for another animator.
    void switchTo(Plan plan, std::shared_ptr<pose::Animator> animator, Continuity continuity);

    void setWind(const Wind& wind) { m_wind = wind; }
    void setFrameRate(int framesPerSecond) { m_frameSeconds = 1.0 / framesPerSecond; }
    double frameSeconds() const { return m_frameSeconds; }

    void step();
    /// Steps to the frame nearest to `time`.
    void runTo(double time);
    /// Back to time 0 and the rest pose.
    void reset();
    /// Cuts to `time` without playing what lies between.
    void jumpTo(double time);

    /// Keeps a joint at `model`, in the character's own space, whatever else would move it.
    void hold(int joint, const Transform& model);
    /// A joint that a solver drives goes back to it. Any other stays as posed, until clearPose.
    void release();
    void clearPose();

    double time() const { return m_time; }
    const Rig& rig() const { return m_rig; }
    const Plan& plan() const { return m_solvers.plan(); }
    /// The limits, colliders and targets of the joints that `isWanted` accepts.
    Guides describe(const std::function<bool(int)>& isWanted) const
    {
        return m_solvers.describe(m_rig, isWanted);
    }
    /// The locals before posing and solvers.
    std::span<const Transform> animated() const { return m_animated; }
    /// For each joint, the factor to draw its length with.
    std::span<const double> stretch() const { return m_stretch; }

private:
    void carryPosingOverTo(const pose::Skeleton& skeleton);
    void animate();
    void solve(double seconds);

    SolverStack m_solvers;
    std::shared_ptr<pose::Animator> m_animator;
    Rig m_rig;
    double m_frameSeconds = 1.0 / 60;
    double m_time = 0;
    uint64_t m_passes = 0;
    Wind m_wind;
    Vec3 m_sampledWind;
    std::vector<Transform> m_animated;
    std::vector<double> m_stretch;
    std::vector<std::pair<int, Transform>> m_posed; ///< Joints, and what follows their animated locals.
    int m_heldJoint = -1;
    Transform m_heldModel;
};

/// Turns real time, in pieces of any size, into whole frames.
class FrameClock {
public:
    /// The frames that are due. After a stall it gives up on catching up, so time is lost but no frame
    /// differs.
    int advance(double seconds, double frameSeconds);
    /// How far into the next frame it is, from 0 to 1.
    double fraction() const { return m_fraction; }

private:
    double m_fraction = 0;
};

} // namespace rigsmith::solve
