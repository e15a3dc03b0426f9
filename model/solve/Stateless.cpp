#include "model/solve/Stateless.h"

#include "model/solve/Guides.h"

namespace rigsmith::solve {
namespace {

class Stateless final : public SolverOf<Stateless> {
public:
    Stateless(std::vector<int> shown, std::function<void(Rig&, const Step&)> rule,
              std::function<void(const Rig&, Guides&)> describe)
        : m_shown(std::move(shown)), m_rule(std::move(rule)), m_describe(std::move(describe))
    {
    }

    void solve(Rig& rig, const Step& step) override { m_rule(rig, step); }

    void describe(const Rig& rig, Guides& guides) const override
    {
        for (const int joint : m_shown) {
            if (joint >= 0)
                guides.line(Guides::Ink::Target,
                            {rig.world()[guides.joint()].position, rig.world()[joint].position});
        }
        if (m_describe)
            m_describe(rig, guides);
    }

private:
    std::vector<int> m_shown;
    std::function<void(Rig&, const Step&)> m_rule;
    std::function<void(const Rig&, Guides&)> m_describe;
};

/// 1 up to its start, falling to 0 at its end.
double rampDown(double x, const std::optional<Vec2>& ramp)
{
    if (!ramp)
        return 1;
    return ramp->x == ramp->y ? double(x < ramp->y)
                              : std::clamp((ramp->y - x) / (ramp->y - ramp->x), 0.0, 1.0);
}

class FlapSolver final : public SolverOf<FlapSolver> {
public:
    FlapSolver(Output output, Flap flap, int axesJoint)
        : m_output(output),
          m_flap(std::move(flap)),
          m_axesJoint(axesJoint),
          m_direction(m_flap.direction),
          m_axis(m_flap.axis)
    {
    }

    void solve(Rig& rig, const Step&) override
    {
        m_closed = rig.world()[m_output.joint];
        const Transform toOwner = inverse(m_closed);
        if (m_axesJoint >= 0) {
            const Quat frame = toOwner.rotation * rig.world()[m_axesJoint].rotation;
            m_flap.direction = frame * m_direction;
            m_flap.axis = frame * m_axis;
        }
        m_opening = 0;
        for (const auto& [joint, radius] : m_flap.spheres)
            m_opening = std::max(m_opening, m_flap.openingFor(toOwner * rig.world()[joint].position, radius));
        m_opening = std::max(m_flap.range.x, std::min(m_opening, m_flap.range.y));
        if (m_opening == 0)
            return;
        const Quat turn = glm::angleAxis(m_opening, m_flap.axis);
        m_output.setLocal(rig,
                          rig.local()[m_output.joint] * Transform{m_flap.pivot - turn * m_flap.pivot, turn});
    }

