#include "tests/support/Characters.h"

#include "model/character/Biped.h"
#include "model/character/Character.h"
#include "model/pose/MeshCleaning.h"

namespace rigsmith::test {
namespace {

/// The two neighbours among `count` evenly spaced things, for a place from 0 to `count`.
std::array<std::pair<int, double>, 2> blendAt(double place, int count)
{
    const double middle = std::clamp(place - 0.5, 0.0, count - 1.0);
    const int first = int(middle);
    return {{{first, 1 - (middle - first)}, {std::min(first + 1, count - 1), middle - first}}};
}

} // namespace

Puppet::Puppet(const Build& build) : doll(build)
{
    const auto bone = [&](const QString& from, const QString& to, double radius) {
        addTube(from, from, at(from), at(to), radius);
    };
    addTube("Hips", "Hips", at("Hips") - 0.08 * unitZ, at("Spine"), 0.13);
    bone("Spine", "Spine1", 0.11);
    bone("Spine1", "Spine2", 0.11);
    bone("Spine2", "Neck", 0.11);
    bone("Neck", "Head", 0.04);
    addTube("Head", "Head", at("Head"), at("Head") + 0.2 * unitZ, 0.09);
    for (const QString side : {"Left", "Right"}) {
        bone(side + "Arm", side + "ForeArm", 0.04);
        bone(side + "ForeArm", side + "Hand", 0.03);
        bone(side + "UpLeg", side + "Leg", 0.065);
        bone(side + "Leg", side + "Foot", 0.045);
        const Vec3 under = at(side + "Foot") - 0.04 * unitZ;
        addTube(side + "Foot", side + "Foot", under - 0.05 * unitX, under + 0.13 * unitX, 0.03);
        addTube(side + "ToeBase", side + "ToeBase", under + 0.13 * unitX, under + 0.19 * unitX, 0.03);
        if (!build.hasFingers)
            continue;
        bone(side + "Hand", side + "HandMiddle1", 0.02);
        for (const char* finger : {"HandThumb", "HandIndex", "HandMiddle", "HandRing", "HandPinky"}) {
            bone(side + finger + "1", side + finger + "2", 0.007);
            bone(side + finger + "2", side + finger + "3", 0.007);
        }
    }
}

void Puppet::joinRings(Piece& piece, int rings, int around)
{
    const int first = int(piece.points.size()) - rings * around;
    for (int ring = 0; ring + 1 < rings; ++ring) {
        for (int i = 0; i < around; ++i) {
            const auto a = uint32_t(first + ring * around + i);
            const auto b = uint32_t(first + ring * around + (i + 1) % around);
            const auto next = uint32_t(around);
            piece.indices.insert(piece.indices.end(), {a, b, b + next, a, b + next, a + next});
        }
    }
}

void Puppet::addTube(const QString& part, const Vec3& from, const Vec3& to, double radius, int rings,
                     const std::function<Weights(double)>& weightsAt)
{
    constexpr int around = 12;
    Piece& piece = m_pieces[part];
    const Quat axes = aimedAlong(to - from, unitZ);
    // The first and last rings are tiny, and close the ends.
    for (int ring = -1; ring <= rings; ++ring) {
        const double share = std::clamp(ring, 0, rings - 1) / (rings - 1.0);
        const double width = ring < 0 || ring == rings ? 0.001 * radius : radius;
        for (int i = 0; i < around; ++i) {
            const double angle = 2 * pi * i / around;
            piece.points.push_back(glm::mix(from, to, share) +
                                   axes * Vec3(0, std::cos(angle), std::sin(angle)) * width);
            piece.weights.push_back(weightsAt(share));
        }
    }
    joinRings(piece, rings + 2, around);
}

void Puppet::addTube(const QString& part, const QString& joint, const Vec3& from, const Vec3& to,
                     double radius)
{
    addTube(part, from, to, radius, 7, [&](double) { return Weights{{joint, 1}}; });
}

void Puppet::addStrand(const QString& label, const QString& parent, const Vec3& start, const Vec3& step,
                       int links, double radius)
{
    doll.addChain(label, parent, start, step, links);
    addTube(label, start, start + step * double(links), radius, 2 * links + 1, [&](double share) {
        Weights weights;
        for (const auto& [link, weight] : blendAt(share * links, links))
            weights.emplace_back(label + QString::number(link + 1), weight);
        return weights;
    });
}

void Puppet::addSkirt(int chains, int links, double pleat)
{
    const double top = at("Hips").z + 0.04;
    const double drop = top - at("LeftLeg").z;
    const auto placeAt = [&](double turns, double share, double out) {
        const double angle = 2 * pi * turns;
        return Vec3((0.145 + 0.1 * share + out) * std::cos(angle),
                    (0.175 + 0.1 * share + out) * std::sin(angle), top - drop * share);
    };
    const auto labelOf = [](int chain) { return QString("Skirt%1_").arg(chain); };
    for (int chain = 0; chain < chains; ++chain) {
        const Vec3 start = placeAt(double(chain) / chains, 0, 0);
        doll.addChain(labelOf(chain), "Hips", start,
                      (placeAt(double(chain) / chains, 1, 0) - start) / double(links), links);
    }

    constexpr int rings = 13;
    constexpr int around = 64;
    Piece& piece = m_pieces["Skirt"];
    for (int ring = rings - 1; ring >= 0; --ring) {
        const double share = ring / (rings - 1.0);
        for (int i = 0; i < around; ++i) {
            piece.points.push_back(placeAt(double(i) / around, share, i % 2 * pleat * share));
            const int chain = i * chains / around;
            const double across = double(i * chains) / around - chain;
            Weights& weights = piece.weights.emplace_back();
            for (const auto& [link, weight] : blendAt(share * links, links)) {
                weights.emplace_back(labelOf(chain) + QString::number(link + 1), weight * (1 - across));
                weights.emplace_back(labelOf((chain + 1) % chains) + QString::number(link + 1),
                                     weight * across);
            }
        }
    }
    joinRings(piece, rings, around);
}

void Puppet::addTwinTails(int links)
{
    for (const auto& [label, y] : {std::pair("TwinTailHairL", 1.0), {"TwinTailHairR", -1.0}}) {
        const Vec3 start = at("Head") + Vec3(-0.1, 0.07 * y, 0.15);
        const Vec3 end(-0.3, 0.14 * y, at("LeftLeg").z);
        addStrand(label, "Head", start, (end - start) / double(links), links, 0.025);
    }
}

exchange::Model Puppet::model() const
{
    exchange::Model model;
    model.skeleton = doll.skeleton();
    model.up = exchange::Axis::Z;
    QMap<QString, int> joints;
    for (const Doll::Joint& joint : doll.joints())
        joints[joint.label] = model.skeleton->find(joint.name);
    for (const auto& [name, piece] : m_pieces.asKeyValueRange()) {
        pose::Mesh mesh{.name = name, .skeleton = model.skeleton, .indices = piece.indices};
        mesh.positions.assign(piece.points.begin(), piece.points.end());
        mesh.material = std::make_shared<const pose::Material>(pose::Material{.name = name});
        mesh.uvSets.emplace_back(piece.points.begin(), piece.points.end());
        mesh.bindAtRest();
        for (size_t vertex = 0; vertex < piece.points.size(); ++vertex) {
            for (const auto& [label, weight] : piece.weights[vertex])
                mesh.influences[vertex].add(uint16_t(joints.value(label)), float(weight));
            mesh.influences[vertex].normalize();
        }
        pose::completeNormals(mesh);
        model.meshes.push_back(std::make_shared<const pose::Mesh>(std::move(mesh)));
    }
    return model;
}

anvil::Document bipedBase(anvil::FieldSet fieldSet)
{
    anvil::SkeletonBuilder builder(ObjectId{1}, fieldSet);
    character::addBiped(builder);
    return builder.build(Dialect::Schema);
}

std::shared_ptr<const pose::Skeleton> standingBiped()
{
    const anvil::Document base = bipedBase();
    return character::Character::merge(std::array{&base}).skeleton();
}

std::vector<Vec3> pointsOf(const exchange::Model& model, const QString& part)
{
    std::vector<Vec3> points;
    for (const auto& mesh : model.meshes) {
        if (mesh->name == part)
            points.insert(points.end(), mesh->positions.begin(), mesh->positions.end());
    }
    return points;
}

} // namespace rigsmith::test
