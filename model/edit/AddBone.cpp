#include "model/edit/AddBone.h"

#include "model/anvil/Conversion.h"
#include "model/anvil/FieldWriting.h"
#include "model/core/Text.h"
#include "model/edit/ObjectIds.h"
#include "model/edit/Transforms.h"

#include <QRegularExpression>

namespace rigsmith::edit {
namespace {

using namespace anvil;

/// Known fields get the table's values. Those whose usual value is not known keep the parent's.
void resetFields(Document& document, const Field& bone)
{
    for (const Field& field : bone.children()) {
        if (!field.info() || field.name() == key::wrinkleFactor || field.name() == key::envInfluence)
            continue;
        if (field.type() == FieldType::List)
            clearList(document, field);
        else if (field.type() != FieldType::Link && field.type() != FieldType::Hash)
            write(document, field, makeRecord(*field.info()).value);
    }
}

Field insertFirstBone(Document& document)
{
    Record record = makeRecord(*findClass(key::bone), document.fieldSet());
    setCounts(record, countWidth(document.fieldSet(), 1), 0, 0);
    record.id = IdSource(document).take();
    write(document, document.root()[key::rootBone], record.id);
    return insertItem(document, document.root()[key::bones], 0, record);
}

/// `elder` is the bone whose subtree the new one follows in the list.
Result<Outcome> add(Document& document, BoneId parentId, BoneId elder, const QString& text,
                    const Transform& local)
{
    return transactOnBones(document, [&](Outcome& outcome) -> Result<> {
        const auto bones = document.bones();
        const Bone* parent = bones->find(parentId);
        if (!parent && bones->size() > 0)
            return noSuchBone();
        if (auto linkable = parent ? checkLinkable(*bones, *parent) : Result<>(); !linkable)
            return linkable;
        const auto name = checkNewName(document, text);
        if (!name)
            return fail(name.error());

        Field added;
        if (parent) {
            IdSource ids(document);
            const size_t position = size_t(bones->subtree(*bones->find(elder)).back().filePosition) + 1;
            added = insertItemCopy(document, document.root()[key::bones], position, document.field(parentId));
            resetFields(document, added);
            renumber(document, added, ids);
            write(document, added[key::parent], parent->objectId);
        } else {
            added = insertFirstBone(document);
        }
        write(document, added[key::boneName], *name);
        write(document, added[key::mirror], added.objectId());

        const auto id = BoneId(added.node());
        outcome.created.push_back(id);
        return placeExactly(document, id, local);
    });
}

} // namespace

Result<Outcome> addChild(Document& document, BoneId parent, const QString& name, const Transform& local)
{
    return add(document, parent, parent, name, local);
}

Result<Outcome> addSibling(Document& document, BoneId sibling, const QString& name, const Transform& local)
{
    const auto bones = document.bones();
    const Bone* bone = bones->find(sibling);
    if (!bone)
        return noSuchBone();
    if (bone->parent < 0)
        return fail(
            Text::tr("%1 is the root, and a skeleton has only one. Add a child instead.").arg(bone->name));
    return add(document, bones->parentOf(*bone)->id, sibling, name, local);
}

QString unusedName(const BoneTable& bones, const QString& stem, const character::Cast& cast)
{
    const auto isTaken = [&](NameHash hash) {
        return bones.find(hash) || std::ranges::any_of(cast.skeletons, [&](const Document* skeleton) {
                   return skeleton->bones()->find(hash) != nullptr;
               });
    };
    static const QRegularExpression numbered(QStringLiteral("^(.*[^0-9])([0-9]{1,6})$"));
    const auto match = numbered.match(stem);
    const QString prefix = match.hasMatch() ? match.captured(1) : stem + u'_';
    const auto digits = match.hasMatch() ? match.capturedLength(2) : 2;
    QString name = stem;
    for (int number = match.captured(2).toInt() + 1; isTaken(hashOf(name)); ++number)
        name = prefix + QString::number(number).rightJustified(digits, u'0');
    return name;
}

Result<Name> checkNewName(const Document& document, const QString& name, BoneId self)
{
    return parseName(name).and_then([&](const Name& parsed) -> Result<Name> {
        const Bone* holder = document.bones()->find(parsed.hash);
        if (!holder || holder->id == self)
            return parsed;
        const int line = document.field(holder->id).line();
        if (holder->name == parsed.text)
            return fail(Text::tr("There is already a bone named %1. Choose another name.").arg(parsed.text),
                        line);
        return fail(
            Text::tr(
                "%1 has the same hash as the bone %2, so the game could not tell them apart. Choose another name.")
                .arg(name, holder->name),
            line);
    });
}

} // namespace rigsmith::edit
