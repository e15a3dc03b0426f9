#include "model/dressing/RingLayout.h"

#include "model/core/Text.h"
#include "model/dressing/Panels.h"

#include <ranges>

namespace rigsmith::dressing {
namespace {

/// Metres from the joint that a ring hangs on up to its top. A panel must hinge above the hip to clear the
/// thigh.
constexpr double rise = 0.08;

Result<> check(const RingCounts& counts)
{
    if (counts.chains < 2 || counts.chains > RingCounts::maxChains || counts.links < 1 ||
        counts.links > RingCounts::maxLinks)
        return fail(Text::tr("A ring has 2 to %1 chains of 1 to %2 links.")
                        .arg(RingCounts::maxChains)
                        .arg(RingCounts::maxLinks));
    return {};
}

/// A place in the upright half-plane at some bearing: the metres from the ring's axis, and the height.
using Place = Vec2;
using Cut = std::vector<std::pair<Place, Place>>;

Vec3 pointAt(const Vec3& centre, double bearing, const Place& place)
{
    return {centre.x + place.x * std::cos(bearing), centre.y + place.x * std::sin(bearing), place.y};
}

/// Where the half-plane goes through the garment.
Cut cutAt(const mesh::Surface& garment, const Vec3& centre, double bearing)
{
    constexpr double nearestToAxis = 0.02; // Nearer is the lid of a closed top.
    const Vec3 outward(std::cos(bearing), std::sin(bearing), 0);
    const Vec3 across = glm::cross(unitZ, outward);
    Cut cut;
    std::vector<Place> ends;
    for (const mesh::Triangle& triangle : garment.triangles) {
        const auto corners = garment.cornersOf(triangle);
        ends.clear();
        for (size_t corner = 0; corner < 3; ++corner) {
            const Vec3& from = corners[corner];
            const Vec3& to = corners[(corner + 1) % 3];
            const double before = glm::dot(from - centre, across);
            const double after = glm::dot(to - centre, across);
            if ((before < 0) != (after < 0)) {
                const Vec3 point = glm::mix(from, to, before / (before - after));
                ends.emplace_back(glm::dot(point - centre, outward), point.z);
            }
        }
        if (ends.size() == 2 && std::min(ends[0].x, ends[1].x) > nearestToAxis)
            cut.emplace_back(ends[0], ends[1]);
    }
    return cut;
}

/// The innermost place where the cut meets the line through `through` that lies across `along`.
std::optional<Place> crossingOf(const Cut& cut, const Place& through, const Vec2& along)
{
    std::optional<Place> innermost;
    for (const auto& [from, to] : cut) {
        const double before = glm::dot(from - through, along);
        const double after = glm::dot(to - through, along);
        if ((before < 0) == (after < 0))
            continue;
        const Place place = glm::mix(from, to, before / (before - after));
        if (!innermost || place.x < innermost->x)
            innermost = place;
    }
    return innermost;
}

/// Nothing where too little of the garment hangs in the cut.
std::optional<std::vector<Place>> chainAlong(const Cut& cut, double top, int links)
{
    constexpr double shortestLink = 0.01;
    Place hem(0, INFINITY);
    double highest = -INFINITY;
    for (const auto& [from, to] : cut) {
        hem = std::ranges::min({hem, from, to}, {}, &Place::y);
        highest = std::max({highest, from.y, to.y});
    }
    const auto start =
        cut.empty() ? std::nullopt : crossingOf(cut, {0, std::min(top, highest - 0.01)}, {0, 1});
    if (!start || hem.y >= start->y || glm::distance(hem, *start) < shortestLink * links)
        return std::nullopt;

    // A link that leant inward could be held there only by a cone that opens inward, which a leg cannot push
    // open.
    const double leastFlare = std::tan(glm::radians(1.5));
    std::vector<Place> places{*start};
    for (int link = 1; link <= links; ++link) {
        const Place even = glm::mix(*start, hem, double(link) / links);
        Place place = link == links ? hem : crossingOf(cut, even, hem - *start).value_or(even);
        place.x = std::max(place.x, places.back().x + leastFlare * (places.back().y - place.y));
        places.push_back(place);
    }
    return places;
}

/// One for each panel, and the rest to where the chains are furthest apart.
std::vector<int> shareOut(std::span<const Panel> panels, int chains)
{
    std::vector<int> counts(panels.size(), 1);
    for (auto given = std::ssize(panels); given < chains; ++given) {
        const auto spacing = [&](size_t panel) { return panels[panel].width / counts[panel]; };
        ++counts[std::ranges::max(std::views::iota(size_t(0), panels.size()), {}, spacing)];
    }
    return counts;
}

double bearingIn(const Panel& panel, int chain, int count)
{
    // An edge needs a chain close by, since nothing holds it from the other side.
    constexpr double inset = 0.2;
    if (panel.isClosed || count == 1)
        return panel.from + panel.width * (chain + 0.5) / count;
    return panel.from + panel.width * (chain + inset) / (count - 1 + 2 * inset);
}

} // namespace

Result<RingLayout> plainRing(const Vec3& centre, const RingCounts& counts, const RingSize& size)
{
    if (!(size.radius > 0 && size.length >= 0.01 && std::abs(size.flare) <= pi / 2))
        return fail(Text::tr("A ring needs a radius, a length of 1 cm or more, and a flare of at most 90°."));
    return check(counts).map([&] {
        RingLayout layout{.isJoinedToNext = std::vector(size_t(counts.chains), true), .centre = centre};
        const Place start(size.radius, centre.z + rise);
        const Vec2 step = Vec2(std::sin(size.flare), -std::cos(size.flare)) * (size.length / counts.links);
        for (int chain = 0; chain < counts.chains; ++chain) {
            std::vector<Vec3>& points = layout.chains.emplace_back();
            for (int joint = 0; joint <= counts.links; ++joint)
                points.push_back(
                    pointAt(centre, 2 * pi * (chain + 0.5) / counts.chains, start + double(joint) * step));
        }
        return layout;
    });
}

Result<RingLayout> ringOn(const mesh::Surface& garment, const Vec3& centre, const RingCounts& counts)
{
    if (const auto checked = check(counts); !checked)
        return fail(checked.error());
    double top = -INFINITY;
    for (const glm::vec3& position : garment.positions)
        top = std::max(top, std::min(double(position.z), centre.z + rise));

    RingLayout layout{.centre = centre};
    std::vector<Panel> panels = panelsOf(garment, centre, top);
    if (std::ssize(panels) > counts.chains) {
        layout.notes.append(
            Text::tr(
                "The garment hangs in %1 loose pieces, which are more than the chains, so neighbours share a chain.")
                .arg(panels.size()));
        panels = {{.width = 2 * pi, .isClosed = true}};
    } else if (panels.size() > 1) {
        layout.notes.append(
            Text::tr("The garment hangs in %1 panels, and each has chains of its own.").arg(panels.size()));
    }

    const std::vector<int> shares = shareOut(panels, panels.empty() ? 0 : counts.chains);
    for (size_t panel = 0; panel < panels.size(); ++panel) {
        for (int chain = 0; chain < shares[panel]; ++chain) {
            // A chain that falls into a narrow gap takes the shape of the cloth beside it.
            const double bearing = bearingIn(panels[panel], chain, shares[panel]);
            std::optional<std::vector<Place>> places;
            for (const double degrees : {0, 2, -2, 5, -5}) {
                if (!places)
                    places = chainAlong(cutAt(garment, centre, bearing + glm::radians(degrees)), top,
                                        counts.links);
            }
            if (!places)
                continue;
            std::vector<Vec3>& points = layout.chains.emplace_back();
            for (const Place& place : *places)
                points.push_back(pointAt(centre, bearing, place));
            layout.isJoinedToNext.push_back(panels[panel].isClosed || chain + 1 < shares[panel]);
        }
    }
    if (layout.chains.size() < 2)
        return fail(
            Text::tr("Nothing of the garment hangs around the bone, so no ring fits. Check that it is "
                     "modelled on the body, and in the same unit."));
    if (std::ssize(layout.chains) < counts.chains)
        layout.notes.append(Text::tr("Only %1 of the %2 chains found cloth to lie on.")
                                .arg(layout.chains.size())
                                .arg(counts.chains));
    return layout;
}

} // namespace rigsmith::dressing
