#pragma once

#include "model/anvil/Blob.h"

#include <functional>
#include <memory>

namespace rigsmith::anvil {

class Document;

/// A named, typed view of part of a document, the same in both dialects. Cheap to copy.
/// It reads the document as it is now, and stays valid while its element is there.
/// A missing field is false, has no children and holds nothing, so look-ups can be chained.
class Field {
public:
    Field() = default;
    Field(const Document& document, xml::NodeId node, const FieldInfo* info = nullptr);

    /// The records in a document's Reflex3 bytes, as a list. Such fields hold until the bytes change length.
    static Field ofBlob(const Document& document);

    explicit operator bool() const { return m_document != nullptr; }
    bool operator==(const Field& other) const;

    const Document& document() const { return *m_document; }
    FieldType type() const { return m_type; }
    /// The table's name where it knows the field's own, else the file's. Empty for a list's item.
    std::string_view name() const;
    /// What the table knows of it, or null. A list's item has its list's.
    const FieldInfo* info() const { return m_info; }
    Role role() const { return m_info ? m_info->role : Role::Data; }
    /// Whether the file calls it by a name that we made up.
    bool hasOurName() const { return m_info && m_info->hasOurName() && m_info->isCalled(storedName()); }
    Unit unit() const;
    int line() const;

    Value value() const;
    double number() const { return toDouble(value()); }
    int64_t integer() const { return toInteger(value()); }
    ObjectId link() const { return ObjectId(integer()); }
    NameHash hash() const { return NameHash(integer()); }
    /// The name that the file shows beside a hash or an enum's number.
    std::string label() const;

    /// An object's fields, or a list's items.
    std::vector<Field> children() const;
    /// By its name in either dialect. Where the table's name is our own, by its order and type.
    Field operator[](std::string_view fieldName) const;
    /// The item of this list that is the element `node`.
    Field item(xml::NodeId node) const;
    /// The type of a list's items, where the file states it and they hold plain values.
    std::optional<FieldType> plainItemType() const;
    /// The object or list that holds it.
    Field parent() const;
    bool isItem() const { return m_isItem; }
    /// Whether it is an item of a bone's list of modifiers.
    bool isModifier() const { return m_isItem && m_info && m_info->name == key::modifiers; }

    std::string_view className() const;
    /// For a modifier of an unknown class, the fields that all modifiers have.
    const ClassInfo* classInfo() const;
    Field idField() const;
    ObjectId objectId() const { return idField().link(); }

    /// Whether `other` is this field or lies below it.
    bool contains(const Field& other) const;
    bool isInReflex3() const { return m_isInReflex3; }
    /// Null for a field that is stored as XML.
    const Slot* slot() const { return m_slot.get(); }

    xml::NodeId node() const { return m_node; }
    /// The element, at or below node(), that has the value, fields or items.
    xml::NodeId body() const;
    bool isAttribute() const { return m_attribute >= 0; }
    /// As the file spells it.
    std::string_view storedName() const;

private:
    Field attributeField(int ordinal, FieldType type, const FieldInfo* info) const;
    void addAttributeFields(std::vector<Field>& fields, const ClassInfo* known) const;
    Field slotField(const Slot& slot, const FieldInfo* info) const;
    const FieldInfo* infoFor(const ClassInfo* known, std::string_view fieldName) const;
    static void bindByOrder(std::vector<Field>& fields, const ClassInfo& known);

    const Document* m_document = nullptr;
    const FieldInfo* m_info = nullptr;
    xml::NodeId m_node = xml::NodeId::None;
    int m_attribute = -1; ///< Its place among the element's attributes.
    FieldType m_type = FieldType::Unknown;
    bool m_isItem = false;
    bool m_isInReflex3 = false;
    std::shared_ptr<const Slot> m_slot; ///< Shares in its blob.
};

/// The field of that name among an object's children(). Quicker than [] for several look-ups.
Field findField(std::span<const Field> fields, std::string_view name);

/// Calls `visitor` on `field` and then on everything below it.
void visitFields(const Field& field, const std::function<void(const Field&)>& visitor);

/// The same, but `visitor` returns whether to go on below the field that it was given.
void searchFields(const Field& field, const std::function<bool(const Field&)>& visitor);

/// The elements that hold the numbers of a vector, in order; none where they are one text.
std::vector<xml::NodeId> componentNodes(const Field& field);

} // namespace rigsmith::anvil
