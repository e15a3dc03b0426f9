#include "model/exchange/GlbExport.h"
#include "model/exchange/Import.h"
#include "model/exchange/ModelLoader.h"
#include "tests/app/Programs.h"
#include "tests/support/Bipeds.h"
#include "tests/support/ModelFiles.h"

using namespace rigsmith;
using namespace rigsmith::test;

class MapCliTest : public QObject {
    Q_OBJECT

    const Sandbox m_box;

    /// The way from one bone to another at the start of a clip.
    Vec3 way(const QString& arguments, const QString& from, const QString& to) const
    {
        const QJsonValue bones =
            m_box.cli("simulate --seconds 0 --json " + arguments).json()["frames"][0]["bones"];
        const auto placeOf = [&](const QString& bone) {
            const QJsonValue numbers = bones[bone]["position"];
            return Vec3(numbers[0].toDouble(), numbers[1].toDouble(), numbers[2].toDouble());
        };
        return glm::normalize(placeOf(to) - placeOf(from));
    }

private Q_SLOTS:
    void initTestCase()
    {
        exchange::ModelLoader::setChildProgram(programPath("rigsmith-cli"));
        QStringList notes;
        m_box.put("body.xml", exchange::makeSkeletonFile(*anvilBiped(), Dialect::Schema, notes).toBytes());
        Doll doll({.hasFingers = false});
        doll.rename({{"*UpLeg", "a*"}, {"*Leg", "b*"}, {"*Foot", "c*"}});
        doll.add("Plume", "Head", {0, 0, 1.8});
        m_box.put("kick.bvh", bvhOf(doll.posed({{"LeftUpLeg", glm::angleAxis(-pi / 2, unitY)}})));

        auto mesh = std::make_shared<pose::Mesh>(pose::Mesh{"Patch", doll.skeleton()});
        mesh->positions = mesh->normals = {{0, 0.1, 0.7}, {0.1, 0.1, 0.7}, {0, 0.1, 0.8}};
        mesh->indices = {0, 1, 2};
        mesh->bindAtRest();
        for (pose::Influences& vertex : mesh->influences)
            vertex.add(uint16_t(mesh->skeleton->find("aL")), 1);
        m_box.put("patch.glb",
                  must(exchange::exportGlb({.skeleton = mesh->skeleton, .meshes = {mesh}})).bytes);
    }

    void mapPrintsEveryJoint()
    {
        const Run run = m_box.cli("map kick.bvh --to body.xml --json");
        const QJsonObject pairs = run.json()["pairs"].toObject();
        QCOMPARE(pairs.size(), 23);
        QCOMPARE(pairs["bR"], "RightLeg");
        QVERIFY(pairs["Plume"].isNull());
        QCOMPARE(run.err, "");
        VERIFY_CONTAINS(m_box.cli("map kick.bvh --to body.xml").out, "aL\tLeftUpLeg\tbody\n");
    }

    void anEditedMapMovesClipsAndIsRemarkedOn()
    {
        QVERIFY(isNear(way("body.xml --clip kick.bvh", "LeftUpLeg", "LeftLeg"), unitX, 1e-4));
        m_box.put("same.json", m_box.cli("map kick.bvh --to body.xml --json").out.toUtf8());
        QVERIFY(isNear(way("body.xml --clip kick.bvh --map same.json", "LeftUpLeg", "LeftLeg"), unitX, 1e-4));
        m_box.put("lame.json", R"({"pairs": {"aL": null, "Typo": "Head"}})");
        QVERIFY(way("body.xml --clip kick.bvh --map lame.json", "LeftUpLeg", "LeftLeg").z < -0.99);
        const Run run = m_box.cli("simulate body.xml --clip kick.bvh --map lame.json --seconds 0");
        VERIFY_CONTAINS(run.err, "kick.bvh: No partner was found for: left leg.");
        VERIFY_CONTAINS(run.err, "such as Typo");
    }

    void anEditedMapBindsMeshes()
    {
        const auto boneOfPatch = [&](const QString& more) {
            m_box.cli("export body.xml --mesh patch.glb -o out.glb " + more);
            const auto mesh = must(exchange::loadModel(m_box.path("out.glb"))).meshes.at(0);
            return mesh->skeleton->name(mesh->joints[mesh->influences[0].joints[0]].joint);
        };
        QCOMPARE(boneOfPatch(""), "LeftUpLeg");
        m_box.put("hips.json", R"({"pairs": {"aL": "Hips", "Hips": "Hips"}})");
        QCOMPARE(boneOfPatch("--map hips.json"), "Hips");
    }

    void aBadMapIsRefused()
    {
        for (const auto& [text, cause] :
             {std::pair("{\n\"pairs\": {,}}", "bad.json:2: This is not valid JSON"),
              {"[]", "no \"pairs\""},
              {R"({"pairs": {"aL": 3}})", "The bone for aL"},
              {R"({"pairs": {"aL": "hips"}})", "no such bone"}}) {
            m_box.put("bad.json", text);
            const Run run = m_box.cli("map kick.bvh --to body.xml --map bad.json");
            QCOMPARE(run.exitCode, 2);
            VERIFY_CONTAINS(run.err, cause);
        }
    }

    void aBadClipIsRefusedWithItsLine()
    {
        m_box.put("bad.bvh", "HIERARCHY\nROOT a\n{\nOFFSET 0 x 0\n}");
        VERIFY_CONTAINS(m_box.cli("map bad.bvh --to body.xml").err, "bad.bvh:4: The BVH file has \"x\"");
    }

    void importStandsABipedUpWhenAsked()
    {
        const exchange::Model model{.skeleton = Doll().skeleton()};
        const auto odd =
            model.transformed(glm::angleAxis(pi / 2, unitY) * glm::angleAxis(pi, unitZ), 100).skeleton;
        m_box.put("odd.glb", must(exchange::exportGlb({odd})).bytes);
        VERIFY_CONTAINS(m_box.cli("import odd.glb -o odd.xml").err, "does not stand upright");
        QCOMPARE(m_box.cli("import odd.glb --upright -o odd.xml").exitCode, 0);
        QVERIFY(isNear(boneOf(m_box.skeleton("odd.xml"), "LeftToeBase").world.position, {0.13, 0.09, 0.01}));
    }

    void everyFormOfOneClipGivesOnePose()
    {
        REQUIRE_SHARED();
        const QStringList files = QDir(sharedPath("cases/clips")).entryList({"n_*", "b_*", "sjis.bvh"});
        QVERIFY(!files.isEmpty());
        for (const QString& file : files) {
            if (file == "b_nomotion.bvh")
                continue;
            const QString arguments =
                QString("\"%1\" --clip \"%2\"")
                    .arg(sharedPath("samples/humanoid.standard.xml"), sharedPath("cases/clips/" + file));
            const Vec3 forward50(std::sin(glm::radians(50.0)), 0, -std::cos(glm::radians(50.0)));
            QVERIFY2(isNear(way(arguments, "LeftUpLeg", "LeftLeg"), forward50, 1e-3), qPrintable(file));
            QVERIFY2(isNear(way(arguments, "Spine", "Head"), {std::sin(pi / 12), 0, std::cos(pi / 12)}, 0.03),
                     qPrintable(file));
        }
    }
};

RIGSMITH_TEST(MapCliTest)
#include "MapCliTest.moc"
