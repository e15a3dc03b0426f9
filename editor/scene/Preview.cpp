#include "editor/scene/Preview.h"

#include "model/pose/Motions.h"

namespace rigsmith::editor {
namespace {

using solve::Simulation;

/// Gives the ghost the motion of the live character, whose skeleton may since have been edited.
class Echo final : public pose::Animator {
public:
    explicit Echo(const std::unique_ptr<Simulation>& leader) : m_leader(leader) {}

    void pose(double, pose::Rig& rig) override
    {
        const pose::Skeleton& theirs = m_leader->rig().skeleton();
        rig.setPlacement(m_leader->rig().placement());
        for (int joint = 0; joint < rig.skeleton().size(); ++joint) {
            if (const int twin = theirs.find(rig.skeleton().hash(joint)); twin >= 0)
                rig.editLocal()[joint] =
                    rig.local()[joint] * inverse(theirs.restLocal()[twin]) * m_leader->animated()[twin];
        }
    }

private:
    const std::unique_ptr<Simulation>& m_leader;
};

} // namespace

Preview::Preview(Scene& scene) : m_scene(scene)
{
    for (const pose::MotionInfo& info : pose::allMotions()) {
        const auto make = [motion = info.motion](const auto& skeleton,
                                                 const scene::PreviewSettings& settings) {
            return std::make_shared<pose::Player>(makeMotion(motion, *skeleton, settings.speed));
        };
        m_sources.push_back({.key = QLatin1String(info.key),
                             .title = info.title,
                             .make = make,
                             .usualSpeed = info.usualSpeed});
    }
    connect(&m_pacer, &FramePacer::due, this, &Preview::advance);
    connect(&scene, &Scene::changed, this, &Preview::followScene);
}

void Preview::followScene()
{
    const bool isSameCharacter = m_cast == m_scene.cast();
    m_cast = m_scene.cast();
    if (!isSameCharacter) {
        m_ghost.reset();
        Q_EMIT stateChanged();
    }
    const bool hasOtherSettings = m_scene.subject() && m_scene.contents().preview != m_settings;
    if (hasOtherSettings)
        m_settings = m_scene.contents().preview;
    rebuild(isSameCharacter && !hasOtherSettings ? Continuity::Keep : Continuity::Restart);
    if (hasOtherSettings)
        Q_EMIT settingsChanged();
    if (!m_simulation)
        reset();
}

const MotionSource& Preview::source() const
{
    const auto found = std::ranges::find(m_sources, m_settings.motion, &MotionSource::key);
    return found == m_sources.end() ? m_sources.front() : *found;
}

void Preview::setSources(const QString& prefix, const std::vector<MotionSource>& sources)
{
    std::erase_if(m_sources, [&](const MotionSource& other) { return other.key.startsWith(prefix); });
    m_sources.insert(m_sources.end(), sources.begin(), sources.end());
    if (m_settings.motion.startsWith(prefix))
        rebuild(Continuity::Keep);
    Q_EMIT settingsChanged();
}

void Preview::forEachSimulation(const std::function<void(Simulation&)>& act)
{
    for (Simulation* simulation : {m_simulation.get(), m_ghost.get()}) {
        if (simulation)
            act(*simulation);
    }
}

void Preview::rebuild(Continuity continuity)
{
    m_lastPoses.clear();
    if (const solve::Plan* plan = m_scene.plan()) {
        const bool isResting = m_state == State::Resting;
        const auto animator = isResting ? nullptr : source().make(plan->skeleton(), m_settings);
        if (m_simulation)
            m_simulation->switchTo(*plan, animator, isResting ? Continuity::Restart : continuity);
        else
            m_simulation = std::make_unique<Simulation>(*plan, animator);
    } else {
        m_simulation.reset();
        m_ghost.reset();
    }
    forEachSimulation([this](Simulation& simulation) {
        simulation.setFrameRate(m_settings.frameRate);
        simulation.setWind(m_settings.wind);
    });
    if (continuity == Continuity::Restart) {
        if (m_ghost) {
            m_ghost->clearPose();
            m_ghost->reset();
        }
        Q_EMIT restarted();
    }
    Q_EMIT moved();
}

void Preview::setSettings(const scene::PreviewSettings& settings)
{
    const scene::PreviewSettings former = std::exchange(m_settings, settings);
    m_scene.keepPreview(m_settings);
    // A motion is a function of time, so another one would put the character somewhere else at once.
    const bool isOtherMotion =
        former.motion != settings.motion || former.speed != settings.speed || former.loops != settings.loops;
    rebuild(isOtherMotion ? Continuity::Restart : Continuity::Keep);
    Q_EMIT settingsChanged();
}

void Preview::setState(State state)
{
    const State former = std::exchange(m_state, m_simulation ? state : State::Resting);
    m_lastPoses.clear();
    if (m_state == State::Playing)
        m_pacer.start();
    else
        m_pacer.stop();
    if ((former == State::Resting) != (m_state == State::Resting))
        rebuild(Continuity::Restart);
    Q_EMIT stateChanged();
    Q_EMIT moved();
}

void Preview::play()
{
    setState(State::Playing);
}

void Preview::pause()
{
    setState(State::Paused);
}

void Preview::reset()
{
    m_isPosing = false;
    setState(State::Resting);
}

void Preview::stepOnce()
{
    forEachSimulation([this](Simulation& simulation) {
        m_lastPoses[&simulation].assign(simulation.rig().world().begin(), simulation.rig().world().end());
        simulation.step();
    });
    Q_EMIT stepped();
}

void Preview::step()
{
    pause();
    stepOnce();
    Q_EMIT moved();
}

void Preview::runTo(double time)
{
    pause();
    rebuild(Continuity::Restart);
    while (m_simulation && m_simulation->time() + m_simulation->frameSeconds() / 2 <= time)
        stepOnce();
    Q_EMIT moved();
}

void Preview::scrubTo(double time)
{
    pause();
    forEachSimulation([time](Simulation& simulation) { simulation.jumpTo(time); });
    Q_EMIT restarted();
    Q_EMIT moved();
}

void Preview::advance(double seconds)
{
    for (int due = m_clock.advance(seconds * m_settings.timeScale, 1.0 / m_settings.frameRate); due > 0;
         --due)
        stepOnce();
    Q_EMIT moved();
}

std::vector<Transform> Preview::pose(const Simulation& of) const
{
    std::vector<Transform> world(of.rig().world().begin(), of.rig().world().end());
    const auto last = m_lastPoses.find(&of);
    if (m_state == State::Playing && last != m_lastPoses.end() && last->second.size() == world.size()) {
        for (size_t joint = 0; joint < world.size(); ++joint)
            world[joint] = solve::blend(last->second[joint], world[joint], m_clock.fraction());
    }
    return world;
}

void Preview::setGhost(bool on)
{
    if (on == (m_ghost != nullptr))
        return;
    m_ghost.reset();
    if (on && m_simulation) {
        m_ghost = std::make_unique<Simulation>(*m_simulation);
        m_ghost->switchTo(m_simulation->plan(), std::make_shared<Echo>(m_simulation), Continuity::Keep);
    }
    Q_EMIT stateChanged();
    Q_EMIT moved();
}

void Preview::setPosing(bool on)
{
    if (m_isPosing == on)
        return;
    m_isPosing = on;
    if (!on)
        forEachSimulation(&Simulation::clearPose);
    setState(on ? State::Playing : m_state);
}

void Preview::hold(int joint, const Transform& model)
{
    const NameHash hash = m_simulation->rig().skeleton().hash(joint);
    m_lastPoses.clear(); // The bone must be under the pointer at once.
    forEachSimulation([&](Simulation& simulation) {
        simulation.hold(&simulation == m_simulation.get() ? joint : simulation.rig().skeleton().find(hash),
                        model);
    });
    Q_EMIT moved();
}

void Preview::release()
{
    forEachSimulation(&Simulation::release);
}

} // namespace rigsmith::editor
