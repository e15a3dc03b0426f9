#include "model/anvil/SkeletonBuilder.h"

#include "model/anvil/Conversion.h"
#include "model/anvil/Loading.h"

#include <QRandomGenerator>

namespace rigsmith::anvil {
namespace {

void numberObjects(Record& record, uint64_t& lastId)
{
    if (record.type == FieldType::Object && record.id == ObjectId::None)
        record.id = ObjectId(++lastId);
    for (Record& child : record.children)
        numberObjects(child, lastId);
}

} // namespace

ObjectId freshFileId()
{
    constexpr uint64_t start = 700'000'000'000'000;
    constexpr uint64_t room = 1'000'000;
    return ObjectId(start + room * QRandomGenerator::global()->bounded(100'000'000U));
}

uint32_t keyFor(const BoneTable& bones)
{
    std::string outline;
    for (const Bone& bone : bones)
        outline += std::to_string(uint32_t(bone.hash)) + '<' + std::to_string(bone.parent) + ' ';
    return uint32_t(hashOf(outline));
}

SkeletonBuilder::SkeletonBuilder(ObjectId fileId, FieldSet fieldSet)
    : m_fieldSet(fieldSet), m_skeleton(makeRecord(*findClass(key::skeleton), fieldSet))
{
    m_skeleton.id = fileId;
}

int SkeletonBuilder::addBone(const QString& name, int parent, const Transform& world)
{
    const int number = size();
    const Name parsed = parseName(name).value();
    const Transform local = parent < 0 ? world : inverse(worldOf(parent)) * world;
    const ObjectId parentId = parent < 0 ? ObjectId::None : m_stored[parent].objectId;
    const auto id = ObjectId(uint64_t(m_skeleton.id) + 1 + uint64_t(number));
    m_stored.push_back({.id = BoneId(number),
                        .objectId = id,
                        .hash = parsed.hash,
                        .parentLink = parentId,
                        .storedGlobal = world});

    Record& record = m_bones.emplace_back(makeRecord(*findClass(key::bone), m_fieldSet));
    record.id = id;
    record.set(key::boneName, uint64_t(parsed.hash));
    if (hashOf(parsed.text) == parsed.hash)
        record.find(key::boneName)->label = parsed.text.toStdString();
    record.set(key::parent, uint64_t(parentId));
    record.set(key::mirror, uint64_t(id));
    record.set(key::globalPosition, withoutNoise(numbersOf(world.position)));
    record.set(key::globalRotation, withoutNoise(numbersOf(world.rotation)));
    record.set(key::localPosition, withoutNoise(numbersOf(local.position)));
    record.set(key::localRotation, withoutNoise(numbersOf(local.rotation)));

    return number;
}

void SkeletonBuilder::setMirrors(int a, int b)
{
    m_bones[a].set(key::mirror, linkTo(b));
    m_bones[b].set(key::mirror, linkTo(a));
}

Record& SkeletonBuilder::addModifier(int bone, std::string_view className)
{
    Record modifier = makeRecord(*findClass(className), m_fieldSet);
    setOwner(modifier, m_bones[bone].id);
    return m_bones[bone].find(key::modifiers)->children.emplace_back(std::move(modifier));
}

int SkeletonBuilder::find(const QString& name) const
{
    const auto found = std::ranges::find(m_stored, parseName(name).value_or(Name{}).hash, &StoredBone::hash);
    return found == m_stored.end() ? -1 : int(found - m_stored.begin());
}

Document SkeletonBuilder::build(Dialect dialect) const
{
    const BoneTable table(m_stored);
    Record root = m_skeleton;
    std::vector<Record>& items = root.find(key::bones)->children;
    for (const Bone& bone : table)
        setCounts(items.emplace_back(m_bones[bone.filePosition]), countWidth(m_fieldSet, size()), bone.index,
                  bone.descendants);
    root.set(key::rootBone, size() > 0 ? linkTo(0) : Value());
    root.set(key::skeletonKey, uint64_t(keyFor(table)));
    root.set(key::hierarchyKey, uint64_t(keyFor(table)));
    uint64_t lastId = uint64_t(root.id) + uint64_t(size());
    numberObjects(root, lastId);
    return makeDocument(root, dialect).value();
}

Document newSkeleton(Dialect dialect, FieldSet fieldSet)
{
    SkeletonBuilder builder(freshFileId(), fieldSet);
    builder.addBone(QStringLiteral("Reference"), -1, {});
    return builder.build(dialect);
}

} // namespace rigsmith::anvil
