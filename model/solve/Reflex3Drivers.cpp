#include "model/core/Text.h"
#include "model/solve/Guides.h"
#include "model/solve/Reflex3Readers.h"
#include "model/solve/Stateless.h"

namespace rigsmith::solve {
namespace {

using anvil::Field;
using Need = SettingsReader::Need;

Transform readPose(const SettingsReader& pose)
{
    return {pose.vector("Position"), pose.rotation("Rotation")};
}

/// The game's stand-in for a slerp from no turn to `turn`.
Quat partOf(const Quat& turn, double share)
{
    const double root = 1 - 0.82279688 * turn.w;
    const double k = 0.58549219 * root * root;
    const auto eased = [k](double t) { return t * (1 + k + k * t * (2 * t - 3)); };
    const double f = share <= 0.5 ? eased(share) : 1 - eased(1 - share);
    return glm::normalize(Quat() * (1 - f) + (turn.w < 0 ? -turn : turn) * f);
}

/// Corrects the flat weights of a facet's corners for its curve on the sphere. All directions have length 1.
Vec3 alongArcs(const glm::dmat3& corners, const Vec3& direction, const Vec3& flat)
{
    const auto arcOverChord = [&](const Vec3& point) {
        const double chord = std::max(0.005, glm::distance(point, direction));
        return std::max(std::acos(std::clamp(glm::dot(point, direction), -1.0, 1.0)), chord) / chord;
    };
    Vec3 weights;
    for (int own = 0; own < 3; ++own) {
        const int b = (own + 1) % 3;
        const int c = (own + 2) % 3;
        const Vec3 farEdge = unitOr((flat[b] + 5e-5) * corners[b] + (flat[c] + 5e-5) * corners[c], direction);
        weights[own] = flat[own] * arcOverChord(farEdge) / arcOverChord(corners[own]);
    }
    return weights / std::max(weights.x + weights.y + weights.z, 0.01);
}

/// `local` with a share of a stored change.
Transform withShare(const Transform& local, const Transform& change, double weight)
{
    constexpr double leastWeight = 0.0005;
    return weight < leastWeight ? local
                                : Transform{local.position + change.position * weight,
                                            local.rotation * partOf(change.rotation, weight)};
}

struct Share {
    size_t pose = 0;
    double weight = 0;
};

/// Triangles of directions whose corners stand for poses.
struct Hull {
    int socket;
    int target;
    std::vector<glm::dmat3> facets;
    std::vector<size_t> poses;

    Hull(const SettingsReader& settings, const SettingsReader& hull, const std::string& suffix)
        : socket(settings.joint("Socket" + suffix, Need::Another)),
          target(settings.joint("Target" + suffix, Need::Another))
    {
        for (const Field& facet : hull.items("Facets")) {
            const SettingsReader corners = settings.within(facet);
            const anvil::Numbers listed = corners.numbers("Vertices");
            glm::dmat3& added = facets.emplace_back();
            for (int i = 0; i < 3; ++i) {
                const size_t at = listed.size() / 3 * size_t(i);
                added[i] = unitOr(listed.size() >= 9 ? Vec3(listed[at], listed[at + 1], listed[at + 2])
                                                     : corners.vector("Vertex" + std::to_string(i)),
                                  unitX);
            }
        }
        for (const double index : hull.numbers("PoseIndices"))
            poses.push_back(size_t(std::clamp(index, 0.0, 65535.0)));
        if (poses.size() != 3 * facets.size())
            settings.skip(Text::tr("PoseIndices must hold three numbers for each facet."));
    }

    size_t poseCount() const { return std::ranges::max(poses) + 1; }
    Vec3 direction(const Rig& rig) const
    {
        return inverse(rig.world()[socket]) * rig.world()[target].position;
    }

    /// All 0 where the direction misses the hull.
    std::array<Share, 3> sharesIn(const Rig& rig) const
    {
        const Vec3 toward = unitOr(direction(rig), unitY);
        for (size_t i = 0; i < facets.size(); ++i) {
            const Vec3 flat = glm::inverse(facets[i]) * toward;
            const double sum = flat.x + flat.y + flat.z;
            if (!std::isfinite(sum) || sum <= 1e-9 || std::min({flat.x, flat.y, flat.z}) <= -1e-9 * sum)
                continue;
            const Vec3 w = alongArcs(facets[i], toward, flat / sum);
            return {{{poses[3 * i], w.x}, {poses[3 * i + 1], w.y}, {poses[3 * i + 2], w.z}}};
        }
        return {};
    }

