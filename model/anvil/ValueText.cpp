#include "model/anvil/ValueText.h"

#include "model/core/Text.h"
#include "model/xml/Markup.h"

#include <array>
#include <cctype>
#include <charconv>
#include <limits>

namespace rigsmith::anvil {
namespace {

template <class T>
std::optional<T> parseWhole(std::string_view text)
{
    if (text.starts_with('+') && !text.starts_with("+-"))
        text.remove_prefix(1);
    return parsePlain<T>(text);
}

struct IntegerRange {
    int64_t min;
    uint64_t max;
};

IntegerRange rangeOf(FieldType type)
{
    switch (type) {
    case FieldType::Int8: return {INT8_MIN, INT8_MAX};
    case FieldType::Int16: return {INT16_MIN, INT16_MAX};
    case FieldType::Int32: return {INT32_MIN, INT32_MAX};
    case FieldType::Int64: return {INT64_MIN, INT64_MAX};
    case FieldType::Enum: return {INT32_MIN, UINT32_MAX};
    case FieldType::UInt8: return {0, UINT8_MAX};
    case FieldType::UInt16: return {0, UINT16_MAX};
    case FieldType::UInt32:
    case FieldType::Hash: return {0, UINT32_MAX};
    default: return {0, UINT64_MAX};
    }
}

std::optional<Value> parseInteger(FieldType type, std::string_view text)
{
    const IntegerRange range = rangeOf(type);
    if (const auto number = parseWhole<uint64_t>(text); number && *number <= range.max)
        return storedAs(type, *number);
    if (const auto number = parseWhole<int64_t>(text); number && *number <= 0 && *number >= range.min)
        return storedAs(type, *number);
    return std::nullopt;
}

std::vector<std::string_view> splitAt(std::string_view text, std::string_view separators)
{
    std::vector<std::string_view> parts;
    size_t start = text.find_first_not_of(separators);
    while (start != std::string_view::npos) {
        const size_t end = text.find_first_of(separators, start);
        parts.push_back(text.substr(start, end - start));
        if (parts.back().ends_with(','))
            parts.back().remove_suffix(1);
        start = text.find_first_not_of(separators, end);
    }
    return parts;
}

std::optional<Value> parseTuple(FieldType type, std::string_view text)
{
    const size_t count = componentCount(type);
    Numbers numbers;
    for (const std::string_view part : splitTuple(text, count)) {
        const auto number = parseReal(part);
        if (!number)
            return std::nullopt;
        numbers.push_back(*number);
    }
    if (numbers.size() != count && !(type == FieldType::Vector4 && numbers.size() == 3))
        return std::nullopt;
    return storedAs(type, std::move(numbers));
}

std::optional<Value> parseBytes(std::string_view text)
{
    QByteArray digits = QByteArrayView(text).toByteArray();
    digits.removeIf(isSpace);
    if (isSpacedHex(text))
        return QByteArray::fromHex(digits);
    const auto decoded = QByteArray::fromBase64Encoding(digits, QByteArray::AbortOnBase64DecodingErrors);
    return decoded ? std::optional<Value>(*decoded) : std::nullopt;
}

std::optional<Value> parseTrimmed(FieldType type, std::string_view text)
{
    if (type == FieldType::Bool) {
        if (equalIgnoringCase(text, "true") || text == "1")
            return true;
        if (equalIgnoringCase(text, "false") || text == "0")
            return false;
    } else if (isSigned(type) || isUnsigned(type)) {
        return parseInteger(type, text);
    } else if (isReal(type)) {
        if (const auto number = parseReal(text))
            return storedAs(type, *number);
    } else if (componentCount(type) > 0) {
        return parseTuple(type, text);
    } else if (type == FieldType::Bytes) {
        return parseBytes(text);
    }
    return std::nullopt;
}

template <class T>
std::string spellShortest(T number, NumberStyle style)
{
    if (std::isnan(number))
        return "NaN";
    if (std::isinf(number))
        return number > 0 ? "Infinity" : "-Infinity";
    const T size = std::abs(number);
    const auto format = size == 0 || (size >= T(1e-4) && size < T(1e15)) ? std::chars_format::fixed
                                                                         : std::chars_format::scientific;
    std::array<char, 48> buffer{};
    std::string text(buffer.data(),
                     std::to_chars(buffer.data(), buffer.data() + buffer.size(), number, format).ptr);
    std::ranges::replace(text, 'e', 'E');
    if (style.decimalComma)
        std::ranges::replace(text, '.', ',');
    return text;
}

std::string spellTuple(const Numbers& numbers, NumberStyle style)
{
    const bool isMatrix = numbers.size() > 4;
    const size_t rowLength = numbers.size() == 9 ? 3 : 4;
    std::string text = isMatrix ? "(" : "( ";
    for (size_t i = 0; i < numbers.size(); ++i) {
        if (i > 0)
            text += i % rowLength == 0 ? ") (" : ", ";
        text += isMatrix ? spellFloat(numbers[i], style) : spellTupleComponent(numbers[i], style);
    }
    return text + (isMatrix ? ")" : " )");
}

} // namespace

std::optional<double> parseReal(std::string_view text)
{
    text = trimmed(text);
    if (const auto number = parseWhole<double>(text))
        return number;
    std::string plain(text);
    if (const size_t at = plain.find("∞"); at != std::string::npos)
        plain.replace(at, std::string_view("∞").size(), "inf");
    if (plain.starts_with("−"))
        plain.replace(0, std::string_view("−").size(), "-");
    std::ranges::replace(plain, ',', '.');
    return parseWhole<double>(plain);
}

std::vector<std::string_view> splitTuple(std::string_view text, size_t count)
{
    // Where spaces set the numbers apart, a comma between two digits can only be decimal.
    auto spaced = splitAt(text, "(); \t\r\n");
    auto plain = splitAt(text, "(); \t\r\n,");
    const bool spacesFit =
        spaced.size() == count || (count == 4 && spaced.size() == 3 && plain.size() > count);
    return spacesFit ? spaced : plain;
}

Value parseValue(FieldType type, std::string_view text)
{
    if (type == FieldType::String || type == FieldType::Unknown)
        return xml::canHold(text) ? Value(std::string(text)) : Unreadable{std::string(text)};
    auto value = parseTrimmed(type, trimmed(text));
    return value ? std::move(*value) : Unreadable{std::string(trimmed(text))};
}

QString describeAccepted(FieldType type)
{
    if (type == FieldType::Bool)
        return Text::tr("true or false");
    if (isSigned(type) || isUnsigned(type))
        return Text::tr("a whole number from %1 to %2").arg(rangeOf(type).min).arg(rangeOf(type).max);
    if (isReal(type))
        return Text::tr("a number");
    if (type == FieldType::Vector4)
        return Text::tr("three or four numbers with commas between them");
    if (componentCount(type) > 0)
        return Text::tr("%1 numbers with commas between them").arg(componentCount(type));
    if (type == FieldType::Bytes)
        return Text::tr("Base64, or hex bytes with spaces between them");
    return Text::tr("text without control characters");
}

std::string spellFloat(double number, NumberStyle style)
{
    return spellShortest(float(toDouble(storedAs(FieldType::Float, number))), style);
}

std::string spellTupleComponent(double number, NumberStyle style)
{
    return style.widenedTuples ? spellShortest(number, style) : spellFloat(number, style);
}

std::string spellValue(FieldType type, const Value& value, NumberStyle style)
{
    return std::visit(
        [&]<class T>(const T& held) -> std::string {
            if constexpr (std::is_same_v<T, bool>)
                return held ? "True" : "False";
            else if constexpr (std::is_integral_v<T>)
                return std::to_string(held);
            else if constexpr (std::is_same_v<T, double>)
                return type == FieldType::Double ? spellShortest(held, style) : spellFloat(held, style);
            else if constexpr (std::is_same_v<T, Numbers>)
                return spellTuple(held, style);
            else if constexpr (std::is_same_v<T, std::string>)
                return held;
            else if constexpr (std::is_same_v<T, QByteArray>)
                return held.toBase64().toStdString();
            else if constexpr (std::is_same_v<T, Unreadable>)
                return held.text;
            else
                return {};
        },
        value);
}

QString displayValue(FieldType type, const Value& value)
{
    if (const auto* flag = std::get_if<bool>(&value))
        return *flag ? QStringLiteral("true") : QStringLiteral("false");
    if (const auto* numbers = std::get_if<Numbers>(&value)) {
        QStringList parts;
        for (const double number : *numbers)
            parts.append(toQString(spellFloat(number)));
        return parts.join(u',');
    }
    return toQString(spellValue(type, value));
}

bool isSpacedHex(std::string_view text)
{
    const auto isByte = [](std::string_view part) {
        return part.size() == 2 && std::isxdigit(uint8_t(part[0])) && std::isxdigit(uint8_t(part[1]));
    };
    // Base64 is told at once, however long it is.
    if (text = trimmed(text); text.size() > 2 && !isSpace(text[2]))
        return false;
    const auto parts = splitAt(text, whitespace);
    return !parts.empty() && std::ranges::all_of(parts, isByte);
}

} // namespace rigsmith::anvil
