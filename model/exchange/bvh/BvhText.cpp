#include "model/exchange/bvh/BvhText.h"

#include "model/core/Encoding.h"
#include "model/core/Text.h"
#include "model/pose/Clip.h"

#include <QStringDecoder>

#include <charconv>
#include <optional>

namespace rigsmith::exchange::bvh {
namespace {

constexpr double maxNumber = 1e12;
constexpr size_t maxChannels = 9;
constexpr size_t maxNameBytes = 1000;

/// Programs on some desktops write a decimal comma. Numbers are parted by spaces, so it can mean nothing
/// else.
std::optional<double> numberOf(std::string_view word)
{
    std::string plain(word.substr(word.starts_with('+') ? 1 : 0));
    std::ranges::replace(plain, ',', '.');
    double number = 0;
    const auto [end, error] = std::from_chars(plain.data(), plain.data() + plain.size(), number);
    if (error != std::errc() || end != plain.data() + plain.size() || !(std::abs(number) <= maxNumber))
        return std::nullopt;
    return number;
}

std::optional<Channel> channelOf(std::string_view word)
{
    const size_t axis = std::string_view("XYZxyz").find(word.empty() ? ' ' : word[0]);
    for (const auto& [name, kind] : {std::pair("position", Channel::Kind::Position),
                                     {"rotation", Channel::Kind::Rotation},
                                     {"scale", Channel::Kind::Scale}}) {
        if (axis != std::string_view::npos && equalIgnoringCase(word.substr(1), name))
            return Channel{kind, int(axis % 3)};
    }
    return std::nullopt;
}

/// A file does not state its encoding. Japanese names nearly always hold bytes that Latin-1 has no letter
/// for.
QByteArray fromLegacyEncoding(const QByteArray& bytes, QStringList& notes)
{
    const bool seemsJapanese =
        std::ranges::any_of(bytes, [](char byte) { return uint8_t(byte) > 0x80 && uint8_t(byte) < 0xA0; });
    if (QStringDecoder japanese("Shift_JIS"); seemsJapanese && japanese.isValid()) {
        const QString text = japanese.decode(bytes);
        if (!japanese.hasError() && !text.contains(QChar::ReplacementCharacter)) {
            notes.append(Text::tr(
                "The names are not UTF-8, and were read as Shift-JIS. Their hashes are of the UTF-8."));
            return text.toUtf8();
        }
    }
    notes.append(Text::tr(
        "The names are not UTF-8, and were read as Latin-1. If they look wrong, save the file as UTF-8."));
    return QString::fromLatin1(bytes).toUtf8();
}

class Parser {
public:
    Parser(std::string_view text, BvhText& result) : m_text(text), m_result(result) {}

    Result<> readHierarchy();
    Result<> readMotion();

private:
    /// Empty at the end of the text. A brace or a colon is a word of its own.
    std::string_view peek();
    std::string_view next();
    bool accept(std::string_view keyword);
    bool isAtLineEnd() const;
    tl::unexpected<Error> expected(const QString& what);
    tl::unexpected<Error> failHere(const QString& message) const
    {
        return fail(message, lineAt(m_text, m_offset));
    }

    Result<double> readNumber();
    Result<QString> readName();
    Result<> readOffset(Vec3& offset);
    Result<> readChannels(std::vector<Channel>& channels);
    Result<> openJoint();
    Result<> skipEndSite();
    Result<> readItem();
    Result<> readRows(size_t width);

