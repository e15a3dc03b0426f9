#include "model/anvil/FieldWriting.h"
#include "model/tuning/Links.h"

namespace rigsmith::tuning {
namespace {

using namespace anvil;

/// Collects the numbers for one object's fields.
class Form {
public:
    Form(std::vector<Field> fields, Changes& changes) : m_fields(std::move(fields)), m_changes(changes) {}

    Field operator[](std::string_view name) const { return findField(m_fields, name); }
    void set(std::string_view name, double number) const
    {
        setValue(name, std::round(number * 1e4) / 1e4 + 0.0);
    }
    void setValue(std::string_view name, const Value& value) const
    {
        if (const Field field = (*this)[name])
            m_changes.emplace_back(field, value);
    }

private:
    std::vector<Field> m_fields;
    Changes& m_changes;
};

bool isPulled(const LinkValues& link, const Vec3& direction)
{
    return link.pull.x < 0 || std::abs(glm::dot(link.pull, direction)) > link.sag;
}

/// How far the link may swing against `direction`. It has no spring, so gravity would keep it there.
double inwardOf(const LinkValues& link, const Vec3& direction, double cone)
{
    return link.give * (isPulled(link, direction) ? std::min(link.sag, cone) : cone);
}

void fillBallJoint(const Form& form, const LinkValues& link, const Locks& locks)
{
    if (!locks.cones) {
        // A cone can be narrowed only along the bone's own axes.
        const auto scale = [&](double awayAlongOther) {
            return std::abs(awayAlongOther) > 0.998 ? link.sideways : 1;
        };
        form.setValue("ConstraintAngleType", int64_t(0));
        form.set("ConstraintAngle", glm::degrees(link.cone));
        form.set("ConstraintScaleY", scale(link.away.z));
        form.set("ConstraintScaleZ", scale(link.away.y));
    }
    if (!locks.offsets) {
        const double cone = locks.cones ? glm::radians(form["ConstraintAngle"].number()) : link.cone;
        const double lean = cone - inwardOf(link, link.away, cone);
        const Vec3 middle = std::cos(lean) * unitX + std::sin(lean) * link.away;
        form.setValue("GravityMode", int64_t(0));
        form.set("LocalRollOft", 0);
        form.set("LocalYawOft", glm::degrees(std::atan2(-middle.z, middle.x)));
        form.set("LocalPitchOft", glm::degrees(std::asin(middle.y)));
    }
    if (!locks.frictions) {
        form.set("MechanicalFriction", link.friction);
        form.set("AirFriction", link.airFriction * form["Mass"].number());
    }
    if (!locks.radii)
        form.set("CollisionRadius", link.radius);
}

/// The least and greatest turn that takes the tip toward `direction`, an axis of the bone.
Vec2 rangeToward(const LinkValues& link, const Vec3& direction)
{
    const double along = glm::dot(link.away, direction);
    const double cone = link.cone * std::lerp(link.sideways, 1.0, std::abs(along));
    if (std::abs(along) < 0.7 && !isPulled(link, direction))
        return {-cone, cone};
    const double inward = inwardOf(link, direction, cone);
    return along > 0 ? Vec2(-inward, 2 * cone - inward) : Vec2(inward - 2 * cone, inward);
}

void fillPhysics(const Form& form, const LinkValues& link, const Locks& locks)
{
    if (!locks.cones && !locks.offsets) {
        const Vec2 aboutY = rangeToward(link, -unitZ);
        const Vec2 aboutZ = rangeToward(link, unitY);
        form.set("SwingYMin", aboutY[0]);
        form.set("SwingYMax", aboutY[1]);
        form.set("SwingZMin", aboutZ[0]);
        form.set("SwingZMax", aboutZ[1]);
    }
    if (!locks.frictions) {
        form.set("Damping", link.friction);

        form.set("CenterOfMass", std::clamp(link.length, 0.1, 0.4)); // As in the games' hair.
    }
}

void fillHinge(const Field& hinge, const LinkValues& link, const Locks& locks, Changes& changes)
{
    const Form form(hinge.children(), changes);
    if (!locks.frictions) {
        form.set("LagFactor", 0.6 * link.airFriction);
        form.set("WeightFactor", 0.3 * link.friction);
    }
    if (locks.cones || locks.offsets || form["AxisLookAtType"].integer() != 0)
        return;
    const Vec3 positive = glm::cross(unitAxis(int(form["AxisConstraintType"].integer())), unitX);
    for (const Field& item : form["Constraints"].children()) {
        const Form limit(item.children(), changes);
        Vec2 range = rangeToward(link, positive);
        if (limit["ConstraintAssociatedBone"].link() != ObjectId::None) // A leg only pushes.
            range = glm::dot(link.outward, positive) > 0 ? Vec2(-link.slack, pi) : Vec2(-pi, link.slack);
        limit.set("MinAngle", range[0]);
        limit.set("MaxAngle", range[1]);
    }
}

} // namespace

void writeLinks(Document& document, std::span<const LinkValues> links, const Locks& locks)
{
    Changes changes;
    const auto bones = document.bones();
    for (const LinkValues& link : links) {
        const Bone* bone = bones->find(link.bone);
        for (const Field& modifier :
             bone ? document.field(bone->id)[key::modifiers].children() : std::vector<Field>()) {
            if (modifier.className() == "BallJointBoneModifier")
                fillBallJoint({modifier.children(), changes}, link, locks);
            else if (modifier.className() == "HingeBoneModifier")
                fillHinge(modifier, link, locks, changes);
        }
    }
    for (const reflex3::Constraint& constraint : document.constraints()) {
        const auto link = std::ranges::find(
            links, constraint.bone(), [](const LinkValues& values) { return std::optional(values.bone); });
        if (link != links.end() && constraint.type == reflex3::Type::Physics)
            fillPhysics({reflex3::deepFields(constraint.field), changes}, *link, locks);
    }
    write(document, changes);
}

} // namespace rigsmith::tuning
