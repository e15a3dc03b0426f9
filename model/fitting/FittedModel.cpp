#include "model/fitting/FittedModel.h"

#include "model/core/Text.h"
#include "model/fitting/Anchors.h"
#include "model/fitting/SpineShares.h"

#include <map>

namespace rigsmith::fitting {
namespace {

using namespace pose;

/// Metres. An eye or a jaw that turned about a pivot further from its own would leave the face.
constexpr double pivotTolerance = 0.01;

/// The bone beyond the body's that a joint keeps, or -1.
int extraBoneOf(const Skeleton& own, const Skeleton& skeleton, const BoneMap& map, const Fit& fit, int joint)
{
    const BoneMap::Pair& pair = map.pairs[joint];
    if (pair.bone < 0 || map.skeletonBody.roleOf(pair.bone))
        return -1;
    const double gap = glm::distance(fit.carried(joint, own.restGlobal()[joint].position),
                                     skeleton.restGlobal()[pair.bone].position);
    const bool isOnBody = skeleton.isInSubtree(pair.bone, fit.anchors[joint]);
    return pair.basis == BoneMap::Basis::Chosen || (isOnBody && gap < pivotTolerance) ? pair.bone : -1;
}

std::vector<int> weightedBones(const Skeleton& own, const Skeleton& skeleton, const BoneMap& map,
                               const Fit& fit, const ChosenPairs& loose)
{
    std::vector<int> bones = fit.anchors;
    std::vector<bool> isExtra(bones.size());
    for (int joint = 0; joint < own.size(); ++joint) {
        int extra = map.pairs[joint].basis == BoneMap::Basis::Chosen
                        ? -1
                        : findByName(skeleton, loose.value(own.name(joint)));
        // Where the add-on says which joints it takes, a likeness of names counts for nothing.
        if (extra < 0 && (map.pairs[joint].basis != BoneMap::Basis::Name || loose.isEmpty()))
            extra = extraBoneOf(own, skeleton, map, fit, joint);
        const int parent = own.parent(joint);
        const bool isOfBody = map.pairs[joint].bone == fit.anchors[joint];
        if (extra < 0 && !isOfBody && parent >= 0 && isExtra[parent] &&
            fit.anchors[parent] == fit.anchors[joint])
            extra = bones[parent];
        isExtra[joint] = extra >= 0;
        if (isExtra[joint])
            bones[joint] = extra;
    }
    return bones;
}

Vec3 centreOf(const Mesh& mesh)
{
    Vec3 sum(0);
    for (const glm::vec3& position : mesh.positions)
        sum += Vec3(position);
    return sum / double(std::max<size_t>(mesh.positions.size(), 1));
}

/// What one of a mesh's joints becomes.
struct Target {
    const Warp* warp;
    int bone;
};

void moveVertex(Mesh& mesh, size_t vertex, std::span<const Target> targets)
{
    const auto& [joints, weights] = mesh.influences[vertex];
    const Vec3 point(mesh.positions[vertex]);
    Vec3 moved(0);
    glm::dmat3 slope(0);
    for (size_t i = 0; i < weights.size() && weights[i] > 0; ++i) {
        const Warp& warp = *targets[joints[i]].warp;
        moved += warp(point) * double(weights[i]);
        slope += warp.slopeAt(point) * double(weights[i]);
    }
    mesh.positions[vertex] = moved;
    // The inverse transpose, but for a factor.
    const glm::dmat3 across(glm::cross(slope[1], slope[2]), glm::cross(slope[2], slope[0]),
                            glm::cross(slope[0], slope[1]));
    mesh.normals[vertex] = unitOr(across * Vec3(mesh.normals[vertex]), unitZ);
    if (!mesh.tangents.empty()) {
        glm::vec4& tangent = mesh.tangents[vertex];
        tangent = glm::vec4(unitOr(slope * Vec3(tangent), unitX), tangent.w);
    }
}

/// Its joints are bones of the skeleton.
Influences movedWeights(const Influences& old, const Vec3& point, std::span<const Target> targets,
                        const SpineShares& spine)
{
    std::array<SpineShares::Share, 8> sums{};
    size_t count = 0;
    for (size_t i = 0; i < old.weights.size() && old.weights[i] > 0; ++i) {
        for (const auto [bone, amount] : spine.of(targets[old.joints[i]].bone, point)) {
            size_t slot = 0;
            while (slot < count && sums[slot].bone != bone)
                ++slot;
            count = std::max(count, slot + 1);
            sums[slot] = {bone, sums[slot].amount + amount * double(old.weights[i])};
        }
    }
    Influences moved;
    for (const auto [bone, amount] : sums)
        moved.add(uint16_t(bone), float(amount));
    moved.normalize();
    return moved;
}

std::shared_ptr<const Mesh> fittedMesh(const Mesh& source, const FittedModel& fitted, const BoneMap& map,
                                       const SpineShares& spine)
{
    Mesh mesh = restingMesh(source);
    std::vector<Target> targets;
    targets.reserve(mesh.joints.size());
    for (const MeshJoint& entry : mesh.joints) {
        const int joint = entry.joint;
        const int anchor =
            joint < 0 ? nearestAnchor(*source.skeleton, map, centreOf(mesh)) : fitted.fit.anchors[joint];
        targets.push_back({&fitted.fit.warps[anchor], joint < 0 ? anchor : fitted.bones[joint]});
    }
    for (size_t vertex = 0; vertex < mesh.positions.size(); ++vertex) {
        moveVertex(mesh, vertex, targets);
        mesh.influences[vertex] =
            movedWeights(mesh.influences[vertex], mesh.positions[vertex], targets, spine);
    }
    mesh.skeleton = fitted.model.skeleton;
    bindToUsedBones(mesh);
    return std::make_shared<const Mesh>(std::move(mesh));
}

QStringList summaryOf(const Fit& fit)
{
    const auto centimetres = [](double metres) { return QString::number(100 * metres, 'f', 1); };
    QStringList lines{
        Text::tr("The trunk and head were scaled by %1. Their joints lie within %2 cm of the game's.")
            .arg(QString::number(fit.scale, 'g', 3), centimetres(fit.trunkGap)),
        Text::tr("At that scale, the arms were made %1% and the legs %2% of their length.")
            .arg(qRound(100 * fit.armStretch))
            .arg(qRound(100 * fit.legStretch))};
    if (std::abs(fit.lift) >= 0.0005) {
        lines.append((fit.lift > 0 ? Text::tr("The feet were raised by %1 cm, to stand on the ground.")
                                   : Text::tr("The feet were lowered by %1 cm, to stand on the ground."))
                         .arg(centimetres(std::abs(fit.lift))));
    }
    return lines;
}

QStringList mergesOf(const exchange::Model& source, const FittedModel& fitted, const BoneMap& map,
                     const ChosenPairs& loose, const SpineShares& spine)
{
    const Skeleton& own = *source.skeleton;
    const Skeleton& skeleton = *fitted.model.skeleton;
    const std::vector<double> sums = weightSums(source);
    std::map<int, QStringList> merged;
    for (int joint = 0; joint < own.size(); ++joint) {
        const int bone = fitted.bones[joint];
        if (sums[joint] > 0 && map.joints[bone] != joint &&
            loose.value(own.name(joint)) != skeleton.name(bone))
            merged[bone].append(own.name(joint));
    }
    QStringList lines;
    for (const auto& [bone, joints] : merged)
        lines.append(Text::tr("%1 got the weights of %2.").arg(skeleton.name(bone), joints.join(u", ")));
    for (int bone = 0; bone < skeleton.size(); ++bone) {
        for (const int other : spine.sharersOf(bone)) {
            if (other != bone)
                lines.append(Text::tr("%1 shares the weights of %2, by height.")
                                 .arg(skeleton.name(other), skeleton.name(bone)));
        }
    }
    return lines;
}

} // namespace

Result<FittedModel> fitModel(const exchange::Model& model, const std::shared_ptr<const Skeleton>& skeleton,
                             const ChosenPairs& chosen, const FitOptions& options, const ChosenPairs& loose)
{
    const BoneMap map = mapBones(*model.skeleton, *skeleton, {model.humanoid, chosen});
    return fitOf(model, *skeleton, map, options).map([&](Fit&& fit) {
        FittedModel fitted{.fit = std::move(fit)};
        fitted.bones = weightedBones(*model.skeleton, *skeleton, map, fitted.fit, loose);
        fitted.model.skeleton = skeleton;
        fitted.model.up = exchange::Axis::Z;
        fitted.model.meshNotes = model.meshNotes;
        const SpineShares spine(*skeleton, map);
        fitted.model.meshes.reserve(model.meshes.size());
        for (const auto& mesh : model.meshes)
            fitted.model.meshes.push_back(fittedMesh(*mesh, fitted, map, spine));
        fitted.summary = summaryOf(fitted.fit);
        fitted.merges = mergesOf(model, fitted, map, loose, spine);
        return fitted;
    });
}

void bindToUsedBones(Mesh& mesh)
{
    mesh.joints.clear();
    std::vector places(size_t(mesh.skeleton->size()), -1);
    for (auto& [joints, weights] : mesh.influences) {
        for (size_t i = 0; i < weights.size() && weights[i] > 0; ++i) {
            const int bone = joints[i];
            if (places[bone] < 0) {
                places[bone] = int(mesh.joints.size());
                mesh.joints.push_back(
                    {bone, glm::mat4(matrixOf(inverse(mesh.skeleton->restGlobal()[bone])))});
            }
            joints[i] = uint16_t(places[bone]);
        }
    }
}

int meshBoneCount(const exchange::Model& fitted)
{
    std::vector<bool> isCounted(size_t(fitted.skeleton->size()));
    for (const auto& mesh : fitted.meshes) {
        for (const MeshJoint& joint : mesh->joints) {
            for (int bone = joint.joint; bone >= 0; bone = fitted.skeleton->parent(bone))
                isCounted[bone] = true;
        }
    }
    return int(std::ranges::count(isCounted, true));
}

} // namespace rigsmith::fitting
