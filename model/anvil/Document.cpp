#include "model/anvil/Document.h"

#include "model/anvil/Syntax.h"
#include "model/anvil/reflex3/Decoding.h"
#include "model/core/Text.h"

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
    if (bone[key::envInfluence])
        return FieldSet::Breakpoint;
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
    const Value value = blobField().value();
    if (const auto* bytes = std::get_if<QByteArray>(&value); !bytes)
        m_blob.reset();
    else if (!m_blob || m_blob->bytes != *bytes)
        m_blob = std::make_shared<const Blob>(reflex3::decode(*bytes));
    m_blobRevision = m_xml.revision();
    return m_blob;
}

const std::vector<reflex3::Constraint>& Document::constraints() const
{
    const bool hasMoved = !m_constraints.empty() && &m_constraints.front().field.document() != this;
    if (m_constraintsRevision != m_xml.revision() || hasMoved)
        m_constraints = reflex3::readConstraints(*this, m_constraints);
    m_constraintsRevision = m_xml.revision();
    return m_constraints;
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

QString nameOf(Dialect dialect)
{
    return dialect == Dialect::Standard ? Text::tr("Standard") : Text::tr("Schema-Based");
}

} // namespace rigsmith::anvil
