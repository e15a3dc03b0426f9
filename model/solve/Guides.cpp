#include "model/solve/Guides.h"

namespace rigsmith::solve {

void Guides::arrow(Ink ink, const Vec3& from, const Vec3& to)
{
    const Vec3 back = (from - to) * 0.2;
    const Vec3 side = perpendicularTo(unitOr(back, unitZ)) * (glm::length(back) * 0.4);
    line(ink, {from, to});
    line(ink, {to + back + side, to, to + back - side});
}

void Guides::sphere(Ink ink, const Vec3& centre, double radius)
{
    for (int axis = 0; axis < 3; ++axis)
        line(ink, arcPoints(centre, unitAxis(axis), unitAxis((axis + 1) % 3) * radius, 0, 2 * pi, 20));
}

void Guides::capsule(Ink ink, const Vec3& from, const Vec3& to, double radius)
{
    const Vec3 along = unitOr(to - from, unitX);
    const Vec3 first = perpendicularTo(along);
    for (const Vec3& end : {from, to})
        line(ink, arcPoints(end, along, first * radius, 0, 2 * pi, 24));
    for (const Vec3& side : {first, glm::cross(along, first)}) {
        const Vec3 axis = glm::cross(side, along);
        std::vector<Vec3> outline = arcPoints(to, axis, side * radius, 0, pi, 24);
        std::ranges::copy(arcPoints(from, axis, side * radius, pi, 2 * pi, 24), std::back_inserter(outline));
        outline.push_back(outline.front());
        line(ink, std::move(outline));
    }
}

void Guides::box(Ink ink, const Transform& frame, const Vec3& low, const Vec3& high)
{
    const auto corner = [&](int bits) {
        return frame * glm::mix(low, high, glm::bvec3(bits & 1, bits & 2, bits & 4));
    };
    for (const int level : {0, 4})
        line(ink, {corner(level), corner(level + 1), corner(level + 3), corner(level + 2), corner(level)});
    for (int bits = 0; bits < 4; ++bits)
        line(ink, {corner(bits), corner(bits + 4)});
}

void Guides::solid(Ink ink, const Collider& solid, const Transform& frame)
{
    using enum Collider::Shape;
    switch (solid.shape) {
    case Sphere: sphere(ink, frame.position, solid.radius); break;
    case Capsule:
        capsule(ink, frame * (unitX * -solid.halfLength), frame * (unitX * solid.halfLength), solid.radius);
        break;
    case Box: box(ink, frame, -solid.halfExtents, solid.halfExtents); break;
    case Plane: box(ink, frame, {-0.2, -0.2, 0}, {0.2, 0.2, 0}); break;
    }
}

void Guides::collider(const Collider& shared, const Transform& frame)
{
    if (std::ranges::count(m_colliders, shared) > 0)
        return;
    m_colliders.push_back(shared);
    const int owner = std::exchange(m_joint, -1);
    solid(Ink::Collider, shared, frame);
    m_joint = owner;
}

void Guides::lengthHandle(const NumberField& length, const Vec3& origin, const Vec3& direction, double metres,
                          double least, double most)
{
    if (length.field)
        handles.push_back({.joint = m_joint,
                           .field = length.field,
                           .centre = origin,
                           .axis = direction,
                           .spoke = {},
                           .angle = metres,
                           .valueAt =
                               [least, most](double wanted) {
                                   return std::min(std::max(std::round(wanted * 1000) / 1000, least), most);
                               },
                           .isOnLine = true,
                           .component = length.component});
}

void Guides::solidHandles(const Collider& solid, const Transform& frame, const SolidFields& fields)
{
    using enum Collider::Shape;
    if (solid.shape == Sphere || solid.shape == Capsule)
        lengthHandle(fields.radius, frame.position, frame.rotation * unitY, solid.radius, 0);
    if (solid.shape == Capsule)
        lengthHandle(fields.halfLength, frame.position, frame.rotation * unitX, solid.halfLength, 0);
    for (int axis = 0; solid.shape == Box && axis < 3; ++axis)
        lengthHandle({fields.halfExtents, axis}, frame.position, frame.rotation * unitAxis(axis),
                     solid.halfExtents[axis], 0);
}

double Guides::inUnitOf(const anvil::Field& field, double radians)
{
    const double degrees = std::round(glm::degrees(radians) * 2) / 2;
    return field.unit() == anvil::Unit::Degrees ? degrees : glm::radians(degrees);
}

void Guides::angleHandle(const anvil::Field& field, const Vec3& centre, const Vec3& axis, const Vec3& spoke,
                         double angle)
{
    if (field)
        handles.push_back({.joint = m_joint,
                           .field = field,
                           .centre = centre,
                           .axis = axis,
                           .spoke = spoke,
                           .angle = angle,
                           .valueAt = [field](double radians) { return inUnitOf(field, radians); }});
}

} // namespace rigsmith::solve
