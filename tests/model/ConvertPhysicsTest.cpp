#include "model/rigging/ConvertPhysics.h"

#include "model/anvil/reflex3/Constraints.h"
#include "model/rigging/Chain.h"
#include "model/rigging/RingCloth.h"
#include "tests/support/TestRig.h"

using namespace rigsmith;
using namespace rigsmith::anvil;
using namespace rigsmith::rigging;
using namespace rigsmith::test;

namespace {

double degreesIn(const Document& document, std::string_view name)
{
    return glm::degrees(reflex3::findDeep(document.constraints().at(0).field, name).number());
}

Vec3 settledDirection(const Document& document, const QString& bone)
{
    TestRig rig;
    rig.start(skeletonFrom(textOf(document))).runTo(8);
    return rig.direction(bone);
}

/// Chains of three bones that hang from a circle of 0.2 m, at these degrees round it.
Document ringOf(std::initializer_list<int> bearings)
{
    TestRig rig;
    for (const int bearing : bearings) {
        const Vec3 top = degreesAbout(bearing, unitZ) * Vec3(0.2, 0, 1);
        int parent = 0;
        for (int row = 0; row < 3; ++row)
            parent = rig.bone(QString("C%1_%2").arg(bearing).arg(row), parent,
                              {top - unitZ * (0.2 * row), aimedAlong(-unitZ, unitX)});
    }
    return rig.builder.build(Dialect::Schema);
}

Result<Outcome> clothOver(Document& document, std::span<const Capsule> colliders = {},
                          Game game = Game::Mirage)
{
    return makeRingCloth(document, ringAt(*document.bones(), std::array{idOf(document, "Root")}), colliders,
                         {game});
}

} // namespace

class ConvertPhysicsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aConeBecomesRangesAndComesBack_data()
    {
        QTest::addColumn<int>("game");
        for (const Game game : {Game::Odyssey, Game::Mirage, Game::Breakpoint})
            QTest::newRow(profileOf(game).key) << int(game);
    }
    void aConeBecomesRangesAndComesBack()
    {
        QFETCH(int, game);
        TestRig rig;
        rig.modifier(rig.link("Link", 0, {0, 0, 1}, -unitZ), "BallJointBoneModifier",
                     {{"ConstraintAngle", 45.0},
                      {"ConstraintScaleZ", 0.5},
                      {"LocalPitchOft", 10.0},
                      {"MechanicalFriction", 2.0},
                      {"CommonData", uint64_t(77)}});
        Document document = rig.builder.build(Dialect::Schema);

        const QString notes = must(convertPhysics(document, {Game(game)})).notes.join('\n');
        VERIFY_CONTAINS(notes, "Collision is lost");
        VERIFY_CONTAINS(notes, "1 in all: Link");
        const bool keepsFriction = Game(game) != Game::Odyssey;
        QCOMPARE(notes.contains("Friction and wind are lost"), !keepsFriction);
        QVERIFY(boneOf(document, "Link").modifiers.isEmpty());
        VERIFY_NEAR(degreesIn(document, "SwingZMin"), 10 - 45, 1e-3);
        VERIFY_NEAR(degreesIn(document, "SwingZMax"), 10 + 45, 1e-3);
        VERIFY_NEAR(degreesIn(document, "SwingYMax"), glm::degrees(std::atan(0.5)), 1e-3);

        must(convertPhysics(document, {Game::Syndicate}));
        QVERIFY(document.constraints().empty());
        for (const auto& [name, value] : {std::pair("ConstraintAngle", 45.0),
                                          {"ConstraintScaleY", 1},
                                          {"ConstraintScaleZ", 0.5},
                                          {"LocalPitchOft", 10},
                                          {"MechanicalFriction", keepsFriction ? 2 : 1.5}})
            VERIFY_NEAR(fieldAt(document, QString("Link/Modifiers/0/") + name).number(), value, 1e-3);
    }

    void aHeldLinkStaysWhereItWasModelled()
    {
        const Vec3 direction = glm::normalize(Vec3(1, 0.3, -0.4));
        TestRig rig;
        const Quat rolled = aimedAlong(direction, unitY) * degreesAbout(40, unitX);
        rig.bone("Tip", rig.bone("Link", 0, {{0, 0, 1}, rolled}), {Vec3(0, 0, 1) + direction * 0.2, rolled});
        Document document = rig.builder.build(Dialect::Schema);
        must(makeChain(document, std::array{idOf(document, "Link")}, {.holdsPose = true}, {Game::Syndicate}));

        must(convertPhysics(document, {Game::Odyssey}));
        QVERIFY(isNear(settledDirection(document, "Link"), direction, 0.01));
        must(convertPhysics(document, {Game::Syndicate}));
        QVERIFY(isNear(settledDirection(document, "Link"), direction, 0.03));
    }

    void refusesWhereThereIsNothingToDo()
    {
        Document document = ringOf({0, 90});
        VERIFY_CONTAINS(errorOf(convertPhysics(document, {Game::Odyssey})), "no BallJoints");
        VERIFY_CONTAINS(errorOf(convertPhysics(document, {Game::Ac2})), "neither");
        VERIFY_CONTAINS(errorOf(clothOver(document, {}, Game::Odyssey)), "Only Mirage");
        Document single = ringOf({0});
        VERIFY_CONTAINS(errorOf(clothOver(single)), "two chains");
    }

    void aClothJoinsNeighboursAndLeavesOpeningsOpen()
    {
        // Chains in any order. Each pair of neighbours has two quads.
        for (const auto& [bearings, pairs] :
             {std::pair(ringOf({0, 180, 60, 300, 120, 240}), 6), {ringOf({90, 270, 135, 225, 180}), 4}}) {
            Document document = skeletonFrom(textOf(bearings));
            must(clothOver(document));
            const Field cloth = document.constraints().at(0).field;
            const std::vector<Field> outputs = cloth["Outputs"].children();
            const std::vector<Field> corners = cloth["Quads"].children();
            QCOMPARE(std::ssize(corners), pairs * 2 * 4);
            for (size_t i = 0; i < corners.size(); i += 4) {
                const auto at = [&](size_t corner) {
                    return document.bones()
                        ->find(outputs.at(size_t(corners[i + corner].integer()))[key::boneName].hash())
                        ->world.position;
                };
                QVERIFY(glm::distance(at(0), at(3)) < 0.201);
                QVERIFY(glm::dot(glm::cross(at(1) - at(0), at(3) - at(0)), flattened(at(0), unitZ)) > 0);
            }
        }
    }

    void aClothReplacesTheChainsAndKeepsOutOfItsColliders()
    {
        Document document = ringOf({0, 60, 120, 180, 240, 300});
        must(makeChain(document, std::array{idOf(document, "C60_0"), idOf(document, "C60_1")}, {},
                       {Game::Mirage}));
        const Vec3 ball(0.17, 0, 0.6);
        VERIFY_CONTAINS(
            must(clothOver(document, std::array{Capsule{hashOf(QString("Root")), {ball}, 0, 0.08}}))
                .notes.join(' '),
            "2 in all");
        QCOMPARE(document.constraints().size(), 1U);

        TestRig rig;
        rig.start(std::move(document)).runTo(3);
        QCOMPARE(rig.status().state, solve::Status::State::Running);
        QVERIFY(isNear(rig.world("C0_0").position, {0.2, 0, 1}));
        VERIFY_NEAR(glm::distance(rig.world("C0_2").position, ball), 0.08, 0.002);
    }
};

RIGSMITH_TEST(ConvertPhysicsTest)
#include "ConvertPhysicsTest.moc"
