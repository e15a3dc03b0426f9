#pragma once

#include "model/core/Progress.h"

#include <QByteArray>

#include <optional>
#include <string_view>

class QIODevice;

namespace rigsmith {

enum class Charset { Utf8, Utf16LittleEndian, Utf16BigEndian, CodePage };

struct Encoding {
    Charset charset = Charset::Utf8;
    bool byteOrderMark = false;
    QByteArray codePage;    ///< Its name, such as "windows-1252".
    bool isGuessed = false; ///< The file does not say which code page it is in.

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

/// Nothing where the code page is unknown, or the text would not encode to the same bytes again.
std::optional<DecodedText> decodeCodePage(const QByteArray& bytes, const QByteArray& name);
/// Tries the system's code page and then the Western ones, of which the last keeps any bytes.
DecodedText guessCodePage(const QByteArray& bytes);

/// The exact inverse of decoding. A character that a code page lacks becomes an XML reference.
QByteArray encode(std::string_view utf8, const Encoding& encoding);

bool isValidUtf8(std::string_view text);

/// "UTF-8", "UTF-16", or the code page's name.
QString nameOf(const Encoding& encoding);

} // namespace rigsmith
