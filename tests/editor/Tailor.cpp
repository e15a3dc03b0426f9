#include "tests/editor/Tailor.h"

#include "editor/dressing/LinkedFiles.h"
#include "model/character/Biped.h"
#include "model/core/Files.h"
#include "model/exchange/GlbExport.h"
#include "model/pose/MeshCleaning.h"

#include <QAbstractButton>
#include <QLabel>

namespace rigsmith::test {
namespace {

using editor::Command;

/// Adds a surface that `bone` carries: a circle for each of `rings`, which are metres along `axis` and radii.
void addTurned(pose::Mesh& mesh, const QString& bone, const Vec3& axis, const std::vector<Vec2>& rings,
               uint32_t sides)
{
    const auto first = uint32_t(mesh.positions.size());
    for (uint32_t ring = 0; ring < rings.size(); ++ring) {
        for (uint32_t side = 0; side < sides; ++side) {
            const Vec3 spoke = glm::angleAxis(2 * pi * side / sides, axis) * perpendicularTo(axis);
            mesh.positions.emplace_back(restOf(*mesh.skeleton, bone) + axis * rings[ring].x +
                                        spoke * rings[ring].y);
            mesh.influences.push_back({{uint16_t(mesh.skeleton->find(bone))}, {1}});
            const uint32_t here = first + ring * sides + side;
            const uint32_t next = first + ring * sides + (side + 1) % sides;
            if (ring > 0)
                mesh.indices.insert(mesh.indices.end(),
                                    {here - sides, next - sides, next, here - sides, next, here});
        }
    }
}

QByteArray glbOf(pose::Mesh mesh)
{
    const std::vector<pose::Influences> influences = mesh.influences;
    mesh.bindAtRest();
    mesh.influences = influences;
    mesh.uvSets = {std::vector<glm::vec2>(mesh.positions.size())};
    pose::completeNormals(mesh);
    return must(exchange::exportGlb({mesh.skeleton, {}, {std::make_shared<pose::Mesh>(mesh)}})).bytes;
}

pose::Mesh bodyOn(const std::shared_ptr<const pose::Skeleton>& skeleton)
{
    pose::Mesh body{"Body", skeleton};
    const auto addTube = [&](const QString& bone, const Vec3& span, double radius) {
        const double length = glm::length(span);
        std::vector<Vec2> rings{{-radius / 2, 0}};
        for (int step = 0; step <= 4; ++step)
            rings.emplace_back(length * step / 4, radius);
        rings.emplace_back(length + radius / 2, 0);
        addTurned(body, bone, span / length, rings, 10);
    };
    addTube("Hips", unitZ * 0.4, 0.12);
    for (const QString& side : {QString("Left"), QString("Right")}) {
        const auto at = [&](const char* bone) { return restOf(*skeleton, side + bone); };
        addTube(side + "UpLeg", at("Leg") - at("UpLeg"), 0.07);
        addTube(side + "Leg", at("Foot") - at("Leg"), 0.05);
        addTube(side + "Foot", unitX * 0.15, 0.04);
    }
    return body;
}

pose::Mesh skirtOn(const std::shared_ptr<const pose::Skeleton>& skeleton)
{
    pose::Mesh skirt{"Skirt", skeleton};
    std::vector<Vec2> rings;
    for (int step = 0; step <= 8; ++step)
        rings.emplace_back(0.06 * step - 0.05, 0.19 + 0.015 * step);
    addTurned(skirt, "Hips", -unitZ, rings, 24);
    return skirt;
}

} // namespace

Tailor::Tailor()
{
    anvil::SkeletonBuilder builder(ObjectId(5000), anvil::FieldSet::Syndicate);
    character::addBiped(builder);
    const Document base = builder.build(Dialect::Schema);
    must(saveFile(path("base.xml"), base.toBytes()));
    must(saveFile(path("body.glb"), glbOf(bodyOn(skeletonOf(base)))));
    must(saveFile(path("skirt.glb"), glbOf(skirtOn(skeletonOf(base)))));
}

void Tailor::openBase()
{
    must(parts().files.tryOpen(path("base.xml")));
}

void Tailor::openOutfit()
{
    openBase();
    for (const char* name : {"body.glb", "skirt.glb"})
        must(parts().modelCommands.add(editor::SceneModels::Role::Mesh, {path(name)}, editor::Dialogs::None));
}

void Tailor::click(const QString& name)
{
    find<QAbstractButton>(name)->click();
}

void Tailor::makeRing(int chains, int links)
{
    trigger(Command::MakeRing);
    type(find("ringChains"), QString::number(chains));
    type(find("ringLinks"), QString::number(links));
    click("makeRing");
}

void Tailor::makeCollision()
{
    trigger(Command::Collision);
    click("makeCollision");
}

void Tailor::lookFromTheFront()
{
    trigger(Command::FrontView);
    parts().actions[Command::Orthographic]->setChecked(true);
}

void Tailor::dragHandle(editor::ViewTool& tool, const QString& name, const Vec3& shift)
{
    QWidget* view = viewport();
    const std::vector<editor::Handle> handles = tool.handles();
    const auto found = std::ranges::find(handles, name, &editor::Handle::name);
    const Vec3 from = handles.at(size_t(found - handles.begin())).position;
    drag(view, pixelOf(from), pixelOf(from + shift));
}

std::vector<rigging::Capsule> Tailor::capsules()
{
    const Document* ragdoll = editor::ragdollOf(parts().scene);
    return ragdoll ? rigging::capsulesOf(*ragdoll) : std::vector<rigging::Capsule>();
}

QString Tailor::labelText(const QString& name)
{
    return find<QLabel>(name)->text();
}

} // namespace rigsmith::test
