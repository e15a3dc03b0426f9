#include "model/exchange/gltf/VrmPhysics.h"

#include "model/core/Text.h"

#include <QJsonArray>

#include <set>

namespace rigsmith::exchange {
namespace {

/// Of springs, of colliders and of their groups: many times what a real model has.
constexpr qsizetype maxItems = 4096;
/// Metres. In 0.x a leaf swings as if it were so long.
constexpr double leafLength = 0.07;

using Values = QList<QJsonValue>;

Values itemsOf(const QJsonValue& list)
{
    const QJsonArray array = list.toArray();
    return {array.begin(), array.end()};
}

Vec3 vectorOf(const QJsonValue& list, const Vec3& fallback = Vec3(0))
{
    return list.toArray().size() == 3 ? Vec3(list[0].toDouble(), list[1].toDouble(), list[2].toDouble())
                                      : fallback;
}

/// The vectors of 0.x were left in Unity's axes.
Vec3 oldVectorOf(const QJsonValue& object, const Vec3& fallback = Vec3(0))
{
    return object.isObject()
               ? Vec3(object[u"x"].toDouble(), object[u"y"].toDouble(), -object[u"z"].toDouble())
               : fallback;
}

SwingingJoint swingingOf(const QJsonValue& values, const QJsonValue& stiffness, const Vec3& down)
{
    return {.radius = std::max(values[u"hitRadius"].toDouble(), 0.0),
            .forces = SpringForces{std::max(stiffness.toDouble(1), 0.0),
                                   std::clamp(values[u"dragForce"].toDouble(0.5), 0.0, 1.0),
                                   unitOr(down, Vec3(0)) * values[u"gravityPower"].toDouble()}};
}

std::optional<SwingLimit> limitOf(const QJsonValue& limits, const Vec3& tail)
{
    for (const QStringView kind : {u"cone", u"hinge", u"spherical"}) {
        const QJsonValue limit = limits[kind];
        if (!limit.isObject())
            continue;
        const auto angle = [&](QStringView key) { return std::clamp(limit[key].toDouble(pi), 0.0, pi); };
        const QJsonValue xyzw = limit[u"rotation"];
        const Quat turn(xyzw[3].toDouble(), xyzw[0].toDouble(), xyzw[1].toDouble(), xyzw[2].toDouble());
        const Vec3 along = unitOr(tail, unitY);
        const Quat aim = along.y < -1 + 1e-9 ? Quat(0, unitX) : shortestArc(unitY, along);
        const Quat frame = isRotation(turn) ? aim * glm::normalize(turn) : aim;
        if (kind == u"spherical")
            return SwingLimit{frame * unitY, frame * unitX, angle(u"pitch"), angle(u"yaw")};
        return SwingLimit{frame * unitY, frame * unitX, angle(u"angle"),
                          kind == u"cone" ? angle(u"angle") : 0};
    }
    return std::nullopt;
}

ModelCollider colliderOf(const QJsonValue& source)
{
    // Beside an extended shape, the plain one is a decoy for programs that do not know it.
    const QJsonValue extended = source[u"extensions"][u"VRMC_springBone_extended_collider"][u"shape"];
    const QJsonValue shapes = extended.isObject() ? extended : source[u"shape"];
    if (const QJsonValue plane = shapes[u"plane"]; plane.isObject())
        return {.shape = ModelCollider::Shape::Plane,
                .place = {vectorOf(plane[u"offset"]),
                          shortestArc(unitY, unitOr(vectorOf(plane[u"normal"]), unitZ))}};
    const bool isCapsule = shapes[u"capsule"].isObject();
    const QJsonValue shape = shapes[isCapsule ? u"capsule" : u"sphere"];
    const Vec3 start = vectorOf(shape[u"offset"]);
    const Vec3 half = isCapsule ? (vectorOf(shape[u"tail"]) - start) / 2.0 : Vec3(0);
    return {.shape = isCapsule ? ModelCollider::Shape::Capsule : ModelCollider::Shape::Sphere,
            .place = {start + half, shortestArc(unitY, unitOr(half, unitY))},
            .radius = std::max(shape[u"radius"].toDouble(), 0.0),
            .halfSize = {0, glm::length(half), 0},
            .holdsInside = shape[u"inside"].toBool()};
}

class PhysicsReader {
public:
    PhysicsReader(std::span<const int> numbers, FileScene& scene)
        : m_numbers(numbers), m_scene(scene), m_placed(placeNodes(scene.nodes))
    {
    }

    void readOldSprings(const QJsonValue& source);
    void readSprings(const QJsonValue& source);
    void readConstraint(int owner, const QJsonValue& constraints);
    Result<> finish();

private:
    /// Below `count`, or -1. `list` is the name in the file of what holds it.
    int indexOf(const QJsonValue& value, size_t count, const char* list);
    int nodeOf(const QJsonValue& value, const char* list);
    Values limitedItemsOf(const QJsonValue& source, const char* list);
    Spring springOf(const QJsonValue& source, const QString& name, std::span<const std::vector<int>> groups);
    Vec3 positionOf(int node) const { return Vec3(m_placed[node].matrix[3]); }
    Vec3 seenFrom(int node, const Vec3& point) const;

