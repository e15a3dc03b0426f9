#include "model/porting/Port.h"

#include "model/anvil/Loading.h"
#include "model/check/CharacterRules.h"
#include "model/check/Inspector.h"
#include "model/pose/SkeletonDraft.h"
#include "model/rigging/Capsules.h"
#include "tests/support/Characters.h"
#include "tests/support/ModelFiles.h"

using namespace rigsmith;
using namespace rigsmith::porting;
using namespace rigsmith::test;
using anvil::Game;
using exchange::JointLink;

Q_DECLARE_METATYPE(Game)

namespace {

PortOrder orderFor(const exchange::Model& model, Game game = Game::Syndicate, int tries = 0)
{
    return {.character = must(prepared({}, model, nullptr)), .game = game, .tries = tries};
}

Ported portOf(const exchange::Model& model, Game game = Game::Syndicate, int tries = 0)
{
    return must(port(bipedBase(), orderFor(model, game, tries)));
}

solve::Plan planOf(const Ported& ported)
{
    return ported.package.files.planFor(ported.package.files.character());
}

QString problemsOf(const Ported& ported)
{
    const tuning::RigFiles& files = ported.package.files;
    const character::Character character = files.character();
    check::Problems problems = check::checkCharacter(
        character, {files.game, anvil::GameChoice::Basis::Chosen}, files.planFor(character));
    std::ranges::move(check::Inspector().inspect(files.addOn()), std::back_inserter(problems));
    return codesOf(problems).join(' ');
}

QString parentOf(const Ported& ported, const QString& bone)
{
    const auto skeleton = ported.package.files.character().skeleton();
    return skeleton->find(bone) < 0 ? QString("(missing)")
                                    : skeleton->name(skeleton->parent(skeleton->find(bone)));
}

QString reportOf(const Ported& ported)
{
    return (ported.package.notes + ported.package.report).join('\n');
}

size_t trianglesOf(const exchange::Model& model)
{
    size_t triangles = 0;
    for (const auto& mesh : model.meshes)
        triangles += mesh->indices.size() / 3;
    return triangles;
}

/// Strands that stand round the head and hang from its rim.
void addMop(Puppet& puppet, int strands, int links)
{
    for (int i = 0; i < strands; ++i) {
        const double angle = pi * (0.4 + 1.2 * i / (strands - 1));
        const Vec3 out(std::cos(angle), std::sin(angle), 0);
        puppet.addStrand(QString("Hair%1_").arg(i), "Head", puppet.at("Head") + 0.105 * out + 0.18 * unitZ,
                         (0.03 * out - 0.2 * unitZ) / double(links), links, 0.006);
    }
}

exchange::Model madeUp(const QString& name)
{
    Puppet puppet({.leg = 0.75, .arm = 0.48, .torso = 0.5, .armDroop = 0.6});
    if (name == "pleated skirt")
        puppet.addSkirt(16, 3, 0.02);
    if (name == "twin tails")
        puppet.addTwinTails(8);
    if (name == "several roots") {
        puppet.addSkirt(12, 2, 0);
        for (int chain = 0; chain < 12; ++chain)
            puppet.doll[QString("Skirt%1_1").arg(chain)].parent.clear();
        puppet.doll.add("HairRoot", {}, Vec3(0));
        puppet.addStrand("Hair", "HairRoot", puppet.at("Head") + Vec3(-0.11, 0, 0.15), {-0.03, 0, -0.1}, 3,
                         0.02);
    }
    if (name == "forty chains") {
        puppet.addSkirt(16, 3, 0.01);
        addMop(puppet, 24, 3);
    }
    return puppet.model();
}

void verifyTargets(const Ported& ported, const exchange::Model& model)
{
    const PortFigures& figures = ported.figures;
    qInfo("%.1f%% hold at rest; clipping %.3f%% of rigid %.3f%%", 100 * figures.restShare,
          100 * tuning::meanClipping(figures.clipping.after),
          100 * tuning::meanClipping(figures.clipping.before));
    QCOMPARE(problemsOf(ported), "");
    QCOMPARE(figures.triangles, trianglesOf(model));
    QVERIFY(figures.meshBones <= 255);
    QVERIFY(std::abs(figures.soleHeight) < 0.02);
    QVERIFY(figures.restShare >= 0.9);
}

} // namespace

class PortTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void chainsAreAimedAndMoveWithTheMesh()
    {
        Puppet puppet({.torso = 0.4});
        const Vec3 start = puppet.at("Head") + Vec3(-0.1, 0.05, 0.1);
        puppet.addStrand("Hair", "Head", start, {-0.02, 0.01, -0.1}, 3, 0.02);
        const Ported ported = portOf(puppet.model().transformed(glm::angleAxis(pi / 2, unitZ), 1));
        QCOMPARE(outlineOf(ported.package.files.addOn()),
                 "Head(Port_Hair1(Port_Hair2(Port_Hair3(Port_Hair3_Tip))))");
        QCOMPARE(problemsOf(ported), "");

        const auto skeleton = planOf(ported).skeleton();
        const Transform& top = skeleton->restGlobal()[skeleton->find("Port_Hair1")];
        QVERIFY(isNear(top.rotation * unitX, glm::normalize(Vec3(-0.02, 0.01, -0.1))));
        QVERIFY((top.rotation * unitY).x > 0.95);
        const auto hair = std::ranges::find(ported.package.skins, "Hair",
                                            [](const pose::Skin& skin) { return skin.mesh().name; });
        QVERIFY(isNear(hair->mesh().positions.front(), top.position, 1e-3));
        QVERIFY(hair->hasWeights(skeleton->find("Port_Hair3")));
    }

    void forksZeroLengthLinksAndSingleBonesWork_data()
    {
        QTest::addColumn<Game>("game");
        for (const Game game : {Game::Ac2, Game::Syndicate, Game::Odyssey})
            QTest::newRow(anvil::profileOf(game).key) << game;
    }

    void forksZeroLengthLinksAndSingleBonesWork()
    {
        QFETCH(Game, game);
        Puppet puppet;
        const Vec3 back = puppet.at("Head") + Vec3(-0.12, 0, 0.1);
        puppet.addStrand("Hair", "Head", back, {-0.03, 0, -0.1}, 4, 0.01);
        puppet.addStrand("HairBranch", "Hair1", puppet.at("Hair2") + 0.02 * unitY, {0, 0.05, -0.1}, 2, 0.01);
        puppet.doll.insertAbove("Hair3", "HairKnot", 1);
        puppet.addStrand("Ear", "Head", puppet.at("Head") + Vec3(0, 0.05, 0.2), {0, 0.01, 0.12}, 1, 0.02);
        const Ported ported = portOf(puppet.model(), game, 3);
        QCOMPARE(problemsOf(ported), "");
        QCOMPARE(parentOf(ported, "Port_HairBranch1"), "Port_Hair1");
        QCOMPARE(parentOf(ported, "Port_Ear1_Tip"), "Port_Ear1");
        QCOMPARE(ported.figures.restShare, 1.0);

        // The ear swings in a run, and is upright again afterwards.
        const solve::Plan plan = planOf(ported);
        QVERIFY(plan.drives(plan.skeleton()->find("Port_Ear1")));
        solve::Simulation simulation(
            plan, std::make_shared<pose::Player>(makeMotion(pose::Motion::Jump, *plan.skeleton())));
        for (int frame = 0; frame < 180; ++frame) {
            simulation.step();
            QVERIFY(
                (positionOf(simulation.rig(), "Port_Ear1_Tip") - positionOf(simulation.rig(), "Port_Ear1"))
                    .z > 0.05);
        }
    }

    void aTailThatCurvesOutwardKeepsItsShape()
    {
        Puppet puppet;
        puppet.addStrand("Tail", "Hips", puppet.at("Hips") + Vec3(-0.25, 0, 0), {-0.02, 0, -0.15}, 2, 0.02);
        puppet.addStrand("TailLow", "Tail2", puppet.at("Tail2") + Vec3(-0.02, 0, -0.15), {-0.09, 0, -0.12}, 2,
                         0.02);
        const Ported ported = portOf(puppet.model());
        const solve::Plan plan = planOf(ported);
        solve::Simulation simulation(plan);
        simulation.runTo(4);
        const Vec3 modelled = plan.skeleton()->restGlobal()[plan.skeleton()->find("Port_TailLow2")].position;
        VERIFY_NEAR(glm::distance(positionOf(simulation.rig(), "Port_TailLow2"), modelled), 0, 0.015);
    }

    void choicesAreFollowedAndEveryChainIsListed()
    {
        Puppet puppet;
        addMop(puppet, 3, 2);
        PortOrder order = orderFor(puppet.model());
        order.character.source.port = {.chains = {{"Hair0_1", {.isOn = false}},
                                                  {"Hair1_1", {.follows = "Hair2_1"}},
                                                  {"Hair2_1", {.liveliness = 0.9}}}};
        const Ported ported = must(port(bipedBase(), order));
        QCOMPARE(outlineOf(ported.package.files.addOn()),
                 "Head(Port_Hair2_1(Port_Hair2_2(Port_Hair2_2_Tip)))");
        VERIFY_CONTAINS(reportOf(ported), "Hair0_1 (Hair): does not swing");
        VERIFY_CONTAINS(reportOf(ported), "Hair1_1 (Hair): follows Hair2_1");
        VERIFY_CONTAINS(reportOf(ported), "swings as Port_Hair2_1, Port_Hair2_2, with liveliness 0.9");
        QCOMPARE(
            ported.package.scene.meshes.front().port.value_or(scene::PortRecipe()).bones.value("Hair1_2"),
            "Port_Hair2_2");
    }

    void tooManyBonesAreMerged()
    {
        Puppet puppet;
        addMop(puppet, 40, 7);
        for (const Game game : {Game::Syndicate, Game::Ac4}) {
            const Ported ported = portOf(puppet.model(), game);
            QCOMPARE(game == Game::Ac4 ? ported.package.files.character().boneCount()
                                       : ported.figures.meshBones,
                     255);
            QCOMPARE(std::ranges::count(ported.chains, QStringList(), &PortedChain::bones), 0);
            VERIFY_CONTAINS(reportOf(ported), "To stay within 255 bones");
            QCOMPARE(problemsOf(ported), "");
        }
    }

    void hairGetsCapsulesOnHeadAndBack()
    {
        const Ported ported = portOf(madeUp("twin tails"));
        const auto capsules = rigging::capsulesOf(ported.package.files.companions.back());
        const auto isOn = [&](const char* bone) {
            return std::ranges::count(capsules, anvil::hashOf(QString(bone)), &rigging::Capsule::bone) > 0;
        };
        QVERIFY(isOn("Head"));
        QVERIFY(isOn("Spine2") || isOn("Spine1"));
    }

    void nodeConstraintsBecomeModifiersOrAreListed()
    {
        Puppet puppet;
        const Vec3 midArm = glm::mix(puppet.at("LeftForeArm"), puppet.at("LeftHand"), 0.6);
        puppet.doll.add("TwistHelper", "LeftForeArm", midArm);
        puppet.doll.add("KneeHelper", "LeftUpLeg", puppet.at("LeftLeg") + 0.03 * unitX);
        puppet.doll.add("AimHelper", "LeftClavicle", puppet.at("LeftArm") + 0.03 * unitZ);
        puppet.doll.add("SlideHelper", "Hips", puppet.at("Hips") + 0.1 * unitX);
        for (const QString joint : {"TwistHelper", "KneeHelper", "AimHelper", "SlideHelper"})
            puppet.addTube(joint, joint, puppet.at(joint), puppet.at(joint) + 0.02 * unitZ, 0.02);
        exchange::Model model = puppet.model();
        const auto link = [&](const char* joint, const char* source, JointLink::Kind kind, double weight) {
            model.physics.links.push_back(
                {model.skeleton->find(joint), model.skeleton->find(source), kind, weight, unitY});
        };
        link("TwistHelper", "LeftHand", JointLink::Kind::Roll, 0.5);
        link("KneeHelper", "LeftLeg", JointLink::Kind::Rotation, 0.25);
        link("AimHelper", "LeftForeArm", JointLink::Kind::Aim, 1);
        link("SlideHelper", "LeftLeg", JointLink::Kind::Translation, 1);
        const Ported ported = portOf(model);
        QCOMPARE(problemsOf(ported), "");
        VERIFY_CONTAINS(reportOf(ported), "SlideHelper no longer follows LeftLeg");

        const auto skeleton = planOf(ported).skeleton();
        const auto restOfBone = [&](const char* bone) {
            return skeleton->restGlobal()[skeleton->find(bone)];
        };
        const auto turnedBy = [&](const char* bone, const Vec3& axis, double angle, const char* helper) {
            solve::Simulation simulation(planOf(ported));
            simulation.hold(skeleton->find(bone), {restOfBone(bone).position,
                                                   glm::angleAxis(angle, axis) * restOfBone(bone).rotation});
            simulation.runTo(0.1);
            return simulation.rig().world()[skeleton->find(helper)];
        };
        const auto angleOf = [&](const char* bone, const Vec3& axis, double angle, const char* helper) {
            return angleBetween(turnedBy(bone, axis, angle, helper).rotation, restOfBone(helper).rotation);
        };
        for (const char* helper : {"Port_TwistHelper", "Port_KneeHelper", "Port_AimHelper"})
            VERIFY_NEAR(angleOf("Head", unitZ, 0, helper), 0, 1e-4);
        VERIFY_NEAR(angleOf("LeftHand", restOfBone("LeftForeArm").rotation * unitX, 1, "Port_TwistHelper"),
                    0.5, 0.01);
        VERIFY_NEAR(angleOf("LeftLeg", unitY, 1, "Port_KneeHelper"), 0.25, 0.01);
        const Transform aimer = turnedBy("LeftArm", unitX, 0.8, "Port_AimHelper");
        const Vec3 elbow = turnedBy("LeftArm", unitX, 0.8, "LeftForeArm").position;
        QVERIFY(isNear(aimer.rotation * unitX, glm::normalize(elbow - aimer.position), 1e-4));
    }

    void theSceneGivesTheSameMeshAndTheSamePortAgain()
    {
        const exchange::Model model = madeUp("several roots");
        PortOrder order = orderFor(model, Game::Odyssey, 2);
        order.basePath = QDir::root().filePath("base.xml");
        order.character.source.path = QDir::root().filePath("model.glb");
        order.character.source.port = {.fit = {0.9, 0.8, 0.02},
                                       .chains = {{"Hair1", {true, ChainKind::Tail, 0.25}}},
                                       .liveliness = 0.75,
                                       .physics = QDir::root().filePath("model.vrm")};
        const Ported first = must(port(bipedBase(), order));
        QCOMPARE(parentOf(first, "Port_Hair1"), "Head");
        QCOMPARE(parentOf(first, "Port_Skirt3_1"), "Hips");
        const scene::SceneFile stored =
            must(scene::parseScene(toBytes(first.package.scene, "/scene.rigscene"), "/scene.rigscene"));
        QVERIFY(stored == first.package.scene);

        order.character = must(prepared(stored.meshes.front(), model, nullptr));
        const auto worn = scene::Wardrobe().wear({&order.character, 1}, planOf(first).skeleton());
        const Ported second = must(port(bipedBase(), order));
        for (const auto* skins : {&worn.front().skins, &second.package.skins}) {
            QCOMPARE(skins->size(), first.package.skins.size());
            for (size_t i = 0; i < skins->size(); ++i) {
                const int thigh = planOf(first).skeleton()->find("LeftUpLeg");
                QVERIFY((*skins)[i].mesh().positions == first.package.skins[i].mesh().positions);
                QVERIFY((*skins)[i].weightsOf(thigh) == first.package.skins[i].weightsOf(thigh));
            }
        }
        VERIFY_CONTAINS(
            scene::Wardrobe().wear({&order.character, 1}, standingBiped()).front().notes.join(' '),
            "The character lacks");
    }

    void aCharacterWithNothingLooseIsPorted()
    {
        const Ported ported = portOf(Puppet().model(), Game::Syndicate, 5);
        QCOMPARE(outlineOf(ported.package.files.addOn()), "Hips");
        QCOMPARE(ported.figures.triangles, trianglesOf(Puppet().model()));
    }

    void itCanBeCancelled()
    {
        const auto ported = port(bipedBase(), orderFor(madeUp("twin tails"), Game::Syndicate, 50),
                                 Progress([](double share) { return share < 0.1; }));
        QVERIFY(!ported && ported.error().isCancellation);
    }

    void madeUpCharactersMeetTheTargets_data()
    {
        QTest::addColumn<QString>("name");
        QTest::addColumn<Game>("game");
        for (const char* name : {"pleated skirt", "twin tails", "several roots", "forty chains"}) {
            for (const Game game : {Game::Syndicate, Game::Odyssey})
                QTest::addRow("%s, %s", name, anvil::profileOf(game).key) << QString(name) << game;
        }
    }

    void madeUpCharactersMeetTheTargets()
    {
        QFETCH(QString, name);
        QFETCH(Game, game);
        const exchange::Model model = madeUp(name);
        const Ported ported = portOf(model, game, 12);
        verifyTargets(ported, model);
        QVERIFY(ported.figures.clipping.shareLeft() <= 0.25);
    }
};

RIGSMITH_TEST(PortTest)
#include "PortTest.moc"
