#pragma once

#include "model/anvil/Value.h"

#include <QString>

#include <charconv>
#include <optional>

// Values as text. Nothing here looks at the locale.
namespace rigsmith::anvil {

/// How a file spells its numbers.
struct NumberStyle {
    bool decimalComma = false;
    bool widenedTuples = true; ///< Whether the float 0.1 in `( x, y, z, w )` is 0.10000000149011612.
};

/// Takes `1E-05`, `NaN`, `Infinity`, `∞`, spaces and a decimal comma. The result is not rounded to a float.
std::optional<double> parseReal(std::string_view text);

/// A number in its plainest form, with nothing around them.
template <class T>
std::optional<T> parsePlain(std::string_view text)
{
    T number{};
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
    return error == std::errc() && end == text.data() + text.size() ? std::optional(number) : std::nullopt;
}

/// The spellings of the numbers in `( 1, 2 )`, `(1, 0) (0, 1)` or `1,2`, as views into `text`.
/// Commas are taken as decimal where only that reading gives `count` numbers.
std::vector<std::string_view> splitTuple(std::string_view text, size_t count);

/// Gives Unreadable for text that is no value of the type, or is out of its range.
/// A Vector4 may be given as three numbers.
Value parseValue(FieldType type, std::string_view text);

/// What parseValue takes, to finish the sentence "It should be ...".
QString describeAccepted(FieldType type);

/// The shortest text that reads back the same, as .NET writes it.
std::string spellFloat(double number, NumberStyle style = {});
std::string spellTupleComponent(double number, NumberStyle style);

/// As in a file's element: `True`, `0.4`, `( 0, 0, 1, 0 )`, Base64.
std::string spellValue(FieldType type, const Value& value, NumberStyle style = {});

/// As on the command line: `true`, `0.4`, `0,0,1,0`.
QString displayValue(FieldType type, const Value& value);

/// Whether `text` is bytes as `00 1F 00`, and so not Base64.
bool isSpacedHex(std::string_view text);

} // namespace rigsmith::anvil
