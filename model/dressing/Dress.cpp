#include "model/dressing/Dress.h"

#include "model/core/Text.h"
#include "model/dressing/Collision.h"
#include "model/dressing/Garment.h"
#include "model/dressing/Physics.h"
#include "model/dressing/Report.h"
#include "model/dressing/Ring.h"
#include "model/edit/NewAddOn.h"
#include "model/pose/MapNotice.h"

#include <QFileInfo>

namespace rigsmith::dressing {
namespace {

using tuning::Mechanism;

/// The steps of Dress, and what each leaves for the next.
class Dresser {
public:
    Dresser(anvil::Document base, const DressOrder& order)
        : m_order(order), m_models{order.body, order.garment}
    {
        m_package.files.game = order.game;
        m_package.files.skeletons.push_back(std::move(base));
        garment().source.weightings = {{}};
    }

    Result<Package> run(const Progress& progress)
    {
        return layOut()
            .and_then([&](const RingLayout& layout) { return makeAddOn(layout); })
            .and_then([&] { return addCollision(); })
            .and_then([&] { return tune(progress.stage(0.03, 0.93)); })
            .and_then([&] { return measure(progress.stage(0.93, 1)); })
            .map([&] {
                m_package.scene = {.base = m_order.basePath,
                                   .meshes = {m_order.body.source, garment().source},
                                   .materialIds = m_order.materialIds};
                return std::move(m_package);
            });
    }

private:
    scene::WornModel& garment() { return m_models.back(); }
    mesh::Weighting& weighting() { return garment().source.weightings.front(); }
    tuning::RigFiles& files() { return m_package.files; }
    Mechanism mechanism() const { return tuning::mechanismOf(m_order.game); }

    void noteOn(const scene::WornModel& model, const QStringList& notes)
    {
        for (const QString& note : notes)
            m_package.notes.append(Error{note}.locatedIn(QFileInfo(model.source.path).fileName()));
    }

    /// Puts both models on the character as it is now.
    mesh::Outfit wear()
    {
        m_skeleton = character::Character::merge(files().cast().skeletons).skeleton();
        const std::vector<scene::Wearing> worn = scene::Wardrobe().wear(m_models, m_skeleton);
        noteOn(garment(), worn.back().notes);
        m_package.skins = worn.back().skins;
        return {mesh::surfaceOf(worn.front().skins, *m_skeleton),
                mesh::surfaceOf(worn.back().skins, *m_skeleton)};
    }

    Result<RingLayout> layOut()
    {
        const mesh::Outfit outfit = wear();
        const pose::BoneMap map = m_order.body.model->boneMap(*m_skeleton, m_order.body.source.pairs);
        if (map.isEmpty() || outfit.body.triangles.empty())
            return locatedIn<RingLayout>(
                m_order.body.source.path,
                fail(Text::tr(
                    "The body must be a mesh that is skinned to a biped's bones, so that it can move.")));
        noteOn(m_order.body, pose::limbNoticeOf(map));
        noteOn(garment(), garment().model->meshNotes);
        const mesh::Surface hanging = withoutSleeves(outfit.garment, *m_skeleton);
        return locatedIn(garment().source.path,
                         checkFit(outfit.garment, outfit.body, m_skeleton)
                             .and_then([&](const QStringList& notes) {
                                 noteOn(garment(), notes);
                                 return holderFor(hanging, *m_skeleton);
                             })
                             .and_then([&](int holder) {
                                 m_holder = m_skeleton->hash(holder);
                                 m_group.kind = ringKindOn(*m_skeleton, holder);
                                 return ringOn(hanging, m_skeleton->restGlobal()[holder].position,
                                               m_order.counts);
                             }));
    }

