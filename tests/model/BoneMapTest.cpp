#include "model/pose/BoneMap.h"

#include "model/character/Character.h"
#include "model/exchange/Import.h"
#include "model/pose/FindBody.h"
#include "model/pose/MapNotice.h"
#include "model/pose/Retarget.h"
#include "tests/support/Bipeds.h"
#include "tests/support/ModelFiles.h"

#include <QRandomGenerator>

using namespace rigsmith;
using namespace rigsmith::pose;
using namespace rigsmith::test;

using Names = QMap<QString, QString>;

namespace {

QString boneFor(const BoneMap& map, const Skeleton& model, const Skeleton& body, const QString& joint)
{
    const int bone = map.pairs.at(size_t(model.find(joint))).bone;
    return bone < 0 ? QString() : body.name(bone);
}

/// Lists the joints that are not paired with the bone of their label, or with none where there is no such
/// bone.
QString mistakesIn(const Doll& doll)
{
    static const auto body = anvilBiped();
    const auto model = doll.skeleton();
    const BoneMap map = mapBones(*model, *body);
    QStringList mistakes;
    for (const Doll::Joint& joint : doll.joints()) {
        const QString bone = boneFor(map, *model, *body, joint.name);
        if (bone != (body->find(joint.label) < 0 ? QString() : joint.label))
            mistakes.append(joint.label + " > " + bone);
    }
    return mistakes.join(", ");
}

Doll numbered(Doll doll)
{
    QRandomGenerator random(1);
    doll.shuffleAndNumber(random);
    return doll;
}

void addSkirt(Doll& doll, int chains, int links, double length)
{
    for (int chain = 0; chain < chains; ++chain) {
        const Vec3 outward = glm::angleAxis(2 * pi * chain / chains, unitZ) * unitX;
        doll.addChain(QString("Skirt%1_").arg(chain), "Hips", doll["Hips"].rest.position + 0.13 * outward,
                      (0.2 * outward - unitZ) * (length / links), links + 1);
    }
}

void addSidedHelpers(Doll& doll, QRandomGenerator& random, const QString& side, double y)
{
    const auto at = [&](const QString& label) { return doll[label].rest.position; };
    const auto maybe = [&] { return random.bounded(2) == 0; };
    for (const char* end : {"ForeArm", "Hand", "Leg", "Foot"}) {
        if (maybe())
            doll.insertAbove(side + end, side + end + "Twist", 0.3 + random.bounded(0.4));
    }
    if (maybe())
        doll.add(side + "ArmRoll", side + "Arm", glm::mix(at(side + "Arm"), at(side + "ForeArm"), 0.5));
    if (maybe())
        doll.add(side + "Prop", side + "Hand", at(side + "Hand") + Vec3(0, 0.06 * y, -0.03));
    if (maybe())
        doll.add(side + "KneePole", "Root", at(side + "Leg") + 0.6 * unitX);
    if (maybe())
        doll.addChain(side + "FootControl", "Root", at(side + "Foot"), {0.1, 0, -0.02}, 3);
    doll.addChain(side + "Pigtail", "Head", at("Head") + Vec3(-0.03, 0.1 * y, 0.15), {0, 0.03 * y, -0.15}, 6);
}

void addHelpers(Doll& doll, QRandomGenerator& random)
{
    doll.add("Root", {}, Vec3(0));
    doll["Hips"].parent = "Root";
    addSidedHelpers(doll, random, "Left", 1);
    addSidedHelpers(doll, random, "Right", -1);
    // Compilers differ in the order of a call's arguments, and a seed should mean the same to all.
    const double length = 0.3 + random.bounded(0.5);
    const int links = random.bounded(2, 6);
    addSkirt(doll, 2 * random.bounded(3, 7), links, length);
    doll.addChain("Tail", "Hips", doll["Hips"].rest.position - 0.1 * unitX, {-0.12, 0, -0.08},
                  random.bounded(7));
}

/// A figure that stays square to the axes and is pitched by under 15° is taken to stoop, as the manual says.
/// About one turn in a thousand is such a one.
Quat turnThatIsNoStoop(QRandomGenerator& random)
{
    const auto isNearAnAxis = [](const Vec3& way, double degrees) {
        return std::max({std::abs(way.x), std::abs(way.y), std::abs(way.z)}) >
               std::cos(glm::radians(degrees));
    };
    Quat turn = randomTurn(random);
    while (isNearAnAxis(turn * unitY, 3) && isNearAnAxis(turn * unitZ, 15))
        turn = randomTurn(random);
    return turn;
}

/// Each vertex is weighted to one joint.
std::shared_ptr<Mesh> meshOn(const Doll& doll, const std::vector<std::pair<QString, Vec3>>& vertices)
{
    auto mesh = std::make_shared<Mesh>(Mesh{"Points", doll.skeleton()});
    for (const auto& [joint, place] : vertices)
        mesh->positions.emplace_back(place);
    mesh->normals.assign(vertices.size(), unitZ);
    mesh->bindAtRest();
    for (size_t i = 0; i < vertices.size(); ++i)
        mesh->influences[i].add(uint16_t(mesh->skeleton->find(vertices[i].first)), 1);
    return mesh;
}

const Names unrealNames{{"Hips", "pelvis"},  {"*UpLeg", "thigh_*"},  {"*Leg", "calf_*"},
                        {"*Foot", "foot_*"}, {"*Arm", "upperarm_*"}, {"*ForeArm", "lowerarm_*"},
                        {"*Hand", "hand_*"}};

} // namespace

class BoneMapTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void anyNamingMaps_data()
    {
        QTest::addColumn<Names>("names");
        QTest::newRow("Unreal") << unrealNames;
        QTest::newRow("Leg is the thigh") << Names{{"*UpLeg", "*Leg"}, {"*Leg", "*Shin"}};
        QTest::newRow("Arm is the forearm")
            << Names{{"*Clavicle", "*Collar"}, {"*Arm", "*Shoulder"}, {"*ForeArm", "*Arm"}};
        QTest::newRow("Japanese") << Names{
            {"Hips", "下半身"}, {"*UpLeg", "足.*"}, {"*Leg", "ひざ.*"}, {"Head", "頭"}};
        QTest::newRow("German") << Names{
            {"*Arm", "Oberarm*"}, {"*Foot", "Fuß*"}, {"Head", "Kopf"}, {"Neck", "Hals"}};
    }
    void anyNamingMaps()
    {
        QFETCH(Names, names);
        Doll doll;
        doll.rename(names, "Left", "Right");
        QCOMPARE(mistakesIn(doll), "");
        QCOMPARE(noticeOf(mapBones(*doll.skeleton(), *anvilBiped())), QStringList());
    }

    void aDisguisedBipedGetsTheSameMapAndPose()
    {
        const auto body = anvilBiped();
        const QMap<QString, Quat> turns{
            {"Spine", glm::angleAxis(0.3, unitY)},      {"Head", glm::angleAxis(0.5, unitZ)},
            {"LeftUpLeg", glm::angleAxis(-0.9, unitY)}, {"LeftLeg", glm::angleAxis(1.2, unitY)},
            {"RightArm", glm::angleAxis(0.7, unitZ)},   {"LeftForeArm", glm::angleAxis(-1.0, unitZ)},
            {"LeftHand", glm::angleAxis(0.4, unitX)}};
        for (quint32 seed = 1; seed <= 200; ++seed) {
            QRandomGenerator random(seed);
            const auto about = [&](double usual) { return usual * (0.8 + random.bounded(0.4)); };
            Doll doll({about(0.83), about(0.53), about(0.54), random.bounded(0.9), seed % 3 != 0});
            const Clip plainClip = doll.posed(turns);
            const Rig plain = posed(body, *must(retarget(plainClip, *body)), 0);
            const Rig own = posed(plainClip.skeleton, *must(retarget(plainClip, *plainClip.skeleton)), 0);
            addHelpers(doll, random);
            doll.shuffleAndNumber(random);
            const Quat turn = turnThatIsNoStoop(random);
            doll.disguise(random, std::pow(10.0, random.bounded(4.0) - 2), turn);

            const QString where = QString("Seed %1: ").arg(seed);
            QCOMPARE(where + mistakesIn(doll), where);
            const Rig rig = posed(body, *must(retarget(doll.posed(turns), *body)), 0);
            for (int bone = 0; bone < body->size(); ++bone) {
                QVERIFY2(angleBetween(rig.world()[bone].rotation, plain.world()[bone].rotation) <
                             glm::radians(5.0),
                         qPrintable(where + body->name(bone)));
            }
            for (const auto& [top, end] : {std::pair("LeftLeg", "LeftFoot"),
                                           {"RightArm", "RightForeArm"},
                                           {"LeftForeArm", "LeftHand"}}) {
                const auto wayOf = [&, top = top, end = end](const Rig& of) {
                    return glm::normalize(positionOf(of, end) - positionOf(of, top));
                };
                QVERIFY2(glm::dot(wayOf(rig), wayOf(own)) > std::cos(glm::radians(5.0)),
                         qPrintable(where + top));
            }
        }
    }

    void aCartoonFigureMaps() { QCOMPARE(mistakesIn(numbered(Doll({.leg = 0.36, .arm = 0.42}))), ""); }

    void extraSpineJointsAreSpread()
    {
        Doll doll;
        doll.insertAbove("Spine1", "Extra1", 0.5);
        doll.insertAbove("Spine2", "Extra2", 0.5);
        doll.insertAbove("Head", "Extra3", 0.5);
        QCOMPARE(mistakesIn(numbered(doll)), "");
    }

    void theSpineMayStartBesideTheHips()
    {
        Doll doll;
        doll.add("Centre", {}, doll["Hips"].rest.position);
        doll["Hips"].parent = doll["Spine"].parent = "Centre";
        QCOMPARE(mistakesIn(numbered(doll)), "");

        // As the skeleton, its trunk must still bow with the hips.
        const auto body = doll.skeleton();
        const Clip bow = Doll({.leg = 1}).posed({{"Hips", glm::angleAxis(pi / 2, unitY)}});
        const Rig rig = posed(body, *must(retarget(bow, *body)), 0);
        QVERIFY(isNear(positionOf(rig, "Head") - positionOf(rig, "Hips"), 1.18 * 0.54 * unitX));
    }

    void limbsMayHangOnTheSpineAndNeck()
    {
        Doll doll;
        doll.rename(unrealNames);
        doll.rename({{"Spine", "Bip01 Spine"}, {"Neck", "Bip01 Neck"}});
        doll["LeftUpLeg"].parent = doll["RightUpLeg"].parent = "Spine";
        doll["LeftClavicle"].parent = doll["RightClavicle"].parent = "Neck";
        QCOMPARE(mistakesIn(doll), "");
    }

    void whatIsNoBipedIsNotTakenForOne()
    {
        // On all fours, with its back along Z and a hock in each hind leg.
        Doll dog({.hasFingers = false});
        for (const QString side : {"Left", "Right"}) {
            const auto place = [&](const char* joint, const char* top, const Vec3& offset) {
                dog[side + joint].rest.position = dog[side + top].rest.position + offset;
            };
            place("Leg", "UpLeg", {0.2, 0, 0.02});
            place("Foot", "UpLeg", {0.35, 0, -0.1});
            place("ToeBase", "UpLeg", {0.5, 0, -0.05});
            place("ForeArm", "Arm", {0.26, 0, 0});
            place("Hand", "Arm", {0.5, 0, 0});
        }
        QVERIFY(!findBody(*numbered(dog).skeleton()).isWhole());

        // An add-on with a skirt and a cape, on the path to the head.
        Doll outfit;
        for (const char* limb : {"LeftUpLeg", "RightUpLeg", "LeftClavicle", "RightClavicle"})
            outfit.remove(limb);
        addSkirt(outfit, 8, 2, 0.8);
        for (const double y : {-0.16, 0.16})
            outfit.addChain(QString("Cape%1_").arg(y), "Spine2", {-0.08, y, 1.44}, {0, 0, -0.27}, 3);
        QVERIFY(!findBody(*numbered(outfit).skeleton()).isWhole());
    }

    void aTableIsBelievedUnlessItIsBroken()
    {
        const Doll doll = numbered(Doll({.hasFingers = false}));
        const auto model = doll.skeleton();
        const auto jointOf = [&](const QString& label) { return model->find(Doll(doll)[label].name); };
        HumanoidTable table;
        for (const auto& [vrm, game] : {std::pair("UpperArm", "Arm"),
                                        {"LowerArm", "ForeArm"},
                                        {"Hand", "Hand"},
                                        {"UpperLeg", "UpLeg"},
                                        {"LowerLeg", "Leg"},
                                        {"Foot", "ToeBase"}}) {
            table[QString("left") + vrm] = jointOf(QString("Left") + game);
            table[QString("right") + vrm] = jointOf(QString("Right") + game);
        }
        QCOMPARE(findBody(*model, table).joint(Part::Foot, Side::Left), jointOf("LeftToeBase"));
        table["leftHand"] = 999;
        QCOMPARE(findBody(*model, table).joint(Part::Foot, Side::Left), jointOf("LeftFoot"));
    }

    void sidesThatNothingShowsAreAGuess()
    {
        Doll doll({.hasFingers = false});
        doll.remove("LeftToeBase");
        doll.remove("RightToeBase");
        const BoneMap map = mapBones(*numbered(doll).skeleton(), *anvilBiped());
        QCOMPARE(noticeOf(map),
                 QStringList("These pairs are a guess: left arm, left leg, right arm, right leg."));
    }

    void aHandOfFourFingersIsAGuess()
    {
        Doll doll;
        doll.remove("LeftHandPinky1");
        QCOMPARE(mistakesIn(numbered(doll)), "");
        QCOMPARE(noticeOf(mapBones(*numbered(doll).skeleton(), *anvilBiped())),
                 QStringList("Which finger is which is a guess."));
    }

    void missingLimbsAreNamed()
    {
        Doll doll;
        doll.rename(unrealNames, "l", "r");
        doll.remove("RightArm");
        const auto body = anvilBiped();
        const BoneMap map = mapBones(*doll.skeleton(), *body);
        QCOMPARE(boneFor(map, *doll.skeleton(), *body, "calf_l"), "LeftLeg");
        QCOMPARE(noticeOf(map), QStringList("No partner was found for: right arm."));
    }

    void chosenPairsOverruleAll()
    {
        const auto model = Doll().skeleton();
        const auto body = anvilBiped();
        const BoneMap map =
            mapBones(*model, *body, {.chosen = {{"Neck", "Head"}, {"LeftHand", ""}, {"Spine", "Gone"}}});
        QCOMPARE(boneFor(map, *model, *body, "Neck"), "Head");
        QCOMPARE(boneFor(map, *model, *body, "Head"), "");
        QCOMPARE(boneFor(map, *model, *body, "LeftHand"), "");
        QCOMPARE(boneFor(map, *model, *body, "Spine"), "Spine");
        QCOMPARE(map.joints[body->find("Neck")], -1);
    }

    void aMeshOfAnotherBuildLiesOnTheSkeleton()
    {
        Doll doll({.leg = 0.5, .arm = 0.4});
        doll.rename(unrealNames);
        doll.add("Copy", "Hips", doll["LeftLeg"].rest.position);
        doll.add("Ribbon", "Head", doll["Head"].rest.position + 0.1 * unitZ);
        const auto at = [&](const char* label) { return doll[label].rest.position; };
        const auto mesh = meshOn(doll, {{"thigh_L", at("LeftLeg")},
                                        {"Copy", at("LeftFoot")},
                                        {"lowerarm_R", at("RightHand")},
                                        {"pelvis", at("Head")},
                                        {"Ribbon", at("Head")}});
        const Rig rig(anvilBiped());
        const Skin skin(mesh, rig.skeleton());
        const Skinned result = skinned(skin, rig);
        QVERIFY(isNear(result.positions[0], positionOf(rig, "LeftLeg")));
        QVERIFY(isNear(result.positions[1], positionOf(rig, "LeftFoot")));
        QVERIFY(isNear(result.positions[2], positionOf(rig, "RightHand")));
        // The trunk keeps its shape, so two of its joints put one point in one place.
        QVERIFY(isNear(result.positions[3], result.positions[4]));

        const QString notice = noticeOf(mapBones(*mesh->skeleton, rig.skeleton()), {&skin, 1}).join(' ');
        VERIFY_CONTAINS(notice, "bound by meaning");
        VERIFY_CONTAINS(notice, "Ribbon");
        QVERIFY(!Skin(meshOn(Doll(), {{"Head", unitZ}}), rig.skeleton()).isBoundByMeaning());
    }

    void aWholeBodyIsNoAddOnWhateverItsNames()
    {
        Doll doll;
        doll.rename({{"*Foot", "*Ankle"}}, "Left", "Right");
        QStringList notes;
        const Document whole = exchange::makeSkeletonFile(*doll.skeleton(), Dialect::Schema, notes);
        const auto character = character::Character::alone(whole);
        QVERIFY(!character.hasStandIn());
        QVERIFY(isNear(restOf(*character.skeleton(), "Head"), doll["Head"].rest.position));
        doll.remove("LeftClavicle");
        const Document part = exchange::makeSkeletonFile(*doll.skeleton(), Dialect::Schema, notes);
        QVERIFY(character::Character::alone(part).hasStandIn());
    }

    void upFacingAndUnitAreFoundFromTheShape()
    {
        QRandomGenerator random(1);
        for (const exchange::Axis up : exchange::allAxes) {
            for (const exchange::Axis facing : exchange::levelAxes) {
                // A file in centimetres that says it is in metres with Y up.
                Doll doll = numbered(Doll());
                const Vec3 toes = doll["LeftToeBase"].rest.position;
                doll.disguise(random, 100,
                              uprightFrom(exchange::Axis::Y) *
                                  glm::conjugate(forwardFrom(facing) * uprightFrom(up)));
                const exchange::Model model{.skeleton = doll.skeleton()};
                const auto arranged = must(exchange::arrange(model, exchange::uprightOptions(model)));
                QVERIFY(isNear(restOf(*arranged.skeleton, doll["LeftToeBase"].name), toes));
                VERIFY_CONTAINS(must(exchange::arrange(model, {})).notes.join(' '), "scale of 0.01");
            }
        }
    }

    void theFoxIsNoBiped()
    {
        REQUIRE_SHARED();
        QVERIFY(!findBody(*sharedModel("models/Fox.glb").skeleton).isWhole());
    }

    void realRigsMapWithNoHelp_data()
    {
        QTest::addColumn<QString>("file");
        QTest::addColumn<QString>("joints");
        // Those for Hips, Spine2, Head, LeftArm, LeftForeArm, LeftHand, RightUpLeg, RightLeg, RightFoot,
        // RightToeBase.
        QTest::newRow("knight")
            << "models/KayKit_Knight.glb"
            << "hips chest head upperarm.l lowerarm.l wrist.l upperleg.r lowerleg.r foot.r toes.r";
        QTest::newRow("m2m")
            << "models/m2m-rig-human.glb"
            << "pelvis spine_03 head upperarm_l lowerarm_l hand_l thigh_r calf_r foot_r ball_r";
        QTest::newRow("Godette")
            << "characters/Godette_vrm_v4.vrm"
            << "pelvis chest head upper_arm.l lowerarm.l hand.l thigh.r shin.r foot.r toes.r";
        QTest::newRow("CMU")
            << "models/cmu_131_01_walk.bvh"
            << "Hips Chest2 Head LeftShoulder LeftElbow LeftWrist RightHip RightKnee RightAnkle RightToe";
    }
    void realRigsMapWithNoHelp()
    {
        REQUIRE_SHARED();
        QFETCH(QString, file);
        QFETCH(QString, joints);
        const exchange::Model model = sharedModel(file);
        const auto body = anvilBiped();
        const auto partnersIn = [&](const BoneMap& map) {
            QStringList names;
            for (const char* bone : {"Hips", "Spine2", "Head", "LeftArm", "LeftForeArm", "LeftHand",
                                     "RightUpLeg", "RightLeg", "RightFoot", "RightToeBase"}) {
                const int joint = map.joints[body->find(bone)];
                names.append(joint < 0 ? "-" : QString(model.skeleton->name(joint)).remove("_Armature"));
            }
            return names.join(' ');
        };
        QCOMPARE(partnersIn(model.boneMap(*body)), joints);
        QCOMPARE(model.clipNotice(*body), QStringList());

        std::vector<Joint> nameless;
        nameless.reserve(model.skeleton->size());
        for (int joint = 0; joint < model.skeleton->size(); ++joint)
            nameless.push_back(
                {"Bone", NameHash(joint), model.skeleton->parent(joint), model.skeleton->restLocal()[joint]});
        QCOMPARE(partnersIn(mapBones(Skeleton(nameless), *body)), joints);
    }
};

RIGSMITH_TEST(BoneMapTest)
#include "BoneMapTest.moc"
