#include "viewport/Camera.h"

#include <glm/gtc/matrix_transform.hpp>

#include <algorithm>

namespace rigsmith::viewport {
namespace {

const double fieldOfView = glm::radians(32.0); // Vertical.
const double halfTangent = std::tan(fieldOfView / 2);
constexpr double nearest = 0.01;
constexpr double farthest = 1e6;

} // namespace

std::optional<Vec3> Ray::hitPlane(const Vec3& point, const Vec3& normal) const
{
    const double approach = glm::dot(direction, normal);
    const double along = glm::dot(point - origin, normal) / approach;
    return std::abs(approach) > 1e-4 && along > 0 ? std::optional(origin + direction * along) : std::nullopt;
}

void Camera::orbit(const Vec2& pixels)
{
    constexpr double radiansPerPixel = 0.007;
    turnTo(m_yaw - pixels.x * radiansPerPixel,
           std::clamp(m_pitch + pixels.y * radiansPerPixel, -pi / 2, pi / 2));
}

void Camera::pan(const Vec2& pixels)
{
    m_target += (up() * pixels.y - right() * pixels.x) * metresPerPixel(m_target);
}

void Camera::zoom(double factor, const Vec2& pixel)
{
    const double distance = std::clamp(m_distance * factor, nearest, farthest);
    const Vec3 anchor = rayThrough(pixel).hitPlane(m_target, backward()).value_or(m_target);
    m_target = anchor + (m_target - anchor) * (distance / m_distance);
    m_distance = distance;
}

void Camera::frame(std::span<const Vec3> points)
{
    if (points.empty())
        return;
    Vec3 low = points.front();
    Vec3 high = low;
    for (const Vec3& point : points) {
        low = glm::min(low, point);
        high = glm::max(high, point);
    }
    m_target = (low + high) / 2.0;
    constexpr double margin = 1.12;
    double distance = 0.35;
    for (const Vec3& point : points) {
        const Vec3 offset = point - m_target;
        const double reach = std::max(std::abs(glm::dot(offset, up())),
                                      std::abs(glm::dot(offset, right())) * m_size.y / m_size.x);
        distance = std::max(distance, margin * reach / halfTangent + glm::dot(offset, backward()));
    }
    m_distance = std::min(distance, farthest);
}

void Camera::lookFrom(const Vec3& direction)
{
    const double level = std::hypot(direction.x, direction.y);
    turnTo(level > 1e-9 ? std::atan2(direction.y, direction.x) : 0, std::atan2(direction.z, level));
}

void Camera::turnTo(double yaw, double pitch)
{
    m_yaw = yaw;
    m_pitch = pitch;
    m_backward = {std::cos(pitch) * std::cos(yaw), std::cos(pitch) * std::sin(yaw), std::sin(pitch)};
    m_right = {-std::sin(yaw), std::cos(yaw), 0};
}

Vec3 Camera::toViewer(const Vec3& point) const
{
    return m_orthographic ? backward() : unitOr(eye() - point, backward());
}

glm::dmat4 Camera::viewProjection() const
{
    const double aspect = m_size.x / m_size.y;
    const double half = m_distance * halfTangent;
    const double reach = m_distance * 200;
    const glm::dmat4 projection = m_orthographic
                                      ? glm::ortho(-half * aspect, half * aspect, -half, half, -reach, reach)
                                      : glm::perspective(fieldOfView, aspect, m_distance / 50, reach);
    return projection * glm::lookAt(eye(), m_target, up());
}

Ray Camera::rayThrough(const Vec2& pixel) const
{
    const Vec2 offset = (pixel - m_size / 2.0) * metresPerPixel(m_target);
    const Vec3 onTargetPlane = m_target + right() * offset.x - up() * offset.y;
    if (m_orthographic)
        return {onTargetPlane + backward() * (m_distance * 200), -backward()};
    return {eye(), glm::normalize(onTargetPlane - eye())};
}

std::optional<Vec2> Camera::project(const Vec3& point) const
{
    if (!m_orthographic && depthOf(point) < m_distance / 50)
        return std::nullopt;
    const Vec3 offset = point - m_target;
    return m_size / 2.0 + Vec2(glm::dot(offset, right()), -glm::dot(offset, up())) / metresPerPixel(point);
}

double Camera::metresPerPixel(const Vec3& at) const
{
    return 2 * halfTangent * (m_orthographic ? m_distance : std::max(depthOf(at), 1e-6)) / m_size.y;
}

double distanceToSegment(const Vec2& point, const Vec2& from, const Vec2& to)
{
    const Vec2 along = to - from;
    const double share =
        std::clamp(glm::dot(point - from, along) / std::max(glm::dot(along, along), 1e-12), 0.0, 1.0);
    return glm::distance(point, from + along * share);
}

} // namespace rigsmith::viewport
