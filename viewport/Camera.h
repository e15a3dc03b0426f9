#pragma once

#include "model/core/Transform.h"

#include <optional>
#include <span>

namespace rigsmith::viewport {

struct Ray {
    Vec3 origin;
    Vec3 direction; ///< Of unit length.

    /// Nothing where the plane is behind the ray or edge-on.
    std::optional<Vec3> hitPlane(const Vec3& point, const Vec3& normal) const;
};

/// Orbits a target with Z up. Pixels are logical, from the top left, so the display's scale does not matter.
class Camera {
public:
    Camera() { turnTo(0.7, 0.22); }

    void resize(const Vec2& pixels) { m_size = glm::max(pixels, Vec2(1)); }
    Vec2 size() const { return m_size; }

    void orbit(const Vec2& pixels);
    void pan(const Vec2& pixels);
    /// A factor below 1 moves closer. The point under `pixel` stays there.
    void zoom(double factor, const Vec2& pixel);
    /// Fits all of `points` in, from the present direction.
    void frame(std::span<const Vec3> points);
    /// Looks from `direction` toward the target.
    void lookFrom(const Vec3& direction);
    void setOrthographic(bool on) { m_orthographic = on; }
    bool isOrthographic() const { return m_orthographic; }

    Vec3 target() const { return m_target; }
    double distance() const { return m_distance; }
    Vec3 backward() const { return m_backward; }
    Vec3 right() const { return m_right; }
    Vec3 up() const { return glm::cross(m_backward, m_right); }
    Vec3 eye() const { return m_target + backward() * m_distance; }
    /// The unit vector from `point` toward the viewer.
    Vec3 toViewer(const Vec3& point) const;

    glm::dmat4 viewProjection() const;
    Ray rayThrough(const Vec2& pixel) const;
    /// Nothing for a point behind the camera.
    std::optional<Vec2> project(const Vec3& point) const;
    double depthOf(const Vec3& point) const { return glm::dot(eye() - point, backward()); }
    double metresPerPixel(const Vec3& at) const;

private:
    void turnTo(double yaw, double pitch);

    Vec2 m_size{800, 600};
    Vec3 m_target{0, 0, 0.9};
    double m_distance = 4;
    double m_yaw = 0; ///< Radians about Z; 0 looks from +X, at a character's front.
    double m_pitch = 0;
    Vec3 m_backward;
    Vec3 m_right;
    bool m_orthographic = false;
};

/// Pixels from `point` to the segment.
double distanceToSegment(const Vec2& point, const Vec2& from, const Vec2& to);

} // namespace rigsmith::viewport
