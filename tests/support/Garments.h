#pragma once

#include "model/pose/Mesh.h"
#include "model/pose/Rig.h"
#include "model/scene/Wardrobe.h"

// Bodies and garments whose shapes are known exactly. All are made for a skeleton with the game's names.
namespace rigsmith::test {

using SharedSkeleton = std::shared_ptr<const pose::Skeleton>;

inline constexpr double thighRadius = 0.075;
inline constexpr double shinRadius = 0.052;

/// Closed capsules that overlap: one across the hips, one up the trunk, the head, thighs, shins and forearms.
/// `around` is the number of vertices round each, which has about as many along it.
std::shared_ptr<pose::Mesh> capsuleBody(const SharedSkeleton& skeleton, int around = 24);

/// The thighs and shins of one pose, as exact capsules.
class Legs {
public:
    explicit Legs(const pose::Rig& rig);
    /// Metres inside the deepest. Negative outside.
    double depthOf(const Vec3& point) const;

private:
    struct Limb {
        Vec3 from;
        Vec3 along;
        double radius;
    };

    std::vector<Limb> m_limbs;
};

/// An elliptic cone around the hips, wholly weighted to them. Metres and degrees.
struct SkirtCut {
    double top = 1.05;
    double length = 0.5;
    Vec2 waist{0.13, 0.19}; ///< Half its depth and half its width.
    Vec2 hem{0.25, 0.3};
    double pleats = 0;  ///< The depth of 16 folds, as a share of the radius at the hem.
    double opening = 0; ///< Left out in front, from top to hem.
    double slit = 0;    ///< The share of its length that a cut of 2 mm goes up its back.
    int around = 64;
    int rows = 14;
};

/// Its first and last columns are a seam: the same places, with other UVs. The hem's vertices come last.
std::shared_ptr<pose::Mesh> skirtMesh(const SharedSkeleton& skeleton, const SkirtCut& cut = {});

/// A model of that one mesh, as if it had been read from `path`.
scene::WornModel wornModel(const std::shared_ptr<const pose::Mesh>& mesh, const QString& path);
QByteArray glbOf(const std::shared_ptr<const pose::Mesh>& mesh);

} // namespace rigsmith::test
