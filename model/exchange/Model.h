#pragma once

#include "model/exchange/Axis.h"
#include "model/exchange/ClipList.h"
#include "model/exchange/ModelPhysics.h"
#include "model/exchange/arma/Rtm.h"
#include "model/pose/Animation.h"
#include "model/pose/BoneMap.h"
#include "model/pose/Mesh.h"

#include <QMap>
#include <QStringList>

namespace rigsmith::exchange {

/// How much of a model file is read.
enum class Reading : uint8_t { Everything, SkeletonOnly };

/// Trees of joints that belong together, as the bones of an armature object in Blender do.
struct Armature {
    QString name;           ///< Unlike the others'.
    std::vector<int> roots; ///< Rising.
};

/// A joint that got a suffix because its name repeats, as the file has it.
struct RenamedJoint {
    int joint = 0;
    QString name;
    NameHash hash{};
};

/// What a model file holds, in metres with Z up, and with no scale on any joint.
struct Model {
    /// Never null. It may be empty or have several roots.
    std::shared_ptr<const pose::Skeleton> skeleton =
        std::make_shared<pose::Skeleton>(std::vector<pose::Joint>());
    std::vector<std::shared_ptr<const pose::Mesh>> meshes;
    ClipList clips;
    std::optional<arma::Rtm> rtm; ///< In place of clips, since it has no skeleton of its own.
    Axis up = Axis::Y;            ///< The file's axis that became +Z.
    double unit = 1;              ///< The metres that one of the file's units became.
    QStringList notes;            ///< What was changed or guessed, for the user to read.
    /// The humanoid table of a VRM or PMX: the joint for each bone, such as "leftUpperLeg". The names are
    /// those of VRM 1.0, so a thumb is Metacarpal, Proximal, Distal. Empty for other files.
    QMap<QString, int> humanoid;
    QStringList meshNotes; ///< What its meshes and materials have lost.
    QStringList clipNotes; ///< What its clips have lost.
    /// Each joint relative to its parent as the file has it posed. Empty unless that differs from the bind
    /// pose, which is then the skeleton's rest.
    std::vector<Transform> nodePose;
    std::vector<Armature> armatures; ///< Empty where the format has no such thing.
    std::vector<RenamedJoint> renamed;
    ModelPhysics physics;
    /// What the file says of its makers and its terms of use, as lines to show. They are the user's to judge.
    QStringList licence;

    QStringList armatureNames() const;
    /// These two give each name once.
    QStringList meshNames() const;
    QStringList materialNames() const;
    /// The RTM counts as a clip.
    QStringList clipNames() const;
    /// One of clipNames, retargeted. Fails where the file has no such clip or it moves no bone of `target`.
    Result<std::shared_ptr<const pose::Animation>> animation(int clip, const pose::Skeleton& target,
                                                             const pose::ChosenPairs& chosen = {}) const;
    /// What a user must know before trusting its clips on `target`, as short sentences.
    QStringList clipNotice(const pose::Skeleton& target, const pose::ChosenPairs& chosen = {}) const;
    /// The joints that a bone map pairs: those of its skeleton, or an RTM's bones.
    pose::Skeleton mappedJoints(const pose::Skeleton& target) const;
    /// From mappedJoints to `target`.
    pose::BoneMap boneMap(const pose::Skeleton& target, const pose::ChosenPairs& chosen = {}) const;
    /// Scaled and then turned about the origin, meshes, clips and physics too.
    Model transformed(const Quat& turn, double scale) const;
};

/// What the skeleton was made from, for making another.
std::vector<pose::Joint> jointsOf(const pose::Skeleton& skeleton);

} // namespace rigsmith::exchange
