#include "model/anvil/Differences.h"
#include "model/anvil/Loading.h"
#include "model/edit/RemoveBone.h"
#include "model/rigging/Chain.h"
#include "model/rigging/Copying.h"
#include "model/rigging/Mirror.h"
#include "model/rigging/Shaping.h"
#include "tests/support/Audit.h"
#include "tests/support/TestRig.h"

using namespace rigsmith;
using namespace rigsmith::anvil;
using namespace rigsmith::rigging;
using namespace rigsmith::test;

namespace {

/// Root > L_1 > L_2 > L_3 > L_4: level, 0.2 m apart, on the left, and rolled so that no axis is upright.
Document levelChain(Dialect dialect)
{
    TestRig rig;
    const Quat turn = degreesAbout(40, unitZ) * degreesAbout(25, unitX);
    for (int i = 0; i < 4; ++i)
        rig.bone(QStringLiteral("L_%1").arg(i + 1), i, {Vec3(0, 0.1, 1) + turn * unitX * (0.2 * i), turn});
    return rig.builder.build(dialect);
}

Outcome chain(Document& document, const ChainSettings& settings, Game game)
{
    return must(makeChain(document, runsFrom(*document.bones(), std::array{idOf(document, "L_1")}).front(),
                          settings, {game}));
}

Document copyOf(const Document& document)
{
    return must(parseSkeleton(document.toBytes()));
}

/// Shakes the root within the middle plane, and gives how far the two tips get from being mirror images.
double asymmetryOf(const Document& document)
{
    TestRig rig;
    solve::Simulation& simulation = rig.start(copyOf(document), 60, [](double time, pose::Rig& posed) {
        posed.setPlacement({Vec3(std::sin(7 * time), 0, std::sin(11 * time)) * 0.2});
    });
    double worst = 0;
    for (int frame = 0; frame < 90; ++frame) {
        simulation.step();
        worst = std::max(
            worst, glm::distance(rig.world("L_4").position * Vec3(1, -1, 1), rig.world("R_4").position));
    }
    return worst;
}

void addGameRows()
{
    QTest::addColumn<Dialect>("dialect");
    QTest::addColumn<Game>("game");
    QTest::newRow("ac4") << Dialect::Standard << Game::Ac4;
    QTest::newRow("odyssey") << Dialect::Schema << Game::Odyssey;
    QTest::newRow("breakpoint") << Dialect::Standard << Game::Breakpoint;
    QTest::newRow("mirage") << Dialect::Schema << Game::Mirage;
}

} // namespace

class RiggingTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aHeldLevelChainStaysWithinADegree_data() { addGameRows(); }
    void aHeldLevelChainStaysWithinADegree()
    {
        QFETCH(Dialect, dialect);
        QFETCH(Game, game);
        for (const bool holds : {true, false}) {
            Document document = levelChain(dialect);
            chain(document, {.holdsPose = holds}, game);
            QCOMPARE(audit(document.toBytes()), QStringList());
            TestRig rig;
            rig.start(std::move(document)).runTo(4);
            for (const QString link : {"L_1", "L_2", "L_3", "L_4"}) {
                const double degrees = glm::degrees(
                    std::acos(std::min(1.0, glm::dot(rig.direction(link), degreesAbout(40, unitZ) * unitX))));
                QVERIFY2(holds ? degrees < 1 : degrees > 15,
                         qPrintable(link + ": " + QString::number(degrees)));
            }
        }
    }

    /// Its lower links pull the upper ones outward, against gravity.
    void aHeldChainThatCurvesOutwardKeepsItsShape_data() { addGameRows(); }
    void aHeldChainThatCurvesOutwardKeepsItsShape()
    {
        QFETCH(Dialect, dialect);
        QFETCH(Game, game);
        TestRig rig;
        Vec3 place(0, 0, 1);
        Vec3 last;
        for (int i = 0; i < 4; ++i) {
            const Quat turn = degreesAbout(85 - 12 * i, unitY);
            rig.bone(QStringLiteral("L_%1").arg(i + 1), i, {place, turn});
            last = std::exchange(place, place + turn * unitX * 0.2);
        }
        Document document = rig.builder.build(dialect);
        const ChainSettings stiffer{.skipsEveryOther = true, .holdsPose = true};
        chain(document, stiffer, game);
        must(makeChain(document, runsFrom(*document.bones(), std::array{idOf(document, "L_1")}).front(),
                       {.holdsPose = true}, {game}, &stiffer));
        rig.start(std::move(document)).runTo(4);
        VERIFY_NEAR(glm::distance(rig.world("L_4").position, last), 0, 0.005);
    }

    void aChainRampsSkipsAndUpdates()
    {
        Document document = levelChain(Dialect::Schema);
        chain(document, {}, Game::Ac4);
        chain(document, {.cone = {10, 40}, .skipsEveryOther = true}, Game::Ac4);
        QCOMPARE(get(document, "L_1/Modifiers/0/ConstraintAngle"), "10");
        QCOMPARE(get(document, "L_3/Modifiers/0/ConstraintAngle"), "30");
        QCOMPARE(boneOf(document, "L_1").modifiers.size(), 1);
        QCOMPARE(boneOf(document, "L_2").modifiers.size(), 0);
        QVERIFY(fieldAt(document, "L_3/SolvingPriority").integer() >
                fieldAt(document, "L_1/SolvingPriority").integer());
        const std::array run{idOf(document, "L_1")};
        VERIFY_CONTAINS(errorOf(makeChain(document, run, {}, {Game::Ac2})), "neither");
        VERIFY_CONTAINS(errorOf(makeChain(document, run, {.cone = {0, 0}}, {})), "above 0");
        for (const ChainSettings& preset : builtInPresets())
            QVERIFY(chainSettingsFrom(toMap(preset)) == preset);
    }

    void mirroredChainsMoveAsMirrorImages_data() { addGameRows(); }
    void mirroredChainsMoveAsMirrorImages()
    {
        QFETCH(Dialect, dialect);
        QFETCH(Game, game);
        Document document = levelChain(dialect);
        for (const double cone : {20.0, 35.0}) {
            chain(document, {.cone = {cone, cone}, .holdsPose = true}, game);
            must(mirror(document, idOf(document, "L_1"), {game}));
            QCOMPARE(outlineOf(document), "Root(L_1(L_2(L_3(L_4))) R_1(R_2(R_3(R_4))))");
            QCOMPARE(reflex3::constraintsOf(document).size() +
                         2 * size_t(4 * boneOf(document, "R_2").modifiers.size()),
                     size_t(8));
            QCOMPARE(get(document, "R_2/MirrorBone"), "L_2");
            QCOMPARE(audit(document.toBytes()), QStringList());
            VERIFY_NEAR(asymmetryOf(document), 0, 1e-3);
        }
    }

    void sidesAreFoundInNames()
    {
        for (const auto& [left, right] : {std::pair("LeftArm", "RightArm"),
                                          {"L_Ear", "R_Ear"},
                                          {"Ear_L", "Ear_R"},
                                          {"ear.L.001", "ear.R.001"},
                                          {"a_l_2", "a_r_2"},
                                          {"Bip01 L Cape", "Bip01 R Cape"},
                                          {"L Hand", "R Hand"},
                                          {"rig:L-arm", "rig:R-arm"},
                                          {"lThigh", "rThigh"},
                                          {"NPC L Cape [LCap]", "NPC R Cape [RCap]"},
                                          {"NPC L Foot [Lft ]", "NPC R Foot [Rft ]"},
                                          {"Cape (L)", "Cape (R)"},
                                          {"LeftCape_L", "RightCape_R"},
                                          {"LHipJoint", "RHipJoint"}}) {
            QCOMPARE(otherSideOf(left), right);
            QCOMPARE(otherSideOf(right), left);
        }
        for (const char* name :
             {"Root", "Leg", "P_Low", "bright", "Bip01 Ring", "Tail", "LOD", "NPC Root [Root]"})
            QVERIFY(!otherSideOf(name));
    }

    void bothSidesAtOnceAreRefused()
    {
        Document document = levelChain(Dialect::Schema);
        must(mirror(document, idOf(document, "L_1"), {}));
        const QByteArray before = document.toBytes();
        VERIFY_CONTAINS(errorOf(mirror(document, idOf(document, "Root"), {})), "both L_1 and R_1");
        QCOMPARE(document.toBytes(), before);
    }

    void subtreesAreCopiedWithTheirPhysics_data() { addGameRows(); }
    void subtreesAreCopiedWithTheirPhysics()
    {
        QFETCH(Dialect, dialect);
        QFETCH(Game, game);
        Document source = levelChain(dialect);
        chain(source, {.cone = {45, 45}}, game);
        const std::array tops{idOf(source, "L_3")};
        Document target = smallRig().build(Dialect::Schema);
        must(copySubtrees(target, idOf(target, "C"), source, tops, {game}));
        QCOMPARE(outlineOf(target), "Root(A(B) C(L_3(L_4)))");
        if (game == Game::Ac4)
            QCOMPARE(get(target, "L_4/Modifiers/0/ConstraintAngle"), "45");
        else
            VERIFY_NEAR(reflex3::findDeep(fieldAt(target, "reflex3/1"), "SwingZMax").number(), pi / 4, 1e-6);

        must(copySubtrees(source, BoneId::None, source, tops, {game}));
        QCOMPARE(outlineOf(source), "Root(L_1(L_2(L_3(L_4) L_5(L_6))))");
        QCOMPARE(reflex3::constraintsOf(source).size(), size_t(game == Game::Ac4 ? 0 : 6));
        for (const Document* document : {&source, &target})
            QCOMPARE(audit(document->toBytes()), QStringList());
    }

    void bonesAreSubdividedAimedAndRolled()
    {
        Document document = smallRig().build(Dialect::Standard);
        must(subdivide(document, idOf(document, "A"), 2, {}));
        QCOMPARE(outlineOf(document), "Root(A(A_01(B)) C)");
        QVERIFY(isNear(boneOf(document, "A_01").world.position, {1, 1, 0}));
        set(document, "B/GlobalPosition", "1,1,2");
        must(aimAtChild(document, idOf(document, "A_01")));
        QVERIFY(isNear(boneOf(document, "B").local.position, {2, 0, 0}));
        must(setRoll(document, idOf(document, "A"), pi / 2, {}));
        QVERIFY(isNear(boneOf(document, "A").world.rotation * unitZ, unitX));
        QVERIFY(isNear(boneOf(document, "B").world.position, {1, 1, 2}));
        QVERIFY(!aimAtChild(document, idOf(document, "B")));
    }

    void namesMayPassFromBoneToBone()
    {
        Document document = smallRig().build(Dialect::Standard);
        const std::vector<std::pair<BoneId, QString>> names{{idOf(document, "A"), "B"},
                                                            {idOf(document, "B"), "A"}};
        must(renameAll(document, names));
        QCOMPARE(outlineOf(document), "Root(B(A) C)");
        QCOMPARE(patternedName("Bone_7", "", "Tail_##", 3), "Tail_03");
        QCOMPARE(patternedName("Bone_7", "Bone", "Ear", 3), "Ear_7");
    }

    void differencesNameBoneAndField()
    {
        const Document before = smallRig().build(Dialect::Standard);
        Document after = copyOf(before);
        set(after, "A/SolvingPriority", "7");
        must(edit::removeBones(after, std::array{idOf(after, "B")}, edit::Reach::BoneOnly));
        QStringList lines;
        for (const auto& [bone, field, old, now] : differencesBetween(before, after))
            lines.append(QStringList{bone, field, old.value_or("-"), now.value_or("-")}.join('|'));
        QCOMPARE(lines, QStringList({"A|SolvingPriority|0|7", "B||B|-"}));
    }
};

RIGSMITH_TEST(RiggingTest)
#include "RiggingTest.moc"
