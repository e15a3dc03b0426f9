#include "model/graph/Mixer.h"

namespace rigsmith::graph {
namespace {

/// At exactly 1 an animation would begin again.
constexpr double lastPhase = 1 - 1e-9;

} // namespace

Transform mix(const Transform& from, const Transform& to, double weight)
{
    if (weight >= 1)
        return to;
    return {glm::mix(from.position, to.position, weight), glm::slerp(from.rotation, to.rotation, weight)};
}

Transform Mixer::Track::move(double cycles)
{
    double from = phase;
    double to = playback.loops ? phase + cycles : std::clamp(phase + cycles, 0.0, lastPhase);
    phase = to - std::floor(to);
    played += std::abs(cycles);
    if (!isClip())
        return {};
    if (to < 0) { // An animation has no times before 0.
        from -= std::floor(to);
        to = phase;
    }
    return inverse(asset->animation->travel(from * asset->duration())) *
           asset->animation->travel(to * asset->duration());
}

void Mixer::start(const Asset& asset, const Playback& playback)
{
    Track track{&asset, playback};
    track.playback.warpsTime = playback.warpsTime && isPlaying() && !hasEnded() && !playback.stopsCurrent;
    if (track.playback.warpsTime)
        track.phase = phase();
    else if (playback.speed < 0 && !playback.loops)
        track.phase = lastPhase;
    if (playback.stopsCurrent && !track.isHold()) {
        m_tracks.clear();
        track.playback.transitionTime = 0;
    }
    push(std::move(track));
}

void Mixer::release(double seconds)
{
    if (isPlaying())
        push({nullptr, {.transitionTime = seconds}});
}

void Mixer::push(Track track)
{
    if (track.isHold() && !m_tracks.empty() && m_tracks.back().isHold())
        m_tracks.pop_back();
    if (m_tracks.size() == mostTracks) {
        m_tracks.erase(m_tracks.begin());
        m_tracks.front().age = m_tracks.front().playback.transitionTime;
    }
    m_tracks.push_back(std::move(track));
}

void Mixer::advance(double seconds, double manualPhase)
{
    size_t first = 0;
    for (size_t i = 0; i < m_tracks.size(); ++i)
        first = m_tracks[i].isHold() ? i : first;
    const std::span<Track> moving = std::span(m_tracks).subspan(first);
    for (Track& track : moving)
        track.age += seconds;

    m_travel = {};
    double sharedRate = 0;
    size_t sharedEnd = 0;
    for (size_t i = 0; i < moving.size(); ++i) {
        Track& track = moving[i];
        if (!track.asset) {
            m_travel = mix(m_travel, {}, track.weight());
            continue;
        }
        // Time-warped animations go at one blended rate while they overlap, so that the feet stay in step.
        if (i >= sharedEnd) {
            sharedRate = track.rate();
            for (sharedEnd = i + 1; sharedEnd < moving.size() && moving[sharedEnd].playback.warpsTime;
                 ++sharedEnd)
                sharedRate = glm::mix(sharedRate, moving[sharedEnd].rate(), moving[sharedEnd].weight());
        }
        const Transform step = track.move(track.playback.isManual ? 0 : sharedRate * seconds);
        if (track.playback.isManual)
            track.phase = std::clamp(manualPhase, 0.0, lastPhase);
        m_travel = mix(m_travel, step, track.playback.ownsRoot ? 1 : track.weight());
    }

    for (size_t i = m_tracks.size(); i-- > 1;) {
        if (m_tracks[i].weight() >= 1 && !m_tracks[i].isHold()) {
            m_tracks.erase(m_tracks.begin(), m_tracks.begin() + std::ptrdiff_t(i));
            break;
        }
    }
}

void Mixer::apply(std::span<const Transform> rest, std::span<Transform> local,
                  std::span<Transform> scratch) const
{
    const std::span<Transform> under = scratch.first(rest.size());
    const std::span<Transform> sampled = scratch.last(rest.size());
    std::ranges::copy(local, under.begin());
    for (const Track& track : m_tracks) {
        if (track.isHold())
            continue;
        if (track.isClip()) {
            std::ranges::copy(rest, sampled.begin());
            track.asset->animation->sample(track.phase * track.asset->duration(), sampled);
        }
        for (size_t joint = 0; joint < rest.size(); ++joint) {
            const bool isPosed = track.isClip() && (!track.playback.isPartial || track.asset->moves[joint]);
            local[joint] = mix(local[joint], isPosed ? sampled[joint] : under[joint], track.weight());
        }
    }
}

} // namespace rigsmith::graph
