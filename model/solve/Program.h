#pragma once

#include "model/solve/Guides.h"
#include "model/solve/Modifiers.h"

namespace rigsmith::solve {

/// A character's solvers in the order that they run, with their state.
/// Running it touches no document; its statuses and guides hold fields, which an edit may outdate.
class Program {
public:
    /// With a `reader` that is kept from one program to the next, less is read.
    Program(const scene::Character& character, const anvil::GameProfile& game,
            const scene::CompanionFinder& companions = {}, ModifierReader* reader = nullptr);

    /// Gives a program that runs, and leaves this one with only its statuses.
    Program takeSolvers();

    const std::shared_ptr<const pose::Skeleton>& skeleton() const { return m_skeleton; }
    /// One for each modifier and constraint, in running order.
    const std::vector<Status>& statuses() const { return *m_statuses; }
    const Status* statusOf(const anvil::Field& field) const;
    bool drives(int joint) const;

    void run(Rig& rig, const Step& step);
    void restart(Restart how);
    /// Goes on from the motion of a program made before an edit.
    void adopt(const Program& earlier);
    /// For the joints that `isWanted` accepts.
    Guides describe(const Rig& rig, const std::function<bool(int)>& isWanted) const;

private:
    struct Entry {
        size_t status;
        int joint;
        std::unique_ptr<Solver> solver;
    };

    Program() = default;

    void add(Status status, Solvers solvers);
    void addConstraints(const scene::Character& character, const anvil::GameProfile& game);
    void connectSolvers();

    std::shared_ptr<const pose::Skeleton> m_skeleton;
    std::shared_ptr<std::vector<Status>> m_statuses = std::make_shared<std::vector<Status>>();
    std::vector<Entry> m_entries;
};

} // namespace rigsmith::solve
