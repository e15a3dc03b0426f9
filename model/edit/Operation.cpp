#include "model/edit/Operation.h"

#include "model/anvil/Conversion.h"
#include "model/anvil/FieldWriting.h"
#include "model/core/Text.h"
#include "model/edit/Reflex3.h"
#include "model/xml/Editing.h"

namespace rigsmith::edit {
namespace {

using namespace anvil;

Result<> writeCount(Document& document, const Field& field, int count)
{
    if (field && std::holds_alternative<Unreadable>(parseValue(field.type(), std::to_string(count))))
        return fail(Text::tr("This file's %1 must be %2, so it cannot hold this many bones.")
                        .arg(toQString(field.name()), describeAccepted(field.type())),
                    field.line());
    write(document, field, int64_t(count));
    return {};
}

Result<> putInOrder(Document& document)
{
    const auto bones = document.bones();
    if (bones->isInOrder())
        return {};
    const bool sorted = std::ranges::is_sorted(*bones, {}, &Bone::filePosition);
    xml::NodeId previous = xml::NodeId::None;
    for (const Bone& bone : *bones) {
        if (!sorted)
            xml::moveAfter(document.xml(), nodeOf(bone.id), previous);
        previous = nodeOf(bone.id);
        if (bone.hasRightCounts())
            continue;
        const std::vector<Field> fields = document.field(bone.id).children();
        auto written = writeCount(document, findField(fields, key::index), bone.index).and_then([&] {
            return writeCount(document, findField(fields, key::descendantCount), bone.descendants);
        });
        if (!written)
            return written;
    }
    if (sorted)
        return {};
    // Links find the first bone of a doubled ID, so sorting must not change which that is.
    const auto now = document.bones();
    for (const Bone& bone : *now) {
        if (const Bone* first = bones->find(bone.objectId);
            first && first->id != now->find(bone.objectId)->id)
            return fail(
                Text::tr(
                    "Two bones have the ID %1, so their order cannot be changed safely. Give one an unused ID first.")
                    .arg(toString(bone.objectId)),
                document.field(bone.id).line());
    }
    return {};
}

} // namespace

void Outcome::add(const Outcome& other)
{
    notes += other.notes;
    notes.removeDuplicates();
    cautions += other.cautions;
    cautions.removeDuplicates();
    created.insert(created.end(), other.created.begin(), other.created.end());
    caveats.insert(caveats.end(), other.caveats.begin(), other.caveats.end());
}

void Outcome::addCaveat(const Field& object, const Record& record)
{
    const QStringList names = inferredSpellings(record, object.document().dialect());
    if (names.isEmpty())
        return;
    notes.append(Text::tr("The spelling of these fields is inferred, so the toolkit may not import them: %1.")
                     .arg(names.join(u", ")));
    caveats.emplace_back(
        object.node(),
        Text::tr(
            "Its spelling is inferred, so the toolkit may not import it. One cloned from a real export is safe."));
}

Result<Outcome> transact(Document& document, const Steps& steps)
{
    const auto mark = document.xml().mark();
    Outcome outcome;
    if (const auto done = steps(outcome); !done) {
        document.xml().rollBack(mark);
        return fail(done.error());
    }
    return outcome;
}

Result<Outcome> transactOnBones(Document& document, const Steps& steps)
{
    return transact(document, [&](Outcome& outcome) {
        const auto before = document.bones();
        if (!before->isInOrder())
            outcome.notes.append(
                Text::tr("The bones' order, Index or ChildBoneCount was wrong, and has been put right."));
        return steps(outcome).and_then([&] { return putInOrder(document); }).map([&] {
            followBones(document, *before, outcome);
        });
    });
}

Result<> include(Outcome& outcome, const Result<Outcome>& inner)
{
    if (!inner)
        return fail(inner.error());
    outcome.add(*inner);
    return {};
}

tl::unexpected<Error> noSuchBone()
{
    return fail(Text::tr("That bone is no longer in the skeleton."));
}

Result<> checkLinkable(const BoneTable& bones, const Bone& bone)
{
    if (bones.find(bone.objectId) == &bone)
        return {};
    return fail(
        Text::tr("Nothing can link to %1, because its ID %2 is not its own. Give it an unused ID first.")
            .arg(bone.name, toString(bone.objectId)));
}

} // namespace rigsmith::edit
