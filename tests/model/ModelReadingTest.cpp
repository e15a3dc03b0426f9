#include "model/core/Encoding.h"
#include "model/core/Translations.h"
#include "model/exchange/ModelLoader.h"
#include "model/exchange/ModelStream.h"
#include "tests/support/ModelFiles.h"

#include <QScopeGuard>
#include <QSignalSpy>

using namespace rigsmith;
using namespace rigsmith::exchange;
using namespace rigsmith::test;

namespace {

/// A triangle on two joints, with no inverse bind matrices. Its weights are accessor 2.
QByteArray triangleWith(const QByteArray& weights, int componentType)
{
    GltfText gltf;
    addTriangle(gltf);
    gltf.addAccessor(bytesOf<uint8_t>({0, 1, 0, 0}).repeated(3), 3, "VEC4", 5121);
    gltf.addAccessor(weights.repeated(3), 3, "VEC4", componentType, componentType != 5126);
    return gltf.with(
        R"("nodes": [{"name": "Base", "children": [1]}, {"name": "Tip", "translation": [0, 1, 0]}, {"mesh": 0, "skin": 0}],
        "skins": [{"joints": [0, 1]}],
        "meshes": [{"primitives": [{"attributes": {"POSITION": 0, "JOINTS_0": 1, "WEIGHTS_0": 2}}]}])");
}

QByteArray slideWith(const QByteArray& interpolation, const std::vector<float>& values)
{
    GltfText gltf;
    gltf.addFloats({0, 2}, "SCALAR");
    gltf.addFloats(values, "VEC3");
    return gltf.with(
        twoJoints +
        R"(, "animations": [{"channels": [{"sampler": 0, "target": {"node": 1, "path": "translation"}}],
        "samplers": [{"input": 0, "output": 1, "interpolation": ")" +
        interpolation + "\"}]}]");
}

/// In centimetres with Y up. Hips is turned by a pre-rotation, under an empty object.
const QByteArray fbx = fbxWith(R"(
    NodeAttribute: 9, "NodeAttribute::", "Null" {
        TypeFlags: "Null"
    }
    Model: 1, "Model::Armature", "Null" {
        Version: 232
    }
    Model: 2, "Model::Hips", "LimbNode" {
        Properties70: {
            P: "PreRotation", "Vector3D", "Vector", "",0,0,90
            P: "Lcl Translation", "Lcl Translation", "", "A",0,100,0
        }
    }
    Model: 3, "Model::Spine", "LimbNode" {
        Properties70: {
            P: "Lcl Translation", "Lcl Translation", "", "A",20,0,0
        }
    })",
                               R"(
    C: "OO",9,1
    C: "OO",1,0
    C: "OO",2,1
    C: "OO",3,2)");

const QByteArray bvh = R"(HIERARCHY
ROOT Hips
{
OFFSET 0 0 0
CHANNELS 6 Xposition Yposition Zposition Zrotation Xrotation Yrotation
JOINT Head
{
OFFSET 0 160 0
CHANNELS 3 Zrotation Xrotation Yrotation
End Site
{
OFFSET 0 10 0
}
}
}
MOTION
Frames: 2
Frame Time: 0.5
0 0 0 0 0 0 0 0 0
0 0 100 90 0 0 0 0 0
)";

} // namespace

class ModelReadingTest : public QObject {
    Q_OBJECT

    ModelFolder m_folder;

private Q_SLOTS:
    void weightsOfEveryTypeAndNoInverseBinds()
    {
        for (const QByteArray& file : {triangleWith(bytesOf<float>({0.1F, 0.4F, 0, 0}), 5126),
                                       triangleWith(bytesOf<uint8_t>({51, 204, 0, 0}), 5121),
                                       triangleWith(bytesOf<uint16_t>({13107, 52428, 0, 0}), 5123)}) {
            const Model model = must(m_folder.load("skin.gltf", file));
            const pose::Skin skin(model.meshes.at(0), *model.skeleton);
            VERIFY_NEAR(skin.weightsOf(1).at(2), 0.8, 1e-6);
            // With identities for inverse binds, Tip's share of a vertex moves by Tip's own position.
            const Skinned result = skinned(skin, pose::Rig(model.skeleton));
            QVERIFY(isNear(result.positions[1], {1, 0, 0.8}));
            QVERIFY(isNear(result.normals[1], -unitY, 1e-3));
        }
    }

