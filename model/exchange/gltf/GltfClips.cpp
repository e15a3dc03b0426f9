#include "model/core/Text.h"
#include "model/exchange/gltf/GltfAccessors.h"
#include "model/exchange/gltf/GltfParts.h"

#include <algorithm>

namespace rigsmith::exchange {
namespace {

std::optional<Track::Property> propertyOf(const std::string& path)
{
    if (path == "translation")
        return Track::Property::Position;
    if (path == "rotation")
        return Track::Property::Rotation;
    return path == "scale" ? std::optional(Track::Property::Scale) : std::nullopt;
}

/// Each value is held until just before the next.
Track fromSteps(const Track& steps)
{
    Track linear{steps.node, steps.property};
    for (size_t key = 0; key < steps.times.size(); ++key) {
        linear.times.push_back(steps.times[key]);
        if (key + 1 < steps.times.size() && steps.times[key + 1] - steps.times[key] > 4e-4)
            linear.times.push_back(steps.times[key + 1] - 2e-4);
        linear.values.resize(linear.times.size(), steps.values[key]);
    }
    return linear;
}

/// Samples Hermite curves at 60 Hz. A key holds three values: its tangent in, its value and its tangent out.
Track fromSplines(const Track& splines)
{
    Track linear{splines.node, splines.property};
    for (size_t key = 0; key < splines.times.size(); ++key) {
        const size_t next = std::min(key + 1, splines.times.size() - 1);
        const auto span = float(splines.times[next] - splines.times[key]);
        const int steps = span > 0 ? int(std::clamp(std::round(span * 60), 1.0F, 240.0F)) : 1;
        const glm::vec4& from = splines.values[3 * key + 1];
        const glm::vec4& tangentOut = splines.values[3 * key + 2];
        const glm::vec4& tangentIn = splines.values[3 * next];
        const glm::vec4& to = splines.values[3 * next + 1];
        for (int step = 0; step < steps; ++step) {
            const float t = float(step) / float(steps);
            linear.times.push_back(splines.times[key] + t * span);
            linear.values.push_back(glm::mix(from, to, t * t * (3 - 2 * t)) +
                                    span * t * (t - 1) * ((t - 1) * tangentOut + t * tangentIn));
        }
    }
    return linear;
}

/// Fills in the keys of a track that has its node and property.
Result<Track> withKeys(Track track, const tinygltf::Model& gltf, const tinygltf::Animation& animation,
                       int index)
{
    const auto damaged = [&] {
        return fail(
            Text::tr("The keys of the animation \"%1\" do not fit their times. Export the file again.")
                .arg(toQString(animation.name)));
    };
    if (size_t(index) >= animation.samplers.size())
        return damaged();
    const tinygltf::AnimationSampler& sampler = animation.samplers[index];
    const auto times = readAccessor(gltf, sampler.input);
    const auto numbers = readAccessor(gltf, sampler.output);
    if (!times || !numbers)
        return fail(times ? numbers.error() : times.error());
    const size_t width = track.property == Track::Property::Rotation ? 4 : 3;
    const bool isSpline = sampler.interpolation == "CUBICSPLINE";
    if (times->empty() || numbers->size() != times->size() * width * (isSpline ? 3 : 1))
        return damaged();
    track.times.assign(times->begin(), times->end());
    track.values.resize(numbers->size() / width, glm::vec4(0));
    for (size_t i = 0; i < track.values.size(); ++i)
        std::copy_n(&(*numbers)[i * width], width, &track.values[i].x);
    if (isSpline)
        return fromSplines(track);
    return sampler.interpolation == "STEP" ? fromSteps(track) : track;
}

} // namespace

Result<> readClips(const tinygltf::Model& gltf, const NodeNumbers& numbers, FileScene& scene)
{
    for (const tinygltf::Animation& animation : gltf.animations) {
        KeyedClip& clip = scene.clips.emplace_back(KeyedClip{toQString(animation.name)});
        for (const tinygltf::AnimationChannel& channel : animation.channels) {
            const auto property = propertyOf(channel.target_path);
            if (!property || size_t(channel.target_node) >= numbers.size() ||
                numbers[channel.target_node] < 0) {
                clip.movesOtherThings = true;
                continue;
            }
            auto track =
                withKeys({numbers[channel.target_node], *property}, gltf, animation, channel.sampler);
            if (!track)
                return fail(track.error());
            clip.tracks.push_back(std::move(*track));
        }
    }
    return {};
}

} // namespace rigsmith::exchange
