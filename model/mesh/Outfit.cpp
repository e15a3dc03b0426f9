#include "model/mesh/Outfit.h"

#include "model/core/Text.h"
#include "model/mesh/JointMarks.h"
#include "model/mesh/WeightSum.h"

namespace rigsmith::mesh {
namespace {

bool isPhysics(const solve::Status& status)
{
    if (status.className.empty()) {
        const auto constraint = reflex3::constraintAround(status.field);
        return constraint &&
               (constraint->type == reflex3::Type::Physics || constraint->type == reflex3::Type::Cloth);
    }
    return anvil::findClass(status.className)->category == anvil::Category::Physics;
}

std::vector<bool> swingingVertices(const Surface& surface, const std::vector<bool>& swings)
{
    std::vector<bool> moves;
    moves.reserve(surface.influences.size());
    for (const pose::Influences& vertex : surface.influences)
        moves.push_back(weightOn(vertex, swings) > 0.02F);
    if (2 * std::ranges::count(moves, true) > std::ssize(moves))
        moves.assign(moves.size(), true);
    return moves;
}

void addGarment(Outfit& outfit, int skin, const Surface& surface, const std::vector<bool>& keeps)
{
    outfit.garment.add(surface, keeps);
    for (uint32_t vertex = 0; vertex < keeps.size(); ++vertex) {
        if (keeps[vertex])
            outfit.origins.push_back({skin, vertex});
    }
}

/// Without `isGarment`, the garment is what swings.
Outfit part(std::span<const pose::Skin> skins, const pose::Skeleton& skeleton,
            const std::vector<bool>& swings, const std::function<bool(const pose::Mesh&)>& isGarment)
{
    Outfit outfit;
    for (int skin = 0; skin < std::ssize(skins); ++skin) {
        const Surface surface = surfaceOf(skins.subspan(skin, 1), skeleton);
        if (isGarment && isGarment(skins[skin].mesh())) {
            addGarment(outfit, skin, surface, std::vector(surface.positions.size(), true));
            continue;
        }
        std::vector<bool> keeps = swingingVertices(surface, swings);
        if (!isGarment)
            addGarment(outfit, skin, surface, keeps);
        keeps.flip();
        outfit.body.add(surface, keeps);
    }
    return outfit;
}

} // namespace

std::vector<bool> swingingJoints(const solve::Plan& plan)
{
    std::vector<int> driven;
    for (const solve::Status& status : plan.statuses()) {
        if (status.state == solve::Status::State::Running && isPhysics(status))
            driven.insert(driven.end(), status.writes.begin(), status.writes.end());
    }
    return subtreesOf(*plan.skeleton(), driven);
}

Outfit outfitOf(std::span<const pose::Skin> skins, const pose::Skeleton& skeleton,
                const std::vector<bool>& swings)
{
    return part(skins, skeleton, swings, {});
}

Result<Outfit> outfitOf(std::span<const pose::Skin> skins, const pose::Skeleton& skeleton,
                        const std::vector<bool>& swings, const QStringList& names)
{
    QStringList known;
    for (const pose::Skin& skin : skins)
        known << skin.mesh().name << (skin.mesh().material ? skin.mesh().material->name : skin.mesh().name);
    known.removeDuplicates();
    for (const QString& name : names) {
        if (!known.contains(name))
            return fail(
                Text::tr("There is no mesh or material %1. There are: %2.").arg(name, known.join(u", ")));
    }
    return part(skins, skeleton, swings, [&](const pose::Mesh& mesh) {
        return std::ranges::any_of(names, [&](const QString& name) { return isCalled(mesh, name); });
    });
}

bool isCalled(const pose::Mesh& mesh, const QString& name)
{
    return mesh.name == name || (mesh.material && mesh.material->name == name);
}

} // namespace rigsmith::mesh
