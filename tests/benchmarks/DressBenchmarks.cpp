#include "model/dressing/Dress.h"
#include "model/mesh/Clipping.h"
#include "model/pose/Motions.h"
#include "tests/benchmarks/Measuring.h"
#include "tests/support/Characters.h"
#include "tests/support/Garments.h"

using namespace rigsmith;
using namespace rigsmith::test;

namespace {

void dress(benchmark::State& state, anvil::Game game)
{
    const dressing::DressOrder order{.body = wornModel(capsuleBody(standingBiped()), "body"),
                                     .garment =
                                         wornModel(skirtMesh(standingBiped(), {.length = 0.8}), "skirt"),
                                     .game = game};
    for ([[maybe_unused]] const auto iteration : state) {
        if (!dressing::dress(bipedBase(), order))
            state.SkipWithError("The skirt was refused.");
    }
}

void clippingOfAFrame(benchmark::State& state)
{
    const auto skeleton = standingBiped();
    mesh::Outfit outfit;
    outfit.body.add(pose::Skin(capsuleBody(skeleton, 35), *skeleton), *skeleton);
    outfit.garment.add(pose::Skin(skirtMesh(skeleton, {.around = 124, .rows = 39}), *skeleton), *skeleton);
    state.counters["triangles"] = double(outfit.body.triangles.size());
    state.counters["vertices"] = double(outfit.garment.positions.size());
    mesh::ClippingMeter meter(outfit, skeleton);
    pose::Player run(makeMotion(pose::Motion::Run, *skeleton));
    pose::Rig rig(skeleton);
    double time = 0;
    for ([[maybe_unused]] const auto iteration : state) {
        time += 1.0 / 60;
        rig.rest();
        run.pose(time, rig);
        benchmark::DoNotOptimize(meter.measure(rig));
    }
}

} // namespace

BENCHMARK_CAPTURE(dress, syndicate, anvil::Game::Syndicate)
    ->Unit(benchmark::kSecond)
    ->UseRealTime()
    ->Iterations(1);
BENCHMARK_CAPTURE(dress, odyssey, anvil::Game::Odyssey)
    ->Unit(benchmark::kSecond)
    ->UseRealTime()
    ->Iterations(1);
BENCHMARK(clippingOfAFrame)->Unit(benchmark::kMillisecond);
