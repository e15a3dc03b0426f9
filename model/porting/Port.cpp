#include "model/porting/Port.h"

#include "model/core/Text.h"
#include "model/dressing/Collision.h"
#include "model/dressing/Physics.h"
#include "model/porting/AddOn.h"
#include "model/porting/Figures.h"
#include "model/porting/Grouping.h"
#include "model/porting/Names.h"
#include "model/porting/NodeConstraints.h"
#include "model/porting/PortReport.h"
#include "model/pose/MapNotice.h"
#include "model/scene/PortedWearing.h"

namespace rigsmith::porting {
namespace {

/// Keeps the new bones' names from those of the game's other add-ons.
const QString bonePrefix = QStringLiteral("Port_");

/// The steps of a port, and what each leaves for the next.
class Porter {
public:
    Porter(anvil::Document base, const PortOrder& order)
        : m_order(order),
          m_model(*order.character.model),
          m_recipe(order.character.source.port.value_or(scene::PortRecipe()))
    {
        files().game = order.game;
        files().skeletons.push_back(std::move(base));
        m_base = character::Character::merge(files().cast().skeletons).skeleton();
        m_recipe.bones.clear();
        m_recipe.legWeightings.clear();
    }

    Result<Ported> run(const Progress& progress)
    {
        return scene::fitByRecipe(m_order.character, m_recipe, m_base)
            .and_then([&](const fitting::FittedModel& bare) { return layOut(bare); })
            .and_then([&] { return build(progress.stage(0, 0.05)); })
            .and_then([&] { return wear(); })
            .and_then([&] { return addCollision(); })
            .and_then([&] { return isTuned() ? tune(progress.stage(0.05, 1)) : keepFirstValues(); })
            .map([&] { return finish(); });
    }

private:
    dressing::Package& package() { return m_ported.package; }
    tuning::RigFiles& files() { return package().files; }
    bool isTuned() const { return m_order.tries > 0 && !m_groups.empty(); }

    Result<> layOut(const fitting::FittedModel& bare)
    {
        if (bare.model.meshes.empty())
            return fail(Text::tr("The file holds no mesh."));
        const pose::BoneMap map = m_model.boneMap(*m_base, m_order.character.source.pairs);
        package().notes += m_model.notes + m_model.meshNotes + pose::limbNoticeOf(map);
        const FittedSource source{m_model, *m_base, map, bare.fit};
        const FoundChains found = findChains(m_model, map, m_recipe.chains);
        const std::vector<FoundChain>& chains = found.chains;
        const QStringList names = boneNamesFor(*m_model.skeleton, *m_base, bonePrefix);
        const anvil::GameProfile& game = anvil::profileOf(m_order.game);

        const int inMesh = meshBoneLimit - fitting::meshBoneCount(bare.model);
        const int inCharacter = game.boneLimit() - m_base->size();
        // What swings shows more than what helps a joint to bend, and so gets most of the room.
        m_constraints =
            layOutConstraints(m_layout, source, chains, names, game, std::min(inMesh, inCharacter) / 4);
        const int helpers = int(m_layout.bones.size());
        layOutChains(m_layout, source, chains, names, {inMesh - helpers, inCharacter - helpers});
        package().notes += found.notes + m_layout.notes;
        m_recipe.bones = m_layout.loose;
        m_groups = groupChains(m_layout, source, chains, m_recipe, tuning::mechanismOf(m_order.game));
        for (const FoundChain& chain : chains)
            m_ported.chains.push_back({chain});
        for (const ChainGroup& grouped : m_groups) {
            for (const LaidChain* laid : grouped.chains) {
                m_ported.chains[laid->found].bones = laid->bones;
                m_ported.chains[laid->found].found.liveliness = grouped.group.liveliness;
            }
        }
        return {};
    }

