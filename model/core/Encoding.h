#pragma once

#include "model/core/Progress.h"

#include <QByteArray>

#include <string_view>

class QIODevice;

namespace rigsmith {

enum class Charset { Utf8, Utf16LittleEndian, Utf16BigEndian };

struct Encoding {
    Charset charset = Charset::Utf8;
    bool byteOrderMark = false;

    bool operator==(const Encoding&) const = default;
};

struct DecodedText {
    QByteArray utf8; ///< Without the byte-order mark. 8-bit input is passed on unchecked.
    Encoding encoding;
};

/// Goes by the bytes alone: what a file declares is often wrong after a text editor has saved it.
Result<DecodedText> decode(const QByteArray& bytes);
/// Reads in pieces, so that a file is never held in both encodings.
Result<DecodedText> decode(QIODevice& input, const Progress& progress);

/// The exact inverse of decode.
QByteArray encode(std::string_view utf8, Encoding encoding);

bool isValidUtf8(std::string_view text);

/// "UTF-8" or "UTF-16"
QString nameOf(Charset charset);

} // namespace rigsmith
