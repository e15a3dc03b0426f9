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

void Document::catchUp() const
{
    std::vector<NodeId> touched = m_xml.takeTouched();
    if (touched.empty())
        return;
    const auto concernsBlob = [this](NodeId node) {
        return m_xml.exists(node) &&
               (m_xml.node(node).parent == m_blobNode || m_xml.isInside(m_blobNode, node));
    };
    m_isBlobStale =
        m_isBlobStale || !m_blob || !m_xml.exists(m_blobNode) || std::ranges::any_of(touched, concernsBlob);
    if (m_touchedSinceBones.empty())
        m_touchedSinceBones = std::move(touched);
    else
        m_touchedSinceBones.insert(m_touchedSinceBones.end(), touched.begin(), touched.end());
}

std::shared_ptr<const Blob> Document::blob() const
{
    catchUp();
    if (!m_isBlobStale)
        return m_blob;
    const Field field = blobField();
    const Value value = field.value();
    if (const auto* bytes = std::get_if<QByteArray>(&value); !bytes)
        m_blob.reset();
    else if (!m_blob || m_blob->bytes != *bytes)
        m_blob = std::make_shared<const Blob>(reflex3::decode(*bytes));
    m_blobNode = field.node();
    m_isBlobStale = false;
    return m_blob;
}

const QByteArray* Document::knownBytesOf(const Field& field) const
{
    if (field.node() != m_blobNode || field.isAttribute())
        return nullptr;
    catchUp();
    return m_blob && !m_isBlobStale ? &m_blob->bytes : nullptr;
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
    catchUp();
    if (m_bones && m_touchedSinceBones.empty())
        return m_bones;
    const std::vector<NodeId> touched = std::exchange(m_touchedSinceBones, {});
    const auto updated = m_bones ? updateBones(touched) : nullptr;
    m_bones = updated ? updated : std::make_shared<const BoneTable>(readBones(touched));
    return m_bones;
}

std::span<const NodeId> Document::strayItems() const
{
    bones();
    return m_strayItems;
}

std::shared_ptr<const BoneTable> Document::updateBones(std::span<const NodeId> touched) const
{
    struct Change {
        bool position = false; ///< The global one, as is the next.
        bool rotation = false;
        bool other = false;
    };
    std::vector<Change> changes(size_t(m_bones->size()));
    const auto noteIfGlobal = [&](NodeId node, const Bone& bone) {
        const auto isIn = [&](NodeId field) { return node == field || m_xml.node(node).parent == field; };
        const bool isPosition = bone.globalNodes && isIn(bone.globalNodes->position);
        const bool isRotation = bone.globalNodes && isIn(bone.globalNodes->rotation);
        changes[bone.index].position |= isPosition;
        changes[bone.index].rotation |= isRotation;
        return isPosition || isRotation;
    };
    int last = 0;
    for (const NodeId node : touched) {
        if (!m_xml.exists(node))
            continue;
        // A bone that comes, goes or changes its place touches the list, or its neighbours in it.
        if (node == m_boneList || m_xml.node(node).parent == m_boneList)
            return nullptr;
        // Moving a bone goes through its descendants in their order.
        if ((last < m_bones->size() && noteIfGlobal(node, (*m_bones)[last])) ||
            (++last < m_bones->size() && noteIfGlobal(node, (*m_bones)[last])))
            continue;
        if (const Bone* bone = m_bones->find(boneAround(node))) {
            last = bone->index;
            changes[last].other |= !noteIfGlobal(node, *bone);
        }
    }
    std::vector<int> changed;
    for (int index = 0; index < m_bones->size(); ++index) {
        if (const Change& change = changes[index]; change.position || change.rotation || change.other)
            changed.push_back(index);
    }
    const auto reread = [&](int index, StoredBone& stored) {
        if (changes[index].other)
            stored = readBone(field(stored.id));
        if (changes[index].position && stored.globalNodes)
            rereadGlobal(*this, stored.globalNodes->position, stored);
        if (changes[index].rotation && stored.globalNodes)
            rereadGlobal(*this, stored.globalNodes->rotation, stored);
    };
    return changed.empty() ? m_bones : std::make_shared<const BoneTable>(m_bones->with(changed, reread));
}

BoneTable Document::readBones(std::span<const NodeId> touched) const
{
    if (m_boneList == NodeId::None)
        return {};
    std::unordered_set<BoneId> stale;
    for (const NodeId node : touched) {
        if (m_bones && m_xml.exists(node))
            stale.insert(boneAround(node));
    }
    std::vector<BoneId> listed;
    for (const NodeId node : m_xml.children(m_boneList))
        listed.push_back(BoneId(node));
    std::vector<StoredBone> stored(listed.size());
    forEachInParallel(listed.size(), [&](size_t i) {
        if (const Bone* known = m_bones && !stale.contains(listed[i]) ? m_bones->find(listed[i]) : nullptr)
            stored[i] = *known;
        else if (const Field item = field(listed[i]); item.className() == key::bone)
            stored[i] = readBone(item);
    });
    m_strayItems.clear();
    for (size_t i = 0; i < listed.size(); ++i) {
        if (stored[i].id == BoneId::None)
            m_strayItems.push_back(nodeOf(listed[i]));
    }
    std::erase_if(stored, [](const StoredBone& bone) { return bone.id == BoneId::None; });
    return BoneTable(std::move(stored));
}

const BoneCache<Mentions>& Document::mentions() const
{
    m_mentions.update(*bones(), [this](const Bone& bone) { return mentionsIn(field(bone.id)); });
    return m_mentions;
}

QString nameOf(Dialect dialect)
{
    return dialect == Dialect::Standard ? Text::tr("Standard") : Text::tr("Schema-Based");
}

} // namespace rigsmith::anvil
