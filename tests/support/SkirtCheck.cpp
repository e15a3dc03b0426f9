#include "tests/support/SkirtCheck.h"

#include "model/pose/Motions.h"
#include "model/solve/Simulation.h"
#include "tests/support/Garments.h"
#include "tests/support/ModelFiles.h"

#include <ranges>

namespace rigsmith::test {
namespace {

solve::Simulation start(const solve::Plan& plan, pose::Motion motion, int frameRate, double pace)
{
    const auto animation = makeMotion(motion, *plan.skeleton(), pace * pose::infoOf(motion).usualSpeed);
    solve::Simulation simulation(plan, std::make_shared<pose::Player>(animation));
    simulation.setFrameRate(frameRate);
    return simulation;
}

/// From the rest pose to the world, for what is rigid on the hips.
Transform carriedByHips(const pose::Rig& rig)
{
    const int hips = rig.skeleton().find("Hips");
    return rig.world()[hips] * inverse(rig.skeleton().restGlobal()[hips]);
}

/// Ten looks a second do not fall in step with any stride.
constexpr int looks = 40;
constexpr double secondsBetweenLooks = 0.1;

double clippingOf(const solve::Plan& plan, const pose::Skin& skirt, std::span<const glm::vec3> rest,
                  int frameRate, double pace)
{
    using enum pose::Motion;
    double rigid = 0;
    double dressed = 0;
    for (const pose::Motion motion : {Walk, Run, StartStop, Turn, Jump}) {
        solve::Simulation simulation = start(plan, motion, frameRate, pace);
        for (int look = 1; look <= looks; ++look) {
            simulation.runTo(look * secondsBetweenLooks);
            const Legs legs(simulation.rig());
            const Transform hips = carriedByHips(simulation.rig());
            for (const glm::vec3& point : rest)
                rigid += legs.depthOf(hips * Vec3(point)) > 0.005 ? 1 : 0;
            for (const glm::vec3& point : skinned(skirt, simulation.rig()).positions)
                dressed += legs.depthOf(point) > 0.005 ? 1 : 0;
        }
    }
    return dressed / rigid;
}

void checkHem(SkirtCheck& check, const solve::Plan& plan, const pose::Skin& skirt,
              std::span<const glm::vec3> rest, int frameRate, double pace)
{
    const auto [bottom, top] =
        std::ranges::minmax(rest | std::views::transform([](const glm::vec3& point) { return point.z; }));
    solve::Simulation swinging = start(plan, pose::Motion::Run, frameRate, pace);
    solve::Simulation stiff =
        start(plan.only([](const solve::Status&) { return false; }), pose::Motion::Run, frameRate, pace);
    std::vector<Vec3> sums(rest.size());
    double squares = 0;
    double count = 0;
    for (int look = 1; look <= looks; ++look) {
        swinging.runTo(1 + look * secondsBetweenLooks);
        stiff.runTo(swinging.time());
        const std::vector<glm::vec3> places = skinned(skirt, swinging.rig()).positions;
        const std::vector<glm::vec3> stiffPlaces = skinned(skirt, stiff.rig()).positions;
        for (size_t vertex = 0; vertex < rest.size(); ++vertex) {
            if (rest[vertex].z > bottom + 0.001)
                continue;
            check.lift +=
                glm::distance(Vec3(places[vertex]), carriedByHips(swinging.rig()) * Vec3(rest[vertex]));
            const Vec3 byPhysics = places[vertex] - stiffPlaces[vertex];
            sums[vertex] += byPhysics;
            squares += glm::dot(byPhysics, byPhysics);
            ++count;
        }
    }
    for (const Vec3& sum : sums)
        squares -= glm::dot(sum, sum) / looks;
    check.lift /= count * (top - bottom);
    check.swing = std::sqrt(squares / count);
}

} // namespace

QString SkirtCheck::text() const
{
    return QString::asprintf("clipping %.2f%%, sag %.1f mm, lift %.2f, swing %.1f cm", 100 * clipping,
                             1000 * sag, lift, 100 * swing);
}

SkirtCheck checkSkirt(const solve::Plan& plan, const pose::Skin& skirt, int frameRate, double pace)
{
    const std::vector<glm::vec3> rest = skinned(skirt, pose::Rig(plan.skeleton())).positions;
    SkirtCheck check{.clipping = clippingOf(plan, skirt, rest, frameRate, pace)};
    solve::Simulation standing = start(plan, pose::Motion::Still, frameRate, 1);
    standing.runTo(4);
    const std::vector<glm::vec3> settled = skinned(skirt, standing.rig()).positions;
    for (size_t vertex = 0; vertex < rest.size(); ++vertex)
        check.sag = std::max(check.sag, double(glm::distance(settled[vertex], rest[vertex])));
    checkHem(check, plan, skirt, rest, frameRate, pace);
    return check;
}

} // namespace rigsmith::test
