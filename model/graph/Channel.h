#pragma once

#include "model/graph/Dice.h"
#include "model/graph/Mixer.h"

namespace rigsmith::graph {

/// Plays what a state or an Additive modifier asks for: one animation, or draws from a randomizer set.
class Channel {
public:
    /// The library must outlive it.
    Channel(Library& library, uint32_t seed) : m_library(&library), m_dice(seed) {}

    void play(const Playback& playback, double transitionTime);
    void stop(double seconds);
    void advance(double seconds, double manualPhase);
    /// Fades out an animation that has ended and does not repeat its last key.
    void releaseIfEnded();

    const Mixer& mixer() const { return m_mixer; }
    const Playback& playback() const { return m_playback; }
    /// The animation last started, which for a set is the one drawn.
    const QString& animation() const { return m_animation; }
    /// Cycles played since play().
    double progress() const { return m_progress; }
    /// Whether it would go on for ever.
    bool isEndless() const;

private:
    void draw(std::optional<double> transitionTime);
    bool wantsSwitch(double seconds);

    Library* m_library;
    Dice m_dice;
    Mixer m_mixer;
    Playback m_playback;
    QString m_animation;
    double m_progress = 0;
    const RandomAnimation* m_drawn = nullptr; ///< In the set of `m_playback`.
    std::optional<double> m_delay;            ///< Seconds until the first draw.
    double m_firstTransition = 0;
};

} // namespace rigsmith::graph
