#include "model/fitting/Fit.h"

#include "model/core/Text.h"
#include "model/fitting/Anchors.h"
#include "model/fitting/Fitter.h"
#include "model/pose/Skinning.h"

namespace rigsmith::fitting {
namespace {

using namespace pose;

Result<> checkOptions(const FitOptions& options)
{
    const auto check = [](double value, FitOptions::Range range, const QString& message) {
        return range.holds(value) ? Result<>() : fail(message.arg(range.least).arg(range.most));
    };
    return check(options.scale, FitOptions::scaleRange, Text::tr("The overall scale must be from %1 to %2."))
        .and_then([&] {
            return check(options.shoulderWidth, FitOptions::shoulderRange,
                         Text::tr("The shoulder width must be from %1 to %2."));
        })
        .and_then([&] {
            return check(options.heelHeight, FitOptions::heelRange,
                         Text::tr("The heel height must be from %1 to %2 metres."));
        });
}

} // namespace

Result<> checkBiped(const Skeleton& own, const Skeleton& skeleton, const BoneMap& map)
{
    if (!postureOf(skeleton, map.skeletonBody))
        return fail(
            Text::tr("The base has no two arms and two legs. Choose the skeleton of a whole character."));
    if (own.size() == 0)
        return fail(Text::tr("The file holds no joints. Export it again with its armature."));

    const Body body = map.skeletonBody.carriedTo(map.joints);
    QStringList missing;
    for (const Role role : allRoles()) {
        if (isLimb(role.part) && body.chain(role).empty())
            missing.append(titleOf(role));
    }
    if (missing.size() == 2 * qsizetype(armParts.size() + legParts.size()))
        return fail(Text::tr("This model is no biped: no two arms and two legs were found among its joints. "
                             "If it has them, pair them in the bone map."));
    if (!missing.isEmpty())
        return fail(Text::tr("This model is no whole biped. No joint was found for: %1. "
                             "If it has them, pair them in the bone map.")
                        .arg(missing.join(u"; ")));
    if (!postureOf(own, body))
        return fail(Text::tr("This model does not stand on two legs. Export it in a T-pose or an A-pose, "
                             "or correct the bone map."));
    return {};
}

Result<Fit> fitOf(const exchange::Model& model, const Skeleton& skeleton, const BoneMap& map,
                  const FitOptions& options)
{
    const auto checked =
        checkOptions(options).and_then([&] { return checkBiped(*model.skeleton, skeleton, map); });
    if (!checked)
        return fail(checked.error());

    Fit fit{.anchors = anchorsOf(model, map)};
    Fitter fitter(model, skeleton, map, options, fit);
    fitter.fitTrunk();
    if (!(fit.scale > 0) || !std::isfinite(fit.scale))
        return fail(Text::tr("The model's trunk does not lie like the game's. Correct the bone map."));
    for (const Side side : bothSides) {
        fitter.fitArm(side);
        fitter.fitLeg(side);
    }
    return fit;
}

double groundUnder(const Skeleton& skeleton, const Body& body)
{
    const auto posture = postureOf(skeleton, body);
    if (!posture)
        return 0;
    const double ankle =
        glm::dot(skeleton.restGlobal()[body.joint(Part::Foot, Side::Left)].position, posture->up());
    // A person's ankle is about a tenth of a leg high.
    return ankle > 0 && ankle < 0.3 * posture->leg ? 0 : ankle - 0.1 * posture->leg;
}

Mesh restingMesh(const Mesh& mesh)
{
    std::vector<glm::mat4> palette;
    palette.reserve(mesh.joints.size());
    for (const MeshJoint& joint : mesh.joints) {
        const Transform rest = joint.joint < 0 ? Transform() : mesh.skeleton->restGlobal()[joint.joint];
        palette.emplace_back(matrixOf(rest) * glm::dmat4(joint.inverseBind));
    }
    Mesh resting = mesh;
    applyPose(resting, palette);
    return resting;
}

} // namespace rigsmith::fitting
