#pragma once

#include "model/solve/Constraints.h"
#include "model/solve/Modifiers.h"

namespace rigsmith::solve {

/// What is kept from one plan to the next.
struct PlanReader {
    ModifierReader modifiers;
    ConstraintReader constraints;
};

/// A character's modifiers and constraints as they were read, in the order that they run. It never changes,
/// and any number of solver stacks can run it. Its statuses hold fields, which an edit may outdate.
class Plan {
public:
    /// With a `reader` that is kept from one plan to the next, less is read, and the two plans share the
    /// rest.
    Plan(const character::Character& character, const anvil::GameProfile& game,
         const character::CompanionFinder& companions = {}, PlanReader* reader = nullptr);

    const std::shared_ptr<const pose::Skeleton>& skeleton() const { return m_skeleton; }
    const Readings& readings() const { return *m_readings; }
    auto statuses() const { return readings() | std::views::transform(&Reading::status); }
    const Status* statusOf(const anvil::Field& field) const;
    bool drives(int joint) const;
    /// The same plan with only what `keeps` accepts.
    Plan only(const std::function<bool(const Status&)>& keeps) const;

private:
    std::shared_ptr<const pose::Skeleton> m_skeleton;
    std::shared_ptr<const Readings> m_readings;
};

} // namespace rigsmith::solve
