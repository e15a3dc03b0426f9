#include "model/exchange/Import.h"
#include "model/exchange/LazyAnimation.h"
#include "model/exchange/ModelLoader.h"
#include "tests/support/ModelFiles.h"

#include <glm/gtc/matrix_transform.hpp>

using namespace rigsmith;
using namespace rigsmith::exchange;
using namespace rigsmith::test;

namespace {

const QByteArray quarterAboutZ = R"("rotation": [0, 0, 0.70710678, 0.70710678])";

glm::mat4 raised(float height)
{
    return glm::translate(glm::mat4(1), {0, height, 0});
}

/// Nodes 0, 1 and 2 are the joints of a skin, bound at heights of 1, 2 and 3 m. Node 3 may hold its mesh, a
/// triangle on the last joint, which `vertexSpace` takes to the scene.
QByteArray boundChain(const QByteArray& nodes, const glm::mat4& vertexSpace = glm::mat4(1))
{
    GltfText gltf;
    addTriangle(gltf);
    gltf.addAccessor(bytesOf<uint8_t>({2, 0, 0, 0}).repeated(3), 3, "VEC4", 5121);
    gltf.addAccessor(bytesOf<float>({1, 0, 0, 0}).repeated(3), 3, "VEC4");
    gltf.addAccessor(
        bytesOf<glm::mat4>({raised(-1) * vertexSpace, raised(-2) * vertexSpace, raised(-3) * vertexSpace}), 3,
        "MAT4");
    return gltf.with(R"("skins": [{"joints": [0, 1, 2], "inverseBindMatrices": 3}],
        "meshes": [{"primitives": [{"attributes": {"POSITION": 0, "JOINTS_0": 1, "WEIGHTS_0": 2}}]}],
        "nodes": [)" +
                     nodes + "]");
}

/// The nodes for boundChain, with more members for A and B.
QByteArray chainNodes(const QByteArray& a, const QByteArray& b)
{
    return R"({"name": "A", "translation": [0, 1, 0], "children": [1])" + (a.isEmpty() ? "" : ',' + a) +
           R"(}, {"name": "B", "translation": [0, 1, 0], "children": [2])" + (b.isEmpty() ? "" : ',' + b) +
           R"(}, {"name": "C", "translation": [0, 1, 0]}, {"mesh": 0, "skin": 0})";
}

QByteArray limb(int id, const QByteArray& name, const QByteArray& properties)
{
    return "Model: " + QByteArray::number(id) + ", \"Model::" + name +
           "\", \"LimbNode\" {\nProperties70: {\n" + properties + "\n}\n}\n";
}

/// A clip of 1 s that turns object 1 from 0 to 90 degrees about Z.
const QByteArray fbxTurn = R"(AnimationStack: 50, "AnimStack::take", "" {
    }
    AnimationLayer: 51, "AnimLayer::Base", "" {
    }
    AnimationCurveNode: 60, "AnimCurveNode::R", "" {
    }
    AnimationCurve: 70, "AnimCurve::", "" {
        KeyTime: *2 {
            a: 0,46186158000
        }
        KeyValueFloat: *2 {
            a: 0,90
        }
    })";
const QByteArray fbxTurnLinks = R"(C: "OO",51,50
    C: "OO",60,51
    C: "OP",60,1, "Lcl Rotation"
    C: "OP",70,60, "d|Z"
)";
const QByteArray fbxChainLinks = "C: \"OO\",1,0\nC: \"OO\",2,1\nC: \"OO\",3,2\n";

Vec3 positionInClip(const Model& model, double time, const QString& joint)
{
    pose::Rig rig(model.skeleton);
    model.clips.at(0).sample(time, rig.editLocal());
    rig.compose();
    return positionOf(rig, joint);
}

Vec3 vertexAtRest(const Model& model, size_t mesh, size_t vertex)
{
    return skinned(pose::Skin(model.meshes.at(mesh), *model.skeleton), pose::Rig(model.skeleton))
        .positions.at(vertex);
}

QStringList namesOf(const pose::Skeleton& skeleton)
{
    QStringList names;
    for (const pose::Joint& joint : jointsOf(skeleton))
        names.append(joint.name);
    return names;
}

QString notesOn(const Model& model, const ModelChoice& choice = {})
{
    return must(arrange(model, {.choice = choice})).notes.join(' ');
}

} // namespace

class ModelJointsTest : public QObject {
    Q_OBJECT

    ModelFolder m_folder;

    Model gltf(const QByteArray& members) const
    {
        return must(m_folder.load("a.gltf", GltfText().with(members)));
    }

private Q_SLOTS:
    void posedNodesGiveWayToTheBindPose()
    {
        for (const auto& [nodes, posedTip] : {std::pair(chainNodes(quarterAboutZ, {}), Vec3(-2, 0, 1)),
                                              {chainNodes({}, quarterAboutZ), Vec3(-1, 0, 2)}}) {
            const Model model = must(m_folder.load("a.gltf", boundChain(nodes)));
            QVERIFY(isNear(restOf(*model.skeleton, "C"), {0, 0, 3}));
            QVERIFY(isNear(vertexAtRest(model, 0, 1), unitX));
            VERIFY_CONTAINS(notesOn(model), "bind pose was taken");

            const Model posed = arrangedModel(model, {.choice = {.isNodePose = true}});
            QVERIFY(isNear(restOf(*posed.skeleton, "C"), posedTip));
            // The vertex is 1 m beside C and 3 m below it, which the pose turns by a quarter.
            QVERIFY(isNear(vertexAtRest(posed, 0, 1), posedTip + Vec3(3, 0, 1)));
            QVERIFY(!notesOn(model, {.isNodePose = true}).contains("bind pose"));
        }
    }