    void describe(const Rig& rig, Guides& guides) const
    {
        const double size = 0.5 * glm::length(direction(rig));
        for (const glm::dmat3& facet : facets) {
            const auto corner = [&](int i) { return rig.world()[socket] * (facet[i] * size); };
            guides.fan(Guides::Ink::Limit, corner(0), {corner(0), corner(1), corner(2), corner(0)});
        }
        guides.line(Guides::Ink::Target, {rig.world()[socket].position, rig.world()[target].position});
    }
};

struct Measure {
    int first;
    int second;
    int type;
    double min;
    double max;
    bool isInverted;

    double valueIn(const Rig& rig) const
    {
        const Transform& a = rig.world()[first];
        const Transform& b = rig.world()[second];
        const double measured =
            type == 0
                ? glm::distance(a.position, b.position)
                : std::acos(std::clamp(
                      glm::dot(a.rotation * unitAxis(type - 1), b.rotation * unitAxis(type - 1)), -1.0, 1.0));
        const double share =
            min == max ? double(measured >= max) : std::clamp((measured - min) / (max - min), 0.0, 1.0);
        return isInverted ? 1 - share : share;
    }
};

} // namespace

Solvers readPoseDriver(const SettingsReader& settings, bool isDouble)
{
    std::vector<Hull> hulls;
    for (const std::string& suffix :
         isDouble ? std::vector<std::string>{"0", "1"} : std::vector<std::string>{""})
        hulls.emplace_back(
            settings, isDouble ? settings.within(settings.field("ConvexHull" + suffix)) : settings, suffix);
    std::vector<std::pair<int, std::vector<Transform>>> bones;
    for (const Field& item : settings.items("ConstrainedObjects")) {
        auto& [joint, poses] = bones.emplace_back(settings.jointOf(item, "ConstrainedObjects", Need::Any),
                                                  std::vector<Transform>());
        for (const Field& pose : settings.within(item).field("Poses").children())
            poses.push_back(readPose(settings.within(pose)));
    }
    const auto rule = [hulls, bones](Rig& rig, const Step&) {
        const auto firstShares = hulls.front().sharesIn(rig);
        const auto secondShares =
            hulls.size() > 1 ? hulls.back().sharesIn(rig) : std::array<Share, 3>{{{0, 1}}};
        const size_t stride = hulls.size() > 1 ? hulls.back().poseCount() : 1;
        for (const auto& [joint, poses] : bones) {
            Transform local = rig.skeleton().restLocal()[joint];
            for (const Share& a : firstShares) {
                for (const Share& b : secondShares) {
                    if (const size_t pose = a.pose * stride + b.pose; pose < poses.size())
                        local = withShare(local, poses[pose], a.weight * b.weight);
                }
            }
            Output{joint}.setLocal(rig, local);
        }
    };
    return just(stateless({}, rule, [hulls](const Rig& rig, Guides& guides) {
        for (const Hull& hull : hulls)
            hull.describe(rig, guides);
    }));
}

Solvers readMeasurement(const SettingsReader& settings)
{
    std::vector<Measure> measures;
    std::vector<int> shown;
    for (const Field& item : settings.items("Measurements")) {
        const SettingsReader entry = settings.within(item);
        measures.push_back({.first = entry.joint("FirstTarget", Need::Any),
                            .second = entry.joint("SecondTarget", Need::Any),
                            .type = entry.choice("MeasurementType", 4),
                            .min = entry.number("MinimumRange"),
                            .max = entry.number("MaximumRange"),
                            .isInverted = entry.flag("Inverted")});
        shown.insert(shown.end(), {measures.back().first, measures.back().second});
    }
    std::vector<std::pair<int, Transform>> bones;
    for (const Field& item : settings.items("ConstrainedObjects"))
        bones.emplace_back(settings.jointOf(item, "ConstrainedObjects", Need::Any),
                           readPose(settings.within(item)));
    return just(
        stateless(shown, [measures, bones, mode = settings.choice("MixingMode", 4)](Rig& rig, const Step&) {
            std::array<double, 4> mixed{1, 0, 0, 1}; // Product, mean, largest, smallest.
            for (const Measure& measure : measures) {
                const double value = measure.valueIn(rig);
                mixed = {mixed[0] * value, mixed[1] + value / double(measures.size()),
                         std::max(mixed[2], value), std::min(mixed[3], value)};
            }
            for (const auto& [joint, pose] : bones)
                Output{joint}.setLocal(rig, withShare(rig.local()[joint], pose, mixed[mode]));
        }));
}

} // namespace rigsmith::solve
