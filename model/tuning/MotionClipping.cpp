#include "model/tuning/MotionClipping.h"

#include "model/tuning/TrialPool.h"

#include <QtConcurrentMap>

#include <ranges>

namespace rigsmith::tuning {
namespace {

/// Metres deeper than it was modelled.
float addedDepthOf(const mesh::ClippingMeter& meter, size_t vertex)
{
    return meter.depths()[vertex] - meter.depthsAtRest()[vertex];
}

QString deepestBone(const mesh::ClippingMeter& meter, const pose::Skeleton& skeleton)
{
    const size_t deepest = std::ranges::max(std::views::iota(size_t(0), meter.depths().size()), {},
                                            [&](size_t vertex) { return addedDepthOf(meter, vertex); });
    const int joint = meter.outfit().garment.influences[deepest].joints[0];
    return joint < skeleton.size() ? skeleton.name(joint) : QString();
}

MotionClipping measure(const Trial& trial, const solve::Plan& plan, mesh::ClippingMeter meter)
{
    solve::Simulation simulation(plan, std::make_shared<pose::Player>(trial.animation));
    mesh::ClippingRun run;
    mesh::Clipping worst;
    float deepest = 0;
    MotionClipping motion{.title = trial.title};
    while (simulation.time() < trial.seconds) {
        simulation.runTo(simulation.time() + 3 * simulation.frameSeconds());
        run.frames.push_back(meter.measure(simulation.rig()));
        for (size_t vertex = 0; vertex < meter.depths().size(); ++vertex)
            deepest = std::max(deepest, addedDepthOf(meter, vertex));
        if (run.frames.back().addedShare > worst.addedShare) {
            worst = run.frames.back();
            worst.time = simulation.time();
            motion.bone = deepestBone(meter, *plan.skeleton());
        }
    }
    motion.overall = run.overall();
    motion.overall.time = worst.time;
    motion.overall.depth = deepest;
    return motion;
}

} // namespace

Result<std::vector<MotionClipping>> measureMotions(const solve::Plan& plan, const mesh::Outfit& outfit,
                                                   std::span<const TrialClip> clips, const Progress& progress)
{
    if (!progress.reach(0, 1))
        return cancelled();
    const mesh::ClippingMeter meter(outfit, plan.skeleton());
    return QtConcurrent::blockingMapped<std::vector<MotionClipping>>(
        trialPool(), trialsFor(*plan.skeleton(), clips, 60),
        [&](const Trial& trial) { return measure(trial, plan, meter); });
}

solve::Plan withoutPhysics(const solve::Plan& plan)
{
    const std::vector<bool> swings = mesh::swingingJoints(plan);
    return plan.only([&](const solve::Status& status) { return status.joint >= 0 && !swings[status.joint]; });
}

double meanClipping(std::span<const MotionClipping> motions)
{
    double sum = 0;
    for (const MotionClipping& motion : motions)
        sum += motion.overall.addedShare;
    return sum / double(std::max<size_t>(motions.size(), 1));
}

} // namespace rigsmith::tuning
