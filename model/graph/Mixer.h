#pragma once

#include "model/graph/Graph.h"
#include "model/graph/Library.h"

namespace rigsmith::graph {

/// A stack of animations, each fading in over those before it. Nothing here allocates after construction.
class Mixer {
public:
    Mixer() { m_tracks.reserve(mostTracks); }

    /// `asset` must outlive the mixer. An unmapped one stops the animations before it where they are.
    void start(const Asset& asset, const Playback& playback);
    /// Fades to the pose that the mixer is laid over.
    void release(double seconds);
    /// `manualPhase`, from 0 to 1, poses the animations that have Manual Update.
    void advance(double seconds, double manualPhase);

    /// `local` holds the pose that the mixer is laid over. `scratch` is twice as long as the other two.
    void apply(std::span<const Transform> rest, std::span<Transform> local,
               std::span<Transform> scratch) const;
    /// Over the last advance, from where the character stood before it.
    const Transform& travel() const { return m_travel; }

    /// The rest are of the newest animation.
    bool isPlaying() const { return !m_tracks.empty() && m_tracks.back().asset; }
    /// From 0 to 1.
    double phase() const { return isPlaying() ? m_tracks.back().phase : 0; }
    double cyclesPlayed() const { return isPlaying() ? m_tracks.back().played : 0; }
    bool hasEnded() const { return isPlaying() && !m_tracks.back().playback.loops && cyclesPlayed() >= 1; }

private:
    static constexpr size_t mostTracks = 16;

    struct Track {
        const Asset* asset; ///< Null for a release.
        Playback playback;
        double phase = 0;
        double played = 0;
        double age = 0;

        double weight() const { return age < playback.transitionTime ? age / playback.transitionTime : 1; }
        bool isHold() const { return asset && !asset->animation; }
        bool isClip() const { return asset && asset->animation; }
        /// Cycles a second.
        double rate() const { return playback.speed / asset->duration(); }
        /// Returns the travel.
        Transform move(double cycles);
    };

    void push(Track track);

    std::vector<Track> m_tracks;
    Transform m_travel;
};

Transform mix(const Transform& from, const Transform& to, double weight);

} // namespace rigsmith::graph
