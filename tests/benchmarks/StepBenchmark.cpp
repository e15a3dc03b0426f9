#include "model/pose/Motions.h"
#include "model/solve/Simulation.h"
#include "tests/benchmarks/Measuring.h"

using namespace rigsmith;
using namespace rigsmith::anvil;

namespace {

void stepOfAPlayerRig(benchmark::State& state)
{
    const Document document = bench::playerLikeRig();
    const auto character = character::Character::alone(document);
    solve::Simulation simulation(
        {character, profileOf(Game::Unity)},
        std::make_shared<pose::Player>(makeMotion(pose::Motion::Run, *character.skeleton())));
    simulation.setWind({10, pi, 1});
    for ([[maybe_unused]] const auto iteration : state)
        simulation.step();
    state.counters["bones"] = character.boneCount();
    state.counters["solvers"] = double(std::ranges::count(
        simulation.plan().statuses(), solve::Status::State::Running, &solve::Status::state));
}

} // namespace

BENCHMARK(stepOfAPlayerRig)->Unit(benchmark::kMicrosecond);
