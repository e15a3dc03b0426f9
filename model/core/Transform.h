#pragma once

#include <glm/glm.hpp>
#include <glm/gtc/quaternion.hpp>

#include <cmath>
#include <numbers>

namespace rigsmith {

// Metres, right-handed, Z up. Files hold floats; doubles keep long chains and long walks free of drift.
using Vec2 = glm::dvec2;
using Vec3 = glm::dvec3;
using Quat = glm::dquat;

inline constexpr double pi = std::numbers::pi;
inline const Vec3 unitX(1, 0, 0);
inline const Vec3 unitY(0, 1, 0);
inline const Vec3 unitZ(0, 0, 1);

/// A rigid transform: turn, then move. Anvil's poses have no scale.
struct Transform {
    Vec3 position{0, 0, 0};
    Quat rotation{1, 0, 0, 0};

    bool operator==(const Transform&) const = default;
};

inline Vec3 operator*(const Transform& transform, const Vec3& point)
{
    return transform.position + transform.rotation * point;
}

inline Transform operator*(const Transform& parent, const Transform& local)
{
    return {parent * local.position, parent.rotation * local.rotation};
}

inline Transform inverse(const Transform& transform)
{
    const Quat back = glm::conjugate(transform.rotation);
    return {back * -transform.position, back};
}

inline bool isFinite(const Vec3& v)
{
    return std::isfinite(v.x + v.y + v.z);
}

inline bool isFinite(const Quat& q)
{
    return std::isfinite(q.x + q.y + q.z + q.w);
}

inline bool isFinite(const Transform& transform)
{
    return isFinite(transform.position) && isFinite(transform.rotation);
}

/// Whether `q` can be normalised into a rotation.
inline bool isRotation(const Quat& q)
{
    return isFinite(q) && glm::dot(q, q) > 1e-12;
}

/// Whether `q` has length 1, to within what a file's rounding explains.
inline bool isUnit(const Quat& q)
{
    return std::abs(glm::length(q) - 1) < 1e-3;
}

/// 0 is X, 1 is Y and 2 is Z.
inline Vec3 unitAxis(int axis)
{
    return {axis == 0, axis == 1, axis == 2};
}

/// `v` at length 1, or `fallback` where it has no direction.
inline Vec3 unitOr(const Vec3& v, const Vec3& fallback)
{
    const double squared = glm::dot(v, v);
    return squared > 1e-20 ? v / std::sqrt(squared) : fallback;
}

/// `v` without its part along the unit vector `normal`.
inline Vec3 flattened(const Vec3& v, const Vec3& normal)
{
    return v - normal * glm::dot(v, normal);
}

/// Some unit vector at a right angle to the unit vector `v`.
inline Vec3 perpendicularTo(const Vec3& v)
{
    return glm::normalize(glm::cross(v, std::abs(v.z) < 0.9 ? unitZ : unitX));
}

/// Radians from `from` to `to` about the unit vector `axis`, in [-pi, pi].
inline double signedAngle(const Vec3& from, const Vec3& to, const Vec3& axis)
{
    return std::atan2(glm::dot(axis, glm::cross(from, to)), glm::dot(flattened(from, axis), to));
}

/// The smallest turn that takes the unit vector `from` to the unit vector `to`.
inline Quat shortestArc(const Vec3& from, const Vec3& to)
{
    const double cosine = glm::dot(from, to);
    if (cosine < -1 + 1e-12)
        return {0, perpendicularTo(from)};
    return glm::normalize(Quat(1 + cosine, glm::cross(from, to)));
}

/// The rotation whose X is `direction` and whose Y leans toward `yHint`.
inline Quat aimedAlong(const Vec3& direction, const Vec3& yHint)
{
    const Vec3 x = unitOr(direction, unitX);
    const Vec3 y = unitOr(flattened(yHint, x), perpendicularTo(x));
    return glm::quat_cast(glm::dmat3(x, y, glm::cross(x, y)));
}

/// Radians between two unit rotations, in [0, pi].
inline double angleBetween(const Quat& a, const Quat& b)
{
    const Quat turn = glm::conjugate(a) * b;
    return 2 * std::atan2(glm::length(Vec3(turn.x, turn.y, turn.z)), std::abs(turn.w));
}

/// Whether angleBetween is at most `radians`, which is small. Much quicker than working the angle out.
inline bool areWithin(const Quat& a, const Quat& b, double radians)
{
    const Quat turn = glm::conjugate(a) * b;
    return 4 * (turn.x * turn.x + turn.y * turn.y + turn.z * turn.z) <= radians * radians;
}

} // namespace rigsmith
