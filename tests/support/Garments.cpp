#include "tests/support/Garments.h"

#include "model/exchange/GlbExport.h"
#include "model/pose/MeshCleaning.h"

namespace rigsmith::test {
namespace {

/// Adds a grid of vertices on one joint, row by row.
void addSheet(pose::Mesh& mesh, int joint, int columns, int rows,
              const std::function<Vec3(int, int)>& placeAt)
{
    const auto first = uint32_t(mesh.positions.size());
    mesh.uvSets.resize(1);
    for (int row = 0; row <= rows; ++row) {
        for (int column = 0; column <= columns; ++column) {
            mesh.positions.emplace_back(placeAt(column, row));
            mesh.influences.push_back({.joints = {uint16_t(joint)}, .weights = {1}});
            mesh.uvSets[0].emplace_back(double(column) / columns, double(row) / rows);
            const uint32_t here = first + uint32_t(row * (columns + 1) + column);
            const uint32_t below = here + uint32_t(columns) + 1;
            if (row < rows && column < columns)
                mesh.indices.insert(mesh.indices.end(), {here, below, here + 1, here + 1, below, below + 1});
        }
    }
}

void addCapsule(pose::Mesh& mesh, int joint, const Vec3& from, const Vec3& to, double radius, int around)
{
    const Quat turn = shortestArc(unitZ, glm::normalize(from - to));
    const int capRows = around / 4;
    const int rows = 4 * capRows;
    addSheet(mesh, joint, around, rows, [&](int column, int row) {
        const int shaftRow = std::clamp(row - capRows, 0, 2 * capRows);
        const double down = pi / 2 * (row - shaftRow) / capRows;
        const double round = 2 * pi * column / around;
        const Vec3 out(std::sin(down) * std::cos(round), std::sin(down) * std::sin(round), std::cos(down));
        return glm::mix(from, to, shaftRow / (2.0 * capRows)) + turn * out * radius;
    });
}

void finish(pose::Mesh& mesh)
{
    mesh.bindAtRest();
    mesh.normals.resize(mesh.positions.size());
    pose::completeNormals(mesh);
}

} // namespace

std::shared_ptr<pose::Mesh> capsuleBody(const SharedSkeleton& skeleton, int around)
{
    auto mesh = std::make_shared<pose::Mesh>(pose::Mesh{"Body", skeleton});
    const auto at = [&](const QString& name) {
        return skeleton->restGlobal()[skeleton->find(name)].position;
    };
    const auto add = [&](const QString& name, const Vec3& from, const Vec3& to, double radius) {
        addCapsule(*mesh, skeleton->find(name), from, to, radius, around);
    };
    add("Hips", at("Hips") + 0.06 * unitY, at("Hips") - 0.06 * unitY, 0.1);
    add("Spine1", at("Spine"), at("Neck") - 0.1 * unitZ, 0.1);
    add("Head", at("Head") + 0.05 * unitZ, at("Head") + 0.09 * unitZ, 0.09);
    for (const QString side : {"Left", "Right"}) {
        add(side + "UpLeg", at(side + "UpLeg"), at(side + "Leg"), thighRadius);
        add(side + "Leg", at(side + "Leg"), at(side + "Foot"), shinRadius);
        add(side + "ForeArm", at(side + "ForeArm"), at(side + "Hand"), 0.035);
    }
    finish(*mesh);
    return mesh;
}

Legs::Legs(const pose::Rig& rig)
{
    const auto at = [&](const QString& name) { return rig.world()[rig.skeleton().find(name)].position; };
    for (const QString side : {"Left", "Right"}) {
        m_limbs.push_back({at(side + "UpLeg"), at(side + "Leg") - at(side + "UpLeg"), thighRadius});
        m_limbs.push_back({at(side + "Leg"), at(side + "Foot") - at(side + "Leg"), shinRadius});
    }
}

double Legs::depthOf(const Vec3& point) const
{
    double depth = -INFINITY;
    for (const auto& [from, along, radius] : m_limbs) {
        const double share = std::clamp(glm::dot(point - from, along) / glm::dot(along, along), 0.0, 1.0);
        depth = std::max(depth, radius - glm::distance(point, from + share * along));
    }
    return depth;
}

std::shared_ptr<pose::Mesh> skirtMesh(const SharedSkeleton& skeleton, const SkirtCut& cut)
{
    auto mesh = std::make_shared<pose::Mesh>(pose::Mesh{"Skirt", skeleton});
    const int hips = skeleton->find("Hips");
    const auto placeAt = [&](double bearing, int row) {
        const double down = double(row) / cut.rows;
        const Vec2 half =
            glm::mix(cut.waist, cut.hem, down) * (1 + cut.pleats * down * std::cos(16 * bearing));
        return Vec3(half.x * std::cos(bearing), half.y * std::sin(bearing), cut.top - cut.length * down);
    };
    const double edge = glm::radians(cut.opening) / 2;
    if (cut.slit == 0) {
        addSheet(*mesh, hips, cut.around, cut.rows, [&](int column, int row) {
            return placeAt(std::lerp(edge, 2 * pi - edge, double(column) / cut.around), row);
        });
    }
    for (int half = 0; half < 2 && cut.slit > 0; ++half) {
        addSheet(*mesh, hips, cut.around / 2, cut.rows, [&](int column, int row) {
            const double back = row > (1 - cut.slit) * cut.rows ? pi - 0.005 : pi;
            const double share = 2.0 * column / cut.around;
            return placeAt(half == 0 ? std::lerp(edge, back, share) : std::lerp(-back, -edge, share), row);
        });
    }
    finish(*mesh);
    return mesh;
}

scene::WornModel wornModel(const std::shared_ptr<const pose::Mesh>& mesh, const QString& path)
{
    auto model = std::make_shared<exchange::Model>();
    model->skeleton = mesh->skeleton;
    model->meshes = {mesh};
    return {.source = {.path = path}, .model = model};
}

QByteArray glbOf(const std::shared_ptr<const pose::Mesh>& mesh)
{
    return exchange::exportGlb({.skeleton = mesh->skeleton, .meshes = {mesh}}).value().bytes;
}

} // namespace rigsmith::test
