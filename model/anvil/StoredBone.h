#pragma once

#include "model/anvil/Field.h"

#include <QStringList>

namespace rigsmith::anvil {

/// What a bone's own element says.
struct StoredBone {
    BoneId id = BoneId::None;
    /// Differs between documents, and after any change inside the element, except from one sound global
    /// transform to another: moving a bone does that to all below it, and nothing is worked out from them.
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

    struct GlobalNodes {
        xml::NodeId position;
        xml::NodeId rotation;
    };
    /// Only where the global transform is sound: finite, of unit length, and in elements of its own.
    std::optional<GlobalNodes> globalNodes;
};

StoredBone readBone(const Field& bone);
/// After a change to nothing but `node`, which is one of the bone's `globalNodes`.
void rereadGlobal(const Document& document, xml::NodeId node, StoredBone& bone);

} // namespace rigsmith::anvil
