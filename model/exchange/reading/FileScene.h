#pragma once

#include "model/exchange/Model.h"
#include "model/exchange/reading/KeyedClip.h"

namespace rigsmith::exchange {

/// What a node is, beside where it is.
struct FileObject {
    enum class Kind : uint8_t {
        Joint, ///< The file says so.
        Empty, ///< Holds nothing, and so is a joint where it hangs on one.
        Other, ///< A mesh, a camera, a light or the scene itself.
        Step,  ///< A part of the next node's transform, such as an FBX pivot.
    };

    QString name;
    Kind kind = Kind::Other;
    std::optional<NameHash> hash; ///< Where the file states one, which the name need not give.
};

struct FileSkin {
    std::vector<int> nodes;               ///< -1 for a joint that is not in the hierarchy.
    std::vector<glm::dmat4> inverseBinds; ///< One a node.
    bool statesBindPose = true;           ///< False where the inverse binds are a default.
    int holder = 0;                       ///< The node of a mesh that it moves, or else the scene.
};

struct FileMesh {
    int holder = 0; ///< The node that it hangs on.
    int skin = -1;
    /// Without skeleton and joints. Influences count the skin's nodes, and need not sum to 1. Normals may be
    /// missing. Indices are in range.
    pose::Mesh mesh;
    bool hasLooseCorners = false; ///< The reader gave each corner a vertex of its own.
};

/// A model file in its own axes and unit, with its format's quirks gone. Each reader fills one, and modelOf
/// does the rest.
struct FileScene {
    std::vector<TreeNode> nodes;     ///< In depth-first order. The first is above all others.
    std::vector<FileObject> objects; ///< One a node.
    std::vector<FileSkin> skins;
    std::vector<FileMesh> meshes;
    std::vector<KeyedClip> clips;
    QMap<QString, int> humanoid; ///< As Model's, with nodes for joints.
    /// As Model's, with nodes for joints and in their frames. All but colliders and centres are on joints.
    ModelPhysics physics;
    QStringList licence;
    Axis up = Axis::Y;
    double unit = 1;
    bool hasMeshes = false;      ///< Whether or not they were read.
    bool emptiesMayBeRig = true; ///< Whether the empties are joints where there is no other.
    int trimmedVertices = 0;     ///< Those that had more than four weights.
    QStringList morphedMeshes;   ///< Those whose morph targets were baked.
    QStringList meshesWithLines; ///< Those that lost loose edges or points.
    QStringList notes;
    QStringList meshNotes;
};

/// A model with clips that are still keys on its file's nodes. This is what the reading process hands over.
struct KeyedModel {
    Model model;
    std::vector<TreeNode> nodes;
    std::vector<KeyedClip> clips;
};

/// Finds the joints and the bind pose, and binds the meshes.
Result<KeyedModel> keyedModelOf(FileScene scene);

/// The keys become clips, which are sampled when they are wanted.
Model modelOf(KeyedModel keyed);

} // namespace rigsmith::exchange
