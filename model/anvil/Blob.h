#pragma once

#include "model/anvil/ClassTable.h"

namespace rigsmith::anvil {

/// A field that is stored in a run of bytes, little-endian.
struct Slot {
    std::string_view name; ///< Empty for a list's item.
    FieldType type = FieldType::Bytes;
    qsizetype offset = 0;
    qsizetype size = 0;
    std::string_view className;
    std::vector<Slot> children;
    bool isFixed = false;       ///< It cannot be changed, moved or removed.
    qsizetype gatedSize = 0;    ///< For a flag: the bytes that follow it only while it is set.
    qsizetype countOffset = -1; ///< For a list: where its length is stored, if it is.
    FieldType countType = FieldType::UInt8;
};

/// Reflex3's bytes, and as much of their layout as could be made out.
struct Blob {
    enum class Format { Unknown, Container, Odyssey, Breakpoint };

    /// A cache that the game must rebuild after any change.
    struct StateBuffer {
        qsizetype sizeOffset;
        qsizetype offset;
        qsizetype size;
    };

    QByteArray bytes;
    Format format = Format::Unknown;
    Slot root;
    std::vector<StateBuffer> stateBuffers;
    QString trouble; ///< Why the last part could not be read; empty if all could.
};

/// Nothing where the slot lies outside `bytes`.
Value readSlot(const QByteArray& bytes, const Slot& slot);
QByteArray encodeValue(FieldType type, const Value& value);

/// A change to a blob: `size` bytes at `offset` give way to `bytes`.
struct Splice {
    qsizetype offset;
    qsizetype size;
    QByteArray bytes;
};

/// Only the numbers that differ are written, so a NaN keeps its bits.
Splice spliceFor(const Blob& blob, const Slot& slot, const Value& value);
/// For a list that gains or loses items.
std::vector<Splice> recount(const Slot& list, int change);
/// The splices may not overlap. If they change anything, the state buffers are dropped too.
QByteArray spliced(const Blob& blob, std::vector<Splice> splices);

} // namespace rigsmith::anvil
