#pragma once

#include "model/anvil/BoneTable.h"
#include "model/anvil/Field.h"
#include "model/anvil/Names.h"
#include "model/anvil/ValueText.h"
#include "model/anvil/reflex3/Constraints.h"
#include "model/xml/Document.h"

namespace rigsmith::anvil {

class Syntax;

/// A toolkit XML file. The XML is the truth; fields and bones are views of it.
class Document {
public:
    /// Takes a file of any class. See Loading.h for the ways in that check what it is.
    Document(xml::Document xml, Dialect dialect);

    const xml::Document& xml() const { return m_xml; }
    xml::Document& xml() { return m_xml; }
    QByteArray toBytes() const { return m_xml.toBytes(); }

    Dialect dialect() const { return m_dialect; }
    const Syntax& syntax() const;
    NumberStyle numberStyle() const { return m_numberStyle; }
    /// Judged from the fields that the file has.
    FieldSet fieldSet() const;

    const NameList& names() const { return *m_names; }
    void setNames(std::shared_ptr<const NameList> names);

    Field root() const { return {*this, xml::Document::root()}; }
    bool isSkeleton() const { return root().className() == key::skeleton; }
    /// Whether its SkeletonType is that of add-ons.
    bool isCustom() const { return root()[key::skeletonType].integer() == customSkeletonType; }
    Field field(BoneId bone) const { return {*this, nodeOf(bone)}; }
    /// The bone that a field lies in, or None.
    BoneId boneAround(const Field& field) const;

    /// The skeleton's Reflex3 data, the bytes in it if it is a blob, and those bytes decoded. Each may be
    /// missing.
    Field reflex3() const;
    Field blobField() const;
    std::shared_ptr<const Blob> blob() const;

    /// Valid until the next change. See reflex3::constraintsOf.
    const std::vector<reflex3::Constraint>& constraints() const;

    /// The bones as they are now. The table is never changed: after an edit there is a new one, for which
    /// only the changed bones are read again. Empty for a file that is no skeleton.
    std::shared_ptr<const BoneTable> bones() const;

private:
    BoneId boneAround(xml::NodeId node) const;
    /// `nodes` are the elements that have changed since the table was made.
    void updateBones(std::span<const xml::NodeId> nodes) const;

    xml::Document m_xml;
    Dialect m_dialect;
    NumberStyle m_numberStyle;
    xml::NodeId m_boneList = xml::NodeId::None;
    std::shared_ptr<const NameList> m_names = NameList::builtIn();
    mutable std::shared_ptr<const BoneTable> m_bones;
    mutable std::shared_ptr<const Blob> m_blob;
    mutable xml::Revision m_blobRevision;
    mutable std::vector<reflex3::Constraint> m_constraints;
    mutable xml::Revision m_constraintsRevision;
};

/// "Standard" or "Schema-Based"
QString nameOf(Dialect dialect);

} // namespace rigsmith::anvil