    /// The toolkit and mesh packers put a scale or an offset of the vertices into the inverse binds.
    void aSpaceOfTheVerticesIsNoPose()
    {
        const glm::mat4 packed = glm::scale(glm::translate(glm::mat4(1), {5, 0, 0}), glm::vec3(4));
        for (const glm::mat4& space : {packed, raised(7)}) {
            const Model model = must(m_folder.load("a.gltf", boundChain(chainNodes({}, {}), space)));
            QVERIFY(model.nodePose.empty());
            QVERIFY(isNear(restOf(*model.skeleton, "C"), {0, 0, 3}));
        }
        const Model bent = must(m_folder.load("a.gltf", boundChain(chainNodes({}, quarterAboutZ), packed)));
        QVERIFY(isNear(restOf(*bent.skeleton, "C"), {0, 0, 3}));
        QVERIFY(isNear(vertexAtRest(bent, 0, 1), {9, 0, 0}));
    }

    void aTurnedArmatureIsNoPose()
    {
        const QByteArray armature = R"(, {"name": "Armature", "children": [0], )" + quarterAboutZ + '}';
        const Model model =
            must(m_folder.load("a.gltf", boundChain(chainNodes({}, quarterAboutZ) + armature)));
        QVERIFY(isNear(restOf(*model.skeleton, "C"), {-3, 0, 0}));
    }

