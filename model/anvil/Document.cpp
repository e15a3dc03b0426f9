#include "model/anvil/Document.h"

#include "model/anvil/Syntax.h"
#include "model/core/Parallel.h"
#include "model/core/Text.h"
#include "model/reflex3/Decoding.h"

namespace rigsmith::anvil {
namespace {

using xml::NodeId;

/// Goes by the first number that shows each habit.
NumberStyle numberStyleOf(const Document& document)
{
    constexpr int elementsToTry = 2000;
    const xml::Document& xml = document.xml();
    std::optional<bool> comma;
    std::optional<bool> widened;
    NodeId node = xml::Document::root();
    for (int i = 0; i < elementsToTry && node != NodeId::None && !(comma && widened);
         ++i, node = xml.following(node)) {
        const FieldType type = document.syntax().shapeOf(xml, node).type;
        const bool isTuple = componentCount(type) == 4;
        if (xml.hasChildren(node) || !(isTuple || isReal(type) || xml.tag(node).size() == 1))
            continue;
        const std::string text = xml.text(node);
        for (const std::string_view part : splitTuple(text, isTuple ? 4 : 1)) {
            const auto number = parseReal(part);
            if (!number || part.find_first_of(".,") == std::string_view::npos)
                continue;
            comma = comma.value_or(contains(part, ","));
            const double stored = toDouble(storedAs(FieldType::Float, *number));
            if (isTuple && !widened && parseReal(spellFloat(stored)) != stored)
                widened = parseReal(spellFloat(stored)) != number;
        }
    }
    return {comma.value_or(false), widened.value_or(true)};
}

} // namespace

Document::Document(xml::Document xml, Dialect dialect)
    : m_xml(std::move(xml)), m_dialect(dialect), m_numberStyle(numberStyleOf(*this))
{
    if (const Field list = root()[key::bones]; isSkeleton() && list.type() == FieldType::List)
        m_boneList = list.node();
}

const Syntax& Document::syntax() const
{
    return Syntax::of(m_dialect);
}

FieldSet Document::fieldSet() const
{
    const auto table = bones();
    const Field bone = table->size() > 0 ? field((*table)[0].id) : Field();
    if (bone[key::mirroringTag])
        return FieldSet::Syndicate;
    const bool isWide = bone[key::dependencies] || bone[key::index].type() == FieldType::UInt16;
    return isWide || root()[key::hierarchyKey] || reflex3() ? FieldSet::Unity : FieldSet::BeforeUnity;
}

void Document::setNames(std::shared_ptr<const NameList> names)
{
    m_names = std::move(names);
    m_bones.reset();
}

Field Document::reflex3() const
{
    const std::vector<Field> fields = root().children();
    const auto found = std::ranges::find_if(fields, &Field::isInReflex3);
    return found == fields.end() ? Field() : *found;
}

Field Document::blobField() const
{
    const Field store = reflex3();
    Field bytes = store.type() == FieldType::Bytes ? store : store[key::binaryData];
    return bytes.type() == FieldType::Bytes ? bytes : Field();
}

std::shared_ptr<const Blob> Document::blob() const
{
    if (m_blobRevision == m_xml.revision())
        return m_blob;
    m_blobRevision = m_xml.revision();
    const Value value = blobField().value();
    if (const auto* bytes = std::get_if<QByteArray>(&value); !bytes)
        m_blob.reset();
    else if (!m_blob || m_blob->bytes != *bytes)
        m_blob = std::make_shared<const Blob>(reflex3::decode(*bytes));
    return m_blob;
}

BoneId Document::boneAround(NodeId node) const
{
    while (node != NodeId::None && m_xml.node(node).parent != m_boneList)
        node = m_xml.node(node).parent;
    return m_boneList == NodeId::None ? BoneId::None : BoneId(node);
}

BoneId Document::boneAround(const Field& field) const
{
    return boneAround(field.node());
}

std::shared_ptr<const BoneTable> Document::bones() const
{
    const std::vector<NodeId> touched = m_xml.takeTouched();
    if (m_bones && touched.empty())
        return m_bones;

    std::unordered_set<BoneId> stale;
    for (const NodeId node : touched) {
        if (m_bones && m_xml.exists(node))
            stale.insert(boneAround(node));
    }
    // A bone that comes, goes or changes its place touches the list, or its neighbours in it.
    const bool isSameList =
        m_bones && std::ranges::none_of(touched, [this](NodeId node) {
            return node == m_boneList || (m_xml.exists(node) && m_xml.node(node).parent == m_boneList);
        });
    m_bones = std::make_shared<const BoneTable>(readBones(stale, isSameList));
    return m_bones;
}

BoneTable Document::readBones(const std::unordered_set<BoneId>& stale, bool isSameList) const
{
    const auto readInto = [this](std::vector<StoredBone>& bones) {
        std::vector<StoredBone*> unread;
        for (StoredBone& bone : bones) {
            if (bone.revision == 0)
                unread.push_back(&bone);
        }
        forEachInParallel(unread.size(), [&](size_t i) {
            if (const Field item = field(unread[i]->id); item.className() == key::bone)
                *unread[i] = readBone(item);
        });
        std::erase_if(bones, [](const StoredBone& bone) { return bone.revision == 0; });
    };
    if (isSameList) {
        std::vector<StoredBone> changed;
        for (const BoneId id : stale) {
            if (m_bones->find(id))
                changed.push_back({id});
        }
        const size_t count = changed.size();
        readInto(changed);
        if (auto updated = changed.size() == count ? m_bones->with(changed) : std::nullopt)
            return std::move(*updated);
    }
    if (m_boneList == NodeId::None)
        return {};
    std::vector<BoneId> listed;
    for (const NodeId node : m_xml.children(m_boneList))
        listed.push_back(BoneId(node));
    std::vector<StoredBone> stored;
    stored.reserve(listed.size());
    for (const BoneId id : listed) {
        const Bone* known = m_bones && !stale.contains(id) ? m_bones->find(id) : nullptr;
        stored.push_back(known ? StoredBone(*known) : StoredBone{id});
    }
    readInto(stored);
    return BoneTable(std::move(stored));
}

QString nameOf(Dialect dialect)
{
    return dialect == Dialect::Standard ? Text::tr("Standard") : Text::tr("Schema-Based");
}

} // namespace rigsmith::anvil
