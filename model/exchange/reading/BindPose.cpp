#include "model/exchange/reading/BindPose.h"

#include "model/exchange/reading/Joints.h"
#include "model/pose/Mesh.h"

#include <algorithm>
#include <map>

// A skin's inverse binds give its joints in the space of its vertices. That fixes their places among each
// other, but no format says where that space is: programs use the scene's, the armature's or the mesh's, and
// some fold a scale of the vertices into it.
namespace rigsmith::exchange {
namespace {

/// Less than this is a file's rounding.
constexpr double sameAngle = 0.005; // Radians.
constexpr double sameShare = 1e-3;  // Of the rig's size.

/// By node, so the first is a topmost one.
using InverseBinds = std::map<int, glm::dmat4>;

Vec3 positionOf(const glm::dmat4& matrix)
{
    return Vec3(matrix[3]);
}

class BindPoseFinder {
public:
    BindPoseFinder(const FileScene& scene, std::span<const PlacedNode> posed);

    void addSkin(const FileSkin& skin);
    std::optional<std::vector<PlacedNode>> finish();

private:
    bool isOnePoint(const InverseBinds& binds) const;
    bool isOnlyMoved(const InverseBinds& binds) const;
    glm::dmat4 vertexSpaceOf(const InverseBinds& binds, int holder) const;
    int armatureOf(int node) const;
    int boundAbove(int node) const;
    /// Where `node` goes if it keeps its posed offset from the bound node `anchor`.
    glm::dmat4 carriedBy(int anchor, int node) const;
    bool isSame(const Transform& a, const Transform& b) const;

