#include "model/exchange/pmx/PmxInput.h"

#include "model/core/Text.h"

#include <QStringDecoder>

namespace rigsmith::exchange::pmx {

Input::Input(std::string_view bytes) : m_in(bytes), m_size(bytes.size()), m_section(Text::tr("header"))
{
    if (m_in.take(4) != "PMX ") {
        m_error =
            Error{Text::tr("This is no PMX file: it does not start with those letters. Save it as PMX 2.0.")};
        return;
    }
    const auto version = read<float>();
    if (!m_error && !(version > 1.99F && version < 2.11F))
        m_error = Error{Text::tr("This is PMX %1, and only 2.0 and 2.1 can be read. Save it as PMX 2.0.")
                            .arg(double(version))};
    const auto settings = read<uint8_t>();
    const auto encoding = read<uint8_t>();
    m_isUtf8 = encoding == 1;
    m_extraVectors = read<uint8_t>();
    m_indexSizes = read<std::array<uint8_t, 6>>();
    const auto isSize = [](uint8_t size) { return size == 1 || size == 2 || size == 4; };
    if (settings < 8 || encoding > 1 || m_extraVectors > 4 || !std::ranges::all_of(m_indexSizes, isSize))
        refuse(Text::tr("Its encoding or the size of its indices is none that the format has."));
    else
        skip(settings - 8U);
}

void Input::refuse(const QString& cause)
{
    if (m_error)
        return;
    const QString place = m_item < m_count
                              ? Text::tr("%1, number %2 of %3").arg(m_section).arg(m_item + 1).arg(m_count)
                              : m_section;
    m_error = Error{
        Text::tr(
            "The PMX is damaged at byte %1 (%2). %3 Get the file again, or save it again from its editor.")
            .arg(QString::number(m_in.offset()), place, cause)};
}

void Input::checkEnd()
{
    if (m_in.hasFailed() && !m_error)
        refuse(Text::tr("The file is cut short."));
}

void Input::skip(size_t count, size_t size)
{
    m_in.take(count, size);
    checkEnd();
}

size_t Input::count(size_t leastBytes)
{
    const auto stated = read<int32_t>();
    if (stated < 0 || size_t(stated) * leastBytes > bytesLeft())
        refuse(
            Text::tr(
                "A count of %1 does not fit the %2 bytes that are left: it is wrong, or the file is cut short.")
                .arg(stated)
                .arg(bytesLeft()));
    return m_error ? 0 : size_t(stated);
}

void Input::startSection(const QString& title, size_t leastBytes, size_t limit)
{
    m_section = title;
    m_item = 0;
    m_count = 0;
    m_count = count(leastBytes);
    if (m_count > limit)
        m_error =
            Error{Text::tr("The PMX has too many %1: %2, where %3 can be read. Remove some in its editor.")
                      .arg(title)
                      .arg(m_count)
                      .arg(limit)};
}

QString Input::text()
{
    const std::string_view bytes = m_in.take(count(1));
    if (m_isUtf8)
        return toQString(bytes);
    QStringDecoder decoder(QStringDecoder::Utf16LE);
    return decoder.decode(QByteArrayView(bytes.data(), qsizetype(bytes.size())));
}

QString Input::name()
{
    const QString japanese = text();
    const QString english = text();
    return japanese.trimmed().isEmpty() ? english : japanese;
}

glm::vec3 Input::point()
{
    return read<glm::vec3>() * glm::vec3(1, 1, -1);
}

Quat Input::rotation()
{
    const Vec3 angles(read<glm::vec3>());
    return glm::angleAxis(-angles.y, unitY) * glm::angleAxis(-angles.x, unitX) *
           glm::angleAxis(angles.z, unitZ);
}

int Input::index(Indexed what, size_t count)
{
    const bool isVertex = what == Indexed::Vertex;
    int value = 0;
    switch (sizeOf(what)) {
    case 1: value = isVertex ? int(read<uint8_t>()) : int(read<int8_t>()); break;
    case 2: value = isVertex ? int(read<uint16_t>()) : int(read<int16_t>()); break;
    default: value = read<int32_t>();
    }
    if (size_t(value) >= count && (isVertex || value != -1))
        refuse(Text::tr("The index %1 is out of range: there are %2 to choose from.").arg(value).arg(count));
    return m_error ? -1 : value;
}

} // namespace rigsmith::exchange::pmx
