#include "model/graph/Library.h"

#include "model/graph/Guess.h"
#include "model/graph/Moves.h"

namespace rigsmith::graph {
namespace {

std::vector<bool> movedJoints(const pose::Animation& animation, const pose::Skeleton& skeleton)
{
    constexpr int samples = 13; // A prime, so that they do not all fall on the rests of a rhythm.
    const std::span<const Transform> rest = skeleton.restLocal();
    std::vector<bool> moves(rest.size());
    std::vector<Transform> local;
    for (int i = 0; i < samples; ++i) {
        local.assign(rest.begin(), rest.end());
        animation.sample(animation.duration() * i / samples, local);
        for (size_t joint = 0; joint < rest.size(); ++joint) {
            if (glm::distance(local[joint].position, rest[joint].position) > 1e-6 ||
                angleBetween(local[joint].rotation, rest[joint].rotation) > 1e-5)
                moves[joint] = true;
        }
    }
    return moves;
}

} // namespace

void Library::bind(std::shared_ptr<const pose::Skeleton> skeleton, std::vector<NamedAnimation> clips)
{
    m_skeleton = std::move(skeleton);
    m_clips = std::move(clips);
    m_bySource.clear();
    resolveAll();
}

void Library::setMapping(Mapping mapping)
{
    m_mapping = std::move(mapping);
    resolveAll();
}

const Asset& Library::asset(const QString& name)
{
    const auto found = m_assets.find(name);
    return found != m_assets.end() ? found->second : m_assets[name] = resolve(name);
}

QStringList Library::sources() const
{
    QStringList names;
    for (const NamedAnimation& clip : m_clips)
        names.append(clip.name);
    names.append(builtInAnimations());
    names.removeDuplicates();
    return names;
}

void Library::resolveAll()
{
    for (auto& [name, each] : m_assets)
        each = resolve(name);
}

Asset Library::resolve(const QString& name)
{
    Asset asset = sourceCalled(m_mapping.value(name, name));
    if (!asset.source.isEmpty() || m_mapping.contains(name))
        return asset;
    QStringList clips;
    std::ranges::transform(m_clips, std::back_inserter(clips), &NamedAnimation::name);
    if (const QString guess = guessSource(name, clips); !guess.isEmpty()) {
        asset = sourceCalled(guess);
        asset.isGuessed = true;
    }
    return asset;
}

Asset Library::sourceCalled(const QString& name)
{
    const QString wanted = name.toLower();
    const auto [entry, isNew] = m_bySource.try_emplace(wanted);
    Asset& found = entry->second;
    if (!isNew)
        return found;
    const auto clip = std::ranges::find_if(
        m_clips, [&](const NamedAnimation& each) { return each.name.toLower() == wanted; });
    if (clip != m_clips.end())
        found = {clip->name, clip->animation};
    else if (builtInAnimations().contains(wanted))
        found = {wanted, m_skeleton ? makeBuiltIn(wanted, *m_skeleton) : nullptr};
    if (found.animation && m_skeleton)
        found.moves = movedJoints(*found.animation, *m_skeleton);
    return found;
}

} // namespace rigsmith::graph
