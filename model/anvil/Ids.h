#pragma once

#include "model/xml/Node.h"

#include <QString>

namespace rigsmith {

/// The `ID` of an object in a file, which links refer to. A damaged file may use one twice.
enum class ObjectId : uint64_t { None = 0 };

/// The CRC-32 of a name. The game knows a bone by this alone.
enum class NameHash : uint32_t {};

/// Names a bone for the life of its document, whatever happens to its name, place or ObjectId.
enum class BoneId : uint32_t { None = UINT32_MAX };

enum class Dialect { Standard, Schema };

inline xml::NodeId nodeOf(BoneId bone)
{
    return xml::NodeId(bone);
}

inline QString toString(ObjectId id)
{
    return QString::number(qulonglong(id));
}

} // namespace rigsmith
