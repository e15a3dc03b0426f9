#include "model/solve/Modifiers.h"

#include "model/core/Text.h"
#include "model/solve/Readers.h"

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

Reading readModifier(const Field& modifier, int joint, const character::Character& character,
                     const GameProfile& game, const character::CompanionFinder& companions)
{
    const ClassInfo* known = findClass(modifier.className());
    Reading reading{{.field = modifier,
                     .joint = joint,
                     .className = known ? known->name : std::string_view(),
                     .writes = {joint}}};
    Status& status = reading.status;
    const Reader* reader = readerFor(status.className);
    const bool isIgnored = game.supportFor(status.className) == Support::Ignores;
    if (reader && !isIgnored)
        reading.solvers = reader->read(SettingsReader(modifier, character, status, companions));
    else
        status.state = Status::State::NotSimulated;
    if (isIgnored)
        status.notes.append(
            Text::tr("%1 ignores modifiers, and so does the preview.").arg(QLatin1String(game.title)));
    return reading;
}

} // namespace

void ModifierReader::readBone(OfBone& bone, const character::Character& character, const GameProfile& game,
                              const character::CompanionFinder& companions)
{
    const auto& part = character.realParts()[bone.part];
    const Field object = part.document->field((*part.bones)[bone.bone].id);
    const std::vector<Field> fields = object.children();
    bone.priority = findField(fields, key::priority).integer();
    bone.inputs = {};
    bone.modifiers.clear();
    for (const Field& modifier : findField(fields, key::modifiers).children()) {
        bone.modifiers.push_back(std::make_shared<const Reading>(
            readModifier(modifier, bone.basis.joint, character, game, companions)));
        const Status::Inputs& own = bone.modifiers.back()->status.inputs;
        bone.inputs = {bone.inputs.outline || own.outline, bone.inputs.restPose || own.restPose,
                       bone.inputs.companions || own.companions};
    }
}

bool ModifierReader::listBones(const character::Character& character)
{
    std::vector<uint64_t> outlines;
    for (const auto& part : character.parts())
        outlines.push_back(part.bones->outline());
    if (m_outlines == outlines)
        return false;
    m_outlines = outlines;

    std::vector<OfBone> former = std::exchange(m_bones, {});
    QHash<uint64_t, OfBone*> byRevision;
    byRevision.reserve(std::ssize(former));
    for (OfBone& known : former)
        byRevision.insert(known.basis.revision, &known);
    m_bones.reserve(former.size() + 1);
    const auto parts = character.realParts();
    for (int part = 0; part < std::ssize(parts); ++part) {
        for (const Bone& bone : *parts[part].bones) {
            if (bone.modifiers.isEmpty())
                continue;
            OfBone* known = byRevision.take(bone.revision);
            OfBone& listed = m_bones.emplace_back(known ? std::move(*known) : OfBone());
            listed.part = part;
            listed.bone = bone.index;
        }
    }
    return true;
}

bool ModifierReader::forgetOutdatedLookups(const character::Character& character,
                                           const character::CompanionFinder& companions)
{
    std::vector<const Document*> documents;
    for (const auto& part : character.parts())
        documents.push_back(part.document);
    // In their order, since a file that one started from is known to exist only if all before it hold.
    const auto holds = [&](const Lookup& lookup) {
        const Document* found = companions ? companions(lookup.id, *lookup.from) : nullptr;
        return found == lookup.found && (!found || found->xml().revision() == lookup.revision);
    };
    if (m_documents == documents && std::ranges::all_of(m_lookups, holds))
        return false;
    m_documents = documents;
    m_lookups.clear();
    return true;
}

const Document* ModifierReader::lookUp(ObjectId id, const Document& from,
                                       const character::CompanionFinder& companions)
{
    for (const Lookup& lookup : m_lookups) {
        if (lookup.id == id && lookup.from == &from)
            return lookup.found;
    }
    const Document* found = companions ? companions(id, from) : nullptr;

    m_lookups.push_back({id, &from, found, found ? found->xml().revision() : xml::Revision()});
    return found;
}

Readings ModifierReader::read(const character::Character& character, const GameProfile& game,
                              const character::CompanionFinder& companions)
{
    const pose::Skeleton& skeleton = *character.skeleton();
    const auto parts = character.realParts();
    const bool isOtherGame = m_game != game.game;
    m_game = game.game;
    const bool isOtherOutline = listBones(character);
    const bool areOtherCompanions = forgetOutdatedLookups(character, companions);

    const character::CompanionFinder remembering = [&](ObjectId id, const Document& from) {
        return lookUp(id, from, companions);
    };
    for (OfBone& known : m_bones) {
        const int joint = parts[known.part].joints[known.bone];
        const Basis basis{(*parts[known.part].bones)[known.bone].revision, joint,
                          firstChildOffsetOf(skeleton, joint)};
        const bool isOutdated = known.basis != basis || isOtherGame || known.inputs.restPose ||
                                (known.inputs.outline && isOtherOutline) ||
                                (known.inputs.companions && areOtherCompanions);
        known.basis = basis;
        if (isOutdated)
            readBone(known, character, game, remembering);
    }

    std::vector<std::tuple<int64_t, int, int, const OfBone*>> order;
    order.reserve(m_bones.size());
    for (const OfBone& known : m_bones)
        order.emplace_back(known.priority, skeleton.depth(known.basis.joint), known.basis.joint, &known);
    std::ranges::sort(order);
    Readings readings;
    readings.reserve(order.size());
    for (const auto& [priority, depth, joint, known] : order)
        readings.insert(readings.end(), known->modifiers.begin(), known->modifiers.end());
    return readings;
}

} // namespace rigsmith::solve