    void describe(const Rig& rig, Guides& guides) const override
    {
        const Vec3 pivot = m_closed * m_flap.pivot;
        std::vector<Vec3> rim = arcPoints(pivot, m_closed.rotation * m_flap.axis,
                                          m_closed.rotation * m_flap.direction * 0.15, 0, m_opening);
        guides.line(Guides::limitInk(m_opening > 0), {rim.front(), pivot, rim.back()});
        guides.fan(Guides::limitInk(m_opening > 0), pivot, std::move(rim));
        for (const auto& [joint, radius] : m_flap.spheres) {
            guides.collider({Collider::Shape::Sphere, joint, {}, radius}, rig.world()[joint]);
            guides.line(Guides::Ink::Target, {pivot, rig.world()[joint].position});
        }
        guides.gauges.push_back({guides.joint(), -1, m_opening, m_flap.range.x, m_flap.range.y});
    }

private:
    Output m_output;
    Flap m_flap;
    int m_axesJoint;
    Vec3 m_direction, m_axis; ///< As they are stored.
    Transform m_closed;       ///< For drawing only, like the opening.
    double m_opening = 0;
};

} // namespace

std::unique_ptr<Solver> stateless(std::vector<int> shown, std::function<void(Rig&, const Step&)> rule,
                                  std::function<void(const Rig&, Guides&)> describe)
{
    return std::make_unique<Stateless>(std::move(shown), std::move(rule), std::move(describe));
}

std::vector<int> jointsOf(std::span<const Target> targets)
{
    std::vector<int> joints;
    std::ranges::transform(targets, std::back_inserter(joints), &Target::joint);
    return joints;
}

std::optional<Vec3> meanPosition(std::span<const Transform> pose, std::span<const Target> targets)
{
    Vec3 sum;
    double total = 0;
    for (const auto& [joint, weight] : targets) {
        sum += pose[joint].position * weight;
        total += weight;
    }
    return total == 0 ? std::nullopt : std::optional(sum / total);
}

std::optional<Vec3> restOffsetFrom(const pose::Skeleton& skeleton, int joint, std::span<const Target> targets)
{
    const auto rest = skeleton.restGlobal();
    const auto mean = meanPosition(rest, targets);
    if (!mean)
        return std::nullopt;
    const Quat parent = skeleton.parent(joint) < 0 ? Quat() : rest[skeleton.parent(joint)].rotation;
    return glm::conjugate(parent) * (rest[joint].position - *mean);
}

Quat meanRotation(std::span<const Transform> pose, std::span<const Target> targets)
{
    Quat mean;
    double total = 0;
    for (const auto& [joint, weight] : targets) {
        const bool isFirst = total == 0;
        total += weight;
        const Quat& next = pose[joint].rotation;
        if (isFirst || total == 0)
            mean = next;
        else if (2 * weight == total) // The usual case, where the sum lies on the arc and needs no angles.
            mean = glm::normalize(mean + (glm::dot(mean, next) < 0 ? -next : next));
        else
            mean = glm::slerp(mean, next, weight / total);
    }
    return glm::normalize(mean);
}

std::unique_ptr<Solver> positionSolver(Output output, const std::vector<Target>& targets, const Vec3& offset)
{
    return stateless(jointsOf(targets), [=](Rig& rig, const Step&) {
        if (const auto mean = meanPosition(rig.world(), targets))
            output.setWorld(rig, {*mean + rig.parentWorld(output.joint).rotation * offset,
                                  rig.world()[output.joint].rotation});
    });
}

std::unique_ptr<Solver> orientationSolver(Output output, const std::vector<Target>& targets,
                                          const Quat& offset, bool blendsLocals)
{
    return stateless(jointsOf(targets), [=](Rig& rig, const Step&) {
        const Quat mean = meanRotation(blendsLocals ? rig.local() : rig.world(), targets);
        const Quat toLocal = blendsLocals ? Quat() : glm::conjugate(rig.parentWorld(output.joint).rotation);
        output.setLocal(rig, {rig.local()[output.joint].position, toLocal * mean * offset});
    });
}

Quat MaxLookAt::rotationFor(const Rig& rig, int owner, const Vec3& target) const
{
    const Transform& model = rig.placement();
    const Vec3 position = rig.world()[owner].position;
    const int first = aimAxis % 3;
    const int second = secondAxis % 3;
    const double sign = aimAxis < 3 ? 1 : -1;
    const Vec3 aim = unitOr((target - position) * sign, model.rotation * unitAxis(first));

    Vec3 hint;
    if (upControl == 1)
        hint = (upNode < 0 ? model : rig.world()[upNode]).rotation * unitAxis(upAxis % 3);
    else
        hint = (upNode < 0 || (upNodeIsTarget && upControl == 0) ? model : rig.world()[upNode]).position -
               position;
    const Vec3 up = unitOr(flattened(hint, aim),
                           unitOr(flattened(model.rotation * unitAxis(second), aim), perpendicularTo(aim)));

    // For half of the pairs the game takes the sign from the wrong field.
    const bool isNegated = first < second ? secondAxis >= 3 : upAxis == second + 3;
    return withAxes(first, aim, second, isNegated ? -up : up);
}

double Flap::openingFor(const Vec3& centre, double radius) const
{
    const Vec3 toSphere = centre - pivot;
    const double distance = glm::length(flattened(toSphere, axis));
    const double reach = std::min(radius, distance);
    const Vec3 opening = glm::cross(axis, direction);
    // The way to the sphere's centre, turned on to its edge: adding the two angles as vectors saves an
    // arcsine.
    const Vec2 toCentre =
        distance > 0 ? Vec2(glm::dot(flattened(direction, axis), toSphere), glm::dot(opening, toSphere))
                     : Vec2(1, 0);
    const double sine = distance <= radius ? 1 : radius / distance;
    const double cosine = std::sqrt(1 - sine * sine);
    const Vec2 toEdge(toCentre.x * cosine - toCentre.y * sine, toCentre.y * cosine + toCentre.x * sine);
    const bool isPastHalfATurn = toCentre.y >= 0 && toEdge.y < 0 && toEdge.x < 0;
    const double share = rampDown(glm::length(toSphere), distanceRamp);
    if (!(toEdge.y > 0 || isPastHalfATurn) || (toCentre.y < 0 && toCentre.x <= 0) || share == 0)
        return 0;
    const double needed = std::atan2(toEdge.y, toEdge.x) + (isPastHalfATurn ? 2 * pi : 0);
    if (!angleRamp)
        return needed * share;
    const double aside = std::acos(std::clamp(
        glm::dot(opening, unitOr(flattened(toSphere + reach * opening, direction), opening)), -1.0, 1.0));
    return needed * rampDown(aside, angleRamp) * share;
}

std::unique_ptr<Solver> flapSolver(Output output, Flap flap, int axesJoint)
{
    return std::make_unique<FlapSolver>(output, std::move(flap), axesJoint);
}

Quat withAxes(int first, const Vec3& a, int second, const Vec3& b)
{
    glm::dmat3 axes;
    axes[first] = a;
    axes[second] = b;
    axes[3 - first - second] = second == (first + 1) % 3 ? glm::cross(a, b) : glm::cross(b, a);
    return glm::quat_cast(axes);
}

double twistAbout(const Quat& rotation, const Vec3& axis)
{
    return std::remainder(
        2 * std::atan2(glm::dot(Vec3(rotation.x, rotation.y, rotation.z), axis), rotation.w), 2 * pi);
}

} // namespace rigsmith::solve
