#include "model/examples/Sculptor.h"

#include "model/mesh/WeightSum.h"
#include "model/mesh/Weighting.h"

#include <glm/gtc/color_space.hpp>

namespace rigsmith::examples {
namespace {

Section mix(const Section& from, const Section& to, double share)
{
    return {glm::mix(from.centre, to.centre, share), std::lerp(from.depth, to.depth, share),
            std::lerp(from.width, to.width, share)};
}

/// Cuts each corner off, which doubles the sections and keeps the two ends.
std::vector<Section> rounded(const std::vector<Section>& sections)
{
    std::vector<Section> cut{sections.front()};
    for (size_t i = 0; i + 1 < sections.size(); ++i)
        cut.insert(cut.end(),
                   {mix(sections[i], sections[i + 1], 0.25), mix(sections[i], sections[i + 1], 0.75)});
    cut.push_back(sections.back());
    return cut;
}

Vec3 pointOn(const Section& section, const Vec3& along, const Vec3& front, double angle)
{
    const Quat frame = aimedAlong(along, front);
    return section.centre + frame * Vec3(0, section.depth * std::cos(angle), section.width * std::sin(angle));
}

} // namespace

pose::Mesh& Sculptor::paintedMesh(bool isTwoSided)
{
    const QString name = QLatin1String(m_paint.name);
    if (const auto found = std::ranges::find(m_meshes, name, &pose::Mesh::name); found != m_meshes.end())
        return *found;
    const glm::vec3 color(m_paint.color >> 16, (m_paint.color >> 8) & 0xFF, m_paint.color & 0xFF);
    const pose::Material material{
        .name = name,
        .finish = {.baseColor = glm::vec4(glm::convertSRGBToLinear(color / 255.0F), 1),
                   .isTwoSided = isTwoSided}};
    return m_meshes.emplace_back(pose::Mesh{.name = name,
                                            .skeleton = m_skeleton,
                                            .uvSets = std::vector<std::vector<glm::vec2>>(1),
                                            .material = std::make_shared<pose::Material>(material)});
}

/// A closed ring ends in its first point again, for the seam of the UVs.
void Sculptor::addRings(pose::Mesh& mesh, const std::vector<Ring>& rings, bool isClosed)
{
    const auto first = uint32_t(mesh.positions.size());
    const size_t count = rings.front().points.size();
    for (size_t row = 0; row < rings.size(); ++row) {
        const std::vector<Vec3>& points = rings[row].points;
        for (size_t i = 0; i < count; ++i) {
            const size_t before = i > 0 ? i - 1 : (isClosed ? count - 2 : i);
            const size_t after = i + 1 < count ? i + 1 : (isClosed ? 1 : i);
            const Vec3 onward =
                rings[std::min(row + 1, rings.size() - 1)].points[i] - rings[row > 0 ? row - 1 : 0].points[i];
            const Vec3 atPole = row == 0 ? -rings[row].along : rings[row].along;
            mesh.positions.emplace_back(points[i]);
            mesh.normals.emplace_back(unitOr(glm::cross(points[after] - points[before], onward), atPole));
            mesh.uvSets.front().emplace_back(double(i) / double(count - 1),
                                             double(row) / double(rings.size() - 1));
        }
    }
    const auto addTriangle = [&](uint32_t a, uint32_t b, uint32_t c) {
        if (mesh.positions[a] != mesh.positions[b])
            mesh.indices.insert(mesh.indices.end(), {a, b, c});
    };
    for (size_t row = 0; row + 1 < rings.size(); ++row) {
        for (size_t i = 0; i + 1 < count; ++i) {
            const auto corner = uint32_t(first + row * count + i);
            const auto below = uint32_t(corner + count);
            addTriangle(corner, corner + 1, below + 1);
            addTriangle(below + 1, below, corner);
        }
    }
}

pose::Influences Sculptor::weightsAt(const Vec3& point, const QStringList& bones, double blend) const
{
    mesh::WeightSum sum;
    double left = 1;
    for (qsizetype i = 1; i < bones.size(); ++i) {
        const double passed = glm::smoothstep(-blend, blend, (inverse(frameOf(bones[i])) * point).x);
        sum.add(m_skeleton->find(bones[i - 1]), left * (1 - passed));
        left *= passed;
    }
    sum.add(m_skeleton->find(bones.back()), left);
    return sum.heaviest();
}

void Sculptor::addTube(const std::vector<Section>& sections, const QStringList& bones, const Vec3& front)
{
    const Section thickest = std::ranges::max(sections, {}, &Section::width);
    const int sides = thickest.width > 0.07 ? 24 : (thickest.width > 0.02 ? 14 : 8);
    pose::Mesh& mesh = paintedMesh(false);
    std::vector<Ring> rings;
    for (size_t row = 0; row < sections.size(); ++row) {
        const Vec3 onward =
            sections[std::min(row + 1, sections.size() - 1)].centre - sections[row > 0 ? row - 1 : 0].centre;
        Ring& ring = rings.emplace_back(Ring{.along = glm::normalize(onward)});
        for (int side = 0; side <= sides; ++side)
            ring.points.push_back(pointOn(sections[row], ring.along, front, 2 * pi * (side % sides) / sides));
        mesh.influences.insert(mesh.influences.end(), ring.points.size(),
                               weightsAt(sections[row].centre, bones, std::min(thickest.width, 0.06)));
    }
    addRings(mesh, rings, true);
}

void Sculptor::tube(std::vector<Section> sections, const QStringList& bones, const Vec3& front)
{
    const auto pole = [](const Section& end, const Section& inner) {
        return Section{end.centre + glm::normalize(end.centre - inner.centre) *
                                        (0.25 * std::min(end.depth, end.width) + 0.001)};
    };
    sections.insert(sections.begin(), pole(sections[0], sections[1]));
    sections.push_back(pole(sections.back(), sections[sections.size() - 2]));
    addTube(rounded(sections), bones, front);
}

void Sculptor::strand(const QString& holder, const QStringList& bones, double tip,
                      const std::vector<double>& radii, double flatness, const Vec3& front)
{
    std::vector<Section> sections;
    for (qsizetype i = 0; i <= bones.size(); ++i) {
        const Vec3 centre = i < bones.size() ? at(bones[i]) : frameOf(bones.back()) * (unitX * tip);
        sections.push_back({centre, flatness * radii.at(size_t(i)), radii.at(size_t(i))});
    }
    tube(sections, QStringList(holder) + bones, front);
}

void Sculptor::ball(const Vec3& centre, const Vec3& radii, const QString& bone)
{
    const int steps = radii.z > 0.05 ? 16 : 8;
    std::vector<Section> sections;
    for (int step = 0; step <= steps; ++step) {
        const double girth = step % steps == 0 ? 0 : std::sin(pi * step / steps);
        sections.push_back(
            {centre - unitZ * (radii.z * std::cos(pi * step / steps)), girth * radii.x, girth * radii.y});
    }
    addTube(sections, {bone}, unitX);
}

void Sculptor::drape(const Drape& cloth)
{
    const int columns = std::max(4 * cloth.pleats, 40);
    const double opening = glm::radians(cloth.opening);
    const std::vector<Section> sections = rounded(rounded(cloth.sections));
    const double length = sections.front().centre.z - sections.back().centre.z;
    std::vector<Ring> rings;
    for (const Section& section : sections) {
        Ring& ring = rings.emplace_back(Ring{.along = -unitZ});
        const double pleatDepth = 0.035 * (sections.front().centre.z - section.centre.z) / length;
        for (int column = 0; column <= columns; ++column) {
            const double share = double(opening > 0 ? column : column % columns) / columns;
            const double swell = 1 + pleatDepth * std::cos(2 * pi * cloth.pleats * share);
            ring.points.push_back(pointOn({section.centre, swell * section.depth, swell * section.width},
                                          -unitZ, unitX, std::lerp(opening, 2 * pi - opening, share)));
        }
    }

    pose::Mesh& mesh = paintedMesh(true);
    Q_ASSERT(mesh.positions.empty()); // Its paint is its own, since all of the mesh is weighted below.
    addRings(mesh, rings, opening == 0);
    mesh.influences.assign(mesh.positions.size(), weightsAt({}, {cloth.holder}, 0));
    mesh.bindAtRest();
    rigsmith::mesh::Surface surface;
    surface.add(mesh);
    std::vector<int> firstJoints;
    for (const QString& chain : cloth.chains)
        firstJoints.push_back(m_skeleton->find(chain));
    rigsmith::mesh::weightToChains(surface, *m_skeleton, firstJoints);
    mesh.influences = surface.influences;
}

Meshes Sculptor::meshes() const
{
    Meshes finished;
    for (pose::Mesh mesh : m_meshes) {
        mesh.bindAtRest();
        finished.push_back(std::make_shared<const pose::Mesh>(std::move(mesh)));
    }
    return finished;
}

} // namespace rigsmith::examples
