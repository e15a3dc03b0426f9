#include "model/graph/Machine.h"

#include "model/core/Text.h"

namespace rigsmith::graph {
namespace {

bool has(const std::vector<int>& list, int item)
{
    return std::ranges::find(list, item) != list.end();
}

} // namespace

Machine::Machine(std::shared_ptr<const Graph> graph, Layer layer, Library& library, uint32_t seed)
    : m_graph(std::move(graph)),
      m_layer(layer),
      m_selector(*m_graph),
      m_pathFinder(*m_graph),
      m_dice(seed),
      m_channel(library, seed + 1),
      m_values(m_graph->initialValues()),
      m_timers(m_graph->setInputs.size())
{
    m_path.reserve(m_graph->states.size());
    for (uint32_t i = 0; i < m_graph->additives.size(); ++i)
        m_additives.push_back({Channel(library, seed + 2 + i)});
    for (const QString& name : m_graph->animationNames())
        library.asset(name);
}

void Machine::carryOn(Machine&& earlier)
{
    const Graph& old = earlier.graph();
    for (size_t i = 0; i < old.inputs.size(); ++i) {
        if (earlier.m_values[i] != old.inputs[i].initial)
            std::ignore =
                m_graph->assign(m_values, old.inputs[i].name, old.inputs[i].spell(earlier.m_values[i]));
    }
    // After an edit of a modifier, those of the current state start anew.
    const auto effectOf = [](const SetInput& modifier) { return std::pair(modifier.input, modifier.value); };
    const bool hasSameModifiers =
        std::ranges::equal(old.setInputs, m_graph->setInputs, {}, effectOf, effectOf) &&
        std::ranges::equal(old.additives, m_graph->additives, {}, &Additive::playback, &Additive::playback);
    if (hasSameModifiers) {
        m_timers = std::move(earlier.m_timers);
        m_additives = std::move(earlier.m_additives);
    }
    m_channel = std::move(earlier.m_channel);
    if (earlier.m_current == StateId::None)
        return;
    m_current = m_graph->findState(earlier.state().name);
    if (m_current == StateId::None) {
        switchModifiers(&earlier.state(), {});
        return;
    }
    switchModifiers(hasSameModifiers ? &earlier.state() : nullptr, state());
    m_allowsHigherLayers = earlier.m_allowsHigherLayers;
    m_isPlayingState = earlier.m_isPlayingState && !state().isHub();
    if (m_isPlayingState)
        m_allowsHigherLayers = state().allowsHigherLayers;
    if (!state().isHub() && state().playback != earlier.state().playback)
        enter(m_current, true);
}

void Machine::advance(double seconds, const Circumstances& circumstances)
{
    m_channel.advance(seconds, circumstances.manualPhase);
    runModifiers(seconds, circumstances.manualPhase);
    query();
    if (m_current == StateId::None && m_queried != StateId::None) {
        enter(m_queried, true);
        query();
    }
    // Hubs take no time. The count ends a ring of them that force-follow would go round for ever.
    for (size_t left = m_graph->states.size(); m_current != StateId::None && left > 0; --left) {
        resetSignals();
        if (!followLink(circumstances) || m_isPlayingState)
            break;
    }
    if (m_path.empty())
        m_transitionOverride = 0;
    m_channel.releaseIfEnded();

    // An upper body that rests in a hub finishes its animation, and then gives way to the full body.
    if (m_layer == Layer::UpperBody && m_current != StateId::None && state().isHub() && m_path.empty() &&
        (m_channel.isEndless() || m_channel.mixer().hasEnded()))
        m_channel.stop(state().playback.transitionTime);
}

void Machine::query()
{
    const StateSet& top = m_selector.top(m_values);
    const bool wasUnmatched = std::exchange(m_isUnmatched, top.empty());
    if (m_isUnmatched) {
        if (!wasUnmatched)
            report(m_selector.failure(m_values), xml::NodeId::None);
        return;
    }
    StateId chosen = top.contains(m_current) ? m_current : m_queried;
    if (!top.contains(chosen)) {
        int seen = 0;
        top.forEach([&](StateId id) { chosen = m_dice.roll() * ++seen < 1 ? id : chosen; });
    }
    const bool isNewChoice = chosen != m_queried;
    m_isInterrupted |= isNewChoice && m_queried != StateId::None;
    m_queried = chosen;
    if (isNewChoice || (m_path.empty() && m_current != chosen))
        plan();
}

void Machine::plan()
{
    m_path.clear();
    if (m_current == StateId::None || m_current == m_queried)
        return;
    if (const auto links = m_pathFinder.find(m_current, m_queried, m_values)) {
        m_path.assign(links->rbegin(), links->rend());
        return;
    }
    report(Text::tr("No path leads from \"%1\" to \"%2\", so the preview goes there directly. Add a link.")
               .arg(state().name, m_graph->state(m_queried).name),
           state().node);
    m_shortcut->to = m_queried;
    m_path.push_back(m_shortcut.get());
}

bool Machine::followLink(const Circumstances& circumstances)
{
    const bool isForced = m_path.empty();
    if (!mayLeave(isForced, circumstances))
        return false;
    const Link* link =
        isForced ? m_dice.draw(state().links, [](const Link& each) { return each.forceFollowWeight; })
                 : m_path.back();
    if (!link)
        return false;
    if (!isForced)
        m_path.pop_back();
    if (link->transitionTime > 0)
        m_transitionOverride = link->transitionTime;
    const State& next = m_graph->state(link->to);
    const bool isSkipped = !m_path.empty() && ((circumstances.isHurrying && next.canBeHurried) ||
                                               (circumstances.isPlayer && next.isSkippedForPlayers &&
                                                !next.isSelectable && link->forceFollowWeight <= 0));
    enter(link->to, !isSkipped);
    query();
    resetSignals();
    m_isInterrupted = false; // What entering a state brings about is no interruption.
    return true;
}

bool Machine::mayLeave(bool isForced, const Circumstances& circumstances) const
{
    const State& now = state();
    if (!m_isPlayingState || (circumstances.isHurrying && now.canBeHurried && !isForced))
        return true;
    if (now.playback.isManual || now.playback.speed == 0) // It makes no progress to wait for.
        return !isForced;
    double until = now.stayUntil;
    if (until <= 0 && (isForced || (!now.isSelectable && !now.playback.loops)))
        until = 1;
    if (m_isInterrupted && now.isInterruptible && !isForced)
        until = 0;
    return m_channel.progress() >= std::max(until, now.forceUntil);
}

void Machine::enter(StateId id, bool plays)
{
    const State& next = m_graph->state(id);
    switchModifiers(m_current == StateId::None ? nullptr : &state(), next);
    const bool isFirst =
        m_current == StateId::None && m_layer == Layer::FullBody && !m_channel.mixer().isPlaying();
    m_current = id;
    m_isPlayingState = plays && !next.isHub();
    if (!m_isPlayingState)
        return;
    m_allowsHigherLayers = next.allowsHigherLayers;
    const double given = std::exchange(m_transitionOverride, 0);
    m_channel.play(next.playback, isFirst ? 0 : given > 0 ? given : next.playback.transitionTime);
}

void Machine::resetSignals()
{
    if (m_current != m_queried && !m_isUnmatched)
        return;
    bool hasChanged = false;
    for (size_t i = 0; i < m_values.size(); ++i) {
        const Input& input = m_graph->inputs[i];
        if (input.isSignal)
            hasChanged |= std::exchange(m_values[i], input.initial) != input.initial;
    }
    if (hasChanged) {
        query();
        m_isInterrupted = false;
    }
}

void Machine::runModifiers(double seconds, double manualPhase)
{
    if (m_current == StateId::None)
        return;
    for (const int index : state().setInputs) {
        const SetInput& modifier = m_graph->setInputs[index];
        Timer& timer = m_timers[index];
        timer.elapsed += seconds;
        if (timer.hasFired || timer.elapsed < modifier.delay)
            continue;
        timer.hasFired = true;
        timer.replaced = std::exchange(m_values[modifier.input], modifier.value);
    }
    for (size_t i = 0; i < m_additives.size(); ++i) {
        AdditiveRun& run = m_additives[i];
        const Additive& additive = m_graph->additives[i];
        const double time = run.isOn ? additive.playback.transitionTime : additive.fadeOutTime;
        run.fade = std::clamp(run.fade + (run.isOn ? 1 : -1) * (time > 0 ? seconds / time : 1), 0.0, 1.0);
        if (run.fade > 0) {
            run.channel.advance(seconds, manualPhase);
            run.channel.releaseIfEnded();
        }
    }
}

// A modifier that both states share goes on undisturbed.
void Machine::switchModifiers(const State* left, const State& entered)
{
    for (int i = 0; left && i < int(m_timers.size()); ++i) {
        if (!has(left->setInputs, i) || has(entered.setInputs, i))
            continue;
        const SetInput& modifier = m_graph->setInputs[i];
        const Timer timer = std::exchange(m_timers[i], {});
        if (timer.hasFired && modifier.restores && m_values[modifier.input] == modifier.value)
            m_values[modifier.input] = timer.replaced;
    }
    for (int i = 0; i < int(m_additives.size()); ++i) {
        AdditiveRun& run = m_additives[i];
        const Additive& additive = m_graph->additives[i];
        if (!has(entered.additives, i)) {
            run.isOn &= !additive.fadesOnLeaving;
        } else if (!left || !has(left->additives, i)) {
            run.isOn = true;
            run.channel.play(additive.playback, run.fade > 0 ? additive.playback.transitionTime : 0);
        }
    }
}

void Machine::report(const QString& message, xml::NodeId node)
{
    constexpr size_t most = 100;
    if (m_problems.size() < most &&
        std::ranges::find(m_problems, message, &Problem::message) == m_problems.end())
        m_problems.push_back({check::Severity::Warning, message, node});
}

} // namespace rigsmith::graph
