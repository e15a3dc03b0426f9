#include "model/edit/Rename.h"

#include "model/anvil/FieldWriting.h"
#include "model/core/Text.h"
#include "model/edit/AddBone.h"
#include "model/edit/References.h"

namespace rigsmith::edit {

using namespace anvil;

Result<Outcome> rename(Document& document, BoneId id, const QString& text)
{
    return transactOnBones(document, [&](Outcome& outcome) -> Result<> {
        const auto bones = document.bones();
        const Bone* bone = bones->find(id);
        if (!bone)
            return noSuchBone();
        // A label need not hash to its bone's value, so confirming it must not make it the name.
        if (text.trimmed() == bone->name)
            return {};
        const auto name = checkNewName(document, text, id);
        if (!name)
            return fail(name.error());
        const Field nameField = document.field(id)[key::boneName];
        if (!nameField)
            return fail(Text::tr("%1 has no field for its name. Export the file again.").arg(bone->name),
                        document.field(id).line());
        write(document, nameField, *name);

        // Where a twin still has the old hash, the references are left to it.
        if (document.bones()->find(bone->hash))
            return {};
        const auto [references, bytes] = findHashMentions(document, {bone->hash});
        for (const Field& reference : references)
            write(document, reference, *name);
        if (!references.empty())
            outcome.notes.append(
                Text::tr("%n reference(s) by hash followed the new name.", nullptr, int(references.size())));
        outcome.cautions += warningsForOpaqueData(bytes, {&bone, 1});
        return {};
    });
}

} // namespace rigsmith::edit
