#include "model/solve/Plan.h"

namespace rigsmith::solve {

using namespace anvil;

Plan::Plan(const character::Character& character, const GameProfile& game,
           const character::CompanionFinder& companions, PlanReader* reader)
    : m_skeleton(character.skeleton())
{
    PlanReader fresh;
    PlanReader& used = reader ? *reader : fresh;
    Readings all = used.modifiers.read(character, game, companions);
    std::ranges::move(used.constraints.read(character, game), std::back_inserter(all));
    m_readings = std::make_shared<const Readings>(std::move(all));
}

const Status* Plan::statusOf(const Field& field) const
{
    for (const Status& status : statuses()) {
        if (status.field == field)
            return &status;
    }
    return nullptr;
}

Plan Plan::only(const std::function<bool(const Status&)>& keeps) const
{
    Readings kept = readings();
    std::erase_if(kept, [&](const auto& reading) { return !keeps(reading->status); });
    Plan part = *this;
    part.m_readings = std::make_shared<const Readings>(std::move(kept));
    return part;
}

bool Plan::drives(int joint) const
{
    return std::ranges::any_of(readings(), [&](const auto& reading) {
        return reading->status.state == Status::State::Running && !reading->solvers.empty() &&
               std::ranges::count(reading->status.writes, joint) > 0;
    });
}

} // namespace rigsmith::solve
