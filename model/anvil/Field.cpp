#include "model/anvil/Field.h"

#include "model/anvil/Document.h"
#include "model/anvil/Syntax.h"
#include "model/core/Text.h"

namespace rigsmith::anvil {
namespace {

using xml::NodeId;

xml::RawAttribute attributeAt(const xml::Document& xml, NodeId node, int ordinal)
{
    xml::AttributeScanner scanner(xml.node(node).startTag);
    while (ordinal-- > 0)
        scanner.next();
    return scanner.next().value_or(xml::RawAttribute{});
}

bool canStandFor(FieldType stored, FieldType known)
{
    if (isInteger(stored) && isInteger(known))
        return true;
    return stored == known || (componentCount(stored) == 4 && componentCount(known) == 4);
}

/// Nearly every number stands alone between its tags, and then needs no unescaping.
std::optional<double> realIn(const xml::Document& xml, NodeId node)
{
    const auto number = parseReal(xml.node(node).tail);
    return number ? number : parseReal(xml.text(node));
}

Value readComponents(const xml::Document& xml, const Field& field)
{
    const std::vector<NodeId> nodes = componentNodes(field);
    Numbers numbers;
    numbers.reserve(nodes.size());
    for (const NodeId node : nodes) {
        const auto number = realIn(xml, node);
        if (!number)
            return Unreadable{xml.text(node)};
        numbers.push_back(*number);
    }
    if (numbers.size() != componentCount(field.type()))
        return Unreadable{displayValue(field.type(), numbers).toStdString()};
    return storedAs(field.type(), std::move(numbers));
}

Value readByteList(const xml::Document& xml, NodeId list)
{
    std::string bytes;
    for (const NodeId item : xml.children(list)) {
        if (const auto plain = parsePlain<uint8_t>(xml.node(item).tail)) {
            bytes.push_back(char(*plain));
            continue;
        }
        Value byte = parseValue(FieldType::UInt8, xml.text(item));
        if (std::holds_alternative<Unreadable>(byte))
            return byte;
        bytes.push_back(char(toInteger(byte)));
    }
    return QByteArray::fromStdString(bytes);
}

} // namespace

Field::Field(const Document& document, NodeId node, const FieldInfo* info)
    : m_document(&document),
      m_info(info),
      m_node(node),
      m_type(document.syntax().shapeOf(document.xml(), node).type)
{
}

Field Field::ofBlob(const Document& document)
{
    Field field = document.blobField();
    field.m_slot = {document.blob(), &document.blob()->root};
    field.m_type = FieldType::List;
    field.m_info = nullptr;
    field.m_isInReflex3 = true;
    return field;
}

Field Field::slotField(const Slot& slot, const FieldInfo* info) const
{
    Field field;
    field.m_document = m_document;
    field.m_info = info;
    field.m_node = m_node;
    field.m_type = slot.type;
    field.m_isItem = m_type == FieldType::List;
    field.m_isInReflex3 = true;
    field.m_slot = {m_slot, &slot};
    return field;
}

const FieldInfo* Field::infoFor(const ClassInfo* known, std::string_view fieldName) const
{
    const FieldInfo* info = known ? known->find(fieldName) : nullptr;
    return info || !m_isInReflex3 ? info : findReflex3Field(fieldName);
}

bool Field::contains(const Field& other) const
{
    if (m_slot)
        return other.m_slot && other.m_slot->offset >= m_slot->offset &&
               other.m_slot->offset + other.m_slot->size <= m_slot->offset + m_slot->size;
    return isAttribute() ? *this == other : m_document->xml().isInside(other.m_node, m_node);
}

bool Field::operator==(const Field& other) const
{
    const auto place = [](const Slot* slot) {
        return slot ? std::tuple(slot->offset, slot->type, slot->className)
                    : std::tuple(qsizetype(-1), FieldType::Unknown, std::string_view());
    };
    return m_node == other.m_node && m_attribute == other.m_attribute && m_document == other.m_document &&
           place(slot()) == place(other.slot());
}

NodeId Field::body() const
{
    const bool mayBeWrapped =
        m_type == FieldType::Object || m_type == FieldType::Link || m_type == FieldType::Reference;
    return mayBeWrapped && !isAttribute() && !m_slot
               ? m_document->syntax().shapeOf(m_document->xml(), m_node).body
               : m_node;
}

std::string_view Field::storedName() const
{
    if (!*this || m_isItem)
        return {};
    if (m_slot)
        return m_slot->name;
    const xml::Document& xml = m_document->xml();
    if (isAttribute())
        return attributeAt(xml, m_node, m_attribute).name;
    if (const auto name = xml.rawAttribute(m_node, "Name"))
        return *name;
    return m_type == FieldType::Object ? className() : xml.tag(m_node);
}

std::string_view Field::name() const
{
    const std::string_view stored = storedName();
    return m_info && m_info->isCalled(stored) ? m_info->name : stored;
}

Unit Field::unit() const
{
    if (!m_info || m_info->unit != Unit::RampAngle)
        return m_info ? m_info->unit : Unit::None;
    // A ramp ends within half a turn, so a number above pi can only be degrees.
    const auto isDegrees = [](const Field& field) {
        return field.m_info && field.m_info->unit == Unit::RampAngle && field.number() > pi + 1e-3;
    };
    return std::ranges::any_of(parent().children(), isDegrees) ? Unit::Degrees : Unit::Radians;
}

int Field::line() const
{
    return *this ? m_document->xml().lineOf(m_node) : 0;
}

Value Field::value() const
{
    if (!*this || isContainer(m_type))
        return {};
    if (m_slot) {
        const auto blob = m_document->blob();
        return blob ? readSlot(blob->bytes, *m_slot) : Value();
    }

    const xml::Document& xml = m_document->xml();
    if (isAttribute())
        return parseValue(m_type, xml::unescape(attributeAt(xml, m_node, m_attribute).value));
    if (xml.hasChildren(m_node) && componentCount(m_type) > 0)
        return readComponents(xml, *this);
    if (xml.hasChildren(m_node) && m_type == FieldType::Bytes)
        return readByteList(xml, m_node);
    const std::string text = xml.text(body());
    if ((m_type == FieldType::Link || m_type == FieldType::Reference) && trimmed(text).empty())
        return uint64_t(0);
    return parseValue(m_type, text);
}

std::string Field::label() const
{
    if (isAttribute() || (m_type != FieldType::Hash && m_type != FieldType::Enum))
        return {};
    return m_document->xml().attribute(m_node, m_document->syntax().labelAttribute(m_type));
}

Field Field::attributeField(int ordinal, FieldType type, const FieldInfo* info) const
{
    Field field;
    field.m_document = m_document;
    field.m_info = info;
    field.m_node = body();
    field.m_attribute = ordinal;
    field.m_isInReflex3 = m_isInReflex3;
    field.m_type = type;
    return field;
}

void Field::addAttributeFields(std::vector<Field>& fields, const ClassInfo* known) const
{
    xml::AttributeScanner scanner(m_document->xml().node(body()).startTag);
    for (int ordinal = 0; const auto attribute = scanner.next(); ++ordinal) {
        if (isStructural(attribute->name))
            continue;
        const FieldInfo* info = infoFor(known, attribute->name);
        const bool isFlag =
            equalIgnoringCase(attribute->value, "true") || equalIgnoringCase(attribute->value, "false");
        const FieldType guess = isFlag ? FieldType::Bool : FieldType::Unknown;
        fields.push_back(
            attributeField(ordinal, info && !isContainer(info->type) ? info->type : guess, info));
    }
}

void Field::bindByOrder(std::vector<Field>& fields, const ClassInfo& known)
{
    auto from = fields.begin();
    for (const FieldInfo& info : known.fields) {
        auto found = std::ranges::find(fields, &info, &Field::m_info);
        if (found == fields.end() && info.hasOurName()) {
            found = std::find_if(from, fields.end(), [&](const Field& field) {
                return !field.m_info && canStandFor(field.m_type, info.type);
            });
            if (found != fields.end())
                found->m_info = &info;
        }
        // The table knows the order only of the fields whose names it does not know.
        if (found != fields.end() && info.hasOurName())
            from = found + 1;
    }
}

std::vector<Field> Field::children() const
{
    std::vector<Field> fields;
    if (m_slot) {
        const ClassInfo* known = classInfo();
        fields.reserve(m_slot->children.size());
        for (const Slot& child : m_slot->children)
            fields.push_back(
                slotField(child, m_type == FieldType::List ? m_info : infoFor(known, child.name)));
    } else if (m_type == FieldType::List) {
        for (const NodeId node : m_document->xml().children(m_node))
            fields.push_back(item(node));
    } else if (m_type == FieldType::Object) {
        const ClassInfo* known = classInfo();
        fields.reserve(known ? known->fields.size() : 0);
        addAttributeFields(fields, known);
        std::span<const FieldInfo> ahead = known ? std::span(known->fields) : std::span<const FieldInfo>();
        for (const NodeId node : m_document->xml().children(body())) {
            Field& field = fields.emplace_back(*m_document, node);
            // Files nearly always have the table's order.
            const std::string_view stored = field.storedName();
            const auto expected =
                std::ranges::find_if(ahead, [&](const FieldInfo& info) { return info.isCalled(stored); });
            field.m_info = expected == ahead.end() ? infoFor(known, stored) : &*expected;
            ahead = expected == ahead.end() ? ahead : std::span(expected + 1, ahead.end());
            // Of two rows for one name, the one that is a list stands for a list.
            if (field.m_type == FieldType::List && !ahead.empty() && ahead.front().isCalled(stored))
                field.m_info = &ahead.front();
            field.m_isInReflex3 =
                m_isInReflex3 || (m_node == xml::Document::root() && stored.starts_with("Reflex3"));
            // How Reflex3's XML is spelled is unknown, so there the table says what a bare element holds.
            if (m_isInReflex3 && field.m_info && field.m_info->type != FieldType::Object &&
                !m_document->xml().rawAttribute(node, key::id) &&
                (field.m_type == FieldType::Unknown ||
                 (field.m_type == FieldType::Object && field.m_info->type == FieldType::List)))
                field.m_type = field.m_info->type;
        }
        if (known && !m_isInReflex3 && !std::ranges::all_of(fields, &Field::m_info))
            bindByOrder(fields, *known);
    }
    return fields;
}

Field Field::operator[](std::string_view fieldName) const
{
    if (m_slot && m_type == FieldType::Object) {
        const auto child = std::ranges::find(m_slot->children, fieldName, &Slot::name);
        return child == m_slot->children.end() ? Field() : slotField(*child, infoFor(classInfo(), fieldName));
    }
    const Field found = findField(children(), fieldName);
    return !found && fieldName == key::id ? idField() : found;
}

Field Field::item(NodeId node) const
{
    Field field(*m_document, node, m_info);
    field.m_isItem = true;
    field.m_isInReflex3 = m_isInReflex3;
    return field;
}

std::optional<FieldType> Field::plainItemType() const
{
    const auto stated =
        m_document->syntax().plainTypeNamed(m_document->xml().rawAttribute(m_node, "Type").value_or(""));
    return stated || !m_info ? stated : schemaSyntax().plainTypeNamed(m_info->itemType);
}

Field Field::parent() const
{
    for (Field holder = m_slot ? ofBlob(*m_document) : Field(); holder;) {
        const std::vector<Field> fields = holder.children();
        if (std::ranges::count(fields, *this) > 0)
            return holder;
        const auto next = std::ranges::find_if(fields, [this](const Field& field) {
            return isContainer(field.m_type) && field.contains(*this);
        });
        holder = next == fields.end() ? Field() : *next;
    }
    const xml::Document& xml = m_document->xml();
    if (m_slot)
        return {};
    if (!isAttribute() && xml.node(m_node).parent == NodeId::None)
        return {};
    // What the table knows of a field depends on all that holds it, so the way leads down from the root.
    const NodeId holder = isAttribute() ? m_node : xml.node(m_node).parent;
    Field field = m_document->root();
    while (field && field.body() != holder) {
        NodeId step = holder;
        while (step != NodeId::None && xml.node(step).parent != field.body())
            step = xml.node(step).parent;
        if (step == NodeId::None)
            return {};
        if (field.m_type == FieldType::List) {
            field = field.item(step);
        } else {
            const std::vector<Field> fields = field.children();
            const auto next = std::ranges::find(fields, step, &Field::m_node);
            field = next == fields.end() ? Field() : *next;
        }
    }
    return field;
}

std::string_view Field::className() const
{
    if (m_slot)
        return m_slot->className;
    return m_type == FieldType::Object ? m_document->syntax().classOf(m_document->xml(), body())
                                       : std::string_view();
}

const ClassInfo* Field::classInfo() const
{
    if (m_type != FieldType::Object)
        return nullptr;
    const ClassInfo* known = findClass(className());
    return known || !m_info ? known : findClass(m_info->target);
}

Field Field::idField() const
{
    if (m_type != FieldType::Object || m_slot)
        return {};
    xml::AttributeScanner scanner(m_document->xml().node(body()).startTag);
    for (int ordinal = 0; const auto attribute = scanner.next(); ++ordinal) {
        if (attribute->name == key::id)
            return attributeField(ordinal, FieldType::UInt64, nullptr);
    }
    return {};
}

Field findField(std::span<const Field> fields, std::string_view name)
{
    for (const Field& field : fields) {
        if (!field.isItem() && field.info() && field.info()->isCalled(name))
            return field;
    }
    const auto found = std::ranges::find_if(fields, [&](const Field& field) {
        return (!field.info() || field.info()->hasOurName()) && field.storedName() == name;
    });
    return found == fields.end() ? Field() : *found;
}

void visitFields(const Field& field, const std::function<void(const Field&)>& visitor)
{
    visitor(field);
    for (const Field& child : field.children())
        visitFields(child, visitor);
}

void searchFields(const Field& field, const std::function<bool(const Field&)>& visitor)
{
    if (!visitor(field))
        return;
    for (const Field& child : field.children())
        searchFields(child, visitor);
}

std::vector<NodeId> componentNodes(const Field& field)
{
    const xml::Document& xml = field.document().xml();
    std::vector<NodeId> nodes;
    if (field.isAttribute())
        return nodes;
    nodes.reserve(componentCount(field.type()));
    for (NodeId node = xml.node(field.node()).firstChild; node != NodeId::None;
         node = xml.following(node, field.node())) {
        if (!xml.hasChildren(node))
            nodes.push_back(node);
    }
    const auto place = [&](NodeId node) {
        const std::string_view tag = xml.tag(node);
        return tag.size() == 1 && tag[0] >= 'W' && tag[0] <= 'Z' ? (tag[0] - 'W' + 3) % 4 : 4;
    };
    if (nodes.size() <= 4 && !std::ranges::is_sorted(nodes, {}, place))
        std::ranges::stable_sort(nodes, {}, place);
    return nodes;
}

} // namespace rigsmith::anvil