    std::string_view m_text;
    size_t m_offset = 0;
    BvhText& m_result;
    int m_open = -1; ///< The joint whose braces we are in.
};

std::string_view Parser::peek()
{
    const auto isMark = [](char c) { return c == '{' || c == '}' || c == ':'; };
    while (m_offset < m_text.size() && isSpace(m_text[m_offset]))
        ++m_offset;
    size_t end = m_offset;
    while (end < m_text.size() && !isSpace(m_text[end]) && !isMark(m_text[end]))
        ++end;
    return m_text.substr(m_offset, std::max(end - m_offset, size_t(1)));
}

std::string_view Parser::next()
{
    const std::string_view word = peek();
    m_offset += word.size();
    return word;
}

bool Parser::accept(std::string_view keyword)
{
    if (!equalIgnoringCase(peek(), keyword))
        return false;
    next();
    return true;
}

bool Parser::isAtLineEnd() const
{
    const size_t end = m_text.find_first_not_of(" \t", m_offset);
    return end == std::string_view::npos || isSpace(m_text[end]);
}

tl::unexpected<Error> Parser::expected(const QString& what)
{
    const QString found = toQString(peek().substr(0, 40));
    return failHere(found.isEmpty()
                        ? Text::tr("The BVH file ends where it needs %1.").arg(what)
                        : Text::tr("The BVH file has \"%1\" where it needs %2.").arg(found, what));
}

Result<double> Parser::readNumber()
{
    const auto number = numberOf(peek());
    if (!number)
        return expected(Text::tr("a number"));
    next();
    return *number;
}

/// All up to the opening brace, since a name may hold spaces.
Result<QString> Parser::readName()
{
    const size_t end = std::min(m_text.find_first_of("{\r\n", m_offset), m_text.size());
    const std::string_view name = trimmed(m_text.substr(m_offset, end - m_offset));
    if (name.size() > maxNameBytes)
        return failHere(Text::tr("A joint's name may have %1 bytes at most.").arg(maxNameBytes));
    m_offset = end;
    if (!accept("{"))
        return expected(QStringLiteral("{"));
    return toQString(name);
}

Result<> Parser::readOffset(Vec3& offset)
{
    for (int axis = 0; axis < 3; ++axis) {
        const auto number = readNumber();
        if (!number)
            return fail(number.error());
        offset[axis] = *number;
    }
    return {};
}

Result<> Parser::readChannels(std::vector<Channel>& channels)
{
    const auto count = numberOf(peek());
    if (!count || *count < 0 || *count > maxChannels || *count != std::floor(*count))
        return expected(Text::tr("a number of channels from 0 to %1").arg(maxChannels));
    next();
    while (channels.size() < size_t(*count)) {
        const auto channel = channelOf(peek());
        if (!channel)
            return expected(Text::tr("a channel such as Xrotation"));
        next();
        channels.push_back(*channel);
    }
    return {};
}

Result<> Parser::openJoint()
{
    if (m_result.joints.size() == maxJoints)
        return failHere(Text::tr("A BVH file may have %1 joints at most.").arg(maxJoints));
    return readName().map([&](const QString& name) {
        m_result.joints.push_back({name, m_open});
        m_open = int(m_result.joints.size()) - 1;
    });
}

Result<> Parser::skipEndSite()
{
    Vec3 tip(0);
    return readName()
        .and_then([&](const QString&) { return accept("OFFSET") ? readOffset(tip) : Result<>(); })
        .and_then([&] { return accept("}") ? Result<>() : expected(QStringLiteral("}")); });
}

Result<> Parser::readItem()
{
    Joint& joint = m_result.joints[m_open];
    if (accept("OFFSET"))
        return readOffset(joint.offset);
    // The values come in the order of the joints, which channels after a child would break.
    if (&joint == &m_result.joints.back() && joint.channels.empty() && accept("CHANNELS"))
        return readChannels(joint.channels);
    if (accept("JOINT"))
        return openJoint();
    if (accept("End") || accept("EndSite"))
        return skipEndSite();
    if (!accept("}"))
        return expected(Text::tr("OFFSET, JOINT, End Site or }"));
    m_open = joint.parent;
    return {};
}

Result<> Parser::readHierarchy()
{
    accept("HIERARCHY");
    while (accept("ROOT")) {
        Result<> read = openJoint();
        while (read && m_open >= 0)
            read = readItem();
        if (!read)
            return read;
    }
    return m_result.joints.empty() ? expected(QStringLiteral("ROOT")) : Result<>();
}

/// A frame may be wrapped over several lines, but ends with one.
Result<> Parser::readRows(size_t width)
{
    std::vector<double>& values = m_result.values;
    size_t rowStart = m_offset;
    while (!peek().empty()) {
        if (values.size() % width == 0)
            rowStart = m_offset;
        const auto number = readNumber();
        if (!number)
            return fail(number.error());
        values.push_back(*number);
        if (values.size() % width != 0)
            continue;
        if (!isAtLineEnd())
            return fail(Text::tr("Frame %1 does not have the %2 numbers that the joints' channels need.")
                            .arg(m_result.frames + 1)
                            .arg(width),
                        lineAt(m_text, rowStart));
        if (++m_result.frames * m_result.joints.size() > pose::maxClipPoses)
            return failHere(Text::tr("The clip has more than 8 million joint poses. Cut it shorter."));
    }
    if (values.size() % width != 0)
        m_result.notes.append(Text::tr("The last frame is cut short, and was left out."));
    values.resize(m_result.frames * width);
    return {};
}

Result<> Parser::readMotion()
{
    if (peek().empty())
        return {};
    if (!accept("MOTION"))
        return expected(QStringLiteral("MOTION"));
    const auto readValue = [&] {
        accept(":");
        return readNumber();
    };
    const Result<double> declared = accept("Frames") ? readValue() : 0.0;
    if (!declared)
        return fail(declared.error());
    const bool statesTime = accept("FrameTime") || (accept("Frame") && accept("Time"));
    const Result<double> seconds = statesTime ? readValue() : 0.0;
    if (!seconds)
        return fail(seconds.error());

    size_t width = 0;
    for (const Joint& joint : m_result.joints)
        width += joint.channels.size();
    if (auto read = width > 0 ? readRows(width) : Result<>(); !read)
        return read;
    if (*declared != double(m_result.frames))
        m_result.notes.append(Text::tr("The file says that it has %1 frames, but it has %2.")
                                  .arg(*declared)
                                  .arg(m_result.frames));
    const bool isTimed = *seconds >= 1e-6;
    m_result.frameSeconds = isTimed ? *seconds : 1.0 / 30;
    if (!isTimed && m_result.frames > 1)
        m_result.notes.append(Text::tr("The file gives no frame time, and is played at 30 frames a second."));
    return {};
}

} // namespace

Result<BvhText> parse(const QByteArray& bytes)
{
    auto decoded = decode(bytes);
    if (!decoded)
        return fail(decoded.error());
    BvhText result;
    QByteArray& text = decoded->utf8;
    // DOS ends a file with Ctrl+Z, and some writers pad it.
    while (text.endsWith('\x1A') || text.endsWith('\0'))
        text.chop(1);
    if (!isValidUtf8(viewOf(text)))
        text = fromLegacyEncoding(text, result.notes);
    Parser parser(viewOf(text), result);
    if (auto read = parser.readHierarchy().and_then([&] { return parser.readMotion(); }); !read)
        return fail(read.error());
    return result;
}

} // namespace rigsmith::exchange::bvh
