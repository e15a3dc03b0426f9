#include "model/rigging/ConstraintStarter.h"

#include "model/anvil/FieldWriting.h"
#include "model/edit/BoneInfo.h"
#include "model/edit/Reflex3.h"
#include "model/rigging/ClothLayout.h"
#include "model/rigging/ConstraintValues.h"

namespace rigsmith::rigging {
namespace {

using namespace anvil;
using reflex3::findDeep;

Numbers tidy(const Vec3& v)
{
    return withoutNoise(numbersOf(v));
}

double toMillimetres(double metres)
{
    return std::round(metres * 1000) / 1000;
}

} // namespace

ConstraintStarter::ConstraintStarter(Document& document, const pose::Skeleton& skeleton, Field constraint,
                                     int joint)
    : m_document(document), m_skeleton(skeleton), m_constraint(std::move(constraint)), m_joint(joint)
{
}

Vec3 ConstraintStarter::tip() const
{
    const int child = m_skeleton.firstChild(m_joint);
    const Vec3 offset = child < 0 ? Vec3(0) : m_skeleton.restLocal()[child].position;
    return glm::length(offset) < 0.005 ? unitX * 0.1 : offset;
}

void ConstraintStarter::set(std::string_view name, const Value& value) const
{
    put(m_document, m_constraint, name, value);
}

void ConstraintStarter::pointAt(const Field& info, int joint) const
{
    if (info)
        edit::pointAt(m_document, info, m_skeleton.hash(joint));
}

void ConstraintStarter::list(std::string_view name, std::span<const int> joints,
                             const std::function<void(const Field&, int)>& each) const
{
    for (size_t i = 0; i < joints.size(); ++i) {
        const Field item = itemOf(m_document, m_constraint, name, i);
        pointAt(item, joints[i]);
        if (each && item)
            each(item, joints[i]);
    }
}

void ConstraintStarter::physics() const
{
    // A record keeps the games' usual 0.2: there the number may be a mass.
    if (m_constraint.slot())
        return;
    set("CenterOfMass", toMillimetres(glm::length(tip())));
    set("SwingAxis", tidy(glm::normalize(tip())));
}

void ConstraintStarter::cloth(std::span<const int> joints) const
{
    const ClothLayout layout = layOutCloth(m_skeleton, joints);
    auto parent = layout.parents.begin();
    list("Outputs", joints,
         [&](const Field& output, int) { put(m_document, output, "ParentIndex", int64_t(*parent++)); });
    putAll(m_document, m_constraint, "Quads", layout.quads);
}

void ConstraintStarter::position(std::span<const int> targets) const
{
    list(key::targets, targets);
    Vec3 offset = rest(m_joint).position;
    for (const int target : targets)
        offset -= rest(target).position / double(targets.size());
    const int parent = m_skeleton.parent(m_joint);
    set("UseInitialOffset", true);
    set("Offset", tidy(parent < 0 ? offset : glm::conjugate(rest(parent).rotation) * offset));
}

void ConstraintStarter::orientation(std::span<const int> targets) const
{
    list(key::targets, targets);
    Quat blend = rest(targets.front()).rotation;
    for (size_t i = 1; i < targets.size(); ++i)
        blend = glm::slerp(blend, rest(targets[i]).rotation, 1 / double(i + 1));
    set("UseInitialOffset", true);
    set("Offset", withoutNoise(numbersOf(glm::conjugate(blend) * rest(m_joint).rotation)));
}

void ConstraintStarter::hingeVector(std::span<const int> targets) const
{
    const Vec3 along = glm::normalize(tip());
    const auto gapTo = [&](int target) {
        return flattened(inverse(rest(m_joint)) * rest(target).position, along);
    };
    const Vec3 away = unitOr(-gapTo(targets.front()), perpendicularTo(along));
    set("LocalGravityAxis", tidy(along));
    set("LocalRotationAxis", tidy(glm::cross(along, away)));
    // Each sphere all but touches the closed flap.
    list(key::targets, targets, [&](const Field& item, int target) {
        put(m_document, item, "Weight", std::max(0.02, toMillimetres(-0.95 * glm::dot(gapTo(target), away))));
    });
}

void ConstraintStarter::boundingVolume(std::span<const int> targets) const
{
    const bool turns = m_skeleton.firstChild(m_joint) >= 0;
    const Vec3 probe = turns ? rest(m_joint) * tip() : rest(m_joint).position;
    set("ConstraintMode", int64_t(turns ? 1 : 0));
    // A capsule about the target's X axis that reaches as far as the probe, and all but touches it.
    list(key::targets, targets, [&](const Field& item, int target) {
        const Vec3 local = inverse(rest(target)) * probe;
        const double radius = std::max(0.01, toMillimetres(0.95 * glm::length(flattened(local, unitX))));
        put(m_document, item, "Type", int64_t(1));
        put(m_document, item, "Data", tidy({radius, toMillimetres(std::abs(local.x) + 0.05), radius}));
    });
}

void ConstraintStarter::measurement(std::span<const int> targets) const
{
    // One bone is measured against its parent, by the angle that it bends.
    const int second = targets.back();
    const int first = targets.size() > 1 ? targets.front() : std::max(m_skeleton.parent(second), 0);
    const Field measure = itemOf(m_document, m_constraint, "Measurements", 0);
    pointAt(findDeep(measure, "FirstTarget"), first);
    pointAt(findDeep(measure, "SecondTarget"), second);
    const double bend = std::acos(
        std::clamp(glm::dot(rest(first).rotation * unitX, rest(second).rotation * unitX), -1.0, 1.0));
    // A thigh hangs against its hips, so its angle can only fall.
    const bool falls = bend > pi / 2;
    put(m_document, measure, "MeasurementType", int64_t(1));
    put(m_document, measure, "MinimumRange", falls ? bend - pi / 3 : bend);
    put(m_document, measure, "MaximumRange", falls ? bend : bend + pi / 3);
    put(m_document, measure, "Inverted", falls);
    put(m_document, itemOf(m_document, m_constraint, "ConstrainedObjects", 0), "Position",
        tidy({0, 0.05, 0}));
}

std::vector<Quat> ConstraintStarter::hullAbout(int limb, const Field& hull, const std::string& suffix) const
{
    const int socket = std::max(m_skeleton.parent(limb), 0);
    const int child = m_skeleton.firstChild(limb);
    const int target = child < 0 || child == m_joint ? limb : child;
    pointAt(findDeep(m_constraint, "Socket" + suffix), socket);
    pointAt(findDeep(m_constraint, "Target" + suffix), target);
    set("SocketIsParentOfTarget" + suffix, m_skeleton.parent(target) == socket);

    // Pose 0 is the limb at rest, and 1 to 4 are a right angle from there.
    const Vec3 centre = unitOr(inverse(rest(socket)) * rest(target).position, unitX);
    const Vec3 side = perpendicularTo(centre);
    const std::array directions{centre, side, glm::cross(centre, side), -side, -glm::cross(centre, side)};
    std::vector<int> indices;
    for (int facet = 0; facet < 4; ++facet) {
        const Field item = itemOf(m_document, hull, "Facets", size_t(facet));
        const std::array corners{0, 1 + facet, 1 + (facet + 1) % 4};
        for (size_t i = 0; i < 3; ++i)
            put(m_document, item, "Vertex" + std::to_string(i), tidy(directions[corners[i]]));
        indices.insert(indices.end(), corners.begin(), corners.end());
    }
    putAll(m_document, hull, "PoseIndices", indices);

    const Quat toBone = glm::conjugate(rest(m_joint).rotation) * rest(socket).rotation;
    std::vector<Quat> turns;
    std::ranges::transform(directions, std::back_inserter(turns), [&](const Vec3& direction) {
        return shortestArc(toBone * centre, toBone * direction);
    });
    return turns;
}

void ConstraintStarter::poseDriver(std::span<const int> limbs) const
{
    const bool isDouble = limbs.size() > 1;
    const Quat none(1, 0, 0, 0);
    const std::vector<Quat> first = isDouble ? hullAbout(limbs[0], findDeep(m_constraint, "ConvexHull0"), "0")
                                             : hullAbout(limbs[0], m_constraint, "");
    const std::vector<Quat> second =
        isDouble ? hullAbout(limbs[1], findDeep(m_constraint, "ConvexHull1"), "1") : std::vector{none};
    // The bone goes half way with each limb.
    const Field bone = itemOf(m_document, m_constraint, "ConstrainedObjects", 0);
    size_t pose = 0;
    for (const Quat& a : first) {
        for (const Quat& b : second)
            put(m_document, itemOf(m_document, bone, "Poses", pose++), "Rotation",
                withoutNoise(numbersOf(glm::slerp(none, a, 0.5) * glm::slerp(none, b, 0.5))));
    }
}

void ConstraintStarter::fill(reflex3::Type type, std::span<const int> others) const
{
    using enum reflex3::Type;
    switch (type) {
    case Physics: return physics();
    case Cloth: return cloth(others);
    case Position: return position(others);
    case Orientation: return orientation(others);
    case LookAt: return list(key::targets, others);
    case HingeVector: return hingeVector(others);
    case BoundingVolume: return boundingVolume(others);
    case Measurement: return measurement(others);
    case BallJoint: return poseDriver(others.first(1));
    case DoubleBallJoint: return poseDriver(others.first(2));
    case Attachment:
        return list(key::targets, others, [&](const Field& item, int target) {
            if (const Field place = item["PreSkinTransform"]; place.type() == FieldType::Matrix44)
                write(m_document, place, edit::matrixFor(place, inverse(rest(target)) * rest(m_joint)));
        });
    case Offset:
        return list(key::targets, others,
                    [&](const Field& item, int) { put(m_document, item, "OffsetA", tidy({0, 0.02, 0})); });
    case RotationExpression:
        pointAt(findDeep(m_constraint, "Target"), others.front());
        return set("Multiply", tidy(Vec3(0.5)));
    case PositionExpression:
        pointAt(findDeep(m_constraint, "Target"), others.front());
        return set("InitialTargetPosition", tidy(m_skeleton.restLocal()[others.front()].position));
    case ConstraintList: return;
    }
}

} // namespace rigsmith::rigging
