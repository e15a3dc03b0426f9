#pragma once

#include "model/core/Transform.h"

#include <QByteArray>

#include <cstdint>
#include <optional>
#include <string>
#include <variant>
#include <vector>

namespace rigsmith::anvil {

enum class FieldType : uint8_t {
    Bool,
    Int8,
    Int16,
    Int32,
    Int64,
    Enum,
    UInt8,
    UInt16,
    UInt32,
    UInt64,
    Hash,
    Link,      ///< A pointer that is null or names an object of the same file.
    Reference, ///< Names another file by its ID.
    Float,
    Double,
    Vector2,
    Vector3,
    Vector4,
    Quaternion, ///< x, y, z, w
    Matrix33,
    Matrix44,
    String,
    Unknown, ///< An element or attribute of no type that we know; edited as text.
    Bytes,
    Object,
    List,
};

constexpr bool isSigned(FieldType type)
{
    return type >= FieldType::Int8 && type <= FieldType::Enum;
}

constexpr bool isUnsigned(FieldType type)
{
    return type >= FieldType::UInt8 && type <= FieldType::Reference;
}

/// A whole number that stands for itself, or for an enum's value.
constexpr bool isInteger(FieldType type)
{
    return type >= FieldType::Int8 && type <= FieldType::UInt64;
}

constexpr bool isReal(FieldType type)
{
    return type == FieldType::Float || type == FieldType::Double;
}

constexpr bool isContainer(FieldType type)
{
    return type == FieldType::Object || type == FieldType::List;
}

/// How many floats a vector, quaternion or matrix has; 0 for any other type.
constexpr size_t componentCount(FieldType type)
{
    switch (type) {
    case FieldType::Vector2: return 2;
    case FieldType::Vector3: return 3;
    case FieldType::Vector4:
    case FieldType::Quaternion: return 4;
    case FieldType::Matrix33: return 9;
    case FieldType::Matrix44: return 16;
    default: return 0;
    }
}

/// Text in a file that is no value of its field's type.
struct Unreadable {
    std::string text;

    bool operator==(const Unreadable&) const = default;
};

using Numbers = std::vector<double>;

/// Signed types hold int64_t, unsigned ones uint64_t. Containers hold nothing.
using Value = std::variant<std::monostate, Unreadable, bool, int64_t, uint64_t, double, Numbers, std::string,
                           QByteArray>;

/// A number or flag as a double; NaN for anything else.
double toDouble(const Value& value);
/// A whole number or flag; 0 for anything else.
int64_t toInteger(const Value& value);
/// NaN where the value has too few components.
Vec3 toVec3(const Value& value);
Quat toQuat(const Value& value);

/// From 16 numbers. Nothing if they are not finite or hold no rotation; scale is dropped.
/// The toolkit's matrices have the position in their last row, and Reflex3's in their last column.
std::optional<Transform> toTransform(const Value& value);
bool hasPositionInLastRow(const Numbers& matrix);
/// Whether it holds no NaN or infinity.
bool hasOnlyFiniteNumbers(const Value& value);

/// Three components: writing them to a Vector4 keeps its w.
Numbers numbersOf(const Vec3& v);
Numbers numbersOf(const Quat& q);

/// For computed numbers: what is only the rounding error of floats becomes 0.
Numbers withoutNoise(Numbers numbers);

/// Zero, false, empty or the identity.
Value neutralValue(FieldType type);
/// `value` as a field of `type` stores it: in the right alternative, and rounded to floats.
Value storedAs(FieldType type, Value value);
/// As ==, except that NaN equals NaN.
bool same(const Value& a, const Value& b);
bool sameNumber(double a, double b);

} // namespace rigsmith::anvil
