#pragma once

#include "model/fitting/FittedModel.h"
#include "model/porting/FindChains.h"

// The bones of a character's add-on, worked out before any file is made.
namespace rigsmith::porting {

/// What a layout is made from. All of it must outlive the layout's making.
struct FittedSource {
    const exchange::Model& model;
    const pose::Skeleton& base;
    const pose::BoneMap& map; ///< From the model to the base.
    const fitting::Fit& fit;

    /// Where the joint lies on the base.
    Vec3 placeOf(int joint) const { return fit.carried(joint, model.skeleton->restGlobal()[joint].position); }
};

/// A modifier that stands for one of the model's node constraints. Bones are the base's.
struct Follower {
    enum class Kind { Paste, LookAt };

    Kind kind = Kind::Paste;
    int target = -1; ///< The bone whose rotation is taken, or that is looked at.
    int upNode = -1; ///< For LookAt, with its axis that lies most across the line of sight.
    int upAxis = 2;
    double weight = 1;
};

struct NewBone {
    QString name;
    QString parent; ///< A bone of the base, or an earlier new one.
    Transform rest; ///< In the base's space.
    std::optional<Follower> follower;
};

struct LaidChain {
    int found = 0;          ///< Into the found chains.
    QStringList bones;      ///< One for each link that swings. A tip without weights comes after the last.
    std::vector<int> links; ///< For each of them, which of the found chain's links it is.
};

struct Layout {
    std::vector<NewBone> bones; ///< Parents first, and a link's next link before its other children.
    std::vector<LaidChain> chains;
    pose::ChosenPairs loose; ///< The new bone that takes each joint's weights.
    QStringList notes;

    const LaidChain* chainFor(int found) const;
};

/// The toolkit's limit for a mesh, which counts the bones with weights and their ancestors.
inline constexpr int meshBoneLimit = 255;

/// How many new bones there may be.
struct BoneBudget {
    int weighted = meshBoneLimit;
    int withTips = meshBoneLimit;
};

/// Adds the chains that are on, each link with +X along it and +Y forward. A chain that follows another gets
/// no bones, and its joints go to that one's nearest links. Where the budget is too small, the shortest links
/// are joined to those above them, and as a last resort the lightest chains stay rigid. `names` has one for
/// each joint of the model.
void layOutChains(Layout& layout, const FittedSource& source, std::span<const FoundChain> chains,
                  const QStringList& names, BoneBudget budget);

/// The name of the bone that a new bone for `joint` hangs on.
QString parentBoneFor(const Layout& layout, const FittedSource& source, int joint);

} // namespace rigsmith::porting
