#include "model/core/Encoding.h"

#include "model/core/Files.h"
#include "model/core/Text.h"

#include <QBuffer>
#include <QStringDecoder>
#include <QStringEncoder>
#include <QtEndian>

namespace rigsmith {
namespace {

using namespace std::string_view_literals;

std::string_view markOf(Charset charset)
{
    switch (charset) {
    case Charset::Utf16LittleEndian: return "\xFF\xFE";
    case Charset::Utf16BigEndian: return "\xFE\xFF";
    case Charset::Utf8:
    case Charset::CodePage: break;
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

/// Appends what is whole and sound at the start of `bytes` to `utf8`, and removes it from them.
void takeUtf16(QByteArray& bytes, Charset charset, QByteArray& utf8)
{
    QStringView units(reinterpret_cast<const QChar*>(bytes.constData()), bytes.size() / 2);
    QString swapped;
    if ((charset == Charset::Utf16LittleEndian) != (QSysInfo::ByteOrder == QSysInfo::LittleEndian)) {
        swapped.resize(units.size());
        copyUnits(bytes.constData(), units.size(), swapped.data(), charset);
        units = swapped;
    }
    QByteArray converted = units.toUtf8();
    // toUtf8 turns half a surrogate pair into a question mark.
    if ((converted.size() != units.size() || converted.contains('?')) && !units.isValidUtf16()) {
        const QString restored =
            QString::fromUtf8(QByteArray(' ' + converted)).sliced(1); // Or a leading U+FEFF goes.
        units.truncate(std::ranges::mismatch(units, restored).in1 - units.begin());
        converted = units.toUtf8();
    }
    utf8 += converted;
    bytes = bytes.sliced(units.size() * 2);
}

/// Nothing where the code page lacks one of the characters.
std::optional<QByteArray> exactlyIn(const QByteArray& codePage, const QString& text)
{
    const QByteArray bytes = QStringEncoder(codePage.constData())(text);
    const QString restored = QStringDecoder(codePage.constData())(bytes);
    return restored == text ? std::optional(bytes) : std::nullopt;
}

QByteArray encodeInCodePage(const QString& text, const QByteArray& codePage)
{
    if (const auto bytes = exactlyIn(codePage, text))
        return *bytes;
    QString spelled;
    for (const char32_t point : text.toUcs4()) {
        const QString character = QString::fromUcs4(&point, 1);
        spelled += point < 0x80 || exactlyIn(codePage, character) ? character
                                                                  : QStringLiteral("&#%1;").arg(uint(point));
    }
    return QStringEncoder(codePage.constData())(spelled);
}

} // namespace

Result<DecodedText> decode(const QByteArray& bytes)
{
    QBuffer input;
    input.setData(bytes);
    input.open(QIODevice::ReadOnly);
    return decode(input, {});
}

Result<DecodedText> decode(QIODevice& input, const Progress& progress)
{
    constexpr qint64 pieceSize = 1 << 16;
    const QByteArray start = input.peek(4);
    if (viewOf(start) == "\xFF\xFE\0\0"sv || viewOf(start) == "\0\0\xFE\xFF"sv)
        return fail(Text::tr("The file's encoding is UTF-32. Save it as UTF-8 or UTF-16."), 1);
    DecodedText text{{}, detect(viewOf(start))};
    const Charset charset = text.encoding.charset;
    input.skip(text.encoding.byteOrderMark ? std::ssize(markOf(charset)) : 0);

    const qint64 size = input.size();
    text.utf8.reserve(charset == Charset::Utf8 ? size : size / 2);
    QByteArray pending;
    // Only a surrogate pair that is cut in two may wait for the next piece.
    while (!input.atEnd() && pending.size() < 4) {
        const QByteArray piece = input.read(pieceSize);
        if (piece.isEmpty())
            return unreadable(input);
        if (charset == Charset::Utf8) {
            text.utf8 += piece;
        } else {
            pending += piece;
            takeUtf16(pending, charset, text.utf8);
        }
        if (!progress.reach(size_t(input.pos()), size_t(size)))
            return cancelled();
    }
    if (!pending.isEmpty())
        return fail(Text::tr("The UTF-16 text is damaged or cut short here. Export the file again."),
                    lineAt(viewOf(text.utf8), size_t(text.utf8.size())));
    return text;
}

std::optional<DecodedText> decodeCodePage(const QByteArray& bytes, const QByteArray& name)
{
    QStringDecoder decoder(name.constData());
    if (!decoder.isValid())
        return std::nullopt;
    const QString text = decoder(bytes);
    if (exactlyIn(name, text) != bytes)
        return std::nullopt;
    return DecodedText{text.toUtf8(), {.charset = Charset::CodePage, .codePage = name}};
}

DecodedText guessCodePage(const QByteArray& bytes)
{
    std::optional<DecodedText> text;
    for (const char* name :
         {QStringConverter::nameForEncoding(QStringConverter::System), "windows-1252", "ISO-8859-1"}) {
        if (!text)
            text = decodeCodePage(bytes, name);
    }
    text->encoding.isGuessed = true;
    return *text;
}

QByteArray encode(std::string_view utf8, const Encoding& encoding)
{
    if (encoding.charset == Charset::CodePage)
        return encodeInCodePage(toQString(utf8), encoding.codePage);

    QByteArray bytes;
    if (encoding.byteOrderMark)
        bytes.append(markOf(encoding.charset));
    if (encoding.charset == Charset::Utf8)
        return bytes.append(utf8);
    constexpr size_t pieceSize = 1 << 15;
    bytes.reserve(bytes.size() + 2 * std::ssize(utf8));
    QStringDecoder toUnits(QStringDecoder::Utf8, QStringDecoder::Flag::ConvertInitialBom);
    for (size_t at = 0; at < utf8.size(); at += pieceSize) {
        const QString units = toUnits(QByteArrayView(utf8.substr(at, pieceSize)));
        const qsizetype end = bytes.size();
        bytes.resize(end + units.size() * 2);
        copyUnits(units.constData(), units.size(), bytes.data() + end, encoding.charset);
    }
    return bytes;
}

bool isValidUtf8(std::string_view text)
{
    return QByteArrayView(text).isValidUtf8();
}

QString nameOf(const Encoding& encoding)
{
    if (encoding.charset != Charset::CodePage)
        return encoding.charset == Charset::Utf8 ? QStringLiteral("UTF-8") : QStringLiteral("UTF-16");
    const bool isSystems = encoding.codePage == QStringConverter::nameForEncoding(QStringConverter::System);
    return isSystems ? QStringLiteral("ANSI") : QString::fromLatin1(encoding.codePage);
}

} // namespace rigsmith
