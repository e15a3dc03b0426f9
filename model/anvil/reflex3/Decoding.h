#pragma once

#include "model/anvil/Blob.h"

namespace rigsmith::reflex3 {

inline constexpr uint8_t physicsRecordType = 21;
/// A record of this type belongs with the one after it.
inline constexpr uint8_t prefixRecordType = 23;

/// Never fails: what cannot be read for certain becomes one fixed run at the end, and Blob::trouble says why.
anvil::Blob decode(const QByteArray& bytes);

/// Whether the item at `position` of a blob's records belongs with the next.
bool isPrefixRecord(const anvil::Blob& blob, size_t position);
/// The offset of the record at `position`, or of its prefix if it has one. Past the last, the end.
qsizetype startOfRecord(const anvil::Blob& blob, size_t position);

/// What a blob of that format holds when it has no records.
QByteArray emptyBlob(anvil::Blob::Format format);

} // namespace rigsmith::reflex3
