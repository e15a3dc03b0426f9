#include "model/core/Encoding.h"

#include "model/core/Text.h"

#include <QStringConverter>
#include <QtEndian>

namespace rigsmith {
namespace {

using namespace std::string_view_literals;

std::string_view markOf(Charset charset)
{
    switch (charset) {
    case Charset::Utf16LittleEndian: return "\xFF\xFE";
    case Charset::Utf16BigEndian: return "\xFE\xFF";
    case Charset::Utf8: break;
    }
    return "\xEF\xBB\xBF";
}

Encoding detect(std::string_view bytes)
{
    for (const Charset charset : {Charset::Utf8, Charset::Utf16LittleEndian, Charset::Utf16BigEndian}) {
        if (bytes.starts_with(markOf(charset)))
            return {charset, true};
    }
    // Our files start with an ASCII character, which in UTF-16 has one zero byte.
    if (bytes.size() >= 2 && (bytes[0] == 0) != (bytes[1] == 0))
        return {bytes[1] == 0 ? Charset::Utf16LittleEndian : Charset::Utf16BigEndian, false};
    return {};
}

/// Between the machine's byte order and the charset's, in either direction.
void copyUnits(const void* from, qsizetype count, void* to, Charset charset)
{
    if (charset == Charset::Utf16LittleEndian)
        qToLittleEndian<quint16>(from, count, to);
    else
        qToBigEndian<quint16>(from, count, to);
}

/// In pieces, so that a large file is never held three times.
Result<QByteArray> fromUtf16(std::string_view bytes, Charset charset)
{
    constexpr size_t unitsPerPiece = 1 << 15;
    QByteArray utf8;
    utf8.reserve(qsizetype(bytes.size() / 2));
    QString piece;
    while (bytes.size() >= 2) {
        piece.resize(qsizetype(std::min(unitsPerPiece, bytes.size() / 2)));
        copyUnits(bytes.data(), piece.size(), piece.data(), charset);
        if (piece.size() > 1 && piece.back().isHighSurrogate())
            piece.chop(1);
        const QByteArray converted = piece.toUtf8();
        // toUtf8 turns half a surrogate pair into a question mark.
        if ((converted.size() != piece.size() || converted.contains('?')) && !piece.isValidUtf16()) {
            const auto damage = std::ranges::mismatch(piece, QString::fromUtf8(converted)).in1;
            utf8 += piece.first(damage - piece.begin()).toUtf8();
            break;
        }
        utf8 += converted;
        bytes.remove_prefix(size_t(piece.size()) * 2);
    }
    if (!bytes.empty())
        return fail(Text::tr("The UTF-16 text is damaged or cut short here. Export the file again."),
                    lineAt(viewOf(utf8), size_t(utf8.size())));
    return utf8;
}

} // namespace

Result<DecodedText> decode(const QByteArray& bytes)
{
    const std::string_view all = viewOf(bytes);
    if (all.starts_with("\xFF\xFE\0\0"sv) || all.starts_with("\0\0\xFE\xFF"sv))
        return fail(Text::tr("The file's encoding is UTF-32. Save it as UTF-8 or UTF-16."), 1);
    const Encoding encoding = detect(all);
    const size_t start = encoding.byteOrderMark ? markOf(encoding.charset).size() : 0;
    if (encoding.charset == Charset::Utf8)
        return DecodedText{bytes.mid(qsizetype(start)), encoding};
    return fromUtf16(all.substr(start), encoding.charset).map([&](QByteArray utf8) {
        return DecodedText{std::move(utf8), encoding};
    });
}

QByteArray encode(std::string_view utf8, Encoding encoding)
{
    QByteArray bytes;
    if (encoding.byteOrderMark)
        bytes.append(markOf(encoding.charset));
    if (encoding.charset == Charset::Utf8)
        return bytes.append(utf8);
    const QString text = toQString(utf8);
    const qsizetype start = bytes.size();
    bytes.resize(start + text.size() * 2);
    copyUnits(text.constData(), text.size(), bytes.data() + start, encoding.charset);
    return bytes;
}

bool isValidUtf8(std::string_view text)
{
    return QByteArrayView(text).isValidUtf8();
}

QString nameOf(Charset charset)
{
    return charset == Charset::Utf8 ? QStringLiteral("UTF-8") : QStringLiteral("UTF-16");
}

} // namespace rigsmith