    void aJointOfZeroScaleKeepsItsRotation()
    {
        GltfText text;
        text.addFloats({0, 1}, "SCALAR");
        text.addFloats({0, 0, 0, 1, 1, 1}, "VEC3");
        const Model model = must(m_folder.load(
            "a.gltf", text.with(R"("skins": [{"joints": [0, 1]}],
            "animations": [{"channels": [{"sampler": 0, "target": {"node": 0, "path": "scale"}}], "samplers": [{"input": 0, "output": 1}]}],
            "nodes": [{"name": "A", "scale": [0, 0, 0], "children": [1], )" +
                                quarterAboutZ + R"(}, {"name": "B", "translation": [1, 0, 0]}])")));
        QVERIFY(isNear(model.skeleton->restGlobal()[1].rotation * unitX, unitZ));
        QVERIFY(isNear(positionInClip(model, 0.5, "B"), {0, 0, 0.5}));
        VERIFY_CONTAINS(model.clipNotes.join(' '), "sizes");
    }

    /// FBX turns by the rotation, and then by the inverse of the PostRotation.
    void aPostRotationIsTheSameInTheClip()
    {
        const QByteArray joints =
            limb(1, "A", R"(P: "PostRotation", "Vector3D", "Vector", "",0,0,90)") +
            limb(2, "B", R"(P: "Lcl Translation", "Lcl Translation", "", "A",100,0,0)") + limb(3, "C", {});
        const Model model =
            must(m_folder.load("a.fbx", fbxWith(joints + fbxTurn, fbxChainLinks + fbxTurnLinks)));
        QVERIFY(isNear(restOf(*model.skeleton, "B"), -unitZ));
        QVERIFY(isNear(positionInClip(model, 0, "B"), -unitZ));
        QVERIFY(isNear(positionInClip(model, 1, "B"), unitX));
    }

    void aCompensatedScaleMovesChildrenAndNotGrandchildren()
    {
        const QByteArray doubled = "P: \"Lcl Scaling\", \"Lcl Scaling\", \"\", \"A\",2,2,2\n";
        const QByteArray pivoted = "P: \"RotationPivot\", \"Vector3D\", \"Vector\", \"\",0,0,5\n";
        const QByteArray above = "P: \"Lcl Translation\", \"Lcl Translation\", \"\", \"A\",0,50,0\n";
        for (const auto& [inheritType, height] : {std::pair("1", 2.0), {"2", 1.5}}) {
            for (const QByteArray& root : {doubled, QByteArray(doubled + pivoted)}) {
                const QByteArray child = above + R"(P: "InheritType", "enum", "", "",)" + inheritType;
                const Model model = must(m_folder.load(
                    "a.fbx", fbxWith(limb(1, "A", root) + limb(2, "B", child) + limb(3, "C", child) + fbxTurn,
                                     fbxChainLinks + fbxTurnLinks)));
                QVERIFY(isNear(restOf(*model.skeleton, "C"), {0, 0, height}));
                QVERIFY(isNear(positionInClip(model, 1, "C"), {-height, 0, 0}));
            }
        }
    }

    void anArmatureIsChosenWithItsMeshesAndClips()
    {
        GltfText text;
        addTriangle(text);
        text.addFloats({0}, "SCALAR");
        text.addFloats({0, 3, 0}, "VEC3");
        const Model model = must(m_folder.load("a.gltf", text.with(R"("nodes": [
            {"name": "Hips", "children": [1]}, {"name": "Head", "children": [5]},
            {"name": "Twin", "children": [3]}, {"name": "Hips", "translation": [1, 0, 0], "children": [4]},
            {"name": "Head", "children": [6]}, {"name": "Hat", "mesh": 0}, {"name": "Cap", "mesh": 0}],
            "meshes": [{"primitives": [{"attributes": {"POSITION": 0}}]}], "skins": [{"joints": [0, 1]}, {"joints": [3, 4]}],
            "animations": [{"channels": [{"sampler": 0, "target": {"node": 4, "path": "translation"}}], "samplers": [{"input": 1, "output": 2}]}])")));
        QCOMPARE(namesOf(*model.skeleton), QStringList({"Hips", "Head", "Hips.001", "Head.001"}));
        VERIFY_CONTAINS(notesOn(model), "one can be chosen: Hips, Twin.");
        VERIFY_CONTAINS(notesOn(model), "by name: Hips.001, Head.001.");

        const Model twin = arrangedModel(model, {.choice = {"Twin"}});
        QCOMPARE(namesOf(*twin.skeleton), QStringList({"Hips", "Head"}));
        QCOMPARE(twin.meshNames(), QStringList("Cap"));
        QVERIFY(isNear(vertexAtRest(twin, 0, 1), {2, 0, 0}));
        QVERIFY(isNear(positionInClip(twin, 0, "Head"), {1, 0, 3}));
        QVERIFY(!notesOn(model, {"Twin"}).contains("suffix"));
        VERIFY_CONTAINS(errorOf(arrange(model, {.choice = {"Other"}})), "It holds: Hips, Twin.");
    }

    void aSuffixIsUnlikeEveryOtherName()
    {
        const Model model =
            gltf(R"("nodes": [{"name": "End", "children": [1, 2]}, {"name": "End"}, {"name": "End.001"}])");
        QCOMPARE(namesOf(*must(arrange(model, {})).skeleton), QStringList({"End", "End.002", "End.001"}));
        QCOMPARE(model.armatures.size(), 1U);
    }

    void aSpaceAtTheEndOfANameCountsInItsHash()
    {
        Arrangement arranged = must(arrange(gltf(R"("nodes": [{"name": "Hair "}])"), {}));
        VERIFY_CONTAINS(arranged.notes.join(' '), "\"Hair \"");
        // Python's zlib.crc32(b"Hair ").
        QCOMPARE((*makeSkeletonFile(*arranged.skeleton, Dialect::Schema, arranged.notes).bones())[0].hash,
                 NameHash(1281015776));
    }

    void aNameInAnotherEncodingIsTold()
    {
        const Model model = must(m_folder.load("a.fbx", fbxWith(limb(1, "T\xEAte", {}), "C: \"OO\",1,0")));
        VERIFY_CONTAINS(model.notes.join(' '), "not in UTF-8");
    }

    void otherFormatsGiveNoFalseBones()
    {
        const Model model =
            must(m_folder.load("a.obj", "o Empty\ng Cloth\nv 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\ng Nothing\n"));
        QCOMPARE(model.meshes.size(), 1U);
        VERIFY_CONTAINS(errorOf(arrange(model, {})), "no joints");
        VERIFY_CONTAINS(model.notes.join(' '), "fully supported");
    }

    void aSkeletonIsReadWithoutItsMeshes()
    {
        const QString path = m_folder.put("a.gltf", boundChain(chainNodes({}, quarterAboutZ)));
        const Model model = must(loadModel(path, Reading::SkeletonOnly));
        QVERIFY(model.meshes.empty());
        QVERIFY(isNear(restOf(*model.skeleton, "C"), {0, 0, 3}));
    }

    void aClipIsMadeOnlyWhenWantedAndOnce()
    {
        Model model = gltf(twoJoints);
        int made = 0;
        model.clips.add("Lazy", 2, [&, skeleton = model.skeleton] {
            ++made;
            pose::Clip clip{"Lazy", skeleton};
            clip.addKeyframe(0);
            clip.addKeyframe(2)[1].position *= 3;
            return clip;
        });
        const Model arranged = arrangedModel(model, {.unit = 2});
        QCOMPARE(arranged.clipNames(), QStringList("Lazy"));
        const auto animation = lazyAnimation(std::make_shared<Model>(arranged), 0, *arranged.skeleton);
        QCOMPARE(animation->duration(), 2.0);
        QCOMPARE(made, 0);
        QVERIFY(isNear(positionOf(posed(arranged.skeleton, *animation, 1), "Tip"), {0, 0, 4}));
        QVERIFY(isNear(positionInClip(arranged, 0, "Tip"), {0, 0, 2}));
        QCOMPARE(Model(arranged).clips.at(0).times.size(), 2U);
        QCOMPARE(made, 1);
    }
};

RIGSMITH_TEST(ModelJointsTest)
#include "ModelJointsTest.moc"
