#include "model/solve/Modifiers.h"

#include "model/core/Parallel.h"
#include "model/core/Text.h"
#include "model/solve/Readers.h"

#include <mutex>

namespace rigsmith::solve {
namespace {

using namespace anvil;

const Reader* readerFor(std::string_view className)
{
    for (const auto readers : {physicsReaders(), constraintReaders()}) {
        if (const auto found = std::ranges::find(readers, className, &Reader::className);
            found != readers.end())
            return &*found;
    }
    return nullptr;
}

std::vector<ReadModifier> modifiersOf(const Field& bone, int joint, const scene::Character& character,
                                      const GameProfile& game, const scene::CompanionFinder& companions)
{
    bone.document().xml().prefetch(bone.node());
    const std::vector<Field> fields = bone.children();
    std::vector<ReadModifier> all;
    for (const Field& modifier : findField(fields, key::modifiers).children()) {
        const ClassInfo* known = findClass(modifier.className());
        auto& [priority, status, solvers] =
            all.emplace_back(ReadModifier{findField(fields, key::priority).integer(),
                                          {.field = modifier,
                                           .joint = joint,
                                           .className = known ? known->name : std::string_view(),
                                           .writes = {joint}}});
        const Reader* reader = readerFor(status.className);
        const bool isIgnored = game.supportFor(status.className) == Support::Ignores;
        if (reader && !isIgnored)
            solvers = reader->read(Source(modifier, character, status, companions));
        else
            status.state = Status::State::NotSimulated;
        if (isIgnored)
            status.notes.append(
                Text::tr("%1 ignores modifiers, and so does the preview.").arg(QLatin1String(game.title)));
    }
    return all;
}

} // namespace

std::vector<ReadModifier*> ModifierReader::read(const scene::Character& character, const GameProfile& game,
                                                const scene::CompanionFinder& companions)
{
    const pose::Skeleton& skeleton = *character.skeleton();
    const auto parts = character.realParts();
    std::vector<uint64_t> outlines;
    for (const auto& part : character.parts())
        outlines.push_back(part.bones->outline());
    if (std::exchange(m_outlines, outlines) != outlines || m_game != game.game) {
        m_game = game.game;
        m_bones.clear();
        for (int part = 0; part < std::ssize(parts); ++part) {
            for (const Bone& bone : *parts[part].bones) {
                if (!bone.modifiers.isEmpty())
                    m_bones.push_back({part, bone.index});
            }
        }
    }

    std::vector<OfBone*> outdated;
    for (OfBone& known : m_bones) {
        const uint64_t revision = (*parts[known.part].bones)[known.bone].revision;
        const auto childOffset = firstChildOffsetOf(skeleton, parts[known.part].joints[known.bone]);
        if (known.readsElsewhere || known.revision != revision || known.childOffset != childOffset)
            outdated.push_back(&(known = {known.part, known.bone, revision, childOffset}));
    }
    std::mutex finding;
    const scene::CompanionFinder oneAtATime = [&](ObjectId id, const Document& from) {
        const std::scoped_lock lock(finding);
        return companions ? companions(id, from) : nullptr;
    };
    forEachInParallel(outdated.size(), [&](size_t i) {
        OfBone& known = *outdated[i];
        const auto& part = parts[known.part];
        known.modifiers = modifiersOf(part.document->field((*part.bones)[known.bone].id),
                                      part.joints[known.bone], character, game, oneAtATime);
        known.readsElsewhere = std::ranges::any_of(
            known.modifiers, [](const ReadModifier& read) { return read.status.readsElsewhere; });
    });

    std::vector<std::pair<std::tuple<int64_t, int, int, size_t>, ReadModifier*>> keyed;
    for (OfBone& known : m_bones) {
        for (ReadModifier& read : known.modifiers)
            keyed.push_back(
                {{read.priority, skeleton.depth(read.status.joint), read.status.joint, keyed.size()}, &read});
    }
    std::ranges::sort(keyed);
    std::vector<ReadModifier*> ordered;
    ordered.reserve(keyed.size());
    for (const auto& [place, read] : keyed)
        ordered.push_back(read);
    return ordered;
}

} // namespace rigsmith::solve