    const FileScene& m_scene;
    std::span<const PlacedNode> m_posed;
    std::vector<int> m_nearestJoints;
    std::vector<std::optional<glm::dmat4>> m_bound;
    double m_tolerance = 1e-6; ///< In the file's unit.
};

BindPoseFinder::BindPoseFinder(const FileScene& scene, std::span<const PlacedNode> posed)
    : m_scene(scene), m_posed(posed), m_nearestJoints(nearestJointsOf(scene)), m_bound(posed.size())
{
    std::optional<Vec3> first;
    for (size_t i = 0; i < posed.size(); ++i) {
        if (scene.nodes[i].joint < 0)
            continue;
        first = first.value_or(posed[i].rigid.position);
        m_tolerance = std::max(m_tolerance, sameShare * glm::distance(*first, posed[i].rigid.position));
    }
}

bool BindPoseFinder::isSame(const Transform& a, const Transform& b) const
{
    return glm::distance(a.position, b.position) <= m_tolerance &&
           areWithin(a.rotation, b.rotation, sameAngle);
}

/// Inverse binds that are all alike mean vertices in their joints' own spaces, and say nothing of a pose.
bool BindPoseFinder::isOnePoint(const InverseBinds& binds) const
{
    const Vec3 first = positionOf(glm::inverse(binds.begin()->second));
    return std::ranges::all_of(binds, [&](const auto& bind) {
        return glm::distance(positionOf(glm::inverse(bind.second)), first) < 1e-9;
    });
}

/// Whether the joints are bound as they are posed, if the vertices' space is where the first one puts it.
bool BindPoseFinder::isOnlyMoved(const InverseBinds& binds) const
{
    const glm::dmat4 space = m_posed[binds.begin()->first].matrix * binds.begin()->second;
    return std::ranges::all_of(binds, [&](const auto& bind) {
        return isSame(pose::rigidPartOf(space * glm::inverse(bind.second)), m_posed[bind.first].rigid);
    });
}

/// The object that the node's root joint hangs on, or else the scene.
int BindPoseFinder::armatureOf(int node) const
{
    while (node > 0 && m_nearestJoints[node] >= 0)
        node = objectAbove(m_scene, node);
    return std::max(node, 0);
}

int BindPoseFinder::boundAbove(int node) const
{
    while (node >= 0 && !m_bound[node])
        node = m_scene.nodes[node].parent;
    return node;
}

glm::dmat4 BindPoseFinder::carriedBy(int anchor, int node) const
{
    if (!isInvertible(m_posed[anchor].matrix))
        return *m_bound[anchor];
    return *m_bound[anchor] * glm::inverse(m_posed[anchor].matrix) * m_posed[node].matrix;
}

glm::dmat4 BindPoseFinder::vertexSpaceOf(const InverseBinds& binds, int holder) const
{
    for (const auto& [node, inverseBind] : binds) {
        if (m_bound[node])
            return *m_bound[node] * inverseBind;
    }
    const auto& [top, inverseBind] = *binds.begin();
    const int anchor = boundAbove(top);
    // The space if the topmost joint is not posed itself.
    const glm::dmat4 unposed = (anchor < 0 ? m_posed[top].matrix : carriedBy(anchor, top)) * inverseBind;
    if (!isInvertible(unposed))
        return glm::dmat4(1);

    // Of the usual spaces, the one from which the least posing leads there.
    glm::dmat4 best = unposed;
    std::optional<Transform> leastPosing;
    const auto sizeOf = [](const Transform& posing) {
        return std::pair(std::round(angleBetween(posing.rotation, Quat(1, 0, 0, 0)) / sameAngle),
                         glm::length(posing.position));
    };
    for (const glm::dmat4& space : {glm::dmat4(1), m_posed[armatureOf(top)].matrix, m_posed[holder].matrix}) {
        if (!isInvertible(space) || !isRigid(unposed * glm::inverse(space), 0.02))
            continue;
        const Transform posing = pose::rigidPartOf(unposed * glm::inverse(space));
        if (!leastPosing || sizeOf(posing) < sizeOf(*leastPosing)) {
            leastPosing = posing;
            best = space;
        }
    }
    // A rig that is only somewhere else is not posed: its mesh may just have another origin.
    if (leastPosing && areWithin(leastPosing->rotation, Quat(1, 0, 0, 0), sameAngle) && isOnlyMoved(binds))
        return unposed;
    // Posing leaves a joint on its parent, so a space that would take it off is the wrong one.
    if (anchor >= 0 && anchor == objectAbove(m_scene, top)) {
        const auto lengthIn = [&, &topBind = inverseBind](const glm::dmat4& space) {
            return glm::distance(positionOf(space * glm::inverse(topBind)), positionOf(*m_bound[anchor]));
        };
        if (std::abs(lengthIn(best) - lengthIn(unposed)) > 10 * m_tolerance)
            return unposed;
    }
    return best;
}

void BindPoseFinder::addSkin(const FileSkin& skin)
{
    InverseBinds binds;
    for (size_t i = 0; skin.statesBindPose && i < skin.nodes.size(); ++i) {
        if (skin.nodes[i] >= 0 && isInvertible(skin.inverseBinds[i]))
            binds.emplace(skin.nodes[i], skin.inverseBinds[i]);
    }
    // One joint alone cannot tell its pose from the mesh's place on it.
    if (binds.empty() || isOnePoint(binds))
        return;
    const glm::dmat4 space = vertexSpaceOf(binds, skin.holder);
    for (const auto& [node, inverseBind] : binds) {
        if (!m_bound[node])
            m_bound[node] = space * glm::inverse(inverseBind);
    }
}

std::optional<std::vector<PlacedNode>> BindPoseFinder::finish()
{
    // A joint that no skin lists follows its parent. Above the listed ones it follows its first child, as
    // hips without weights must, unless it marks the armature's origin.
    std::vector<bool> isListed;
    isListed.reserve(m_bound.size());
    for (const auto& matrix : m_bound)
        isListed.push_back(matrix.has_value());
    for (int node = int(m_bound.size()) - 1; node > 0; --node) {
        const int above = objectAbove(m_scene, node);
        if (!m_bound[node] || above < 0 || m_nearestJoints[above] < 0 ||
            boundAbove(m_scene.nodes[above].parent) >= 0 || isListed[above])
            continue;
        if (glm::distance(m_posed[above].rigid.position, m_posed[armatureOf(above)].rigid.position) >
            m_tolerance)
            m_bound[above] = carriedBy(node, above);
    }
    std::vector<PlacedNode> rest = placeNodes(m_scene.nodes, m_bound);
    for (size_t i = 0; i < rest.size(); ++i) {
        if (isListed[i] && !isSame(rest[i].rigid, m_posed[i].rigid))
            return rest;
    }
    return std::nullopt;
}

} // namespace

std::optional<std::vector<PlacedNode>> bindPoseOf(const FileScene& scene, std::span<const PlacedNode> posed)
{
    // Where skins disagree, the one with the most joints is believed.
    std::vector<const FileSkin*> skins;
    skins.reserve(scene.skins.size());
    for (const FileSkin& skin : scene.skins)
        skins.push_back(&skin);
    std::ranges::stable_sort(skins, std::greater(), [](const FileSkin* skin) { return skin->nodes.size(); });
    BindPoseFinder finder(scene, posed);
    for (const FileSkin* skin : skins)
        finder.addSkin(*skin);
    return finder.finish();
}

} // namespace rigsmith::exchange
