#pragma once

#include "model/anvil/Blob.h"

namespace rigsmith::reflex3 {

inline constexpr uint8_t physicsRecordType = 21;

/// Never fails: what cannot be read for certain becomes one fixed run at the end, and Blob::trouble says why.
anvil::Blob decode(const QByteArray& bytes);

/// What a blob of that format holds when it has no records.
QByteArray emptyBlob(anvil::Blob::Format format);

} // namespace rigsmith::reflex3
