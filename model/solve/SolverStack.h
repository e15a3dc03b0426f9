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
    struct Entry {
        const Status* status;
        const Solver* pattern;
        uint64_t place; ///< Its bone's hash and its turn on that bone, which hold across any edit.
        std::unique_ptr<Solver> solver;

        int joint() const { return status->joint; }
    };

    void makeEntries(std::vector<Entry> earlier);
    void linkBallJoints();

    Plan m_plan;
    std::vector<Entry> m_entries;
};

} // namespace rigsmith::solve
