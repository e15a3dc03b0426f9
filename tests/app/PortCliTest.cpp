#include "model/exchange/GlbExport.h"
#include "model/exchange/ModelLoader.h"
#include "model/scene/SceneFile.h"
#include "tests/app/Programs.h"
#include "tests/support/Characters.h"
#include "tests/support/ModelFiles.h"

using namespace rigsmith;
using namespace rigsmith::test;

class PortCliTest : public QObject {
    Q_OBJECT

    const Sandbox m_box;
    const ModelFolder m_loader;

    void putModel(const QString& name, const exchange::Model& model) const
    {
        m_box.put(name,
                  must(exchange::exportGlb({.skeleton = model.skeleton, .meshes = model.meshes})).bytes);
    }

    /// For each material, its triangles and the sum of their corners' UVs.
    static QMap<QString, glm::dvec3> contentsOf(const QString& path)
    {
        QMap<QString, glm::dvec3> contents;
        const exchange::Model model = must(exchange::loadModel(path));
        for (const auto& mesh : model.meshes) {
            glm::dvec3 sum = contents.value(mesh->material->name, glm::dvec3(0));
            for (const uint32_t corner : mesh->indices)
                sum += glm::dvec3(1.0 / 3, mesh->uvSets.at(0)[corner]);
            contents[mesh->material->name] = sum;
        }
        return contents;
    }

    void verifyNothingIsLost(const QString& model, const QString& folder) const
    {
        const auto before = contentsOf(model);
        const auto after = contentsOf(m_box.path(folder + "/mesh.glb"));
        QCOMPARE(after.keys(), before.keys());
        for (const QString& material : before.keys())
            QVERIFY2(isNear(after[material], before[material], 0.01), qPrintable(material));
    }

private Q_SLOTS:
    void initTestCase()
    {
        m_box.put("base.xml", bipedBase().toBytes());
        Puppet puppet({.leg = 0.7});
        puppet.addTwinTails(4);
        putModel("girl.glb", puppet.model());
    }

    void itWritesTheFolder()
    {
        const QByteArray model = m_box.bytes("girl.glb");
        const Run run = m_box.cli("port girl.glb --base base.xml --tries 3 --scale 0.9 --json -o out");
        QVERIFY2(run.exitCode == 0, qPrintable(run.err));
        QCOMPARE(QDir(m_box.path("out")).entryList(QDir::Files),
                 QStringList({"addon.BallJointCommonData.xml", "addon.LiteRagdoll.xml", "addon.xml",
                              "mesh.glb", "report.txt", "scene.rigscene"}));
        QCOMPARE(run.json()["chains"].toArray().size(), 2);
        VERIFY_CONTAINS(m_box.bytes("out/report.txt"), "TwinTailHairL1 (Hair): swings");
        QCOMPARE(m_box.cli("check out/addon.xml --base base.xml --json").json()["problems"].toArray(),
                 QJsonArray());
        QCOMPARE(m_box.cli("clipping out/scene.rigscene --seconds 0.1").exitCode, 0);
        verifyNothingIsLost(m_box.path("girl.glb"), "out");
        QCOMPARE(m_box.bytes("girl.glb"), model);

        const Run again =
            m_box.cli("port girl.glb --base base.xml --tries 3 --recipe out/scene.rigscene --json -o again");
        QCOMPARE(again.json()["scale"], run.json()["scale"]);
        QCOMPARE(m_box.bytes("again/mesh.glb").size(), m_box.bytes("out/mesh.glb").size());
    }

    void badInputWritesNothing_data()
    {
        QTest::addColumn<QString>("arguments");
        QTest::addColumn<QString>("message");
        QTest::newRow("no biped") << "snake.glb --base base.xml" << "snake.glb: This model is no biped";
        QTest::newRow("cut short") << "cut.glb --base base.xml" << "cut.glb";
        QTest::newRow("no mesh") << "bones.glb --base base.xml" << "holds no mesh";
        QTest::newRow("no whole base") << "girl.glb --base small.xml" << "The base has no two arms";
        QTest::newRow("scale") << "girl.glb --base base.xml --scale 9" << "--scale takes a number";
        QTest::newRow("no springs") << "girl.glb --base base.xml --physics bones.glb" << "bones.glb";
        QTest::newRow("no recipe") << "girl.glb --base base.xml --recipe base.xml" << "base.xml";
        QTest::newRow("map") << "girl.glb --base base.xml --map map.json" << "Forearm, left";
    }

    void badInputWritesNothing()
    {
        QFETCH(QString, arguments);
        QFETCH(QString, message);
        Puppet snake;
        snake.doll.remove("Hips");
        snake.doll.addChain("Snake", {}, Vec3(0), 0.1 * unitX, 20);
        putModel("snake.glb", snake.model());
        putModel("bones.glb", {.skeleton = Doll().skeleton()});
        m_box.put("cut.glb", m_box.bytes("girl.glb").left(30000));
        m_box.put("small.xml", smallRig().build(Dialect::Schema).toBytes());
        m_box.put("map.json", R"({"pairs": {"LeftForeArm": null}})");
        const Run run = m_box.cli("port " + arguments + " -o bad");
        QCOMPARE(run.exitCode, 2);
        VERIFY_CONTAINS(run.err, message);
        QVERIFY(!QFileInfo::exists(m_box.path("bad")));
    }

    void realCharactersKeepAllAndHoldTheirShape_data()
    {
        QTest::addColumn<QString>("model");
        QTest::addColumn<QString>("game");
        for (const char* model : {"Godette_vrm_v4.vrm", "Gene.pmx", "MS_Uka.pmx"}) {
            for (const char* game : {"syndicate", "odyssey"})
                QTest::addRow("%s, %s", model, game) << QString(model) << QString(game);
        }
    }

    void realCharactersKeepAllAndHoldTheirShape()
    {
        REQUIRE_SHARED();
        QFETCH(QString, model);
        QFETCH(QString, game);
        const QString path = sharedPath("outside/characters/" + model);
        const QString base = QString(" --base \"%1\" --game %2 --json")
                                 .arg(sharedPath("samples/humanoid_" + game + ".schema.xml"), game);
        // The others miss the aim for clipping, as docs/porting.md says, and so need no full search.
        const bool meetsAim = model == "MS_Uka.pmx";
        const Run run = m_box.cli(QString("port \"%1\" -o %2").arg(path, model + game) + base +
                                  (meetsAim ? "" : " --tries 3"));
        QVERIFY2(run.exitCode == 0, qPrintable(run.err));
        const QJsonObject json = run.json();
        QVERIFY(std::abs(json["soleHeight"].toDouble(1)) < 0.02);
        QVERIFY(json["restShare"].toDouble() >= 0.9);
        QVERIFY(json["meshBones"].toInt(999) <= 255);
        QCOMPARE(m_box.cli("check " + model + game + "/addon.xml" + base).json()["problems"].toArray(),
                 QJsonArray());
        verifyNothingIsLost(path, model + game);
        if (!meetsAim)
            return;
        QVERIFY(json["clipping"].toDouble(1) <= json["rigidClipping"].toDouble() / 4);
        const scene::SceneFile scene = must(scene::loadScene(m_box.path(model + game + "/scene.rigscene")));
        const bool clings =
            std::ranges::any_of(scene.meshes.front().port->legWeightings, &scene::LegWeighting::clings);
        QCOMPARE(run.out.contains("follows the body instead"), clings);
    }
};

RIGSMITH_TEST(PortCliTest)
#include "PortCliTest.moc"
