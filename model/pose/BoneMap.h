#pragma once

#include "model/pose/Body.h"

namespace rigsmith::pose {

/// The pairs that a user has set, as a joint's name and its bone's. An empty name gives the joint no bone.
using ChosenPairs = QMap<QString, QString>;

/// What is known about a model beyond its skeleton.
struct MapHints {
    HumanoidTable humanoid;
    ChosenPairs chosen;
};

/// Which joint of a model is which bone of a skeleton. Meshes and clips are both bound through it.
struct BoneMap {
    enum class Basis {
        None,
        Hash,  ///< The same name, which is all that the game goes by.
        Body,  ///< The same part of the body.
        Name,  ///< The same name in another spelling.
        Chosen ///< The user's.
    };

    struct Pair {
        int bone = -1;
        Basis basis = Basis::None;
        bool isDoubtful = false;

        bool operator==(const Pair&) const = default;
    };

    std::vector<Pair> pairs; ///< For each joint of the model. Only the user can give a bone several joints.
    std::vector<int> joints; ///< For each bone, the joint that moves it; -1 for none.
    Body modelBody;
    Body skeletonBody;

    bool isEmpty() const;
};

/// Pairs by hash, then by the parts of the two bodies, then by the meaning of names; the user's pairs
/// overrule them all. A hash gives way only where it would join two different parts, such as a thigh called
/// LeftLeg to the game's shin. A chosen pair whose joint or bone is missing is passed over.
BoneMap mapBones(const Skeleton& model, const Skeleton& skeleton, const MapHints& hints = {});

/// The joint that a ChosenPairs name stands for, or -1. The name may be a hash in decimal or hex.
int findByName(const Skeleton& skeleton, const QString& name);

} // namespace rigsmith::pose
