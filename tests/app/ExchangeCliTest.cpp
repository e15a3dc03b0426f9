#include "model/exchange/ModelLoader.h"
#include "tests/app/Programs.h"
#include "tests/support/ModelFiles.h"

using namespace rigsmith;
using namespace rigsmith::test;

class ExchangeCliTest : public QObject {
    Q_OBJECT

    const Sandbox m_box;

    exchange::Model exported(const QString& arguments) const
    {
        const Run run = m_box.cli("export " + arguments + " -o out.glb");
        if (run.exitCode != 0)
            throw std::runtime_error(run.err.toStdString());
        return must(exchange::loadModel(m_box.path("out.glb")));
    }

private Q_SLOTS:
    void initTestCase()
    {
        exchange::ModelLoader::setChildProgram(programPath("rigsmith-cli"));
        m_box.put("rig.gltf", GltfText().with(twoJoints));
        anvil::SkeletonBuilder base = smallRig();
        base.skeleton().set(anvil::key::rootPosition, anvil::Numbers{0, 0, 1});
        m_box.put("base.xml", base.build(Dialect::Standard).toBytes());
    }

    void importTakesItsOptions()
    {
        QCOMPARE(m_box.cli("import rig.gltf --up z --scale 3 --facing minus-y --dialect standard -o new.xml")
                     .exitCode,
                 0);
        QCOMPARE(m_box.skeleton("new.xml").dialect(), Dialect::Standard);
        QVERIFY(isNear(boneOf(m_box.skeleton("new.xml"), "Tip").world.position, {-3, 0, 0}));
        QCOMPARE(m_box.cli("import rig.gltf --into base.xml -o more.xml").exitCode, 0);
        QCOMPARE(outlineOf(m_box.skeleton("more.xml")), "Root(A(B) C Base(Tip))");
    }

