#include "model/core/Text.h"
#include "model/solve/Cloth.h"
#include "model/solve/Reflex3Readers.h"
#include "model/solve/Spring.h"
#include "model/solve/Stateless.h"
#include "model/solve/Swing.h"

#include <set>

namespace rigsmith::solve {
namespace {

using anvil::Field;
using Need = SettingsReader::Need;

/// For the fields that only one of the stores has.
double numberOr(const SettingsReader& settings, std::string_view name, double fallback)
{
    return settings.field(name) ? settings.number(name) : fallback;
}

Collider readSolid(const SettingsReader& solid, int joint)
{
    return {.shape = Collider::Shape(solid.choice("Type", 4)),
            .joint = joint,
            .offset = solid.field("Offset") ? solid.transform("Offset") : Transform{},
            .radius = numberOr(solid, "Radius", 0),
            .halfLength = numberOr(solid, "HalfLength", 0),
            .halfExtents = solid.field("HalfExtents") ? solid.vector("HalfExtents") : Vec3()};
}

SolidFields fieldsOf(const SettingsReader& solid)
{
    return {{solid.field("Radius")}, {solid.field("HalfLength")}, solid.field("HalfExtents")};
}

void readFaces(const SettingsReader& settings, ClothSettings& cloth)
{
    std::set<std::pair<int, int>> edges(cloth.edges.begin(), cloth.edges.end());
    for (const auto& [name, corners] : {std::pair("Triangles", size_t(3)), {"Quads", size_t(4)}}) {
        const anvil::Numbers indices = settings.numbers(name);
        if (indices.size() % corners != 0 || std::ranges::any_of(indices, [&](double i) {
                return i < 0 || i >= double(cloth.particles.size());
            })) {
            settings.skip(
                Text::tr("%1 must hold whole faces of outputs that exist.").arg(QLatin1String(name)));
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

/// All but the limits and the forces that the slide shares.
SwingLink readSwingLink(const SettingsReader& settings)
{
    SwingLink link{.output = {settings.owner()},
                   .length = 0.2,
                   .jointFriction = numberOr(settings, "Damping", 0),
                   .isGravityLocal = numberOr(settings, "IsGravityLocal", 0) != 0};
    if (numberOr(settings, "UseGravityNode", 0) != 0)
        link.gravityJoint = settings.joint("GravityNode", Need::Another);

    const bool isRecord = settings.status().field.slot() != nullptr;
    const double centre = numberOr(settings, "CenterOfMass", 0);
    if (isRecord && centre > 1) {
        link.mass = centre;
        settings.note(
            Text::tr("CenterOfMass is too large for a distance, so the preview takes it as the mass."));
    } else if (centre > 1e-4) {
        link.length = centre;
    }
    if (isRecord)
        link.stiffness = settings.number("Spring");
    link.offset = reflex3::swingFrameIn(settings.field("ConstrainedObject")).value_or(Transform{}).rotation;
    if (settings.field("SwingAxis")) {
        link.offset = shortestArc(unitX, unitOr(settings.vector("SwingAxis"), unitX));
        link.toBone = glm::conjugate(link.offset);
    }
    return link;
}

} // namespace

Solvers readPhysics(const SettingsReader& settings)
{
    const Output output{settings.owner()};
    const Vec3 gravity = -unitZ * (settings.number("Gravity") * numberOr(settings, "GravityFactor", 1) *
                                   numberOr(settings, "Factor", 1));
    const double wind = numberOr(settings, "WindFactor", 1);
    Solvers solvers;

    SpringSettings slide{.output = output,
                         .stiffness = numberOr(settings, "Spring", 0),
                         .damping = numberOr(settings, "SlideDamping", 0),
                         .windScale = wind,
                         .gravity = gravity};
    for (int axis = 0; axis < 3 && numberOr(settings, "UseSlide", 1) != 0; ++axis) {
        const std::string name = std::string("Slide") + "XYZ"[axis];
        if (numberOr(settings, name, 0) == 0)
            continue;
        slide.low[axis] =
            settings.field("SlideMin") ? settings.vector("SlideMin")[axis] : settings.number(name + "Min");
        slide.high[axis] =
            settings.field("SlideMax") ? settings.vector("SlideMax")[axis] : settings.number(name + "Max");
        const auto endField = [&](const std::string& end) {
            const Field vector = settings.field("Slide" + end);
            return vector ? NumberField{vector, axis} : NumberField{settings.field(name + end)};
        };
        slide.lowFields[axis] = endField("Min");
        slide.highFields[axis] = endField("Max");
    }
    if (slide.low != Vec3() || slide.high != Vec3()) {
        slide.boxFrame = settings.skeleton().restLocal()[output.joint];
        solvers.push_back(std::make_unique<Spring>(slide));
    }

    SwingLink link = readSwingLink(settings);
    // Local gravity is in the frame of the bone, and not of its SwingAxis.
    link.gravity = link.isGravityLocal && link.gravityJoint < 0 ? link.toBone * gravity : gravity;
    link.windScale = wind;
    const std::array<std::string_view, 4> ends{"SwingYMin", "SwingYMax", "SwingZMin", "SwingZMax"};
    for (int end = 0; end < 4; ++end) {
        link.limit.fields[end] = settings.field(ends[end]);
        (end < 2 ? link.limit.aboutY : link.limit.aboutZ)[end % 2] = numberOr(settings, ends[end], 0);
    }
    const bool hasRanges =
        std::ranges::any_of(link.limit.fields, [](const Field& field) { return bool(field); });
    if (hasRanges)
        link.limit.kind = SwingLimit::Kind::Ranges;
    if (numberOr(settings, "UseSwing", hasRanges ? 1 : 0) != 0) {
        if (!hasRanges)
            settings.note(
                Text::tr("No swing limits were found among its fields, so the preview swings freely."));
        solvers.push_back(std::make_unique<Swing>(std::move(link)));
    }
    return solvers;
}

Solvers readCloth(const SettingsReader& settings)
{
    ClothSettings cloth{.gravity = settings.vector("Gravity"),
                        .gravityJoint = settings.joint("GravityNode", Need::Optional)};
    const std::vector<Field> outputs = settings.field("Outputs").children();
    const std::vector<Field> limits = settings.field("LimitArrays").children();
    const std::vector<Field> skins = settings.field("Skins").children();
    const std::vector<Field> skinBones = settings.field("SkinBones").children();
    for (size_t i = 0; i < outputs.size(); ++i) {
        auto& particle = cloth.particles.emplace_back(
            ClothSettings::Particle{settings.jointOf(outputs[i], "Outputs", Need::Any)});
        const double above = numberOr(settings.within(outputs[i]), "ParentIndex", -1);
        if (above >= 0 && above < double(outputs.size()))
            cloth.edges.push_back(std::minmax({int(above), int(i)}));
        if (i < limits.size()) {
            particle.limit = readSolid(settings.within(limits[i]), particle.joint);
            particle.limitFields = fieldsOf(settings.within(limits[i]));
        }
        particle.isPinned =
            particle.limit ? particle.limit->shape == Collider::Shape::Sphere && particle.limit->radius <= 0
                           : above < 0;
        const auto indices =
            i < skins.size() ? settings.within(skins[i]).numbers("BoneIndices") : anvil::Numbers();
        const auto weights =
            i < skins.size() ? settings.within(skins[i]).numbers("Weights") : anvil::Numbers();
        for (size_t k = 0; k < std::min(indices.size(), weights.size()); ++k) {
            const bool exists = indices[k] >= 0 && indices[k] < double(skinBones.size());
            particle.skin.push_back(
                {settings.jointOf(exists ? skinBones[size_t(indices[k])] : Field(), "SkinBones", Need::Any),
                 weights[k]});
        }
    }
    readFaces(settings, cloth);
    for (const Field& collider : settings.field("Colliders").children()) {
        cloth.colliders.push_back(
            readSolid(settings.within(collider), settings.jointOf(collider, "Colliders", Need::Another)));
        cloth.colliderFields.push_back(fieldsOf(settings.within(collider)));
    }
    if (settings.status().state != Status::State::Running)
        return {};
    return just(std::make_unique<Cloth>(std::move(cloth), settings.skeleton()));
}

Solvers readBoundingVolume(const SettingsReader& settings)
{
    std::vector<std::pair<Collider, bool>> volumes; // With whether it keeps the bone in.
    std::vector<SolidFields> sizes;
    for (const Field& item : settings.items(anvil::key::targets)) {
        const SettingsReader target = settings.within(item);
        const Vec3 data = target.vector("Data");
        const Field stored = target.field("Data");
        sizes.push_back({{stored, 0}, {stored, 1}, stored});
        volumes.emplace_back(Collider{.shape = Collider::Shape(target.choice("Type", 4)),
                                      .joint = settings.jointOf(item, anvil::key::targets, Need::Another),
                                      .radius = data.x,
                                      .halfLength = data.y,
                                      .halfExtents = data},
                             target.choice("CollisionMode", 2) == 1);
    }
    const bool aims = settings.choice("ConstraintMode", 2) == 1;
    const int child = settings.skeleton().firstChild(settings.owner());
    const Vec3 tip = child < 0 ? unitX * 0.1 : settings.skeleton().restLocal()[child].position;
    const Vec3 probe = aims ? glm::angleAxis(numberOr(settings, "LookAtOffset", 0), unitZ) * tip : Vec3();
    const auto rule = [=, out = Output{settings.owner()}](Rig& rig, const Step&) {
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
        for (size_t i = 0; i < volumes.size(); ++i)
            guides.solidHandles(volumes[i].first, volumes[i].first.frameIn(rig), sizes[i]);
    }));
}

} // namespace rigsmith::solve
