#include "model/core/Files.h"
#include "model/exchange/Import.h"
#include "model/exchange/arma/Armature.h"
#include "tests/support/ModelFiles.h"

#include <QJsonDocument>

using namespace rigsmith;
using namespace rigsmith::exchange;
using namespace rigsmith::exchange::arma;
using namespace rigsmith::test;

namespace {

QString pathOf(const QString& name)
{
    return sharedPath("outside/arma/" + name);
}

/// An independent parser's results.
QJsonValue expected(const char* section)
{
    return QJsonDocument::fromJson(must(readFile(pathOf("expected.json"))))[section];
}

Vec3 vectorOf(const QJsonValue& numbers)
{
    return {numbers[0].toDouble(), numbers[1].toDouble(), numbers[2].toDouble()};
}

Vec3 upright(const Vec3& v)
{
    return {v.x, v.z, v.y};
}

Model armature(const QString& cfg, const QString& name, const QString& p3d, Unplaced unplaced)
{
    const ModelCfg config = must(loadModelCfg(pathOf(cfg)));
    return must(loadArmature(config, *must(config.choose(name)), pathOf(p3d), unplaced));
}

} // namespace

class ArmaFilesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void init() { REQUIRE_SHARED(); }

    void configs()
    {
        const QJsonObject files = expected("cfg").toObject();
        QVERIFY(!files.isEmpty());
        for (const QString& file : files.keys()) {
            const ModelCfg config = must(loadModelCfg(pathOf(file)));
            const QJsonObject skeletons = files[file]["skeletons"].toObject();
            for (const QString& name : skeletons.keys()) {
                const QJsonObject facts = skeletons[name].toObject();
                const QJsonObject counts = facts["with_parent_folder_cfg"].toObject(facts);
                const auto found = config.choose(name);
                const std::vector<CfgBone> bones = found ? (*found)->bones : std::vector<CfgBone>();
                QCOMPARE(int(bones.size()), counts["bone_count"].toInt());
                QCOMPARE(std::ranges::count(bones, QString(), &CfgBone::parent),
                         counts["root_count"].toInt());
                for (const QString& bone : facts["pairs"].toObject().keys()) {
                    const auto match = std::ranges::find(bones, bone, &CfgBone::name);
                    QVERIFY(match != bones.end());
                    QCOMPARE(match->parent.toLower(), facts["pairs"][bone].toString().toLower());
                }
                if (found)
                    QCOMPARE(must(buildArmature(**found, {}, Unplaced::Place)).skeleton->size(),
                             int(bones.size()));
            }
        }
    }

    void armatures()
    {
        const QJsonArray all = expected("armatures").toArray();
        QVERIFY(!all.isEmpty());
        for (const QJsonValue facts : all) {
            const Model model = armature(facts["cfg"].toString(), facts["skeleton"].toString(),
                                         facts["p3d"].toString(), Unplaced::Skip);
            const QJsonArray without = facts["bones_without_pivot"].toArray();
            QCOMPARE(model.skeleton->size(), facts["bone_count"].toInt() - without.size());
            for (const QJsonValue name : without)
                VERIFY_CONTAINS(model.notes.join(' '), name.toString());
            for (const QString& name : facts["pivots"].toObject().keys()) {
                const Vec3 head = vectorOf(facts["pivots"][name]["zup_xyz"]);
                const QJsonValue tail = facts["pivots"][name]["tail_zup"];
                QVERIFY(isNear(restOf(*model.skeleton, name), head, 2e-5));
                QVERIFY(isNear(model.skeleton->restGlobal()[model.skeleton->find(name)].rotation * unitX,
                               tail.isNull() ? unitZ : glm::normalize(vectorOf(tail) - head), 1e-3));
            }
        }
    }

    void theAntsPivotsAreFoundBesideItsConfig()
    {
        const ModelCfg config = must(loadModelCfg(pathOf("ant/model.cfg")));
        VERIFY_CONTAINS(config.findPivots(*must(config.choose("ant_Armature"))), "BasicAnt_pivots.p3d");
    }

    void refusals()
    {
        const auto error = [](const char* name) {
            return errorOf(readFile(pathOf(name)).and_then(parsePivots));
        };
        VERIFY_CONTAINS(error("other/odol_AAT.p3d"), "binarised (ODOL)");
        VERIFY_CONTAINS(error("other/sp3x_kat_iv.p3d"), "no Memory LOD");
        VERIFY_CONTAINS(error("other/no_memory_lod.p3d"), "no Memory LOD");
        VERIFY_CONTAINS(errorOf(loadModelCfg(pathOf("other/rapified_config.bin"))), "rapified");
    }

    void animations()
    {
        const QJsonObject files = expected("rtm").toObject();
        QVERIFY(!files.isEmpty());
        for (const QString& file : files.keys()) {
            const Rtm rtm = *sharedModel("arma/" + file).rtm;
            QCOMPARE(int(rtm.phases.size()), files[file]["frames"].toInt());
            QCOMPARE(rtm.bones.size(), files[file]["bones"].toInt());
            QCOMPARE(rtm.bones[2], files[file]["first_bones"][2].toString());
            VERIFY_NEAR(rtm.phases.back(), files[file]["phase_last"].toDouble(), 1e-6);
            QVERIFY(isNear(rtm.travel, upright(vectorOf(files[file]["motion_file_xyz"]))));
        }
    }

    void theAntWalksWhicheverWayItFaces()
    {
        const Model ant =
            armature("ant/model.cfg", "ant_Armature", "ant/BasicAnt_pivots.p3d", Unplaced::Skip);
        const Model walk = sharedModel("arma/ant/walk_f.rtm");
        const QJsonValue sample = expected("rtm")["ant/walk_f.rtm"]["sample"];
        const double phase = walk.rtm->phases[sample["frame"].toInt()];
        for (const Axis facing : levelAxes) {
            const auto skeleton = must(arrange(ant, {.facing = facing})).skeleton;
            const auto animation = must(walk.animation(0, *skeleton));
            const pose::Rig rig = posed(skeleton, *animation, phase * animation->duration());
            for (const QString name : {"a_head", "a_foreleg.l.003"}) {
                const Vec3 head =
                    upright(vectorOf(sample["posed_heads_file_xyz"][name])) + Vec3(0, -2.4 * phase, 0);
                QVERIFY(isNear(positionOf(rig, name), forwardFrom(facing) * head, 1e-4));
            }
        }
    }
};

RIGSMITH_TEST(ArmaFilesTest)
#include "ArmaFilesTest.moc"
