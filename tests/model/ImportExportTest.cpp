#include "model/exchange/GlbExport.h"
#include "model/exchange/Import.h"
#include "model/pose/SkeletonDraft.h"
#include "tests/support/ModelFiles.h"

using namespace rigsmith;
using namespace rigsmith::exchange;
using namespace rigsmith::test;

namespace {

Document imported(const Model& model, const ImportOptions& options = {}, Dialect dialect = Dialect::Schema)
{
    Arrangement arranged = must(arrange(model, options));
    return makeSkeletonFile(*arranged.skeleton, dialect, arranged.notes);
}

} // namespace

class ImportExportTest : public QObject {
    Q_OBJECT

    ModelFolder m_folder;

    Model gltf(const QByteArray& members) const
    {
        return must(m_folder.load("a.gltf", GltfText().with(members)));
    }

private Q_SLOTS:
    void optionsOverrideTheFile()
    {
        const Model model = gltf(twoJoints);
        const auto tip = [&](const ImportOptions& options) {
            return boneOf(imported(model, options), "Tip").world.position;
        };
        QVERIFY(isNear(tip({}), unitZ));
        QVERIFY(isNear(tip({.up = Axis::Z}), unitY));
        QVERIFY(isNear(tip({.up = Axis::MinusY, .unit = 0.5}), {0, 0, -0.5}));
        QVERIFY(isNear(tip({.up = Axis::Z, .facing = Axis::Y}), unitX));
        QVERIFY(isNear(tip({.up = Axis::Z, .facing = Axis::MinusX}), -unitY));
        VERIFY_CONTAINS(errorOf(arrange(model, {.unit = 0})), "scale");
    }

    void reaimingPutsXAlongTheBone()
    {
        const Model model = gltf(twoJoints);
        VERIFY_CONTAINS(must(arrange(model, {})).notes.join(' '), "Re-aim");
        const Document document = imported(model, {.reaim = true});
        QVERIFY(isNear(boneOf(document, "Tip").local, {unitX}));
        QVERIFY(isNear(boneOf(document, "Tip").world.position, unitZ));
    }

    void severalRootsGetACommonOne_data() { addDialectRows(); }
    void severalRootsGetACommonOne()
    {
        QFETCH(Dialect, dialect);
        const Model model = gltf(
            R"("nodes": [{"name": "A", "children": [2]}, {"name": "B"}, {"name": "77"}], "skins": [{"joints": [0, 1, 2]}])");
        QStringList notes;
        const Document document = makeSkeletonFile(*must(arrange(model, {})).skeleton, dialect, notes);
        QCOMPARE(document.dialect(), dialect);
        QCOMPARE(outlineOf(document), "Reference(A(x0000004D) B)");
        VERIFY_CONTAINS(notes.join(' '), "Reference was added");
    }

    void twoNamesOfOneHashAreBothNamed()
    {
        const Model model = gltf(
            R"("nodes": [{"name": "plumless", "children": [1]}, {"name": "buckeroo"}], "skins": [{"joints": [0, 1]}])");
        VERIFY_CONTAINS(errorOf(arrange(model, {})), "plumless and buckeroo");
        VERIFY_CONTAINS(errorOf(exportGlb({model.skeleton})), "plumless and buckeroo");
    }

    void aChainIsAddedToTheOpenSkeleton_data() { addDialectRows(); }
    void aChainIsAddedToTheOpenSkeleton()
    {
        QFETCH(Dialect, dialect);
        Document document = smallRig().build(dialect);
        pose::SkeletonDraft draft;
        const int shared = draft.add("B", {{5, 5, 5}}, draft.add("Armature", {}));
        draft.add("Tail2", {{5, 5, 3}}, draft.add("Tail1", {{5, 5, 4}}, shared));
        draft.add("Loose", {{1, 2, 3}});
        const edit::Outcome outcome = must(addBones(document, *draft.build(), idOf(document, "C")));
        QCOMPARE(outcome.created.size(), 3U);
        QCOMPARE(outlineOf(document), "Root(A(B(Tail1(Tail2))) C(Loose))");
        QVERIFY(
            isNear(boneOf(document, "Tail2").world, {boneOf(document, "B").world.position - 2.0 * unitZ}));
        QVERIFY(isNear(boneOf(document, "Loose").world, {{1, 2, 3}}));
        const QByteArray before = document.toBytes();
        VERIFY_CONTAINS(errorOf(addBones(document, *draft.build())), "already has");
        QCOMPARE(document.toBytes(), before);
    }

    void anExportComesBackTheSame()
    {
        anvil::SkeletonBuilder builder = smallRig();
        builder.addBone("4000000000", 0, {{1, 2, 3}, glm::angleAxis(3.0, unitY)});
        const Document document = builder.build(Dialect::Standard);
        const auto skeleton = skeletonOf(document);
        auto mesh = std::make_shared<pose::Mesh>(pose::Mesh{"Flag", skeleton});
        mesh->positions = {{0, 0, 1}, {1, 0, 1}, {0, 1, 1}};
        mesh->normals.assign(3, {0, 0, 1});
        mesh->indices = {0, 1, 2};
        mesh->bindAtRest();
        mesh->influences.assign(3, {{2, 3}, {0.75F, 0.25F}});
        pose::Clip clip{"Nod", skeleton};
        clip.addKeyframe(0);
        clip.addKeyframe(1.5)[1].rotation = glm::angleAxis(1.0, unitY);

        const QByteArray glb = must(exportGlb({skeleton, {}, {mesh}, {clip}})).bytes;
        QVERIFY(glb.contains("\"4000000000\""));
        const Model model = must(m_folder.load("out.glb", glb));
        const auto bones = imported(model).bones();
        QCOMPARE(bones->size(), skeleton->size());
        for (const anvil::Bone& bone : *document.bones()) {
            QCOMPARE((*bones)[bone.index].hash, bone.hash);
            QVERIFY(isNear((*bones)[bone.index].local, bone.local));
        }
        pose::Rig expected(skeleton);
        clip.sample(1, expected.editLocal());
        expected.compose();
        const Skinned actual = skinned(pose::Skin(model.meshes.at(0), *skeleton),
                                       posed(skeleton, *must(model.animation(0, *skeleton)), 1));
        for (size_t i = 0; i < 3; ++i)
            QVERIFY(isNear(actual.positions[i], skinned(pose::Skin(mesh, *skeleton), expected).positions[i]));
    }

