#include "model/exchange/ModelLoader.h"
#include "model/rigging/Capsules.h"
#include "model/scene/Stage.h"
#include "tests/app/Programs.h"
#include "tests/support/Characters.h"
#include "tests/support/Garments.h"
#include "tests/support/SkirtCheck.h"

#include <QDir>

using namespace rigsmith;
using namespace rigsmith::test;

class DressCliTest : public QObject {
    Q_OBJECT

    const Sandbox m_box;
    const QString m_dress =
        "dress skirt.glb --base base.xml --body body.glb --chains 12 --links 2 --tries 1 ";

    QStringList filesIn(const QString& folder) const
    {
        return QDir(m_box.path(folder))
            .entryList(QDir::AllEntries | QDir::Hidden | QDir::NoDotAndDotDot, QDir::Name);
    }

    void succeed(const QString& arguments) const
    {
        if (const Run run = m_box.cli(arguments); run.exitCode != 0)
            throw std::runtime_error(run.err.toStdString());
    }

    double shareIn(const QString& arguments) const
    {
        return m_box.cli("clipping --json --seconds 3 " + arguments).json()["share"].toDouble(NAN);
    }

private Q_SLOTS:
    void initTestCase()
    {
        exchange::ModelLoader::setChildProgram(programPath("rigsmith-cli"));
        m_box.put("base.xml", bipedBase().toBytes());
        m_box.put("body.glb", glbOf(capsuleBody(standingBiped())));
        m_box.put("skirt.glb", glbOf(skirtMesh(standingBiped())));
        m_box.put("rigid.rigscene", R"({"format": "rigsmith-scene", "version": 1, "base": "base.xml",
                                        "meshes": [{"path": "body.glb"}, {"path": "skirt.glb"}]})");
    }

    void theSamplesMeetTheirTargets_data()
    {
        QTest::addColumn<QString>("skirt");
        QTest::addColumn<QString>("game");
        QTest::addColumn<double>("mostClipping");
        QTest::newRow("knee, Syndicate") << "knee" << "syndicate" << 0.02;
        QTest::newRow("long, Syndicate") << "long" << "syndicate" << 0.05;
        QTest::newRow("knee, Odyssey") << "knee" << "odyssey" << 0.1;
        QTest::newRow("long, Odyssey") << "long" << "odyssey" << 0.1;
    }

    /// What is checked is what the toolkit would get: addon.xml, its companions and mesh.glb.
    void theSamplesMeetTheirTargets()
    {
        REQUIRE_SHARED();
        QFETCH(QString, skirt);
        QFETCH(QString, game);
        QFETCH(double, mostClipping);
        succeed(
            QString(
                R"(dress "%1/skirt_%2.glb" --base "%1/humanoid_%3.schema.xml" --body "%1/mannequin.glb" -o %2-%3)")
                .arg(sharedPath("samples"), skirt, game));
        const QDir folder(m_box.path(skirt + '-' + game));
        const scene::Stage stage = must(scene::loadStage(folder.filePath("scene.rigscene")));
        QCOMPARE(QString(anvil::profileOf(stage.files.game).key), game);
        const solve::Plan plan = stage.files.planFor(stage.files.character());
        const pose::Skin exported(must(exchange::loadModel(folder.filePath("mesh.glb"))).meshes.front(),
                                  *plan.skeleton());
        QVERIFY(plan.only([&](const solve::Status& status) {
                        return &status.field.document() == &stage.files.addOn();
                    })
                    .readings()
                    .size() <= 66);
        // The second is a pace that the search did not try.
        for (const auto& [frameRate, pace] : {std::pair(60, 1.0), {30, 0.9}}) {
            const SkirtCheck check = checkSkirt(plan, exported, frameRate, pace);
            qInfo() << frameRate << check.text();
            QVERIFY(check.clipping <= mostClipping);
            QVERIFY(check.sag < 0.01);
            QVERIFY(check.lift < 0.5);
            QVERIFY(check.swing > 0.015);
        }
    }

    /// It has no exact shape, so this goes by the measure that ClippingTest checks.
    void aRealBodyIsKeptInsideToo()
    {
        REQUIRE_SHARED();
        const QString base = sharedPath("samples/humanoid_syndicate.schema.xml");
        const QString body = sharedPath("outside/models/pab_arnaud.fbx");
        const QString skirt = sharedPath("samples/skirt_knee.glb");
        succeed(QString(R"(dress "%1" --base "%2" --body "%3" --tries 50 -o real)").arg(skirt, base, body));
        m_box.put("real.rigscene", QString(R"({"format": "rigsmith-scene", "version": 1, "base": "%1",
                      "meshes": [{"path": "%2"}, {"path": "%3"}]})")
                                       .arg(base, body, skirt)
                                       .toUtf8());
        const auto addedIn = [&](const QString& scene) {
            return m_box.cli("clipping --garment Skirt --motion run --seconds 3 --json " + scene)
                .json()["addedShare"]
                .toDouble(NAN);
        };
        QVERIFY(addedIn("real/scene.rigscene") < 0.02 * addedIn("real.rigscene"));
    }

    void theRigidSampleClipsAsTheNoteSays()
    {
        REQUIRE_SHARED();
        m_box.put("sample.rigscene",
                  QString(R"({"format": "rigsmith-scene", "version": 1, "base": "%1/humanoid.schema.xml",
                      "meshes": [{"path": "%1/mannequin.glb"}, {"path": "%1/skirt_knee.glb"}]})")
                      .arg(sharedPath("samples"))
                      .toUtf8());
        VERIFY_NEAR(shareIn("sample.rigscene --garment Skirt --motion run"), 0.029, 0.002);
    }

    void theFolderOpensAndClipsLessThanRigidCloth()
    {
        succeed(m_dress + "-o out");
        QCOMPARE(filesIn("out"), (QStringList{"addon.BallJointCommonData.xml", "addon.LiteRagdoll.xml",
                                              "addon.xml", "mesh.glb", "report.txt", "scene.rigscene"}));
        QCOMPARE(m_box.cli("check out/addon.xml --base base.xml --json").json()["problems"].toArray().size(),
                 0);
        const QString report = m_box.bytes("out/report.txt");
        VERIFY_CONTAINS(report, "nothing here has been seen in a game");
        VERIFY_CONTAINS(report, "The game was taken to be Syndicate");
        VERIFY_CONTAINS(report, "addon.xml: " + toString(m_box.skeleton("out/addon.xml").root().objectId()));

        const QJsonObject rigid =
            m_box.cli("clipping rigid.rigscene --garment Skirt --motion run --seconds 1 --json").json();
        QCOMPARE(rigid["frames"].toArray().size(), 60);
        VERIFY_NEAR(rigid["depth"].toDouble(), thighRadius, 0.01);
        QVERIFY(shareIn("out/scene.rigscene --motion run") < rigid["share"].toDouble() / 3);
        QCOMPARE(shareIn("out/scene.rigscene"), 0);

        succeed("tune out/scene.rigscene --tries 5 --lock cones -o tuned");
        QCOMPARE(filesIn("tuned"), filesIn("out"));
        QVERIFY(shareIn("tuned/scene.rigscene --motion run") < rigid["share"].toDouble() / 3);
    }

    void aSecondRunKeepsBackupsAndOtherFiles()
    {
        succeed(m_dress + "-o twice");
        const QByteArray first = m_box.bytes("twice/addon.xml");
        m_box.put("twice/mine.txt", "mine");
        succeed(m_dress + "-o twice");
        QCOMPARE(m_box.bytes("twice/addon.xml.bak"), first);
        QCOMPARE(m_box.bytes("twice/mine.txt"), "mine");
    }

    void aFailedWriteLeavesTheFolderAsItWas()
    {
        QVERIFY(QDir(m_box.path("")).mkpath("blocked/report.txt"));
        m_box.put("blocked/addon.xml", "mine");
        const Run run = m_box.cli(m_dress + "-o blocked");
        QCOMPARE(run.exitCode, 2);
        VERIFY_CONTAINS(run.err, "report.txt is in the way");
        QCOMPARE(filesIn("blocked"), (QStringList{"addon.xml", "report.txt"}));
        QCOMPARE(m_box.bytes("blocked/addon.xml"), "mine");

        QVERIFY(QDir(m_box.path("")).mkdir("inputs"));
        m_box.put("inputs/mesh.glb", m_box.bytes("skirt.glb"));
        VERIFY_CONTAINS(m_box.cli(QString(m_dress).replace("skirt.glb", "inputs/mesh.glb") + "-o inputs").err,
                        "is an input");
        QCOMPARE(filesIn("inputs"), QStringList{"mesh.glb"});
    }

    void theStepsWorkOneByOne()
    {
        succeed("make-ring base.xml Hips --chains 8 --links 3 --mesh skirt.glb -o ring.xml");
        QCOMPARE(m_box.skeleton("ring.xml").bones()->size(), standingBiped()->size() + 24);
        succeed("make-collision ring.xml --mesh body.glb -o ring.xml");
        const Document common = must(character::loadEditable(m_box.path("ring.BallJointCommonData.xml")));
        QVERIFY(fieldAt(m_box.skeleton("ring.xml"), "Skirt_08_3/Modifiers/0/CommonData").link() ==
                common.root().objectId());
        QVERIFY(
            rigging::capsulesOf(must(character::loadEditable(m_box.path("ring.LiteRagdoll.xml")))).size() >=
            4);

        succeed(
            "make-ring base.xml Hips --chains 4 --links 1 --radius 0.3 --flare 0 --length 0.4 -o plain.xml");
        VERIFY_NEAR(boneOf(m_box.skeleton("plain.xml"), "Skirt_02_End").world.position.z, 0.08 - 0.4, 1e-5);
    }

    void wrongCallsAreRefused_data()
    {
        QTest::addColumn<QString>("arguments");
        QTest::addColumn<QString>("cause");
        QTest::newRow("liveliness") << m_dress + "--liveliness 2 -o none" << "from 0 to 1";
        QTest::newRow("place") << m_dress + "-o none/deeper" << "does not exist";
        QTest::newRow("file") << m_dress + "-o base.xml" << "not a folder";
        QTest::newRow("no physics") << "tune rigid.rigscene -o none" << "nothing to tune";
        QTest::newRow("no garment") << "clipping rigid.rigscene --seconds 1" << "--garment";
        QTest::newRow("name") << "clipping rigid.rigscene --garment Hat --seconds 1" << "There are: Body";
        QTest::newRow("chains") << "make-ring base.xml Hips --chains 2.5 -o none" << "whole number";
    }

    void wrongCallsAreRefused()
    {
        QFETCH(QString, arguments);
        QFETCH(QString, cause);
        const Run run = m_box.cli(arguments);
        QCOMPARE(run.exitCode, 2);
        VERIFY_CONTAINS(run.err, cause);
        QVERIFY(!QFileInfo::exists(m_box.path("none")));
    }
};

RIGSMITH_TEST(DressCliTest)
#include "DressCliTest.moc"