    /// Z is up, bones are named in decimal, and the inverse bind matrix restores the mesh's scale.
    void aToolkitMeshSitsOnItsAnvilBone()
    {
        GltfText gltf;
        gltf.addFloats({0, 0, 0, 1, 0, 0, 0, 0, 1}, "VEC3");
        gltf.addAccessor(QByteArray(12, '\0'), 3, "VEC4", 5121);
        gltf.addAccessor(bytesOf<float>({1, 0, 0, 0}).repeated(3), 3, "VEC4");
        gltf.addAccessor(bytesOf<glm::mat4>({glm::mat4(glm::mat3(2))}), 1, "MAT4");
        const Document document = smallRig().build(Dialect::Schema);
        const anvil::Bone bone = boneOf(document, "B");
        const Model model = must(
            m_folder.load("toolkit.gltf", gltf.with(R"("skins": [{"joints": [0], "inverseBindMatrices": 3}],
            "meshes": [{"primitives": [{"attributes": {"POSITION": 0, "JOINTS_0": 1, "WEIGHTS_0": 2}}]}],
            "nodes": [{"name": ")" + QByteArray::number(uint32_t(bone.hash)) +
                                                    R"("}, {"mesh": 0, "skin": 0}])")));
        const pose::Rig rig(skeletonOf(document));
        const Skinned result = skinned(pose::Skin(model.meshes.at(0), rig.skeleton()), rig);
        QVERIFY(isNear(result.positions[1], bone.world * Vec3(2, 0, 0)));
        QVERIFY(isNear(result.positions[2], bone.world * Vec3(0, 0, 2)));
    }

    void stepsAndSplinesKeepTheirShape()
    {
        const auto xAt = [&](const QByteArray& file, double time) {
            const Model model = must(m_folder.load("clip.gltf", file));
            std::vector<Transform> local(2);
            model.clips.at(0).sample(time, local);
            return local[1].position.x;
        };
        VERIFY_NEAR(xAt(slideWith("LINEAR", {0, 0, 0, 4, 0, 0}), 0.5), 1, 1e-5);
        VERIFY_NEAR(xAt(slideWith("STEP", {0, 0, 0, 4, 0, 0}), 1.9), 0, 1e-5);
        // x = t^3 has the slopes 0 and 12 at its ends.
        VERIFY_NEAR(
            xAt(slideWith("CUBICSPLINE", {0, 0, 0, 0, 0, 0, 0, 0, 0, 12, 0, 0, 8, 0, 0, 0, 0, 0}), 1.5),
            3.375, 1e-3);
    }

    void scaleIsBakedAndJointsWithoutNamesOrWeightsArrive()
    {
        const Model model = must(m_folder.load("rig.gltf", GltfText().with(R"("nodes": [
            {"name": "Armature", "scale": [0.01, 0.01, 0.01], "children": [1]}, {"translation": [0, 100, 0], "children": [2]},
            {"name": "Socket", "translation": [0, 0, 50]}], "skins": [{"joints": [1]}])")));
        QCOMPARE(model.skeleton->size(), 2);
        QVERIFY(isNear(restOf(*model.skeleton, "Joint_0"), unitZ));
        QVERIFY(isNear(restOf(*model.skeleton, "Socket"), {0, -0.5, 1}));
        VERIFY_CONTAINS(model.notes.join(' '), "scale was baked");
    }

    void aVrmBringsItsHumanoidTable()
    {
        // The nodes' order is not the joints', and no skin lists them.
        const QByteArray nodes =
            R"("nodes": [{"name": "C"}, {"name": "B", "children": [0]}, {"name": "A", "children": [1]}],)";
        const QByteArray version0 =
            R"("extensions": {"VRM": {"humanoid": {"humanBones": [{"bone": "hips", "node": 2},
            {"bone": "leftThumbProximal", "node": 1}, {"bone": "leftThumbIntermediate", "node": 0},
            {"bone": "jaw", "node": -1}]}}})";
        const QByteArray version1 =
            R"("extensions": {"VRMC_vrm": {"humanoid": {"humanBones": {"hips": {"node": 2},
            "leftThumbMetacarpal": {"node": 1}, "leftThumbProximal": {"node": 0}, "jaw": {"node": 3}}}}})";
        const QMap<QString, int> expected{{"hips", 0}, {"leftThumbMetacarpal", 1}, {"leftThumbProximal", 2}};
        for (const QByteArray& table : {version0, version1})
            QCOMPARE(must(m_folder.load("a.vrm", GltfText().with(nodes + table))).humanoid, expected);
    }

    void aRealVrmLoads()
    {
        REQUIRE_SHARED();
        const Model model = sharedModel("characters/Godette_vrm_v4.vrm");
        QVERIFY(!model.meshes.empty());
        const auto heightOf = [&](const char* bone) {
            return model.skeleton->restGlobal()[model.humanoid.value(bone)].position.z;
        };
        QVERIFY(heightOf("head") > heightOf("hips") && heightOf("hips") > heightOf("leftFoot"));
    }

    void aHashInTheExtrasIsTheJoints()
    {
        const Model model = must(m_folder.load("a.gltf", GltfText().with(R"("nodes": [
            {"name": "A", "extras": {"Name": 4000000000}, "children": [1, 2, 3]}, {"name": "B", "extras": {"Name": "77"}},
            {"name": "C", "extras": {"Name": "x0000ABCD"}}, {"name": "D", "extras": {"Name": "Something"}}])")));
        QCOMPARE(model.skeleton->name(0), "A");
        QCOMPARE(model.skeleton->hash(0), NameHash(4000000000));
        QCOMPARE(model.skeleton->hash(1), NameHash(77));
        QCOMPARE(model.skeleton->hash(2), NameHash(0xABCD));
        QCOMPARE(model.skeleton->hash(3), anvil::hashOf(QString("D")));
    }

    void fbxHelpersAreDropped()
    {
        const Model model = must(m_folder.load("rig.fbx", fbx));
        QCOMPARE(model.skeleton->size(), 2);
        QVERIFY(isNear(restOf(*model.skeleton, "Spine"), {0, 0, 1.2}));
    }

    void aTextFbxMayHaveBeenSavedByAnEditor()
    {
        for (const Charset charset : {Charset::Utf8, Charset::Utf16LittleEndian}) {
            const Model model = must(m_folder.load("rig.fbx", encode(fbx.toStdString(), {charset, true})));
            QVERIFY(isNear(restOf(*model.skeleton, "Spine"), {0, 0, 1.2}));
        }
    }

    void bvhHasNoEndSitesAndNoMesh()
    {
        const Model model = must(m_folder.load("walk.bvh", bvh));
        QCOMPARE(model.skeleton->size(), 2);
        QVERIFY(model.meshes.empty());
        const auto animation = must(model.animation(0, *model.skeleton));
        VERIFY_NEAR(animation->duration(), 0.5, 1e-6);
        QVERIFY(isNear(positionOf(posed(model.skeleton, *animation, 0.5 - 1e-9), "Head"), {-1.6, -1, 0}));
    }

    void badFilesAreRefusedWithTheCause()
    {
        const auto error = [&](const char* name, const QByteArray& bytes) {
            return errorOf(m_folder.load(name, bytes));
        };
        VERIFY_CONTAINS(error("a.glb", ""), "empty");
        VERIFY_CONTAINS(error("a.gltf", "{\"asset\":"), "not a valid glTF");
        VERIFY_CONTAINS(error("a.fbx", fbx.left(200)), "cannot be read as a model");
        VERIFY_CONTAINS(
            error("a.gltf", GltfText().with(R"("nodes": [{"children": [1]}, {"children": [0]}])")),
            "own ancestor");
        VERIFY_CONTAINS(error("a.gltf", triangleWith(bytesOf<float>({1, 0}), 5126)), "Accessor 2");
        VERIFY_CONTAINS(error("a.gltf", slideWith("LINEAR", {0, 0, 0})), "do not fit");
        VERIFY_CONTAINS(error("a.gltf", R"({"asset": {"version": "1.0"}, "nodes": {"a": {}}})"),
                        "This is glTF 1.0");
        VERIFY_CONTAINS(error("a.glb", "glTF" + bytesOf<uint32_t>({1, 22, 2, 0}) + "{}"), "This is glTF 1.0");
        VERIFY_CONTAINS(error("a.glb", "glTF" + bytesOf<uint32_t>({2, 999, 500, 0}) + "{}"), "cut short");
        QCOMPARE(m_folder.load("a.gltf", "{\n\n\"asset\" 1}").error().line, 3);
        for (const char* name : {"a.txt", "a.blend"})
            VERIFY_CONTAINS(error(name, "Nothing that is a model"), "not supported");
        // Assimp's own words name its classes and its files in memory.
        for (const char* name : {"a.fbx", "a.dae", "a.x", "a.3ds"})
            QVERIFY(error(name, "Nothing that is a model")
                        .startsWith("The file cannot be read as a model: it is damaged"));
        VERIFY_CONTAINS(error("a.rtm", "BMTR...."), "binarised (BMTR)");
    }

    void aChildThatFailsIsAnError()
    {
        const QString path = m_folder.put("walk.bvh", bvh);
        ModelLoader::setChildProgram(path + ".missing");
        VERIFY_CONTAINS(errorOf(loadModel(path)), "cannot be started");
        // This program knows no such command, and aborts.
        ModelLoader::setChildProgram(QCoreApplication::applicationFilePath());
        VERIFY_CONTAINS(errorOf(loadModel(path)), "crashed");
#ifdef Q_OS_UNIX
        // As the system's loader ends a program.
        const QString lacking = m_folder.put("lacking", "#!/bin/sh\nexit 127\n");
        QVERIFY(QFile::setPermissions(lacking, QFile::ReadOwner | QFile::ExeOwner));
        ModelLoader::setChildProgram(lacking);
        VERIFY_CONTAINS(errorOf(loadModel(path)), "lacks a library");
#endif
        ModelLoader::setChildProgram(programPath("rigsmith-cli"));

        const QByteArray packed = packModel({must(loadModel(path))});
        for (qsizetype size = 0; size < packed.size(); size += 7)
            VERIFY_CONTAINS(errorOf(unpackModel(packed.left(size))), "damaged");
    }

    void loadingReportsProgressAndCanBeCancelled()
    {
        const QString path = m_folder.put("walk.bvh", bvh);
        ModelLoader loader(path);
        const QSignalSpy progress(&loader, &ModelLoader::progressed);
        QVERIFY(QSignalSpy(&loader, &ModelLoader::finished).wait(30'000));
        QVERIFY(*loader.result() && !progress.isEmpty());

        ModelLoader cancelled(path);
        QSignalSpy finished(&cancelled, &ModelLoader::finished);
        cancelled.cancel();
        QVERIFY(finished.wait() && cancelled.wasCancelled());
        VERIFY_CONTAINS(errorOf(*cancelled.result()), "cancelled");
    }

    void theChildSpeaksTheWindowsLanguage()
    {
        const QString path = m_folder.put("cut.bvh", "HIERARCHY\nROOT Hips\n{\nOFFSET 0 0");
        const QScopeGuard backToEnglish([] { installTranslations(); });
        installTranslations("fr");
        VERIFY_CONTAINS(errorOf(loadModel(path)), "un nombre");
    }
};

RIGSMITH_TEST(ModelReadingTest)
#include "ModelReadingTest.moc"
