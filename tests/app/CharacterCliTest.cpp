#include "model/anvil/FieldWriting.h"
#include "tests/app/Programs.h"
#include "tests/support/Fixtures.h"

#include <QDir>

using namespace rigsmith;
using namespace rigsmith::anvil;
using namespace rigsmith::test;

namespace {

Vec3 positionIn(const QJsonValue& frame, const QString& bone)
{
    const QJsonValue position = frame["bones"][bone]["position"];
    return {position[0].toDouble(NAN), position[1].toDouble(NAN), position[2].toDouble(NAN)};
}

QString onHumanoid()
{
    return " --base " + sharedPath("samples/humanoid.schema.xml");
}

} // namespace

class CharacterCliTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void addModifierThenSimulate()
    {
        const Sandbox box;
        box.put("in.xml", smallRig().build(Dialect::Standard).toBytes());
        QCOMPARE(box.cli("add-modifier in.xml A BallJoint -o in.xml").exitCode, 0);
        QCOMPARE(box.cli("add-modifier in.xml A Wobble -o in.xml").exitCode, 2);
        const QJsonArray frames =
            box.cli("simulate in.xml --motion glide --speed 0.25 --rate 30 --seconds 4 --json")
                .json()["frames"]
                .toArray();
        QCOMPARE(frames.size(), 121);
        QCOMPARE(frames[120]["time"].toDouble(), 4.0);
        QVERIFY(isNear(positionIn(frames[0], "B"), {1, 2, 0}));
        QVERIFY(isNear(positionIn(frames[120], "C"), {1, 0, 3}));
        VERIFY_NEAR(positionIn(frames[120], "B").z, -2 * std::sin(glm::radians(20.0)), 0.01);
        for (const QString wrong : {"--seconds -1", "--seconds 1 --rate 45", "--seconds 1 --motion dance",
                                    "--seconds 1 --speed fast"})
            QCOMPARE(box.cli("simulate in.xml " + wrong).exitCode, 2);
    }

    void makeChainMirrorAndPlayAClip()
    {
        const Sandbox box;
        box.put("in.xml", smallRig().build(Dialect::Standard).toBytes());
        QCOMPARE(box.cli("make-chain in.xml A --cone 15 --hold-pose -o in.xml").exitCode, 0);
        QCOMPARE(box.cli("make-chain in.xml A --cone wide -o in.xml").exitCode, 2);
        QCOMPARE(box.cli("mirror in.xml B -o in.xml").exitCode, 0);
        const QJsonArray frames = box.cli("simulate in.xml --seconds 2 --json").json()["frames"].toArray();
        QVERIFY(isNear(positionIn(frames.last(), "B"), {1, 2, 0}, 0.03));
        QVERIFY(isNear(positionIn(frames.first(), "B_R"), {1, -2, 0}));

        REQUIRE_SHARED();
        const QJsonArray run =
            box.cli("simulate " + sharedPath("samples/humanoid.schema.xml") +
                    " --seconds 0.3 --json --clip " + sharedPath("outside/models/pab_run.fbx"))
                .json()["frames"]
                .toArray();
        QVERIFY(glm::distance(positionIn(run.first(), "LeftFoot"), positionIn(run.last(), "LeftFoot")) > 0.2);
    }

    void checkAndRepair()
    {
        const Sandbox box;
        Document document = smallRig().build(Dialect::Schema);
        const QByteArray sound = document.toBytes();
        box.put("sound.xml", sound);
        write(document, fieldAt(document, "Root/ChildBoneCount"), uint64_t(2));
        write(document, fieldAt(document, "RootBone"), ObjectId{1002});
        box.put("in.xml", document.toBytes());

        const Run run = box.cli("check sound.xml in.xml --json");
        QCOMPARE(run.exitCode, 1);
        QCOMPARE(run.json()["bones"].toInt(), 4);
        const QJsonObject problem = run.json()["problems"][1].toObject();
        QCOMPARE(problem["severity"].toString(), "error");
        QCOMPARE(problem["code"].toString(), "wrong-child-count");
        QCOMPARE(problem["file"].toString(), "in.xml");
        QCOMPARE(problem["bone"].toString(), "Root");
        VERIFY_CONTAINS(box.bytes("in.xml").split('\n')[problem["line"].toInt() - 1], "ChildBoneCount");

        QCOMPARE(box.cli("repair in.xml -o out.xml").exitCode, 0);
        QCOMPARE(box.bytes("out.xml"), sound);
        QCOMPARE(box.cli("check out.xml --game unity").out, "out.xml: 4 of 65535 bones (Unity)");
    }

    void theSamplesRaiseNoFalseAlarm()
    {
        REQUIRE_SHARED();
        const Sandbox box;
        const auto problemsOf = [&](const QString& arguments) {
            QJsonArray problems;
            const QJsonArray all = box.cli("check --json " + arguments).json()["problems"].toArray();
            for (const QJsonValue problem : all) {
                // That sample does have the former guess at UpNodeControl's type.
                if (problem["code"] != "old-spelling" ||
                    !problem["file"].toString().endsWith("humanoid.schema.xml"))
                    problems.append(problem);
            }
            return problems;
        };
        for (const QFileInfo& file :
             QDir(sharedPath("samples")).entryInfoList({"*.schema.xml", "*.standard.xml"})) {
            QCOMPARE(problemsOf(file.filePath()), QJsonArray());
            if (!file.fileName().contains("crashes") && !file.fileName().contains("unity") &&
                !file.fileName().contains("mirage"))
                QCOMPARE(problemsOf(file.filePath() + onHumanoid()), QJsonArray());
        }
    }

    void theHiddenBladeMergesAndItsTwinCrashes()
    {
        REQUIRE_SHARED();
        const Sandbox box;
        QCOMPARE(box.cli("check --json " + sharedPath("samples/hidden_blade.standard.xml") + onHumanoid())
                     .json()["bones"]
                     .toInt(),
                 57);
        const QString crashing = sharedPath("samples/hidden_blade_crashes.standard.xml");
        const Run run = box.cli("check " + crashing + onHumanoid());
        QCOMPARE(run.exitCode, 1);
        VERIFY_CONTAINS(run.out, "LeftArm's parent is Inserted here but LeftClavicle on the base");
        QCOMPARE(box.cli("repair -o out.xml " + crashing + onHumanoid()).exitCode, 0);
        QCOMPARE(box.cli("check out.xml" + onHumanoid()).exitCode, 0);
    }

    void theSwordHangsAndSwingsAtTheHip()
    {
        REQUIRE_SHARED();
        const QJsonArray frames = Sandbox()
                                      .cli("simulate --motion start-stop --seconds 3 --json " +
                                           sharedPath("samples/sword.standard.xml") + onHumanoid())
                                      .json()["frames"]
                                      .toArray();
        const auto blade = [&](int frame) {
            return positionIn(frames[frame], "P_LeftWaist_Tag") - positionIn(frames[frame], "P_Sword_Tag");
        };
        QVERIFY(isNear(positionIn(frames[20], "P_Sword_Tag"), {0.02, 0.2, 0.984}, 1e-3));
        QVERIFY(isNear(blade(20), {0, 0, -0.57}, 1e-3));
        QVERIFY(glm::distance(blade(100), blade(20)) > 0.05);
    }

    void theSkirtStaysOutOfTheThighs()
    {
        REQUIRE_SHARED();
        const Sandbox box;
        QFile::copy(sharedPath("samples/skirt_syndicate.schema.xml"), box.path("alone.xml"));
        // How deep any tip's sphere comes into the left thigh's capsule, whose core runs from 0.085 m to
        // 0.415 m.
        const auto deepest = [&](const QString& file) {
            double depth = 0;
            for (const auto& frame :
                 box.cli("simulate --motion run --seconds 3 --json " + file + onHumanoid())
                     .json()["frames"]
                     .toArray()) {
                const Vec3 hip = positionIn(frame, "LeftUpLeg");
                const Vec3 along = glm::normalize(positionIn(frame, "LeftLeg") - hip);
                for (int i = 0; i < 24 && frame.toObject()["time"].toDouble() > 0.2; ++i) {
                    const Vec3 point =
                        positionIn(frame, QString("Skirt_%1_%2").arg(i / 3).arg(i % 3 + 1)) - hip;
                    depth = std::max(
                        depth,
                        0.085 + 0.02 -
                            glm::distance(point, along * std::clamp(glm::dot(point, along), 0.085, 0.415)));
                }
            }
            return depth;
        };
        QVERIFY(deepest("alone.xml") > 0.003);
        VERIFY_NEAR(deepest(sharedPath("samples/skirt_syndicate.schema.xml")), 0, 0.001);
    }
};

RIGSMITH_TEST(CharacterCliTest)
#include "CharacterCliTest.moc"
