#include "model/anvil/FieldPath.h"
#include "model/check/FileRules.h"
#include "model/core/Text.h"
#include "model/edit/ObjectIds.h"
#include "model/edit/References.h"

namespace rigsmith::check {
namespace {

using namespace anvil;
using Mention = FieldFindings::Mention;

struct Holder {
    ObjectId id;
    const Field* field;
};

Fix newIdFix(const Field& object)
{
    // Links to a doubled bone could have meant either of the two.
    return {Text::tr("Give it an unused ID"),
            [object](Document& document) {
                return edit::changeId(document, object, edit::IdSource(document).take());
            },
            object.className() == key::bone};
}

void checkDuplicates(const Document& document, std::span<const Holder> sorted, Problems& problems)
{
    const auto bones = document.bones();
    for (auto first = sorted.begin(); first != sorted.end();) {
        const auto end =
            std::find_if(first, sorted.end(), [&](const Holder& other) { return other.id != first->id; });
        if (end - first > 1) {
            const Bone* bone = bones->find(first->id);
            const Field keeper = bone ? document.field(bone->id) : *first->field;
            for (const auto& [id, object] : std::span(first, end)) {
                if (*object != keeper)
                    problems.push_back({Code::DuplicateId, *object,
                                        Text::tr("%1 has the ID %2, and so has %3.")
                                            .arg(pathOf(*object), toString(id), pathOf(keeper)),
                                        newIdFix(*object)});
            }
        }
        first = end;
    }
}

} // namespace

void checkIds(const Document& document, std::span<const FieldFindings* const> findings, Problems& problems)
{
    std::vector<Holder> objects;
    for (const FieldFindings* found : findings) {
        for (const Mention& object : found->objects)
            objects.push_back({object.id, &object.field});
    }
    std::ranges::stable_sort(objects, {}, &Holder::id);
    checkDuplicates(document, objects, problems);

    const auto bones = document.bones();
    for (const FieldFindings* found : findings) {
        for (const auto& [id, link] : found->links) {
            const bool needsBone = link.role() == Role::BoneLink;
            if (bones->find(id) || (!needsBone && std::ranges::binary_search(objects, id, {}, &Holder::id)))
                continue;
            const auto cut = [field = link](Document& edited) {
                return edit::Outcome{{edit::sever(edited, field)}};
            };
            problems.push_back(
                {Code::DanglingLink, link,
                 (needsBone ? Text::tr("%1 links to the ID %2, which no bone has.")
                            : Text::tr("%1 links to the ID %2, which nothing in the file has."))
                     .arg(pathOf(link), toString(id)),
                 Fix{Text::tr("Clear the link"), cut}});
        }
    }
}

} // namespace rigsmith::check