    std::span<const int> m_numbers;
    FileScene& m_scene;
    std::vector<PlacedNode> m_placed;
    int m_unusable = 0;
    QString m_error;
};

int PhysicsReader::indexOf(const QJsonValue& value, size_t count, const char* list)
{
    const double index = value.toDouble(-1);
    if (index >= 0 && index < double(count))
        return int(index);
    // Unity writes -1 for a bone that was deleted.
    if (index != -1 && m_error.isEmpty())
        m_error =
            Text::tr(
                "In the VRM's %1, the index %2 is out of range: there are %3 to choose from. Export the file again.")
                .arg(QString::fromLatin1(list))
                .arg(index, 0, 'g', 12)
                .arg(count);
    return -1;
}

int PhysicsReader::nodeOf(const QJsonValue& value, const char* list)
{
    const int index = indexOf(value, m_numbers.size(), list);
    const int node = index < 0 ? -1 : m_numbers[index];
    m_unusable += node < 0 ? 1 : 0;
    return node;
}

Values PhysicsReader::limitedItemsOf(const QJsonValue& source, const char* list)
{
    const QJsonValue items = source[QLatin1String(list)];
    if (items.toArray().size() <= maxItems)
        return itemsOf(items);
    m_error = Text::tr("The VRM has more than %1 entries in its %2. Remove some, and export it again.")
                  .arg(maxItems)
                  .arg(QString::fromLatin1(list));
    return {};
}

Vec3 PhysicsReader::seenFrom(int node, const Vec3& point) const
{
    const glm::dmat4& matrix = m_placed[node].matrix;
    return isInvertible(matrix) ? Vec3(glm::inverse(matrix) * glm::dvec4(point, 1)) : Vec3(0);
}

Spring PhysicsReader::springOf(const QJsonValue& source, const QString& name,
                               std::span<const std::vector<int>> groups)
{
    std::set<int> chosen;
    for (const QJsonValue& group : itemsOf(source[u"colliderGroups"]))
        chosen.insert(indexOf(group, groups.size(), "colliderGroups"));
    chosen.erase(-1);
    std::set<int> colliders;
    for (const int group : chosen)
        colliders.insert(groups[group].begin(), groups[group].end());
    colliders.erase(-1);
    const int centre = indexOf(source[u"center"], m_numbers.size(), "center");
    return {.name = name,
            .colliders = {colliders.begin(), colliders.end()},
            .centre = centre < 0 ? -1 : m_numbers[centre]};
}

void PhysicsReader::readOldSprings(const QJsonValue& source)
{
    ModelPhysics& physics = m_scene.physics;
    std::vector<std::vector<int>> groups;
    for (const QJsonValue& group : limitedItemsOf(source, "colliderGroups")) {
        groups.emplace_back();
        const int node = nodeOf(group[u"node"], "colliderGroups");
        for (const QJsonValue& sphere : node < 0 ? Values() : limitedItemsOf(group, "colliders")) {
            groups.back().push_back(int(physics.colliders.size()));
            physics.colliders.push_back({.joint = node,
                                         .place = {oldVectorOf(sphere[u"offset"])},
                                         .radius = std::max(sphere[u"radius"].toDouble(), 0.0)});
        }
    }
    const Values sources = limitedItemsOf(source, "boneGroups");
    const std::vector<TreeNode>& nodes = m_scene.nodes;
    std::vector<int> springs(nodes.size(), -1);
    for (const QJsonValue& group : sources) {
        for (const QJsonValue& root : itemsOf(group[u"bones"])) {
            if (const int node = nodeOf(root, "boneGroups"); node >= 0 && springs[node] < 0)
                springs[node] = int(physics.springs.size());
        }
        physics.springs.push_back(springOf(group, group[u"comment"].toString(), groups));
    }
    // All that is below a root swings, up to another root.
    for (int node = 1; node < std::ssize(nodes); ++node) {
        const int parent = nodes[node].parent;
        if (springs[node] < 0)
            springs[node] = springs[parent];
        if (springs[node] < 0)
            continue;
        const QJsonValue& group = sources[springs[node]];
        SwingingJoint each =
            swingingOf(group, group[u"stiffiness"], oldVectorOf(group[u"gravityDir"], -unitY));
        const bool hasChild = node + 1 < std::ssize(nodes) && nodes[node + 1].parent == node;
        const Vec3 onward = leafLength * unitOr(positionOf(node) - positionOf(parent), Vec3(0));
        each.joint = node;
        each.tail = seenFrom(node, hasChild ? positionOf(node + 1) : positionOf(node) + onward);
        physics.springs[springs[node]].joints.push_back(each);
    }
}

void PhysicsReader::readSprings(const QJsonValue& source)
{
    ModelPhysics& physics = m_scene.physics;
    std::vector<int> colliders;
    for (const QJsonValue& each : limitedItemsOf(source, "colliders")) {
        ModelCollider collider = colliderOf(each);
        collider.joint = nodeOf(each[u"node"], "colliders");
        colliders.push_back(collider.joint < 0 ? -1 : int(physics.colliders.size()));
        if (collider.joint >= 0)
            physics.colliders.push_back(collider);
    }
    std::vector<std::vector<int>> groups;
    for (const QJsonValue& group : limitedItemsOf(source, "colliderGroups")) {
        groups.emplace_back();
        for (const QJsonValue& each : limitedItemsOf(group, "colliders")) {
            if (const int index = indexOf(each, colliders.size(), "colliderGroups"); index >= 0)
                groups.back().push_back(colliders[index]);
        }
    }
    std::vector<bool> isTaken(m_placed.size());
    for (const QJsonValue& listed : limitedItemsOf(source, "springs")) {
        Spring spring = springOf(listed, listed[u"name"].toString(), groups);
        std::vector<std::pair<int, QJsonValue>> joints;
        for (const QJsonValue& joint : itemsOf(listed[u"joints"])) {
            if (const int node = nodeOf(joint[u"node"], "springs"); node >= 0)
                joints.emplace_back(node, joint);
        }
        // The last is only a tip.
        for (size_t i = 0; i + 1 < joints.size(); ++i) {
            const auto& [node, values] = joints[i];
            if (isTaken[node]) {
                ++m_unusable;
                continue;
            }
            isTaken[node] = true;
            SwingingJoint each =
                swingingOf(values, values[u"stiffness"], vectorOf(values[u"gravityDir"], -unitY));
            each.joint = node;
            each.tail = seenFrom(node, positionOf(joints[i + 1].first));
            each.limit = limitOf(values[u"extensions"][u"VRMC_springBone_limit"][u"limit"], each.tail);
            spring.joints.push_back(each);
        }
        physics.springs.push_back(std::move(spring));
    }
}

void PhysicsReader::readConstraint(int owner, const QJsonValue& constraints)
{
    using enum JointLink::Kind;
    for (const auto& [key, kind] :
         {std::pair("rotation", Rotation), std::pair("roll", Roll), std::pair("aim", Aim)}) {
        const QJsonValue constraint = constraints[QLatin1String(key)];
        if (!constraint.isObject())
            continue;
        // "Y" for a roll, and "NegativeY" for an aim.
        const QString axis = constraint[kind == Roll ? u"rollAxis" : u"aimAxis"].toString();
        const Vec3 positive = axis.endsWith(u'Y') ? unitY : axis.endsWith(u'Z') ? unitZ : unitX;
        if (const int source = nodeOf(constraint[u"source"], "VRMC_node_constraint");
            source >= 0 && source != owner)
            m_scene.physics.links.push_back({owner, source, kind, constraint[u"weight"].toDouble(1),
                                             axis.startsWith(u"Negative") ? -positive : positive});
    }
}

Result<> PhysicsReader::finish()
{
    if (!m_error.isEmpty())
        return fail(m_error);
    for (const Spring& spring : m_scene.physics.springs) {
        for (const SwingingJoint& each : spring.joints)
            m_scene.objects[each.joint].kind = FileObject::Kind::Joint;
    }
    for (const JointLink& link : m_scene.physics.links) {
        for (const int node : {link.joint, link.source})
            m_scene.objects[node].kind = FileObject::Kind::Joint;
    }
    if (m_unusable > 0)
        m_scene.notes.append(
            Text::tr(
                "Entries of its physics that name no node of the scene, or one that already swings, are left out: %1 in all.")
                .arg(m_unusable));
    return {};
}

} // namespace

Result<> readVrmPhysics(const QJsonObject& root, std::span<const int> numbers, FileScene& scene)
{
    PhysicsReader reader(numbers, scene);
    const QJsonValue extensions = root[u"extensions"];
    if (extensions[u"VRMC_springBone"].isObject())
        reader.readSprings(extensions[u"VRMC_springBone"]);
    else
        reader.readOldSprings(extensions[u"VRM"][u"secondaryAnimation"]);
    const Values nodes = itemsOf(root[u"nodes"]);
    for (qsizetype i = 0; i < std::min(nodes.size(), qsizetype(numbers.size())); ++i) {
        if (const int owner = numbers[size_t(i)]; owner >= 0)
            reader.readConstraint(owner, nodes[i][u"extensions"][u"VRMC_node_constraint"][u"constraint"]);
    }
    return reader.finish();
}

} // namespace rigsmith::exchange
