#pragma once

#include "model/exchange/reading/FileScene.h"

// Which of a file's nodes make its skeleton.
namespace rigsmith::exchange {

/// Decides which nodes are joints, and sets their `joint` in the nodes' order. The others need this first.
void numberJoints(FileScene& scene);

/// The joints, resting at `rest`. What it names or changes is added to the scene's notes.
Result<std::vector<pose::Joint>> jointsOf(FileScene& scene, std::span<const PlacedNode> rest);

/// Each joint relative to its parent, with the nodes at `placed`.
std::vector<Transform> localPoseOf(const FileScene& scene, std::span<const PlacedNode> placed,
                                   const pose::Skeleton& skeleton);

/// Root joints are of one armature if one skin has both, or they hang on one object.
std::vector<Armature> armaturesOf(const FileScene& scene, const pose::Skeleton& skeleton);

/// For each node the joint that it is, or else the nearest above it, or else -1.
std::vector<int> nearestJointsOf(const FileScene& scene);

/// The node that `node` hangs on, past the steps of its own transform. -1 for the scene.
int objectAbove(const FileScene& scene, int node);

} // namespace rigsmith::exchange
