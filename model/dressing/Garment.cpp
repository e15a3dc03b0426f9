#include "model/dressing/Garment.h"

#include "model/core/Text.h"
#include "model/mesh/Clipping.h"
#include "model/mesh/JointMarks.h"
#include "model/mesh/Topology.h"
#include "model/mesh/WeightSum.h"
#include "model/pose/FindBody.h"

namespace rigsmith::dressing {

Result<QStringList> checkFit(const mesh::Surface& garment, const mesh::Surface& body,
                             const std::shared_ptr<const pose::Skeleton>& skeleton)
{
    constexpr float farthestWaistband = 0.15F;
    const mesh::TriangleTree tree(body);
    float gap = INFINITY;
    for (const glm::vec3& position : garment.positions) {
        if (const auto hit = tree.nearest(position, gap))
            gap = hit->distance;
    }
    if (gap > farthestWaistband)
        return fail(
            Text::tr(
                "The garment is %1 m from the body at its nearest. Model it on the body, and export both in "
                "the same unit and axes.")
                .arg(gap, 0, 'f', 2));

    const double inside = mesh::ClippingMeter({body, garment}, skeleton).measure(pose::Rig(skeleton)).share;
    if (inside > 0.5)
        return fail(
            Text::tr(
                "%1% of the garment is inside the body at rest. Make it larger, and check that the body's "
                "file does not hold the garment or other clothes too.")
                .arg(qRound(100 * inside)));
    QStringList notes;
    if (inside > 0.005)
        notes.append(Text::tr("%1% of the garment is inside the body at rest, which physics cannot mend.")
                         .arg(100 * inside, 0, 'f', 1));
    if (const int pieces = std::ranges::max(mesh::Topology(garment).pieces()) + 1; pieces > 1)
        notes.append(
            Text::tr("The garment is in %1 loose pieces. Each follows the chains that are nearest to it.")
                .arg(pieces));
    return notes;
}

Result<int> holderFor(const mesh::Surface& garment, const pose::Skeleton& skeleton)
{
    const pose::Body body = pose::findBody(skeleton);
    const int hips = body.joint(pose::Part::Hips);
    if (hips < 0 || body.chest() < 0)
        return fail(Text::tr(
            "The base skeleton has no hips and chest to hang a garment on. Choose a whole character's."));
    const Vec3 waist = skeleton.restGlobal()[hips].position;
    const Vec3 chest = skeleton.restGlobal()[body.chest()].position;
    bool reachesChest = false;
    bool coversFront = false;
    bool hangs = false;
    for (const glm::vec3& position : garment.positions) {
        reachesChest = reachesChest || position.z > chest.z;
        coversFront = coversFront ||
                      (position.x > waist.x + 0.05 && position.z > waist.z && position.z < chest.z - 0.1);
        hangs = hangs || position.z < waist.z - 0.05;
    }
    if (reachesChest && !coversFront)
        return body.chest();
    if (!hangs)
        return fail(Text::tr(
            "Nothing of the garment hangs below the hips, and it is no cape. Dress is for skirts, coats "
            "and capes; for anything else, draw a chain and use Weights."));
    return hips;
}

mesh::Surface withoutSleeves(const mesh::Surface& garment, const pose::Skeleton& skeleton)
{
    const std::vector<bool> isArm = mesh::armJoints(skeleton, pose::findBody(skeleton));
    std::vector<bool> keeps;
    keeps.reserve(garment.influences.size());
    for (const pose::Influences& vertex : garment.influences)
        keeps.push_back(mesh::weightOn(vertex, isArm) < 0.5F);
    mesh::Surface kept;
    kept.add(garment, keeps);
    return kept;
}

} // namespace rigsmith::dressing