    Result<> build(const Progress& progress)
    {
        std::vector<NameHash> needed;
        for (const ChainGroup& grouped : m_groups)
            std::ranges::copy(dressing::bonesNeededFor(grouped.group.kind, m_order.game, *m_base),
                              std::back_inserter(needed));
        edit::Outcome outcome;
        auto made = makeAddOn(files().addOn(), *m_base, m_layout, needed, outcome);
        if (!made)
            return fail(made.error());
        anvil::Document& addOn = files().skeletons.emplace_back(std::move(*made));
        for (size_t i = 0; i < m_groups.size(); ++i) {
            if (!progress.reach(i, m_groups.size()))
                return cancelled();
            if (auto given = include(outcome, givePhysics(addOn, m_groups[i], files().cast())); !given)
                return given;
        }
        package().notes += outcome.cautions + outcome.notes;
        return {};
    }

    /// Puts the model on the character, by the recipe as it is now.
    Result<> wear()
    {
        const solve::Plan plan = files().planFor(files().character());
        return scene::fitByRecipe(m_order.character, m_recipe, plan.skeleton())
            .map([&](fitting::FittedModel&& fitted) {
                m_fitted = std::move(fitted);
                package().skins.clear();
                std::ranges::transform(m_fitted.model.meshes, std::back_inserter(package().skins),
                                       scene::ownSkin);
                m_outfit = mesh::outfitOf(package().skins, *plan.skeleton(), mesh::swingingJoints(plan));
            });
    }

    Result<> addCollision()
    {
        if (m_groups.empty() || tuning::mechanismOf(m_order.game) != tuning::Mechanism::BallJoint)
            return {};
        return dressing::addCollision(files(), m_outfit.body).map([&](const QStringList& notes) {
            package().notes += notes;
        });
    }

    void shareWithLegs(const ChainGroup& grouped, const tuning::Settings& settings)
    {
        const mesh::LegShare share = settings.legShare();
        if (grouped.group.searchesLegShare && (share != mesh::LegShare() || m_skirtsCling))
            m_recipe.legWeightings.push_back({.chains = grouped.firstBones(),
                                              .legs = share.legs,
                                              .shins = share.shins,
                                              .clings = m_skirtsCling});
    }

    Result<> keepFirstValues()
    {
        for (const ChainGroup& grouped : m_groups)
            shareWithLegs(grouped, writeFirstValues(files(), grouped.group));
        return wear();
    }

    Result<> tune(const Progress& progress)
    {
        tuning::Job job{.outfit = m_outfit, .tries = m_order.tries};
        std::ranges::transform(m_groups, std::back_inserter(job.groups), &ChainGroup::group);
        auto tuned = tuning::tune(files(), job, progress.stage(0, 0.8));
        if (!tuned)
            return fail(tuned.error());
        const solve::Plan plan = files().planFor(files().character());
        return tuning::measureMotions(tuning::withoutPhysics(plan), m_outfit, {}, progress.stage(0.8, 0.85))
            .and_then([&](const auto& rigid) {
                m_ported.figures.clipping.before = rigid;
                return measure(plan, *tuned, progress.stage(0.85, 0.9));
            })
            .and_then([&] { return tryMoreOnLegs(plan, *tuned, progress.stage(0.9, 0.95)); })
            .and_then([&] { return tryClinging(plan, *tuned, progress.stage(0.95, 1)); })
            .map([&] {
                m_ported.figures.restShare = restShareOf(m_outfit.garment, plan);
                dressing::reportTuning(package(), job, *tuned);
            });
    }

    Result<> wearTuned(const tuning::Tuned& tuned)
    {
        m_recipe.legWeightings.clear();
        for (size_t i = 0; i < m_groups.size(); ++i)
            shareWithLegs(m_groups[i], tuned.groups[i].settings);
        return wear();
    }

    Result<> measure(const solve::Plan& plan, const tuning::Tuned& tuned, const Progress& progress)
    {
        return wearTuned(tuned)
            .and_then([&] { return tuning::measureMotions(plan, m_outfit, {}, progress); })
            .map([&](const auto& motions) { m_ported.figures.clipping.after = motions; });
    }

