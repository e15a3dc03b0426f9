#pragma once

#include "model/anvil/Field.h"
#include "model/core/Shapes.h"
#include "model/solve/Collider.h"
#include "model/solve/NumberField.h"

namespace rigsmith::solve {

/// What solvers show of themselves: limits, colliders and targets as lines in the world, handles and
/// readings.
class Guides {
public:
    enum class Ink { Limit, LimitHit, SoftZone, Collider, Target, Gravity };

    struct Stroke {
        int joint; ///< Whose it is.
        Ink ink;
        std::vector<Vec3> points;
        std::optional<Vec3> apex; ///< With one, the fan from it to the points is filled.
    };

    /// A knob that turns about `axis`, and so sets a field.
    struct Handle {
        int joint;
        anvil::Field field;
        Vec3 centre;
        Vec3 axis;
        Vec3 spoke; ///< From the centre to the knob at angle 0.
        double angle;
        std::function<double(double)> valueAt; ///< From radians to the field's value.
        bool isOnLine = false; ///< It slides along `axis` instead, and its angle is in metres.
        int component = -1;    ///< Which number of a vector it sets.
    };

    /// An angle against its limits, in radians. A side with no limit is infinite.
    struct Gauge {
        int joint;
        int axis; ///< -1 for the angle from a cone's centre.
        double angle;
        double min;
        double max;
    };

    static Ink limitInk(bool isHit) { return isHit ? Ink::LimitHit : Ink::Limit; }

    /// A handle that sets `field` to its angle, in the field's unit and to the nearest half degree.
    void angleHandle(const anvil::Field& field, const Vec3& centre, const Vec3& axis, const Vec3& spoke,
                     double angle);
    /// A handle at `metres` along `direction` from `origin`, which sets `length` to the millimetre.
    void lengthHandle(const NumberField& length, const Vec3& origin, const Vec3& direction, double metres,
                      double least = -INFINITY, double most = INFINITY);
    void solidHandles(const Collider& solid, const Transform& frame, const SolidFields& fields);
    static double inUnitOf(const anvil::Field& field, double radians);

    /// Whose the next additions are.
    void beginJoint(int joint) { m_joint = joint; }
    int joint() const { return m_joint; }

    void line(Ink ink, std::vector<Vec3> points) { strokes.push_back({m_joint, ink, std::move(points), {}}); }
    void fan(Ink ink, const Vec3& apex, std::vector<Vec3> rim)
    {
        strokes.push_back({m_joint, ink, std::move(rim), apex});
    }
    void arrow(Ink ink, const Vec3& from, const Vec3& to);
    void sphere(Ink ink, const Vec3& centre, double radius);
    void capsule(Ink ink, const Vec3& from, const Vec3& to, double radius);
    void solid(Ink ink, const Collider& solid, const Transform& frame);
    void box(Ink ink, const Transform& frame, const Vec3& low, const Vec3& high);

    /// Drawn once, however many solvers share it, and as no joint's own.
    void collider(const Collider& shared, const Transform& frame);

    std::vector<Stroke> strokes;
    std::vector<Handle> handles;
    std::vector<Gauge> gauges;

private:
    int m_joint = -1;
    std::vector<Collider> m_colliders;
};

} // namespace rigsmith::solve
