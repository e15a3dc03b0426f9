#include "model/tuning/Judge.h"

#include "model/mesh/ChainLine.h"
#include "model/mesh/JointMarks.h"
#include "model/mesh/WeightSum.h"
#include "model/pose/FindBody.h"
#include "model/solve/Simulation.h"
#include "model/tuning/CapsuleCrowd.h"
#include "model/tuning/Track.h"
#include "model/tuning/TrialPool.h"

#include <QtConcurrentMap>

namespace rigsmith::tuning {
namespace {

/// Cloth counts as touching from this many metres outside the skin, and as through at this many inside. The
/// margin favours settings that still hold where the game's collision differs a little from ours.
constexpr float touchingGap = 0.003F;
constexpr float throughDepth = 0.012F;

std::vector<bool> movedBy(std::span<const Link> links, const pose::Skeleton& skeleton)
{
    std::vector<int> joints;
    std::ranges::transform(links, std::back_inserter(joints), &Link::joint);
    return mesh::subtreesOf(skeleton, joints);
}

double squared(double value)
{
    return value * value;
}

} // namespace

Judge::Judge(const solve::Plan& plan, std::span<const Link> links, const mesh::Surface& garment,
             std::span<const mesh::BodyCapsule> body, std::span<const TrialClip> clips)
    : m_skeleton(plan.skeleton()),
      m_moved(movedBy(links, *m_skeleton)),
      m_legs(*m_skeleton, pose::findBody(*m_skeleton), m_moved)
{
    std::ranges::transform(body, std::back_inserter(m_capsules), &mesh::BodyCapsule::capsule);
    chooseProbes(links, garment);
    chooseEnds(links);

    // The slower frame rate has a quicker pace, so that the settings suit no one speed alone.
    m_trials = {{.animation = makeMotion(pose::Motion::Still, *m_skeleton), .seconds = 1, .frameRate = 30}};
    std::ranges::move(trialsFor(*m_skeleton, clips, 60), std::back_inserter(m_trials));
    std::ranges::move(trialsFor(*m_skeleton, clips, 30, 1.1), std::back_inserter(m_trials));

    // Hair that never clips while rigid must not make the slightest touch count as endlessly worse.
    // Short hair lies on the head, where a capsule is too rough a shape to be worth stiffening it for.
    const bool areShort = std::ranges::all_of(links, [](const Link& link) { return link.chainLength < 0.3; });
    const double leastRigidClipping = areShort ? 0.03 : 0.003;
    m_rigidClipping = std::max(runAll(plan.only([](const solve::Status&) { return false; }), {}).clipping,
                               leastRigidClipping);
}

void Judge::chooseProbes(std::span<const Link> links, const mesh::Surface& garment)
{
    for (size_t vertex = 0; vertex < garment.positions.size(); ++vertex) {
        if (mesh::weightOn(garment.influences[vertex], m_moved) > 0.05F)
            m_probes.push_back({garment.positions[vertex], garment.influences[vertex]});
    }
    // Steps of the golden ratio spread evenly, and never fall in step with the rows of a grid.
    const size_t wanted = std::clamp<size_t>(6 * links.size(), 80, 400);
    if (m_probes.size() > wanted) {
        const std::vector<Probe> all = std::exchange(m_probes, {});
        for (size_t i = 0; i < wanted; ++i)
            m_probes.push_back(all[size_t(std::fmod(double(i) * std::numbers::phi, 1) * double(all.size()))]);
    }
    if (m_probes.empty()) {
        for (const Link& link : links)
            m_probes.push_back({link.tip, {.joints = {uint16_t(link.joint)}, .weights = {1}}});
    }
    CapsuleCrowd crowd(m_capsules);
    crowd.follow(pose::Rig(m_skeleton), glm::vec3(-INFINITY), glm::vec3(INFINITY));
    for (Probe& probe : m_probes)
        probe.allowedDepth = std::max(crowd.depthOf(probe.position, touchingGap), -touchingGap);
}

void Judge::chooseEnds(std::span<const Link> links)
{
    for (size_t i = 0; i < links.size(); ++i) {
        const Link& link = links[i];
        if (i + 1 < links.size() && m_skeleton->isInSubtree(links[i + 1].joint, link.joint))
            continue;
        int holder = link.joint;
        while (m_moved[holder] && m_skeleton->parent(holder) >= 0)
            holder = m_skeleton->parent(holder);
        const Vec3 end = mesh::lineFrom(*m_skeleton, link.joint).points.back();
        const auto nearest = std::ranges::min_element(
            m_probes, {}, [&](const Probe& probe) { return glm::distance(Vec3(probe.position), end); });
        m_ends.push_back({.joint = link.joint,
                          .holder = holder,
                          .tip = inverse(m_skeleton->restGlobal()[link.joint]) * end,
                          .chainLength = std::max(link.chainLength, 0.02),
                          .probe = size_t(nearest - m_probes.begin())});
    }
}

bool Judge::matters(const solve::Status& status) const
{
    return std::ranges::any_of(status.writes, [this](int joint) {
        return std::any_of(m_moved.begin() + joint, m_moved.begin() + m_skeleton->subtreeEnd(joint),
                           std::identity());
    });
}

Scores Judge::run(const Trial& trial, const solve::Plan& plan, std::span<const Probe> probes) const
{
    solve::Simulation simulation(plan, std::make_shared<pose::Player>(trial.animation));
    simulation.setFrameRate(trial.frameRate);
    const pose::Rig& rig = simulation.rig();
    mesh::Deformer deformer(*m_skeleton);
    CapsuleCrowd crowd(m_capsules);
    std::vector<glm::vec3> places(probes.size());
    std::vector<Track> tips(m_ends.size());

    Scores scores;
    int looks = 0;
    for (int frame = 1; frame <= int(trial.seconds * trial.frameRate); ++frame) {
        simulation.step();
        for (size_t i = 0; i < m_ends.size(); ++i)
            tips[i].add(inverse(rig.world()[m_ends[i].holder]) *
                        (rig.world()[m_ends[i].joint] * m_ends[i].tip));
        if (frame % (trial.frameRate / 30) != 0) // Looking costs as much as a step, and 30 a second will do.
            continue;
        ++looks;
        deformer.follow(rig);
        glm::vec3 low(INFINITY);
        glm::vec3 high(-INFINITY);
        for (size_t i = 0; i < probes.size(); ++i) {
            places[i] = deformer(probes[i].position, probes[i].influences);
            low = glm::min(low, places[i]);
            high = glm::max(high, places[i]);
        }
        crowd.follow(rig, low - touchingGap, high + touchingGap);
        for (size_t i = 0; i < probes.size(); ++i) {
            const float depth = crowd.depthOf(places[i], touchingGap) - probes[i].allowedDepth;
            scores.clipping += std::clamp(depth / (touchingGap + throughDepth), 0.0F, 1.0F);
        }
        for (const End& end : m_ends) {
            const glm::vec3 hanging =
                deformer(probes[end.probe].position, {.joints = {uint16_t(end.holder)}, .weights = {1}});
            scores.lift += glm::distance(places[end.probe], hanging) / end.chainLength;
            scores.flight = std::max(scores.flight, (places[end.probe].z - hanging.z) / end.chainLength);
        }
    }
    const auto ends = double(m_ends.size());
    scores.clipping /= looks * double(probes.size());
    scores.lift /= looks * ends;
    for (size_t i = 0; i < m_ends.size(); ++i) {
        const double shown = mesh::weightOn(probes[m_ends[i].probe].influences, m_moved);
        scores.swing += shown * tips[i].spread() / m_ends[i].chainLength / ends;
        scores.buzz += shown * tips[i].buzz() / ends;
    }
    for (size_t i = 0; i < probes.size(); ++i)
        scores.sag = std::max(scores.sag, double(glm::distance(places[i], probes[i].position)));
    return scores;
}

Scores Judge::runAll(const solve::Plan& plan, const mesh::LegShare& share) const
{
    std::vector<Probe> probes = m_probes;
    for (Probe& probe : probes)
        probe.influences = m_legs(probe.position, probe.influences, share);
    const auto each = QtConcurrent::blockingMapped<std::vector<Scores>>(
        trialPool(), m_trials, [&](const Trial& trial) { return run(trial, plan, probes); });

    Scores all{.sag = each.front().sag};
    const auto count = double(each.size() - 1);
    for (size_t i = 1; i < each.size(); ++i) {
        all.clipping += each[i].clipping / count;
        all.swing += each[i].swing / count;
        all.buzz += each[i].buzz / count;
        all.flight = std::max(all.flight, each[i].flight);
        all.lift = std::max(all.lift, m_trials[i].isRun ? each[i].lift : 0);
    }
    return all;
}

Scores Judge::score(const solve::Plan& plan, const mesh::LegShare& share) const
{
    Scores scores = runAll(plan.only([this](const solve::Status& status) { return matters(status); }), share);
    scores.clipping /= m_rigidClipping;
    scores.onLegs = share.legs + share.shins;
    return scores;
}

double costOf(const Scores& scores, Kind kind, double liveliness)
{
    const auto beyond = [](double value, double bound, double scale) {
        return squared(std::max(value - bound, 0.0) / scale);
    };
    const double wantedSwing = (kind == Kind::Ornament ? 0.4 : 1) * std::lerp(0.06, 0.22, liveliness);
    // The root makes the last bit of clipping worth as much effort as the first.
    return 4 * std::sqrt(scores.clipping + 0.002) +
           0.4 * squared(std::log((scores.swing + 0.005) / wantedSwing)) +
           beyond(scores.sag, allowedSag(kind), 0.003) +
           beyond(scores.lift, std::lerp(0.36, 0.46, liveliness), 0.06) + beyond(scores.flight, 1, 0.4) +
           scores.buzz / 0.01 + 0.2 * scores.onLegs;
}

} // namespace rigsmith::tuning
