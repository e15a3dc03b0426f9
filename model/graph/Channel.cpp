#include "model/graph/Channel.h"

namespace rigsmith::graph {

void Channel::play(const Playback& playback, double transitionTime)
{
    if (playback.randomSet != m_playback.randomSet)
        m_drawn = nullptr;
    m_playback = playback;
    m_progress = 0;
    m_delay.reset();
    m_firstTransition = transitionTime;
    if (playback.randomSet && playback.randomSet->initialDelay > 0)
        m_delay = playback.randomSet->initialDelay;
    else
        draw(transitionTime);
}

void Channel::stop(double seconds)
{
    m_mixer.release(seconds);
    m_playback = {};
    m_animation.clear();
    m_drawn = nullptr;
    m_delay.reset();
}

void Channel::advance(double seconds, double manualPhase)
{
    const double before = m_mixer.cyclesPlayed();
    m_mixer.advance(seconds, manualPhase);
    if (m_delay) {
        *m_delay -= seconds;
        if (*m_delay <= 0) {
            m_delay.reset();
            draw(m_firstTransition);
        }
        return;
    }
    // What has been released is over, whatever was still waiting for it.
    m_progress += m_mixer.isPlaying() ? m_mixer.cyclesPlayed() - before : seconds;
    if (m_drawn && wantsSwitch(seconds))
        draw(std::nullopt);
}

void Channel::releaseIfEnded()
{
    constexpr double seconds = 0.2;
    if (m_mixer.hasEnded() && !m_playback.repeatsLastKey)
        m_mixer.release(seconds);
}

bool Channel::isEndless() const
{
    const RandomSet* set = m_playback.randomSet.get();
    return m_playback.loops || m_playback.isManual || m_playback.speed == 0 || (set && set->switchesAtEnd) ||
           (m_drawn && m_drawn->loops);
}

bool Channel::wantsSwitch(double seconds)
{
    const RandomSet& set = *m_playback.randomSet;
    const bool isOver = m_mixer.hasEnded() || !m_mixer.isPlaying();
    if (isOver && set.switchesAtEnd)
        return true;
    if (!set.switchesOverTime || !m_playback.loops || !(isOver || m_drawn->isInterruptible || m_drawn->loops))
        return false;
    return set.meanSwitchTime <= 0 || m_dice.roll() < -std::expm1(-seconds / set.meanSwitchTime);
}

void Channel::draw(std::optional<double> transitionTime)
{
    Playback playback = m_playback;
    if (const RandomSet* set = playback.randomSet.get()) {
        const RandomAnimation* drawn = m_dice.draw(set->animations, [&](const RandomAnimation& each) {
            return &each == m_drawn && !each.mayRepeat ? 0 : each.weight;
        });
        m_drawn = drawn ? drawn : m_drawn; // The only one that can be drawn has to repeat.
        if (m_drawn) {
            playback.animation = m_drawn->name;
            playback.loops = m_drawn->loops;
            playback.transitionTime = m_drawn->transitionTime;
            playback.warpsTime |= !transitionTime && set->alignsTime;
        }
    }
    playback.transitionTime = transitionTime.value_or(playback.transitionTime);
    m_animation = playback.animation;
    m_mixer.start(m_library->asset(m_animation), playback);
}

} // namespace rigsmith::graph
