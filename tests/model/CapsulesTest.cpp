#include "model/rigging/Capsules.h"

#include "model/anvil/Loading.h"
#include "model/edit/NewAddOn.h"
#include "tests/support/TestRig.h"

using namespace rigsmith;
using namespace rigsmith::anvil;
using namespace rigsmith::rigging;
using namespace rigsmith::test;

namespace {

Document emptyRagdoll()
{
    return must(newCollisionFiles(newSkeleton(Dialect::Schema), Game::Syndicate, 0.1)).ragdoll;
}

/// Legs whose X runs down on the left and up on the right, as in rigs that mirror all three axes.
pose::Skeleton legs()
{
    const auto joint = [](const QString& name, int parent, const Transform& rest) {
        return pose::Joint{name, hashOf(name), parent, rest};
    };
    return pose::Skeleton({joint("Hips", -1, {{0, 0, 1}}),
                           joint("LeftUpLeg", 0, {{0, 0.1, 0}, degreesAbout(90, unitY)}),
                           joint("RightUpLeg", 0, {{0, -0.1, 0}, degreesAbout(-90, unitY)})});
}

Capsule on(const QString& bone, const Vec3& place, double radius = 0.125)
{
    return {hashOf(bone), {place}, 0.0625, radius};
}

} // namespace

class CapsulesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void newFilesMakeALinkCollide_data() { addDialectRows(); }
    void newFilesMakeALinkCollide()
    {
        QFETCH(Dialect, dialect);
        TestRig rig;
        rig.modifier(rig.link("Link", 0, {0, 0, 1}, -unitZ), "BallJointBoneModifier",
                     {{"ConstraintAngle", 80.0}, {"CollisionRadius", 0.02}});
        Document addOn = rig.builder.build(dialect);
        CollisionFiles files = must(newCollisionFiles(addOn, Game::Syndicate, 0.15));
        must(addCapsule(files.ragdoll, {hashOf(QString("Root")), {{0, 0.03, 0.75}}, 0.2, 0.08}));
        must(linkChains(addOn, files.commonData.root().objectId()));
        QCOMPARE(files.ragdoll.dialect(), dialect);
        QCOMPARE(companionPathOf("a/skirt.xml", files.ragdoll), "a/skirt.LiteRagdoll.xml");

        const Document common = must(parseDocument(files.commonData.toBytes()));
        const Document ragdoll = must(parseDocument(files.ragdoll.toBytes()));
        VERIFY_NEAR(common.root()["LastBoneLength"].number(), 0.15, 1e-7);
        rig.companions = [&](ObjectId id, const Document&) {
            return id == common.root().objectId()    ? &common
                   : id == ragdoll.root().objectId() ? &ragdoll
                                                     : nullptr;
        };
        solve::Simulation& simulation = rig.start(must(parseSkeleton(addOn.toBytes())));
        for (int frame = 0; frame < 300; ++frame)
            simulation.step();
        const Vec3 tip = rig.world("Link") * Vec3(0.25, 0, 0);
        VERIFY_NEAR(std::hypot(tip.y - 0.03, tip.z - 0.75), 0.08 + 0.02, 0.003);
    }

    void everyNewFileHasItsOwnId()
    {
        const Document base = smallRig().build(Dialect::Schema);
        const Document addOn = must(edit::newAddOn(base, std::array{idOf(base, "B")}));
        CollisionFiles files = must(newCollisionFiles(addOn, Game::Unity, 0.1));
        must(setCapsules(files.ragdoll, std::array{on("A", {}), on("B", {})}));
        std::vector<ObjectId> ids;
        for (const Document* file :
             std::array<const Document*, 4>{&base, &addOn, &files.commonData, &files.ragdoll}) {
            visitFields(file->root(), [&](const Field& field) {
                if (field.objectId() != ObjectId::None)
                    ids.push_back(field.objectId());
            });
        }
        std::ranges::sort(ids);
        QVERIFY(ids.size() >= 10 && std::ranges::adjacent_find(ids) == ids.end());
    }

    void onlyWhatDiffersIsWritten()
    {
        Document ragdoll = emptyRagdoll();
        std::vector capsules{on("A", {0.25, 0, 0}), on("B", {0.5, 0, 0}), on("C", {0, 0.25, 0})};
        must(setCapsules(ragdoll, capsules));
        QCOMPARE(capsulesOf(ragdoll), capsules);

        const QString before = textOf(ragdoll);
        capsules[1].radius = 0.25;
        must(setCapsules(ragdoll, capsules));
        QCOMPARE(changedLines(before, textOf(ragdoll)), QStringList{R"(<Float Name="Radius">0.25</Float>)"});

        const ObjectId last = capsuleFieldsOf(ragdoll).back().objectId();
        capsules.erase(capsules.begin() + 1);
        must(setCapsules(ragdoll, capsules));
        QVERIFY(capsuleFieldsOf(ragdoll).back().objectId() == last);
        capsules.insert(capsules.begin(), on("D", {}));
        must(setCapsules(ragdoll, capsules));
        QCOMPARE(capsulesOf(ragdoll), capsules);
    }

    void badCapsulesChangeNothing()
    {
        Document ragdoll = emptyRagdoll();
        const QString before = textOf(ragdoll);
        VERIFY_CONTAINS(errorOf(setCapsules(ragdoll, std::array{on("A", {}), on("B", {}, 0)})), "radius");
        VERIFY_CONTAINS(errorOf(removeCapsule(ragdoll, 0)), "no longer");
        QCOMPARE(textOf(ragdoll), before);

        Document skeleton = newSkeleton(Dialect::Schema);
        VERIFY_CONTAINS(errorOf(addCapsule(skeleton, on("A", {}))), "LiteRagdoll");
        VERIFY_CONTAINS(errorOf(linkChains(skeleton, ObjectId(5))), "no BallJoints");
        VERIFY_CONTAINS(errorOf(newCollisionFiles(skeleton, Game::Ac2, 0.1)), "AC2");
    }

    void mirroringAddsATwinAndThenKeepsItAlike()
    {
        const pose::Skeleton skeleton = legs();
        Document ragdoll = emptyRagdoll();
        must(setCapsules(ragdoll,
                         std::array{on("LeftUpLeg", {0.12, 0.02, 0.01}), on("LeftUpLeg", {0.32, 0, 0})}));
        must(mirrorCapsule(ragdoll, 0, skeleton));
        must(mirrorCapsule(ragdoll, 1, skeleton));
        must(changeCapsule(ragdoll, 0, on("LeftUpLeg", {0.1, 0.02, 0.01}, 0.25)));
        must(mirrorCapsule(ragdoll, 0, skeleton));

        const std::vector<Capsule> capsules = capsulesOf(ragdoll);
        QCOMPARE(capsules.size(), 4U);
        QCOMPARE(capsules[2].bone, hashOf(QString("RightUpLeg")));
        QCOMPARE(capsules[2].radius, 0.25);
        QVERIFY(isNear(skeleton.restGlobal()[2] * capsules[2].offset.position, {0.01, -0.12, 0.9}));

        must(addCapsule(ragdoll, on("Hips", {0.05, 0, 0})));
        VERIFY_CONTAINS(errorOf(mirrorCapsule(ragdoll, 4, skeleton)), "middle plane");
    }

    void readsTheSample()
    {
        REQUIRE_SHARED();
        Document ragdoll = must(loadDocument(sharedPath("samples/skirt_syndicate.LiteRagdoll.xml")));
        const QByteArray before = ragdoll.toBytes();
        const std::vector<Capsule> capsules = capsulesOf(ragdoll);
        QCOMPARE(capsules.size(), 2U);
        QVERIFY(isNear(capsules[0].offset, {{0.25, 0, 0}}));
        VERIFY_NEAR(capsules[0].halfLength, 0.165, 1e-7);
        must(setCapsules(ragdoll, capsules));
        QCOMPARE(ragdoll.toBytes(), before);
    }
};

RIGSMITH_TEST(CapsulesTest)
#include "CapsulesTest.moc"
