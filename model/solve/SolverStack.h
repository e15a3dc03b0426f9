#pragma once

#include "model/solve/Guides.h"
#include "model/solve/Plan.h"

namespace rigsmith::solve {

/// One character's own solvers for a plan, with their state. Running it touches no document.
class SolverStack {
public:
    explicit SolverStack(Plan plan);
    /// In mid-motion, as `other` is.
    SolverStack(const SolverStack& other);
    SolverStack(SolverStack&&) noexcept = default;
    SolverStack& operator=(SolverStack&&) noexcept = default;

    const Plan& plan() const { return m_plan; }
    /// After an edit. The motion goes on, and solvers that the two plans share stay as they are.
    void switchTo(Plan plan);

    void run(Rig& rig, const Step& step);
    void restart(Restart how);
    /// For the joints that `isWanted` accepts.
    Guides describe(const Rig& rig, const std::function<bool(int)>& isWanted) const;

private:
    /// Solvers that act on each other.
    enum class Kind : uint8_t { Lone, Hinge, BallJoint };

    struct Entry {
        const Status* status;
        const Solver* pattern;
        int joint;
        uint64_t place; ///< Its bone's hash and its turn on that bone, which hold across any edit.
        Kind kind = Kind::Lone;
        bool movesOthers = false;
        std::unique_ptr<Solver> solver;
    };

    void makeEntries(std::vector<Entry> earlier);
    void connectSolvers();

    Plan m_plan;
    std::vector<Entry> m_entries;
};

} // namespace rigsmith::solve