    void importChoosesAnArmatureAndAPose()
    {
        GltfText gltf;
        glm::mat4 lowered(1);
        lowered[3].y = -1;
        gltf.addAccessor(bytesOf<glm::mat4>({glm::mat4(1), lowered}), 2, "MAT4");
        m_box.put("two.gltf",
                  gltf.with(R"("skins": [{"joints": [0, 1]}, {"joints": [2, 3], "inverseBindMatrices": 0}],
            "nodes": [{"name": "A", "children": [1]}, {"name": "Tip"}, {"name": "B", "rotation": [0, 0, 1, 0], "children": [3]},
                      {"name": "Tip", "translation": [0, 1, 0]}])"));
        VERIFY_CONTAINS(m_box.cli("import two.gltf -o both.xml").err, "one can be chosen: A, B.");
        QCOMPARE(outlineOf(m_box.skeleton("both.xml")), "Reference(A(Tip) B(Tip.001))");
        QVERIFY(isNear(boneOf(m_box.skeleton("both.xml"), "Tip.001").world.position, unitZ));
        QCOMPARE(m_box.cli("import two.gltf --armature B --pose nodes -o one.xml").exitCode, 0);
        QCOMPARE(outlineOf(m_box.skeleton("one.xml")), "B(Tip)");
        QVERIFY(isNear(boneOf(m_box.skeleton("one.xml"), "Tip").world.position, -unitZ));
    }

    void exportForTheToolkitNumbersTheMaterials()
    {
        GltfText gltf;
        addTriangle(gltf);
        m_box.put("hat.gltf",
                  gltf.with(R"("nodes": [{"name": "Hat", "mesh": 0}], "materials": [{"name": "Felt"}],
            "meshes": [{"primitives": [{"attributes": {"POSITION": 0}, "material": 0}]}])"));
        const QString command = "base.xml --mesh hat.gltf --for toolkit ";
        QCOMPARE(exported(command + "--material-id Felt=42").materialNames(), QStringList{"42"});
        for (const auto& [more, cause] : {std::pair("--material-id Silk=42", "There are: Felt"),
                                          {"--material-id Felt=x", "in decimal"},
                                          {"--motion run", "no clips"}}) {
            const Run run = m_box.cli("export " + command + more + " -o none.glb");
            QCOMPARE(run.exitCode, 2);
            VERIFY_CONTAINS(run.err, cause);
        }
        QVERIFY(m_box.bytes("none.glb").isEmpty());
    }

    void exportTakesAllClipsAndLeavesOutWhatIsHidden()
    {
        GltfText gltf;
        addTriangle(gltf);
        gltf.addFloats({0, 0.5F}, "SCALAR");
        gltf.addFloats({0, 2}, "SCALAR");
        gltf.addFloats({0, 1, 0, 0, 2, 0}, "VEC3");
        const QByteArray channels =
            R"("channels": [{"sampler": 0, "target": {"node": 1, "path": "translation"}}])";
        m_box.put(
            "full.gltf",
            gltf.with(
                R"("skins": [{"joints": [0, 1]}], "meshes": [{"primitives": [{"attributes": {"POSITION": 0}}]}],
            "nodes": [{"name": "Base", "children": [1, 2, 3]}, {"name": "Tip", "translation": [0, 1, 0]}, {"name": "Hat", "mesh": 0}, {"name": "Cap", "mesh": 0}],
            "animations": [{"name": "Quick", "samplers": [{"input": 1, "output": 3}], )" +
                channels + R"(}, {"name": "Slow", "samplers": [{"input": 2, "output": 3}], )" + channels +
                "}]"));
        QCOMPARE(m_box.cli("import full.gltf -o full.xml").exitCode, 0);
        const exchange::Model model =
            exported("full.xml --mesh full.gltf --hide Hat --clip full.gltf --all-clips");
        QCOMPARE(model.meshNames(), QStringList("Cap"));
        QCOMPARE(model.clipNames(), QStringList({"Quick", "Slow"}));
        VERIFY_NEAR(model.clips[0].duration(), 0.5, 1e-5);
        VERIFY_NEAR(model.clips[1].duration(), 2, 1e-5);
        VERIFY_CONTAINS(m_box.cli("export full.xml --clip full.gltf -o out.glb").err,
                        "These clips are left out: Slow.");
        VERIFY_CONTAINS(m_box.cli("export full.xml --mesh full.gltf --hide Wig -o no").err,
                        "There are: Hat, Cap.");
    }

    void importReadsArma()
    {
        m_box.put("model.cfg",
                  R"(class CfgSkeletons { class S { skeletonBones[] = {"a", "", "b", "a"}; }; };)");
        m_box.put("p.p3d", p3dWith({{"A", {1, 2, 3}}}));
        VERIFY_CONTAINS(
            m_box.cli("import model.cfg --pivots p.p3d --skeleton s --unplaced skip -o arma.xml").err,
            "skipped: b.");
        QVERIFY(isNear(boneOf(m_box.skeleton("arma.xml"), "a").world.position, {1, 3, 2}));
    }

    void refusalsWriteNothing()
    {
        for (const auto& [command, cause] :
             {std::pair("import gone.glb -o no", "gone.glb: There is no such file"),
              {"import rig.gltf --scale big -o no", "--scale"},
              {"import rig.gltf -o ./rig.gltf", "is an input"},
              {"export base.xml -o base.xml", "is an input"},
              {"export base.xml --all-clips -o no", "needs --clip"},
              {"export base.xml --bake -1 -o no", "more than 0"},
              {"export base.xml --mesh rig.gltf -o no", "no mesh"},
              {"export base.xml --clip rig.gltf -o no", "no animation"}}) {
            const Run run = m_box.cli(command);
            QCOMPARE(run.exitCode, 2);
            VERIFY_CONTAINS(run.err, cause);
            QVERIFY(m_box.bytes("no").isEmpty());
        }
    }

    void exportKeepsTheFilesTransformsAndMergesAddOns()
    {
        const Document base = m_box.skeleton("base.xml");
        anvil::SkeletonBuilder addOn(ObjectId{5000}, anvil::FieldSet::BeforeUnity);
        addOn.addBone("Tail", addOn.addBone("B", -1, {}), {unitX});
        m_box.put("tail.xml", addOn.build(Dialect::Schema).toBytes());
        const auto skeleton = exported("tail.xml --base base.xml").skeleton;
        QCOMPARE(skeleton->size(), 5);
        for (const anvil::Bone& bone : *base.bones())
            QVERIFY(isNear(skeleton->restGlobal()[skeleton->find(bone.hash)], bone.world));
        QVERIFY(isNear(restOf(*skeleton, "Tail"), boneOf(base, "B").world * unitX));
    }

    void thePreviewIsBaked()
    {
        const exchange::Model model = exported("base.xml --motion glide --speed 2 --bake 1.5");
        VERIFY_NEAR(model.clips.at(0).duration(), 1.5, 1e-5);
        const pose::Rig rig = posed(model.skeleton, *must(model.animation(0, *model.skeleton)), 1);
        QVERIFY(isNear(positionOf(rig, "B"), restOf(*model.skeleton, "B") + 2.0 * unitX));

        m_box.put("glide.glb", m_box.bytes("out.glb"));
        const exchange::Model again = exported("base.xml --clip glide.glb");
        QVERIFY(isNear(positionOf(posed(again.skeleton, *must(again.animation(0, *again.skeleton)), 1), "B"),
                       positionOf(rig, "B")));
    }
};

RIGSMITH_TEST(ExchangeCliTest)
#include "ExchangeCliTest.moc"
