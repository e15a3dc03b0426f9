#pragma once

#include "model/graph/Channel.h"
#include "model/graph/PathFinder.h"
#include "model/graph/Selector.h"

namespace rigsmith::graph {

enum class Layer { FullBody, UpperBody };

/// What the game would know of the character.
struct Circumstances {
    bool isPlayer = false;
    bool isHurrying = false;
    double manualPhase = 0; ///< From 0 to 1, for animations with Manual Update.
};

/// One graph running: its inputs, its way from state to state, and the animations that those start.
class Machine {
public:
    struct AdditiveRun {
        Channel channel;
        double fade = 0; ///< From 0 to 1.
        bool isOn = false;
    };

    /// The library must outlive it.
    Machine(std::shared_ptr<const Graph> graph, Layer layer, Library& library, uint32_t seed);

    /// Takes the state, inputs and animations of a machine that ran an earlier version of the graph.
    void carryOn(Machine&& earlier);
    void advance(double seconds, const Circumstances& circumstances);

    const Graph& graph() const { return *m_graph; }
    std::span<InputValue> values() { return m_values; }
    std::span<const InputValue> values() const { return m_values; }

    /// None until a state has matched.
    StateId current() const { return m_current; }
    StateId queried() const { return m_queried; }
    /// The links still to follow, the next one last.
    std::span<const Link* const> path() const { return m_path; }
    const Channel& channel() const { return m_channel; }
    /// One for each of the graph's.
    std::span<const AdditiveRun> additives() const { return m_additives; }
    bool allowsHigherLayers() const { return m_allowsHigherLayers; }
    /// What has gone wrong while running, each once.
    const std::vector<Problem>& problems() const { return m_problems; }

private:
    struct Timer {
        double elapsed = 0;
        bool hasFired = false;
        InputValue replaced;
    };

    const State& state() const { return m_graph->state(m_current); }
    void query();
    void plan();
    bool followLink(const Circumstances& circumstances);
    bool mayLeave(bool isForced, const Circumstances& circumstances) const;
    void enter(StateId id, bool plays);
    void resetSignals();
    void runModifiers(double seconds, double manualPhase);
    void switchModifiers(const State* left, const State& entered);
    void report(const QString& message, xml::NodeId node);

    std::shared_ptr<const Graph> m_graph;
    Layer m_layer;
    Selector m_selector;
    PathFinder m_pathFinder;
    Dice m_dice;
    Channel m_channel;
    std::vector<InputValue> m_values;
    std::vector<Timer> m_timers; ///< One for each SetInput modifier.
    std::vector<AdditiveRun> m_additives;
    std::vector<Problem> m_problems;

    StateId m_current = StateId::None;
    StateId m_queried = StateId::None;
    std::vector<const Link*> m_path;
    std::unique_ptr<Link> m_shortcut = std::make_unique<Link>(); ///< Stands in where there is no path.
    double m_transitionOverride = 0;
    bool m_isPlayingState = false; ///< Whether the current state started an animation.
    bool m_isInterrupted = false;  ///< Whether the queried state has changed since then.
    bool m_isUnmatched = false;
    bool m_allowsHigherLayers = true;
};

} // namespace rigsmith::graph
