#include "model/edit/References.h"

#include "model/anvil/FieldPath.h"
#include "model/anvil/FieldWriting.h"
#include "model/core/Text.h"
#include "model/edit/Lists.h"

namespace rigsmith::edit {
namespace {

using namespace anvil;

bool mayNameBone(const Field& field)
{
    if (field.type() != FieldType::Hash && field.type() != FieldType::UInt32)
        return false;
    if (field.role() == Role::BoneHash || contains(field.name(), key::boneName))
        return true;
    // Unknown fields are taken by their value, which is safe where it is too large to be a count or a mode.
    const bool isKnown = field.info() && !field.isItem();
    return !isKnown && field.name() != "PoseID" &&
           (field.type() == FieldType::Hash || field.integer() > UINT16_MAX);
}

/// The list item that exists only to say something about the referenced bone, if there is one.
Field entryFor(const Field& reference)
{
    if (reference.isItem())
        return reference;
    const Field object = reference.parent();
    if (!object.isItem() || object.className() == key::bone || object.isModifier())
        return {};
    if (reference.type() != FieldType::Link)
        return contains(reference.name(), key::boneName) ? object : Field();
    return object.className().ends_with("Target") ? object : Field();
}

} // namespace

HashMentions findHashMentions(const Document& document, const std::unordered_set<NameHash>& hashes)
{
    const FieldInfo* ownName = findClass(key::bone)->find(key::boneName);
    HashMentions found;
    searchFields(document.root(), [&](const Field& field) {
        if (field.isInReflex3())
            return false;
        if (field.type() == FieldType::Bytes)
            found.bytes.push_back(field);
        else if (field.info() != ownName && mayNameBone(field) && hashes.contains(field.hash()))
            found.references.push_back(field);
        return true;
    });
    return found;
}

QString sever(Document& document, const Field& reference)
{
    const QString path = pathOf(reference);
    const Field entry = entryFor(reference);
    if (entry && canShift(entry.parent())) {
        const QString entryPath = pathOf(entry);
        dropItem(document, entry);
        return Text::tr("%1 was dropped from its list.").arg(entryPath);
    }
    if (entry && reference.type() != FieldType::Link)
        return Text::
            tr("%1 still names a removed bone. It stays, since other data may count on the places in that list.")
                .arg(path);
    if (reference.type() != FieldType::Link)
        return Text::tr("%1 still names a removed bone by its hash.").arg(path);
    if (reference.name() == key::mirror) {
        write(document, reference, reference.parent().objectId());
        return Text::tr("%1 is now the bone itself.").arg(path);
    }
    write(document, reference, ObjectId::None);
    return Text::tr("%1 was cleared.").arg(path);
}

QStringList severAll(Document& document, std::span<const Field> references)
{
    // From the back, so that each note gives the position that its item had before.
    QStringList notes;
    for (const Field& reference : references | std::views::reverse) {
        if (document.xml().isInside(reference.node(), xml::Document::root()))
            notes.prepend(sever(document, reference));
    }
    return notes;
}

std::unordered_set<ObjectId> idsIn(const Field& scope)
{
    std::unordered_set<ObjectId> ids;
    visitFields(scope, [&](const Field& field) {
        if (field.objectId() != ObjectId::None)
            ids.insert(field.objectId());
    });
    return ids;
}

QStringList severLinksTo(Document& document, const std::unordered_set<ObjectId>& ids)
{
    std::unordered_set<ObjectId> gone = ids;
    std::vector<Field> links;
    visitFields(document.root(), [&](const Field& field) {
        gone.erase(field.objectId());
        if (field.type() == FieldType::Link && ids.contains(field.link()))
            links.push_back(field);
    });
    std::erase_if(links, [&](const Field& link) { return !gone.contains(link.link()); });
    return severAll(document, links);
}

QStringList warningsForOpaqueData(std::span<const Field> fields, std::span<const Bone* const> bones)
{
    QStringList warnings;
    for (const Field& field : fields) {
        const Value value = field.value();
        const auto* bytes = std::get_if<QByteArray>(&value);
        for (const Bone* bone : bones) {
            if (bytes && bytes->contains(encodeValue(FieldType::UInt32, uint64_t(bone->hash))))
                warnings.append(
                    Text::tr(
                        "%1 holds the hash of %2 in bytes that Rigsmith cannot read, so it cannot follow this edit.")
                        .arg(pathOf(field), bone->name));
        }
    }
    return warnings;
}

} // namespace rigsmith::edit
