#include "model/core/Text.h"
#include "model/solve/Cloth.h"
#include "model/solve/Reflex3Readers.h"
#include "model/solve/Rules.h"
#include "model/solve/Spring.h"
#include "model/solve/Swing.h"

#include <set>

namespace rigsmith::solve {
namespace {

using anvil::Field;
using Need = Source::Need;

/// For the fields that only one of the stores has.
double numberOr(const Source& source, std::string_view name, double fallback)
{
    return source.field(name) ? source.number(name) : fallback;
}

Collider readSolid(const Source& solid, int joint)
{
    return {Collider::Shape(solid.choice("Type", 4)),
            joint,
            solid.field("Offset") ? solid.transform("Offset") : Transform{},
            numberOr(solid, "Radius", 0),
            numberOr(solid, "HalfLength", 0),
            solid.field("HalfExtents") ? solid.vector("HalfExtents") : Vec3()};
}

void readFaces(const Source& source, ClothSettings& cloth)
{
    std::set<std::pair<int, int>> edges(cloth.edges.begin(), cloth.edges.end());
    for (const auto& [name, corners] : {std::pair("Triangles", size_t(3)), {"Quads", size_t(4)}}) {
        const anvil::Numbers indices = source.numbers(name);
        if (indices.size() % corners != 0 || std::ranges::any_of(indices, [&](double i) {
                return i < 0 || i >= double(cloth.particles.size());
            })) {
            source.skip(Text::tr("%1 must hold whole faces of outputs that exist.").arg(QLatin1String(name)));
            continue;
        }
        for (size_t first = 0; first < indices.size(); first += corners) {
            const auto at = [&](size_t corner) { return int(indices[first + corner % corners]); };
            for (size_t corner = 0; corner < corners; ++corner) {
                edges.insert(std::minmax({at(corner), at(corner + 1)}));
                if (corner >= 2)
                    cloth.faces.push_back({at(0), at(corner - 1), at(corner)});
            }
        }
    }
    cloth.edges.assign(edges.begin(), edges.end());
}

} // namespace

Solvers readPhysics(const Source& source)
{
    const Output output{source.owner()};
    const Vec3 gravity = -unitZ * (source.number("Gravity") * numberOr(source, "GravityFactor", 1) *
                                   numberOr(source, "Factor", 1));
    const double wind = numberOr(source, "WindFactor", 1);
    Solvers solvers;

    SpringSettings slide{output,
                         numberOr(source, "Spring", 0),
                         numberOr(source, "SlideDamping", 0),
                         wind,
                         gravity,
                         source.skeleton().restLocal()[output.joint]};
    for (int axis = 0; axis < 3 && numberOr(source, "UseSlide", 1) != 0; ++axis) {
        const std::string name = std::string("Slide") + "XYZ"[axis];
        if (numberOr(source, name, 0) == 0)
            continue;
        slide.low[axis] =
            source.field("SlideMin") ? source.vector("SlideMin")[axis] : source.number(name + "Min");
        slide.high[axis] =
            source.field("SlideMax") ? source.vector("SlideMax")[axis] : source.number(name + "Max");
    }
    if (slide.low != Vec3() || slide.high != Vec3())
        solvers.push_back(std::make_unique<Spring>(slide));

    SwingLink link{.output = output,
                   .length = numberOr(source, "CenterOfMass", 0),
                   .jointFriction = numberOr(source, "Damping", 0),
                   .windScale = wind,
                   .gravity = gravity,
                   .isGravityLocal = numberOr(source, "IsGravityLocal", 0) != 0};
    link.length = link.length > 1e-4 ? link.length : 0.2;
    if (numberOr(source, "UseGravityNode", 0) != 0)
        link.gravityJoint = source.joint("GravityNode", Need::Required);
    const std::array<std::string_view, 4> ends{"SwingYMin", "SwingYMax", "SwingZMin", "SwingZMax"};
    for (int end = 0; end < 4; ++end) {
        link.limit.fields[end] = source.field(ends[end]);
        (end < 2 ? link.limit.aboutY : link.limit.aboutZ)[end % 2] = numberOr(source, ends[end], 0);
    }
    const bool hasRanges =
        std::ranges::any_of(link.limit.fields, [](const Field& field) { return bool(field); });
    if (hasRanges)
        link.limit.kind = SwingLimit::Kind::Ranges;
    if (numberOr(source, "UseSwing", hasRanges ? 1 : 0) != 0) {
        if (!hasRanges)
            source.note(
                Text::tr("No swing limits were found among its fields, so the preview swings freely."));
        solvers.push_back(std::make_unique<Swing>(std::move(link)));
    }
    return solvers;
}

Solvers readCloth(const Source& source)
{
    ClothSettings cloth{.gravity = source.vector("Gravity"),
                        .gravityJoint = source.joint("GravityNode", Need::Optional)};
    const std::vector<Field> outputs = source.field("Outputs").children();
    const std::vector<Field> limits = source.field("LimitArrays").children();
    const std::vector<Field> skins = source.field("Skins").children();
    const std::vector<Field> skinBones = source.field("SkinBones").children();
    for (size_t i = 0; i < outputs.size(); ++i) {
        auto& particle = cloth.particles.emplace_back(
            ClothSettings::Particle{source.jointOf(outputs[i], "Outputs", Need::Moved)});
        const double above = numberOr(source.within(outputs[i]), "ParentIndex", -1);
        if (above >= 0 && above < double(outputs.size()))
            cloth.edges.push_back(std::minmax({int(above), int(i)}));
        if (i < limits.size())
            particle.limit = readSolid(source.within(limits[i]), particle.joint);
        particle.isPinned =
            particle.limit ? particle.limit->shape == Collider::Shape::Sphere && particle.limit->radius <= 0
                           : above < 0;
        const auto indices =
            i < skins.size() ? source.within(skins[i]).numbers("BoneIndices") : anvil::Numbers();
        const auto weights = i < skins.size() ? source.within(skins[i]).numbers("Weights") : anvil::Numbers();
        for (size_t k = 0; k < std::min(indices.size(), weights.size()); ++k) {
            const bool exists = indices[k] >= 0 && indices[k] < double(skinBones.size());
            particle.skin.push_back(
                {source.jointOf(exists ? skinBones[size_t(indices[k])] : Field(), "SkinBones", Need::Moved),
                 weights[k]});
        }
    }
    readFaces(source, cloth);
    for (const Field& collider : source.field("Colliders").children())
        cloth.colliders.push_back(
            readSolid(source.within(collider), source.jointOf(collider, "Colliders", Need::Required)));
    if (source.status().state != Status::State::Running)
        return {};
    return just(std::make_unique<Cloth>(std::move(cloth), source.skeleton()));
}

Solvers readBoundingVolume(const Source& source)
{
    std::vector<std::pair<Collider, bool>> volumes; // With whether it keeps the bone in.
    for (const Field& item : source.items(anvil::key::targets)) {
        const Source target = source.within(item);
        const Vec3 data = target.vector("Data");
        volumes.emplace_back(Collider{Collider::Shape(target.choice("Type", 4)),
                                      source.jointOf(item, anvil::key::targets, Need::Required),
                                      {},
                                      data.x,
                                      data.y,
                                      data},
                             target.choice("CollisionMode", 2) == 1);
    }
    const bool aims = source.choice("ConstraintMode", 2) == 1;
    const int child = source.skeleton().firstChild(source.owner());
    const Vec3 probe = !aims       ? Vec3()
                       : child < 0 ? unitX * 0.1
                                   : source.skeleton().restLocal()[child].position;
    const auto rule = [=, out = Output{source.owner()}](Rig& rig, const Step&) {
        const Transform now = rig.world()[out.joint];
        Vec3 point = now * probe;
        for (const auto& [volume, keepsIn] : volumes)
            point = keepsIn ? volume.pullIn(volume.frameIn(rig), point)
                            : volume.pushOut(volume.frameIn(rig), point);
        const Vec3 along = now.rotation * unitOr(probe, unitX);
        out.setWorld(rig,
                     aims ? Transform{now.position,
                                      shortestArc(along, unitOr(point - now.position, along)) * now.rotation}
                          : Transform{point, now.rotation});
    };
    return just(stateless({}, rule, [=](const Rig& rig, Guides& guides) {
        for (const auto& [volume, keepsIn] : volumes)
            guides.solid(keepsIn ? Guides::Ink::Limit : Guides::Ink::Collider, volume, volume.frameIn(rig));
    }));
}

} // namespace rigsmith::solve
