#pragma once

#include "model/anvil/Field.h"
#include "model/xml/Document.h"

#include <QStringList>

namespace rigsmith::anvil {

/// What a bone's own element says.
struct StoredBone {
    BoneId id = BoneId::None;
    /// Differs between documents, and after any change inside the element except to its derived fields. An
    /// edit of one bone rewrites those of many others, and nothing is worked out from them.
    uint64_t revision = 0;
    ObjectId objectId = ObjectId::None;
    NameHash hash{};
    QString name; ///< The file's if it is a label for the hash, else the name list's, else hex.
    ObjectId parentLink = ObjectId::None;
    ObjectId mirrorLink = ObjectId::None;
    Transform storedLocal; ///< As it is, so perhaps not finite or not of unit length.
    Transform storedGlobal;
    std::optional<int64_t> storedIndex;
    std::optional<int64_t> storedDescendants;
    QStringList modifiers; ///< Their class names.

    /// The elements of the fields that follow from the hierarchy. The counts are None in the Standard
    /// dialect.
    struct DerivedNodes {
        xml::NodeId position;
        xml::NodeId rotation;
        xml::NodeId index;
        xml::NodeId descendants;
    };
    /// Only where all of them are sound: readable, finite, of unit length, and in elements of their own.
    std::optional<DerivedNodes> derivedNodes;

    /// The one of `derivedNodes` that `node` is or lies in; else None.
    xml::NodeId derivedFieldAt(const xml::Document& xml, xml::NodeId node) const;
};

StoredBone readBone(const Field& bone);
/// After a change to nothing but `node`, which is one of the bone's `derivedNodes`.
void rereadDerived(const Document& document, xml::NodeId node, StoredBone& bone);

} // namespace rigsmith::anvil
