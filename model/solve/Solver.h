#pragma once

#include "model/pose/Rig.h"

namespace rigsmith::solve {

class Guides;
using pose::Rig;

inline const Vec3 earthGravity(0, 0, -9.81);

/// What all solvers share in one frame.
struct Step {
    double seconds = 0; ///< 0 shows the solver's state again and leaves it as it is.
    double time = 0;
    Vec3 wind;
    std::span<const Transform> animated; ///< The locals before any solver.
    std::span<double> stretch; ///< For each joint, a length to draw it at; the pose itself has no scale.
    int heldJoint = -1;        ///< The user has it in hand, at heldWorld.
    Transform heldWorld;
    uint64_t serial = 0; ///< Differs for each pass over the solvers.
};

enum class Restart {
    AtRest, ///< The preview begins.
    Jump,   ///< The pose has jumped, as after a cut in the game.
};

/// Moves one joint, or a few. It never reads its own last result from the pose: what it remembers, it keeps.
class Solver {
public:
    virtual ~Solver() = default;

    virtual std::unique_ptr<Solver> clone() const = 0;
    /// Allocates nothing.
    virtual void solve(Rig& rig, const Step& step) = 0;
    /// Called in place of solve while the user holds the owner.
    virtual void follow(Rig&, const Step&) {}
    virtual void restart(Restart) {}
    /// Takes over the motion of the solver that the same modifier had before an edit, if it is of this class.
    virtual void adopt(const Solver&) {}
    virtual void describe(const Rig&, Guides&) const {}
};

/// The base of each class of solver.
template <class Derived>
class SolverOf : public Solver {
public:
    std::unique_ptr<Solver> clone() const final
    {
        return std::make_unique<Derived>(static_cast<const Derived&>(*this));
    }

private:
    SolverOf() = default;
    friend Derived;
};

using Solvers = std::vector<std::unique_ptr<Solver>>;

/// The game's blend: shortest arc, and a normalised lerp below about 16.7 degrees.
Quat blend(const Quat& from, const Quat& to, double weight);
Transform blend(const Transform& from, const Transform& to, double weight);

/// A solver's joint, and the BlendWeight that its results are written with.
struct Output {
    int joint = -1;
    double weight = 1;

    /// Both leave the pose alone, and return false, for a result that is not finite.
    bool setWorld(Rig& rig, const Transform& result) const;
    bool setLocal(Rig& rig, const Transform& result) const;
};

} // namespace rigsmith::solve
