#include "model/core/Text.h"
#include "model/exchange/UniqueNames.h"
#include "model/porting/FindChains.h"
#include "model/porting/Names.h"

#include <QDir>

namespace rigsmith::porting {
namespace {

using pose::Skeleton;

/// Exporters add a namespace, and swap dots, spaces and underscores.
QString looseKeyOf(const QString& name)
{
    return asciiNameOf(name.section(u':', -1)).remove(u'_').toLower();
}

/// For each joint of the donor that of the model, or -1. None is given twice.
std::vector<int> partnersOf(const Skeleton& donor, const Skeleton& model)
{
    std::vector<int> partners(size_t(donor.size()), -1);
    std::vector<bool> isTaken(size_t(model.size()));
    for (const bool isExact : {true, false}) {
        const auto keyFor = [&](const QString& name) { return isExact ? name : looseKeyOf(name); };
        QHash<QString, int> free;
        for (int joint = model.size() - 1; joint >= 0; --joint) {
            if (!isTaken[joint])
                free.insert(keyFor(model.name(joint)), joint);
        }
        for (int joint = 0; joint < donor.size(); ++joint) {
            if (const QString key = keyFor(donor.name(joint)); partners[joint] < 0 && free.contains(key)) {
                partners[joint] = free.take(key);
                isTaken[partners[joint]] = true;
            }
        }
    }
    return partners;
}

struct Likeness {
    Quat turn{1, 0, 0, 0};
    double scale = 1;
};

/// The turn about Z and the scale that best lay the donor's joints on their partners.
Likeness likenessOf(const Skeleton& donor, const Skeleton& model, std::span<const int> partners)
{
    std::vector<std::pair<Vec3, Vec3>> pairs;
    Vec3 fromSum(0);
    Vec3 toSum(0);
    for (int joint = 0; joint < donor.size(); ++joint) {
        if (partners[joint] < 0)
            continue;
        pairs.emplace_back(donor.restGlobal()[joint].position, model.restGlobal()[partners[joint]].position);
        fromSum += pairs.back().first;
        toSum += pairs.back().second;
    }
    double sine = 0;
    double cosine = 0;
    double fromSpread = 0;
    double toSpread = 0;
    for (auto [from, to] : pairs) {
        from -= fromSum / double(pairs.size());
        to -= toSum / double(pairs.size());
        sine += glm::cross(from, to).z;
        cosine += from.x * to.x + from.y * to.y;
        fromSpread += glm::dot(from, from);
        toSpread += glm::dot(to, to);
    }
    return {glm::angleAxis(std::atan2(sine, cosine), unitZ),
            fromSpread > 1e-12 && toSpread > 1e-12 ? std::sqrt(toSpread / fromSpread) : 1};
}

/// `turnOf` gives the turn from a joint's frame to its partner's.
void reframe(exchange::ModelPhysics& physics, const std::function<Quat(int)>& turnOf)
{
    for (exchange::Spring& spring : physics.springs) {
        for (exchange::SwingingJoint& each : spring.joints) {
            const Quat turn = turnOf(each.joint);
            each.tail = turn * each.tail;
            if (each.limit) {
                each.limit->middle = turn * each.limit->middle;
                each.limit->hinge = turn * each.limit->hinge;
            }
        }
    }
    for (exchange::ModelCollider& collider : physics.colliders)
        collider.place = Transform{Vec3(0), turnOf(collider.joint)} * collider.place;
    for (exchange::JointLink& link : physics.links)
        link.axis = turnOf(link.joint) * link.axis;
}

} // namespace

Result<exchange::Model> withPhysicsOf(const exchange::Model& model, const exchange::Model& donor)
{
    if (donor.physics.springs.empty())
        return fail(
            Text::tr("The file has no springs or rigid bodies to take. Choose a VRM or PMX that has them."));
    const Skeleton& from = *donor.skeleton;
    const Skeleton& to = *model.skeleton;
    const std::vector<int> partners = partnersOf(from, to);
    const Likeness likeness = likenessOf(from, to, partners);
    exchange::ModelPhysics physics = donor.physics.transformed(likeness.turn, likeness.scale);
    reframe(physics, [&](int joint) {
        if (joint < 0 || partners[joint] < 0)
            return Quat(1, 0, 0, 0);
        return glm::conjugate(to.restGlobal()[partners[joint]].rotation) * likeness.turn *
               from.restGlobal()[joint].rotation;
    });

    exchange::Model result = model;
    result.physics = physics.renumbered(partners);
    if (result.physics.springs.empty())
        return fail(Text::tr(
            "None of the joints that swing in this file has its name in the model. Choose a file of the same character."));
    QStringList missing;
    for (const exchange::Spring& spring : physics.springs) {
        for (const exchange::SwingingJoint& each : spring.joints) {
            if (partners[each.joint] < 0)
                missing.append(from.name(each.joint));
        }
    }
    if (!missing.isEmpty())
        result.notes.append(Text::tr("These joints swing in the physics file, and are not in the model: %1.")
                                .arg(exchange::shortList(missing)));
    for (const auto& [bone, joint] : donor.humanoid.asKeyValueRange()) {
        if (model.humanoid.isEmpty() && partners[joint] >= 0)
            result.humanoid.insert(bone, partners[joint]);
    }
    if (donor.licence != model.licence)
        result.licence += donor.licence;
    return result;
}

QString physicsFileBeside(const QString& modelPath)
{
    const QFileInfo model(modelPath);
    if (QStringList{"vrm", "pmx"}.contains(model.suffix(), Qt::CaseInsensitive))
        return {};
    const QFileInfoList files = model.absoluteDir().entryInfoList({QStringLiteral("*.vrm")}, QDir::Files);
    for (const QFileInfo& file : files) {
        if (files.size() == 1 ||
            file.completeBaseName().compare(model.completeBaseName(), Qt::CaseInsensitive) == 0)
            return file.absoluteFilePath();
    }
    return {};
}

} // namespace rigsmith::porting
