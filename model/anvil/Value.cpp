#include "model/anvil/Value.h"

#include <algorithm>
#include <limits>

namespace rigsmith::anvil {
namespace {

constexpr double notANumber = std::numeric_limits<double>::quiet_NaN();

double roundedToFloat(double number)
{
    // Narrowing what a float cannot hold is undefined. The margin lets the largest float's own spelling in.
    constexpr auto largest = double(std::numeric_limits<float>::max());
    if (std::abs(number) > largest)
        return std::copysign(std::abs(number) < largest * (1 + 2e-8) ? largest : INFINITY, number);
    return double(float(number));
}

} // namespace

double toDouble(const Value& value)
{
    return std::visit(
        []<class T>(const T& held) {
            if constexpr (std::is_arithmetic_v<T>)
                return double(held);
            else
                return notANumber;
        },
        value);
}

int64_t toInteger(const Value& value)
{
    return std::visit(
        []<class T>(const T& held) -> int64_t {
            if constexpr (std::is_integral_v<T>)
                return int64_t(held);
            else if constexpr (std::is_floating_point_v<T>)
                return std::abs(held) < 9e18 ? std::llround(held) : 0;
            else
                return 0;
        },
        value);
}

Vec3 toVec3(const Value& value)
{
    const auto* n = std::get_if<Numbers>(&value);
    return n && n->size() >= 3 ? Vec3((*n)[0], (*n)[1], (*n)[2]) : Vec3(notANumber);
}

Quat toQuat(const Value& value)
{
    const auto* n = std::get_if<Numbers>(&value);
    return {n && n->size() >= 4 ? (*n)[3] : notANumber, toVec3(value)};
}

std::optional<Transform> toTransform(const Value& value)
{
    const auto* n = std::get_if<Numbers>(&value);
    if (!n || n->size() != 16 || !hasOnlyFiniteNumbers(value))
        return std::nullopt;
    const bool isInLastRow = hasPositionInLastRow(*n);
    const auto column = [&](size_t i) {
        return isInLastRow ? Vec3((*n)[4 * i], (*n)[4 * i + 1], (*n)[4 * i + 2])
                           : Vec3((*n)[i], (*n)[4 + i], (*n)[8 + i]);
    };
    if (glm::length(glm::cross(column(0), column(1))) < 1e-12)
        return std::nullopt;
    return Transform{column(3), aimedAlong(column(0), column(1))};
}

bool hasPositionInLastRow(const Numbers& matrix)
{
    return matrix[12] != 0 || matrix[13] != 0 || matrix[14] != 0;
}

bool hasOnlyFiniteNumbers(const Value& value)
{
    if (const auto* numbers = std::get_if<Numbers>(&value))
        return std::ranges::all_of(*numbers, [](double number) { return std::isfinite(number); });
    return !std::holds_alternative<double>(value) || std::isfinite(std::get<double>(value));
}

Numbers numbersOf(const Vec3& v)
{
    return {v.x, v.y, v.z};
}

Numbers numbersOf(const Quat& q)
{
    return {q.x, q.y, q.z, q.w};
}

Numbers withoutNoise(Numbers numbers)
{
    std::ranges::replace_if(numbers, [](double number) { return std::abs(number) < 2e-7; }, 0.0);
    return numbers;
}

Value neutralValue(FieldType type)
{
    switch (type) {
    case FieldType::Quaternion: return Numbers{0, 0, 0, 1};
    case FieldType::Matrix33: return Numbers{1, 0, 0, 0, 1, 0, 0, 0, 1};
    case FieldType::Matrix44: return Numbers{1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1};
    case FieldType::String:
    case FieldType::Unknown: return std::string();
    case FieldType::Bytes: return QByteArray();
    case FieldType::Object:
    case FieldType::List: return {};
    default: break;
    }
    if (componentCount(type) > 0)
        return Numbers(componentCount(type));
    return storedAs(type, 0.0);
}

Value storedAs(FieldType type, Value value)
{
    if (std::holds_alternative<Unreadable>(value))
        return value;
    if (type == FieldType::Bool)
        return toInteger(value) != 0;
    if (isSigned(type))
        return toInteger(value);
    if (isUnsigned(type))
        return uint64_t(toInteger(value));
    if (isReal(type))
        return type == FieldType::Float ? roundedToFloat(toDouble(value)) : toDouble(value);
    if (auto* numbers = std::get_if<Numbers>(&value))
        std::ranges::transform(*numbers, numbers->begin(), roundedToFloat);
    return value;
}

bool sameNumber(double a, double b)
{
    return a == b || (std::isnan(a) && std::isnan(b));
}

bool same(const Value& a, const Value& b)
{
    if (a.index() != b.index())
        return false;
    if (const auto* number = std::get_if<double>(&a))
        return sameNumber(*number, std::get<double>(b));
    if (const auto* numbers = std::get_if<Numbers>(&a))
        return std::ranges::equal(*numbers, std::get<Numbers>(b), sameNumber);
    return a == b;
}

} // namespace rigsmith::anvil
