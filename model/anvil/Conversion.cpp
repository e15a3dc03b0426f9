#include "model/anvil/Conversion.h"

#include "model/anvil/Loading.h"
#include "model/core/Text.h"

namespace rigsmith::anvil {
namespace {

void collectInferred(const Record& record, Dialect dialect, QStringList& names)
{
    for (const Record& child : record.children) {
        if (record.type == FieldType::Object && !(child.info && child.info->isConfirmedIn(dialect))) {
            const QString name = toQString(record.typeName) + u'.' + toQString(child.name);
            if (!names.contains(name))
                names.append(name);
        }
        collectInferred(child, dialect, names);
    }
}

/// The Standard dialect has no Owner, so one that is not the holding bone would be lost.
Result<> checkOwners(const Document& skeleton)
{
    for (const auto bones = skeleton.bones(); const Bone& bone : *bones) {
        for (const Field& modifier : skeleton.field(bone.id)[key::modifiers].children()) {
            if (const Field owner = modifier[key::owner]; owner && owner.link() != bone.objectId)
                return fail(
                    Text::tr(
                        "The Owner of a modifier on %1 is not that bone, which the Standard dialect cannot say. Correct it first.")
                        .arg(bone.name),
                    owner.line());
        }
    }
    return {};
}

/// The toolkit works these out when it imports a Standard file; a Schema-Based one has to state them.
void addBookkeeping(const Document& skeleton, std::vector<Record>& items)
{
    const auto bones = skeleton.bones();
    const FieldType width = countWidth(skeleton.fieldSet(), bones->size());
    std::vector<Record*> slots;
    for (Record& item : items) {
        if (item.typeName == key::bone)
            slots.push_back(&item);
    }
    std::vector<Record> sorted;
    for (const Bone& bone : *bones) {
        Record& record = sorted.emplace_back(std::move(*slots[bone.filePosition]));
        setCounts(record, width, bone.index, bone.descendants);
        if (Record* modifiers = record.find(key::modifiers)) {
            for (Record& modifier : modifiers->children)
                setOwner(modifier, bone.objectId);
        }
    }
    for (size_t i = 0; i < slots.size(); ++i)
        *slots[i] = std::move(sorted[i]);
}

void addOuterRemarks(const xml::Document& xml, Record& root)
{
    std::vector<std::string> remarks = xml::remarksIn(xml.node(xml::Document::root()).lead);
    std::erase_if(remarks, [](const std::string& remark) {
        return remark.starts_with("<?xml ") || remark.starts_with("<?info ");
    });
    root.remarks.insert(root.remarks.begin(), remarks.begin(), remarks.end());
    std::ranges::move(xml::remarksIn(xml.epilogue()), std::back_inserter(root.remarks));
}

bool hasOnlyUnicodeRemarks(const Record& record)
{
    return std::ranges::all_of(record.remarks, isValidUtf8) &&
           std::ranges::all_of(record.children, hasOnlyUnicodeRemarks);
}

} // namespace

Result<Conversion> convert(const Document& skeleton, Dialect dialect)
{
    if (dialect == skeleton.dialect())
        return parseDocument(skeleton.toBytes()).map([](Document copy) {
            return Conversion{std::move(copy)};
        });

    auto root = capture(skeleton.root());
    if (!root)
        return fail(root.error());
    root->name.clear();
    addOuterRemarks(skeleton.xml(), *root);
    if (!hasOnlyUnicodeRemarks(*root))
        return fail(Text::tr(
            "A comment is in an encoding that cannot be carried over, probably a Windows code page. Save the file as UTF-8 first."));

    QStringList inferred = inferredSpellings(*root, dialect);
    if (dialect == Dialect::Schema && skeleton.isSkeleton()) {
        addBookkeeping(skeleton, root->find(key::bones)->children);
        // Their width depends on the game, which a Standard file does not state.
        inferred << QStringLiteral("Bone.Index") << QStringLiteral("Bone.ChildBoneCount");
    } else if (auto owners = checkOwners(skeleton); !owners) {
        return fail(owners.error());
    }
    auto document = makeDocument(*root, dialect, toolkitInfo(skeleton.xml(), "toolVersion"));
    if (!document)
        return fail(
            Text::tr("The file holds a class name that the %1 dialect cannot spell.").arg(nameOf(dialect)));
    return Conversion{std::move(*document), inferred};
}

QStringList inferredSpellings(const Record& record, Dialect dialect)
{
    QStringList names;
    collectInferred(record, dialect, names);
    return names;
}

void setOwner(Record& modifier, ObjectId bone)
{
    if (modifier.type == FieldType::Object && !modifier.find(key::owner))
        modifier.children.insert(modifier.children.begin(),
                                 makeRecord(*findClass(key::modifier)->find(key::owner)));
    modifier.set(key::owner, uint64_t(bone));
}

void setCounts(Record& bone, FieldType width, int index, int descendants)
{
    for (const auto& [name, count] :
         {std::pair(key::index, index), std::pair(key::descendantCount, descendants)}) {
        if (!bone.find(name))
            bone.children.push_back(makeRecord(*findClass(key::bone)->find(name)));
        bone.find(name)->type = width;
        bone.set(name, int64_t(count));
    }
}

FieldType countWidth(FieldSet fieldSet, int boneCount)
{
    return fieldSet == FieldSet::BeforeUnity && boneCount <= UINT8_MAX ? FieldType::UInt8 : FieldType::UInt16;
}

} // namespace rigsmith::anvil