    void realModels_data()
    {
        QTest::addColumn<int>("joints");
        QTest::addColumn<int>("clips");
        QTest::addColumn<int>("meshes");
        QTest::newRow("RiggedSimple.glb") << 2 << 1 << 1;
        QTest::newRow("RiggedFigure.glb") << 19 << 1 << 1;
        QTest::newRow("Fox.glb") << 24 << 3 << 1;
        QTest::newRow("SimpleSkin.gltf") << 2 << 1 << 1;
        QTest::newRow("KayKit_Knight.glb") << 41 << 76 << 15;
        QTest::newRow("m2m-rig-human.glb") << 66 << 0 << 0;
        QTest::newRow("pab_arnaud.fbx") << 53 + 1 << 0 << 1; // Hips has no weights.
        QTest::newRow("cmu_131_01_walk.bvh") << 31 << 1 << 0;
    }

    /// However it is imported, a file's clips and meshes do on the result what they do in the file.
    void realModels()
    {
        REQUIRE_SHARED();
        QFETCH(int, joints);
        QFETCH(int, clips);
        QFETCH(int, meshes);
        const Model model = sharedModel(QString("models/") + QTest::currentDataTag());
        QCOMPARE(model.skeleton->size(), joints);
        QCOMPARE(int(model.clips.size()), clips);
        QCOMPARE(int(model.meshes.size()), meshes);

        const auto skeleton =
            skeletonOf(imported(model, {.unit = model.unit * 2, .facing = Axis::MinusY, .reaim = true}));
        const Model turned = arrangedModel(model, {.facing = Axis::MinusY});
        const auto expected = [](const Vec3& point) { return 2.0 * Vec3(-point.y, point.x, point.z); };
        const double tolerance = 1e-4 * (1 + pose::extentOf(*skeleton));
        for (int clip = 0; clip < clips; clip += 9) {
            const double time = model.clips[clip].duration() * 0.37;
            pose::Rig own(model.skeleton);
            model.clips[clip].sample(time, own.editLocal());
            own.compose();
            const pose::Rig rig = posed(skeleton, *must(turned.animation(clip, *skeleton)), time);
            for (int joint = 0; joint < joints; ++joint)
                QVERIFY(
                    isNear(rig.world()[joint].position, expected(own.world()[joint].position), tolerance));
            for (int mesh = 0; mesh < meshes; ++mesh) {
                const Skinned theirs = skinned(pose::Skin(model.meshes[mesh], *model.skeleton), own);
                const Skinned ours = skinned(pose::Skin(turned.meshes[mesh], *skeleton), rig);
                for (size_t i = 0; i < ours.positions.size(); i += 5)
                    QVERIFY(isNear(ours.positions[i], expected(theirs.positions[i]), tolerance));
            }
        }
    }

    void realModelsAgreeWithBlender()
    {
        REQUIRE_SHARED();
        const Model arnaud = sharedModel("models/pab_arnaud.fbx");
        QVERIFY(isNear(restOf(*arnaud.skeleton, "Head"), {0, 0.0322, 1.6496}, 2e-4));
        QVERIFY(isNear(restOf(*arnaud.skeleton, "LeftFoot"), {0.0965, 0.0510, 0.1195}, 2e-4));
        QCOMPARE(facingOf(*arnaud.skeleton), Axis::MinusY);
        const Model human = sharedModel("models/m2m-rig-human.glb");
        QVERIFY(isNear(restOf(*human.skeleton, "head"), {0, -0.0114, 1.5685}, 2e-4));
        QVERIFY(isNear(restOf(*human.skeleton, "foot_l"), {0.0890, 0.0482, 0.0980}, 2e-4));

        // Blender 3.4.1 at frame 9.
        const Model run = sharedModel("models/pab_run.fbx");
        const pose::Rig running = posed(run.skeleton, *must(run.animation(0, *run.skeleton)), 0.3);
        QVERIFY(isNear(positionOf(running, "Head"), {0.0029, -1.676, 1.5362}, 1e-3));
        QVERIFY(isNear(positionOf(running, "LeftFoot"), {0.0129, -1.1149, 0.5939}, 1e-3));

        const Model fox = sharedModel("models/Fox.glb");
        QCOMPARE(fox.clipNames(), QStringList({"Survey", "Walk", "Run"}));
        for (const auto& [clip, seconds] : {std::pair(0, 3.42), {1, 0.71}, {2, 1.16}})
            VERIFY_NEAR(fox.clips[clip].duration(), seconds, 0.005);
        VERIFY_NEAR(sharedModel("models/pab_walk.fbx").clips.at(0).duration(), 1.33, 0.005);
        VERIFY_NEAR(sharedModel("models/pab_run.fbx").clips.at(0).duration(), 0.67, 0.005);
        QCOMPARE(sharedModel("models/cmu_131_01_walk.bvh").clips.at(0).times.size(), 994U);
    }
};

RIGSMITH_TEST(ImportExportTest)
#include "ImportExportTest.moc"