    /// The search sees the body as capsules, and so misses a shirt or trousers that move with the legs right
    /// under a skirt. Where the real mesh still clips, a skirt that goes with the legs as well may do better.
    Result<> tryMoreOnLegs(const solve::Plan& plan, tuning::Tuned& tuned, const Progress& progress)
    {
        if (!skirtMayDoBetter())
            return {};
        tuning::Tuned other = tuned;
        for (size_t i = 0; i < m_groups.size() && m_groups[i].group.searchesLegShare; ++i)
            other.groups[i].settings.legs = 0.9;
        return isClearlyBetter(plan, other, progress).and_then([&](bool isBetter) {
            if (!isBetter)
                return wearTuned(tuned);
            tuned = other;
            return Result<>();
        });
    }

    /// The last resort, since it takes swing from a coat that lies on wide trousers.
    Result<> tryClinging(const solve::Plan& plan, const tuning::Tuned& tuned, const Progress& progress)
    {
        if (!skirtMayDoBetter())
            return {};
        m_skirtsCling = true;
        return isClearlyBetter(plan, tuned, progress).and_then([&](bool isBetter) {
            m_skirtsCling = isBetter;
            if (!isBetter)
                return wearTuned(tuned);
            package().notes.append(Text::tr(
                "Where the skirt lies close on the body, it now follows the body instead of swinging, since it clipped there."));
            return Result<>();
        });
    }

    bool skirtMayDoBetter() const
    {
        return m_ported.figures.clipping.shareLeft() > clippingAim &&
               m_groups.front().group.kind == tuning::Kind::Skirt;
    }

    /// Puts another weighting on, measures it, and keeps its figures if it is.
    Result<bool> isClearlyBetter(const solve::Plan& plan, const tuning::Tuned& other,
                                 const Progress& progress)
    {
        dressing::Comparison& clipping = m_ported.figures.clipping;
        const dressing::Comparison first = clipping;
        return measure(plan, other, progress).map([&] {
            const bool isBetter = clipping.shareLeft() < 0.8 * first.shareLeft();
            if (!isBetter)
                clipping = first;
            return isBetter;
        });
    }

    Ported finish()
    {
        PortFigures& figures = m_ported.figures;
        for (const auto& mesh : m_fitted.model.meshes)
            figures.triangles += mesh->indices.size() / 3;
        figures.meshBones = fitting::meshBoneCount(m_fitted.model);
        figures.scale = m_fitted.fit.scale;
        figures.soleHeight = soleHeightOf(m_outfit.body, *m_fitted.model.skeleton);

        package().report =
            linesOnParts(m_ported, int(m_layout.bones.size())) + m_fitted.summary + package().report;
        reportFigures(package(), figures);
        reportUnder(package(), Text::tr("Chains:"), linesOn(m_ported.chains));
        reportUnder(package(), Text::tr("Node constraints and append bones:"), m_constraints);
        reportUnder(package(), Text::tr("Weights that were moved:"), m_fitted.merges);
        reportUnder(package(), Text::tr("The terms that the model states, which are yours to judge:"),
                    m_model.licence);
        package().notes.removeDuplicates();

        scene::ModelReference source = m_order.character.source;
        source.port = m_recipe;
        package().scene = {.base = m_order.basePath, .meshes = {source}, .materialIds = m_order.materialIds};
        return std::move(m_ported);
    }

    const PortOrder& m_order;
    const exchange::Model& m_model;
    scene::PortRecipe m_recipe;
    std::shared_ptr<const pose::Skeleton> m_base;
    Layout m_layout;
    QStringList m_constraints; ///< What became of each.
    std::vector<ChainGroup> m_groups;
    bool m_skirtsCling = false;
    fitting::FittedModel m_fitted;
    mesh::Outfit m_outfit;
    Ported m_ported;
};

} // namespace

Result<Ported> port(anvil::Document base, const PortOrder& order, const Progress& progress)
{
    return Porter(std::move(base), order).run(progress);
}

} // namespace rigsmith::porting
