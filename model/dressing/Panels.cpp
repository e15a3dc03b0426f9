#include "model/dressing/Panels.h"

#include "model/mesh/Topology.h"

#include <algorithm>

namespace rigsmith::dressing {
namespace {

constexpr int sectors = 72;

int sectorOf(double bearing)
{
    return (int(std::floor(bearing / (2 * pi) * sectors)) % sectors + sectors) % sectors;
}

/// For each sector, the metres from `top` down to the hem.
std::array<double, sectors> dropsOf(const mesh::Surface& garment, const Vec3& centre, double top)
{
    std::array<double, sectors> drops{};
    for (const mesh::Triangle& triangle : garment.triangles) {
        const auto corners = garment.cornersOf(triangle);
        for (size_t corner = 0; corner < 3; ++corner) {
            const Vec3& from = corners[corner];
            const Vec3& to = corners[(corner + 1) % 3];
            const double turn = std::remainder(bearingOf(to, centre) - bearingOf(from, centre), 2 * pi);
            const int steps = 1 + int(std::abs(turn) / pi * sectors);
            for (int step = 0; step < steps; ++step) {
                const Vec3 point = glm::mix(from, to, double(step) / steps);
                double& drop = drops[sectorOf(bearingOf(point, centre))];
                drop = std::max(drop, top - point.z);
            }
        }
    }
    return drops;
}

/// The triangles that reach into the lowest third, where slits have parted the garment. A hem that is high in
/// front is no slit, so each sector goes by its own.
mesh::Surface lowerPartOf(const mesh::Surface& garment, const Vec3& centre, double top)
{
    const auto drops = dropsOf(garment, centre, top);
    const double shortest = 0.3 * std::ranges::max(drops);
    mesh::Surface lower = garment;
    std::erase_if(lower.triangles, [&](const mesh::Triangle& triangle) {
        const auto [a, b, c] = garment.cornersOf(triangle);
        const int sector = sectorOf(bearingOf((a + b + c) / 3.0, centre));
        const double drop =
            std::max({drops[(sector + sectors - 1) % sectors], drops[sector], drops[(sector + 1) % sectors]});
        return drop < shortest || top - std::min({a.z, b.z, c.z}) < 0.67 * drop;
    });
    return lower;
}

/// Walks the piece that holds `start`, and counts its bearings on past a full turn. A closed piece meets
/// itself a turn apart.
Panel walk(const mesh::Surface& lower, const mesh::Topology& topology, const Vec3& centre, uint32_t start)
{
    std::vector<double> bearings(lower.positions.size(), NAN);
    bearings[start] = bearingOf(lower.positions[start], centre);
    Panel panel{.from = bearings[start]};
    double to = panel.from;
    for (std::vector open{start}; !open.empty();) {
        const uint32_t vertex = open.back();
        open.pop_back();
        for (const uint32_t next : topology.neighboursOf(vertex)) {
            const double bearing =
                bearings[vertex] +
                std::remainder(bearingOf(lower.positions[next], centre) - bearings[vertex], 2 * pi);
            if (!std::isnan(bearings[next])) {
                panel.isClosed = panel.isClosed || std::abs(bearings[next] - bearing) > pi;
                continue;
            }
            bearings[next] = bearing;
            panel.from = std::min(panel.from, bearing);
            to = std::max(to, bearing);
            open.push_back(next);
        }
    }
    if (panel.isClosed)
        return {.width = 2 * pi, .isClosed = true};
    panel.width = std::min(to - panel.from, 2 * pi);
    panel.from -= 2 * pi * std::floor((panel.from + panel.width / 2) / (2 * pi));
    return panel;
}

double overlapOf(const Panel& first, const Panel& second)
{
    double sum = 0;
    for (const double turn : {-2 * pi, 0.0, 2 * pi})
        sum += std::max(std::min(first.from + first.width, second.from + second.width + turn) -
                            std::max(first.from, second.from + turn),
                        0.0);
    return sum;
}

} // namespace

std::vector<Panel> panelsOf(const mesh::Surface& garment, const Vec3& centre, double top)
{
    const mesh::Surface lower = lowerPartOf(garment, centre, top);
    const mesh::Topology topology(lower);
    const std::vector<int> pieces = topology.pieces();
    std::vector<std::pair<double, uint32_t>> sizes(pieces.size()); // Each piece's area, and a vertex of it.
    for (const mesh::Triangle& triangle : lower.triangles) {
        auto& [area, vertex] = sizes[pieces[triangle[0]]];
        area += lower.areaOf(triangle);
        vertex = topology.leadOf(triangle[0]);
    }
    std::ranges::sort(sizes, std::greater());

    std::vector<Panel> panels;
    for (const auto& [area, vertex] : sizes) {
        if (area <= 0.02 * sizes.front().first) // Buttons and tassels.
            break;
        const Panel panel = walk(lower, topology, centre, vertex);
        double covered = 0;
        for (const Panel& larger : panels)
            covered += overlapOf(panel, larger);
        if (covered < panel.width / 2)
            panels.push_back(panel);
    }
    std::ranges::sort(panels, {}, &Panel::from);
    return panels;
}

} // namespace rigsmith::dressing