    Result<> makeAddOn(const RingLayout& layout)
    {
        const auto bones = files().addOn().bones();
        std::vector<BoneId> picked{bones->find(m_holder)->id};
        for (const NameHash needed : bonesNeededFor(m_group.kind, m_order.game, *m_skeleton))
            picked.push_back(bones->find(needed)->id);
        auto made = edit::newAddOn(files().addOn(), picked);
        if (!made)
            return fail(made.error());
        anvil::Document& addOn = files().skeletons.emplace_back(std::move(*made));
        const auto ring =
            makeRing(addOn, addOn.bones()->find(m_holder)->id, layout, m_group.kind, files().cast());
        if (!ring)
            return fail(ring.error());
        m_package.notes += ring->cautions + ring->notes;
        weighting().chains = firstBonesOf(addOn, ring->created);
        for (const BoneId bone : ring->created)
            m_group.bones.push_back(addOn.bones()->find(bone)->hash);
        m_package.report.append(Text::tr("A ring of %1 chains of %2 links under %3.")
                                    .arg(layout.chains.size())
                                    .arg(m_order.counts.links)
                                    .arg(bones->find(m_holder)->name));
        const int boneCount = files().character().boneCount();
        if (const int limit = anvil::profileOf(m_order.game).boneLimit(); boneCount > limit)
            return fail(
                Text::tr(
                    "With the ring the character has %1 bones, and the game allows %2. Use fewer chains or links.")
                    .arg(boneCount)
                    .arg(limit));
        m_outfit = wear();
        return edit::renewKeys(addOn).map([](const edit::Outcome&) {});
    }

    Result<> addCollision()
    {
        if (mechanism() != Mechanism::BallJoint) {
            m_package.report.append(
                mechanism() == Mechanism::Reflex3
                    ? Text::tr(
                          "Reflex3 Physics that swings outward only, since it has no known collision. How it moves in the preview is our approximation.")
                    : Text::tr("Hinges whose limits follow the legs, since the game has no BallJoints."));
            return {};
        }
        return dressing::addCollision(files(), m_outfit.body).map([&](const QStringList& notes) {
            m_package.notes += notes;
            m_package.report.append(
                Text::tr(
                    "BallJoints that collide with %1 capsules. How they collide in the preview is our approximation.")
                    .arg(rigging::capsulesOf(files().companions.back()).size()));
        });
    }

    Result<> tune(const Progress& progress)
    {
        m_group.name = QFileInfo(garment().source.path).completeBaseName();
        m_group.liveliness = m_order.liveliness;
        m_group.start = tuning::usualSettings(m_group.kind, mechanism(), m_order.liveliness);
        m_group.searchesLegShare = m_group.kind == tuning::Kind::Skirt;
        const tuning::Job job{.groups = {m_group}, .outfit = m_outfit, .tries = m_order.tries};
        return tuning::tune(files(), job, progress).map([&](const tuning::Tuned& tuned) {
            weighting().legs = tuned.groups.front().settings.legShare();
            reportTuning(m_package, job, tuned);
        });
    }

    Result<> measure(const Progress& progress)
    {
        const solve::Plan plan = files().planFor(files().character());
        const auto rigid =
            tuning::measureMotions(tuning::withoutPhysics(plan), m_outfit, {}, progress.stage(0, 0.5));
        if (!rigid)
            return fail(rigid.error());
        return tuning::measureMotions(plan, wear(), {}, progress.stage(0.5, 1)).map([&](const auto& tuned) {
            const Comparison clipping{*rigid, tuned};
            reportClipping(m_package, clipping, Text::tr("Rigid"));
            noteMiss(m_package, clipping, mechanism() == Mechanism::BallJoint ? 0.05 : 0.1);
            m_package.notes.removeDuplicates();
        });
    }

    const DressOrder& m_order;
    std::vector<scene::WornModel> m_models; ///< The body, and the garment with its recipe so far.
    Package m_package;
    std::shared_ptr<const pose::Skeleton> m_skeleton;
    NameHash m_holder{};
    tuning::Group m_group;
    mesh::Outfit m_outfit; ///< Weighted to the chains, and not yet to the legs.
};

} // namespace

Result<Package> dress(anvil::Document base, const DressOrder& order, const Progress& progress)
{
    return Dresser(std::move(base), order).run(progress);
}

} // namespace rigsmith::dressing
