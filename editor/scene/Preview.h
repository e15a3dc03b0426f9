#pragma once

#include "editor/scene/FramePacer.h"
#include "editor/scene/Scene.h"
#include "model/scene/SceneFile.h"
#include "model/solve/Simulation.h"

#include <QElapsedTimer>
#include <QTimer>

namespace rigsmith::editor {

/// Something that can move the character: a built-in motion, a clip or a graph.
struct MotionSource {
    QString key;
    QString title;
    std::function<std::shared_ptr<pose::Animator>(const std::shared_ptr<const pose::Skeleton>&,
                                                  const scene::PreviewSettings&)>
        make;
    double usualSpeed = 0; ///< Metres a second; 0 where speed cannot be set.
    double duration = 0;   ///< Seconds; above 0 for a source that has a timeline.
};

/// Runs the scene's character in real time. An edit swaps the solvers under the running motion.
class Preview : public QObject {
    Q_OBJECT

public:
    enum class State { Resting, Paused, Playing };

    explicit Preview(Scene& scene);

    State state() const { return m_state; }
    void play();
    void pause();
    void step();
    /// Back to time 0, the rest pose, and editing it.
    void reset();
    /// Runs from the start to `time`, and pauses there.
    void runTo(double time);
    /// Cuts to `time`, as on a timeline.
    void scrubTo(double time);
    /// Lets real time pass. While playing, it is called for each picture.
    void advance(double seconds);
    void frameShown(double refreshRate) { m_pacer.frameShown(refreshRate); }

    const scene::PreviewSettings& settings() const { return m_settings; }
    void setSettings(const scene::PreviewSettings& settings);
    const std::vector<MotionSource>& sources() const { return m_sources; }
    const MotionSource& source() const;
    /// Replaces the sources whose keys start with `prefix`.
    void setSources(const QString& prefix, const std::vector<MotionSource>& sources);

    /// Null while there is no character. At rest it has no motion, and is good for its guides.
    const solve::Simulation* simulation() const { return m_simulation.get(); }
    /// The solvers as they were when it was turned on, under the same motion.
    const solve::Simulation* ghost() const { return m_ghost.get(); }
    void setGhost(bool on);
    /// The joints in the world; while playing, between the last two steps.
    std::vector<Transform> pose(const solve::Simulation& of) const;

    bool isPosing() const { return m_isPosing; }
    void setPosing(bool on);
    void hold(int joint, const Transform& model);
    void release();

Q_SIGNALS:
    void stateChanged();
    void settingsChanged();
    /// One game frame has passed.
    void stepped();
    /// Time has gone back or jumped.
    void restarted();
    /// There is a new picture to show.
    void moved();

private:
    using Continuity = solve::Simulation::Continuity;

    void followScene();
    void rebuild(Continuity continuity);
    void setState(State state);
    void stepOnce();
    void forEachSimulation(const std::function<void(solve::Simulation&)>& act);

    Scene& m_scene;
    scene::PreviewSettings m_settings;
    std::vector<MotionSource> m_sources;
    State m_state = State::Resting;
    bool m_isPosing = false;
    std::unique_ptr<solve::Simulation> m_simulation;
    std::unique_ptr<solve::Simulation> m_ghost;
    std::vector<OpenDocument*> m_cast;
    std::map<const solve::Simulation*, std::vector<Transform>> m_lastPoses;
    solve::FrameClock m_clock;
    FramePacer m_pacer;
};

} // namespace rigsmith::editor
