#include "model/exchange/reading/Joints.h"

#include "model/anvil/Names.h"
#include "model/core/Text.h"
#include "model/exchange/UniqueNames.h"
#include "model/pose/SkeletonDraft.h"

#include <QSet>

#include <algorithm>
#include <map>

namespace rigsmith::exchange {
namespace {

using Kind = FileObject::Kind;

/// A bone's hash is that of its name to the letter, and a typed name would lose these spaces.
bool hasOuterSpace(const QString& name)
{
    const auto parsed = anvil::parseName(name);
    return name != name.trimmed() && parsed && parsed->hash == anvil::hashOf(parsed->text);
}

/// Joins sets of joints, each of which is known by its lowest.
class Groups {
public:
    /// Each tree of the skeleton is one to start with.
    explicit Groups(const pose::Skeleton& skeleton)
        : m_links(skeleton.parents().begin(), skeleton.parents().end())
    {
    }

    int leaderOf(int joint)
    {
        int leader = joint;
        while (m_links[leader] >= 0)
            leader = m_links[leader];
        if (leader != joint)
            m_links[joint] = leader;
        return leader;
    }

    void join(int a, int b)
    {
        const int first = leaderOf(a);
        const int second = leaderOf(b);
        if (first != second)
            m_links[std::max(first, second)] = std::min(first, second);
    }

private:
    std::vector<int> m_links;
};

} // namespace

void numberJoints(FileScene& scene)
{
    const bool takesEmpties =
        scene.emptiesMayBeRig && std::ranges::count(scene.objects, Kind::Joint, &FileObject::kind) == 0;
    std::vector<bool> isInRig(scene.nodes.size());
    int count = 0;
    for (size_t i = 0; i < scene.nodes.size(); ++i) {
        TreeNode& node = scene.nodes[i];
        const Kind kind = scene.objects[i].kind;
        const bool isBelowJoint = node.parent >= 0 && isInRig[node.parent];
        const bool isJoint = kind == Kind::Joint || (kind == Kind::Empty && (takesEmpties || isBelowJoint));
        node.joint = isJoint ? count++ : -1;
        isInRig[i] = isJoint || isBelowJoint;
    }
    if (takesEmpties && scene.hasMeshes && count > 0)
        scene.notes.append(
            Text::tr("The file has no armature, so its empty objects were taken as joints: %1 in all.")
                .arg(count));
}

std::vector<int> nearestJointsOf(const FileScene& scene)
{
    std::vector<int> nearest;
    nearest.reserve(scene.nodes.size());
    for (const TreeNode& node : scene.nodes)
        nearest.push_back(node.joint >= 0 || node.parent < 0 ? node.joint : nearest[node.parent]);
    return nearest;
}

int objectAbove(const FileScene& scene, int node)
{
    int above = scene.nodes[node].parent;
    while (above >= 0 && scene.objects[above].kind == Kind::Step)
        above = scene.nodes[above].parent;
    return above;
}

Result<std::vector<pose::Joint>> jointsOf(FileScene& scene, std::span<const PlacedNode> rest)
{
    QSet<QString> names;
    for (const FileObject& object : scene.objects)
        names.insert(object.name);
    const std::vector<int> nearest = nearestJointsOf(scene);
    pose::SkeletonDraft draft;
    int unnamed = 0;
    int scaled = 0;
    QStringList spaced;
    QStringList garbled;
    for (size_t i = 0; i < scene.nodes.size(); ++i) {
        if (scene.nodes[i].joint < 0)
            continue;
        FileObject& object = scene.objects[i];
        if (object.name.trimmed().isEmpty()) {
            ++unnamed;
            for (object.name = QStringLiteral("Joint_%1").arg(draft.size()); names.contains(object.name);)
                object.name += u'_';
        }
        if (!isFinite(rest[i].rigid))
            return fail(Text::tr("The transform of the joint %1 is not finite. Export the file again.")
                            .arg(object.name));
        if (!object.hash && hasOuterSpace(object.name)) {
            object.hash = anvil::hashOf(object.name);
            spaced.append(u'"' + object.name + u'"');
        }
        if (object.name.contains(QChar::ReplacementCharacter))
            garbled.append(object.name);
        scaled += isRigid(rest[i].matrix) ? 0 : 1;
        // The nodes are in depth-first order, so the draft's numbers are the skeleton's.
        const int parent = scene.nodes[i].parent < 0 ? -1 : nearest[scene.nodes[i].parent];
        if (object.hash)
            draft.add(object.name, *object.hash, rest[i].rigid, parent);
        else
            draft.add(object.name, rest[i].rigid, parent);
    }
    if (unnamed > 0)
        scene.notes.append(
            Text::tr("Joints without a name were named Joint_ and their number: %1 in all.").arg(unnamed));
    if (!spaced.isEmpty())
        scene.notes.append(
            Text::tr(
                "These names start or end with a space, which counts in their hashes, so their bones are known by hash alone: %1.")
                .arg(shortList(spaced)));
    if (!garbled.isEmpty())
        scene.notes.append(
            Text::tr("These names are not in UTF-8, and have lost letters. Rename their joints: %1.")
                .arg(shortList(garbled)));
    if (scaled > 0)
        scene.notes.append(
            Text::tr(
                "Anvil's bones have no scale, so scale was baked into the positions of joints: %1 in all.")
                .arg(scaled));
    return jointsOf(*draft.build());
}

std::vector<Transform> localPoseOf(const FileScene& scene, std::span<const PlacedNode> placed,
                                   const pose::Skeleton& skeleton)
{
    std::vector<Transform> pose;
    for (size_t i = 0; i < placed.size(); ++i) {
        if (scene.nodes[i].joint >= 0)
            pose.push_back(placed[i].rigid);
    }
    pose::toLocalSpace(skeleton, pose, pose);
    return pose;
}

std::vector<Armature> armaturesOf(const FileScene& scene, const pose::Skeleton& skeleton)
{
    Groups groups(skeleton);
    for (const FileSkin& skin : scene.skins) {
        int first = -1;
        for (const int node : skin.nodes) {
            if (node < 0)
                continue;
            if (first < 0)
                first = scene.nodes[node].joint;
            groups.join(first, scene.nodes[node].joint);
        }
    }
    std::map<int, int> firstRootOn; // By the object that it hangs on.
    std::map<int, QString> rootNames;
    for (int node = 0; node < std::ssize(scene.nodes); ++node) {
        const int joint = scene.nodes[node].joint;
        if (joint < 0 || skeleton.parent(joint) >= 0)
            continue;
        const int object = objectAbove(scene, node);
        const bool isOnObject = object > 0;
        const bool hasNamedObject = isOnObject && !scene.objects[object].name.isEmpty();
        rootNames[joint] = scene.objects[hasNamedObject ? object : node].name;
        if (isOnObject)
            groups.join(firstRootOn.try_emplace(object, joint).first->second, joint);
        else if (skeleton.firstChild(joint) < 0)
            groups.join(0, joint); // A lone joint in the scene, such as an IK target, is no armature.
    }

    std::map<int, std::vector<int>> rootsByLeader;
    for (const auto& [root, name] : rootNames)
        rootsByLeader[groups.leaderOf(root)].push_back(root);
    QStringList names;
    for (const auto& [leader, roots] : rootsByLeader)
        names.append(rootNames[leader]);
    names = uniqueNames(names);
    std::vector<Armature> armatures;
    armatures.reserve(rootsByLeader.size());
    for (const auto& [leader, roots] : rootsByLeader)
        armatures.push_back({names[std::ssize(armatures)], roots});
    return armatures;
}

} // namespace rigsmith::exchange
