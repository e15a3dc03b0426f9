#pragma once

#include "model/check/Problem.h"
#include "model/graph/StateSet.h"

#include <QStringList>

#include <memory>
#include <optional>

// The runtime form of an animation graph: flat, expanded and never changed. Compile.h makes it.
namespace rigsmith::graph {

/// A key's position, or a number. Nothing is "not set". Floats, so that 0.7 meets a file's 0.69999999.
using InputValue = std::optional<float>;

struct Input {
    enum class Kind { Key, Integer, Float };

    QString name;
    Kind kind = Kind::Key;
    double priority = 0;
    bool isSignal = false; ///< Returns to `initial` once the state it asks for is reached.
    QStringList keys;
    float min = 0;
    float max = 0;
    InputValue initial;

    /// Keys match in any letter case. A number may lie outside the range.
    Result<float> parse(const QString& text) const;
    /// Empty for "not set".
    QString spell(InputValue value) const;
};

/// Both ends are inclusive.
struct Criterion {
    int input = 0;
    float min = 0;
    float max = 0;

    bool accepts(float value) const { return value >= min && value <= max; }
};

struct RandomAnimation {
    QString name;
    double weight = 1;
    double transitionTime = 0;
    bool loops = false;
    bool isInterruptible = true;
    bool mayRepeat = false;
};

struct RandomSet {
    QString name;
    xml::NodeId node = xml::NodeId::None;
    bool switchesOverTime = false;
    bool alignsTime = false;
    bool switchesAtEnd = false;
    double meanSwitchTime = 0;
    double initialDelay = 0;
    std::vector<RandomAnimation> animations;
};

/// What to play, and how. Times are seconds.
struct Playback {
    QString animation;                          ///< Empty for a hub.
    std::shared_ptr<const RandomSet> randomSet; ///< Where `animation` names one.
    double transitionTime = 0;
    double speed = 1;
    bool loops = false;
    bool isManual = false;
    bool repeatsLastKey = false;
    bool warpsTime = false;
    bool stopsCurrent = false;
    bool isPartial = false;
    bool ownsRoot = false;

    bool operator==(const Playback&) const = default;
};

struct SetInput {
    int input = 0;
    float value = 0;
    double delay = 0;
    bool restores = false;
};

struct Additive {
    Playback playback;
    double weight = 1;
    double fadeOutTime = 0;
    bool fadesOnLeaving = true;
};

struct Link {
    StateId to = StateId::None;
    xml::NodeId node = xml::NodeId::None;
    double cost = 0;
    double forceFollowWeight = 0;
    double transitionTime = 0; ///< 0 overrides nothing.
};

struct State {
    QString name;
    xml::NodeId node = xml::NodeId::None; ///< Shared by all that one parameterised state expands to.
    bool isSelectable = true;
    bool allowsHigherLayers = true;
    bool canBeHurried = false;
    bool isSkippedForPlayers = false;
    bool isInterruptible = true;
    double cost = 0;
    double stayUntil = 0;  ///< In cycles of its animation.
    double forceUntil = 0; ///< Likewise, and holds even against an interruption.
    Playback playback;
    std::vector<Criterion> criteria; ///< Inherited ones included.
    std::vector<Link> links;
    std::vector<int> setInputs; ///< Positions in the graph's lists.
    std::vector<int> additives;

    bool isHub() const { return playback.animation.isEmpty(); }
};

struct Problem {
    check::Severity severity;
    QString message;
    xml::NodeId node = xml::NodeId::None;
    int line = 0;
};

/// The selectable states that ask something of one input, grouped by what they ask.
struct InputIndex {
    StateSet constrained;
    std::vector<std::pair<Criterion, StateSet>> groups;
};

struct Graph {
    std::vector<Input> inputs; ///< Highest priority first, then in the file's order.
    std::vector<State> states;
    std::vector<std::shared_ptr<const RandomSet>> randomSets;
    std::vector<SetInput> setInputs;
    std::vector<Additive> additives;
    StateSet selectable;
    std::vector<InputIndex> index; ///< One for each input.
    std::vector<Problem> problems;

    const State& state(StateId id) const { return states[size_t(id)]; }
    StateId findState(const QString& name) const;
    /// In any letter case.
    std::optional<int> findInput(const QString& name) const;
    std::vector<InputValue> initialValues() const;
    /// Sets one of `values`, or says why it cannot be. Empty text is "not set".
    Result<> assign(std::span<InputValue> values, const QString& input, const QString& text) const;
    /// Every animation that it can play, sorted.
    QStringList animationNames() const;
};

} // namespace rigsmith::graph
