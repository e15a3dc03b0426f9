#include "model/exchange/ToolkitGlb.h"

#include "model/anvil/Loading.h"
#include "model/pose/SkeletonDraft.h"
#include "tests/support/ModelFiles.h"

#include <QJsonDocument>
#include <QtEndian>

using namespace rigsmith;
using namespace rigsmith::exchange;
using namespace rigsmith::test;

namespace {

/// A GLB read without the project's reader.
struct RawGlb {
    explicit RawGlb(const QByteArray& bytes)
    {
        const auto length = qFromLittleEndian<uint32_t>(bytes.constData() + 12);
        json = QJsonDocument::fromJson(bytes.mid(20, length));
        buffer = bytes.mid(28 + qsizetype(length));
    }

    QJsonValue primitive(int number = 0) const { return json["meshes"][0]["primitives"][number]; }

    template <class Item>
    Item first(const char* attribute) const
    {
        const QJsonValue accessor = json["accessors"][primitive()["attributes"][attribute].toInt(-1)];
        const int offset = json["bufferViews"][accessor["bufferView"].toInt(-1)]["byteOffset"].toInt();
        Item item;
        std::memcpy(static_cast<void*>(&item), buffer.constData() + offset, sizeof(item));
        return item;
    }

    QStringList namesOf(const char* list) const
    {
        QStringList names;
        for (const QJsonValue item : json[list].toArray())
            names.append(item["name"].toString());
        return names;
    }

    QJsonDocument json;
    QByteArray buffer;
};

/// Root > Hips > Tail and Root > Spare, and then `extra` more children of Hips.
ExportScene bones(int extra = 0)
{
    pose::SkeletonDraft draft;
    draft.add("Root", {{0, 0, 1}});
    draft.add("Spare", {{0, 0, 2}}, 0);
    const int hips = draft.add("Hips", {{0, 0, 1}, glm::angleAxis(1.0, unitY)}, 0);
    draft.add("Tail", {{-0.25, 0, 1}}, hips);
    for (int i = 0; i < extra; ++i)
        draft.add(QString("Extra%1").arg(i), {{0, 0.001 * i, 1}}, hips);
    return {draft.build()};
}

/// A triangle in front of the character that faces forward. U grows to its left, and V downwards.
std::shared_ptr<pose::Mesh> addPanel(ExportScene& scene, const QString& material,
                                     const QString& bone = "Tail")
{
    auto mesh = std::make_shared<pose::Mesh>(pose::Mesh{"Panel", scene.skeleton});
    mesh->positions = {{0.5, 0.25, 1}, {0.5, 0.75, 1}, {0.5, 0.25, 1.5}};
    mesh->normals.assign(3, {1, 0, 0});
    mesh->uvSets = {{{0, 1}, {1, 1}, {0, 0}}};
    mesh->indices = {0, 1, 2};
    mesh->bindAtRest();
    mesh->influences.assign(3, {{uint16_t(scene.skeleton->find(bone))}, {1}});
    mesh->material = std::make_shared<pose::Material>(pose::Material{.name = material});
    scene.meshes.push_back(mesh);
    return mesh;
}

} // namespace

class ToolkitGlbTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void hasTheGamesAxesAndOnlyTheUsedBones()
    {
        ExportScene scene = bones();
        addPanel(scene, "Cloth");
        const RawGlb glb(must(exportToolkitGlb(scene, {})).bytes);
        QCOMPARE(glb.namesOf("nodes"), QStringList({"Root", "Hips", "Tail", "Armature", "Mesh"}));
        // Forward is -Y and left is +X.
        QVERIFY(isNear(Vec3(glb.first<glm::vec3>("POSITION")), {0.25, -0.5, 1}));
        QVERIFY(isNear(Vec3(glb.first<glm::vec3>("NORMAL")), -unitY));
        QVERIFY(isNear(Vec3(glb.first<glm::vec4>("TANGENT")), unitX));
        QCOMPARE(glb.first<glm::vec4>("TANGENT").w, 1.0F); // -Y crossed with +X is up the picture.
        QCOMPARE(glb.first<glm::vec4>("COLOR_0"), glm::vec4(1));
        QCOMPARE(glb.first<uint16_t>("JOINTS_0"), 2);
    }

    void eachMaterialIsOnePrimitiveNamedByItsId()
    {
        ExportScene scene = bones();
        for (const char* material : {"Cloth", "Lace", "Cloth", "777"})
            addPanel(scene, material);
        const Glb written = must(exportToolkitGlb(scene, {.materialIds = {{"Cloth", 1'234'567'890'123}}}));
        const RawGlb glb(written.bytes);
        QCOMPARE(glb.namesOf("meshes").size(), 1);
        QCOMPARE(glb.namesOf("materials"), QStringList({"1234567890123", "Lace", "777"}));
        QCOMPARE(glb.json["accessors"][glb.primitive()["indices"].toInt()]["count"].toInt(), 6);
        QCOMPARE(written.notes.size(), 1);
        VERIFY_CONTAINS(written.notes.front(), "none yet: Lace.");
    }

    void badDirectionsAndMissingUvsAreMendedAndTold()
    {
        ExportScene scene = bones();
        const auto mesh = addPanel(scene, "1");
        mesh->uvSets.clear();
        mesh->normals[0] = glm::vec3(NAN);
        mesh->tangents.assign(3, glm::vec4(0));
        const Glb written = must(exportToolkitGlb(scene, {}));
        const RawGlb glb(written.bytes);
        QVERIFY(isNear(Vec3(glb.first<glm::vec3>("NORMAL")), -unitY));
        VERIFY_NEAR(glm::length(glm::vec3(glb.first<glm::vec4>("TANGENT"))), 1, 1e-5);
        QVERIFY(glb.primitive()["attributes"].toObject().contains("TEXCOORD_0"));
        VERIFY_CONTAINS(written.notes.join(' '), "no UVs in Panel");
        VERIFY_CONTAINS(written.notes.join(' '), "normals or tangents of Panel");
    }

    void normalsThatTheReaderMendedAreStillTold()
    {
        GltfText gltf;
        addTriangle(gltf);
        gltf.addFloats({0, 0, 1, 0, 0, 0, 0, 0, 1}, "VEC3");
        const Model model =
            must(ModelFolder().load("a.gltf", gltf.with(R"("nodes": [{"name": "Hat", "mesh": 0}],
            "meshes": [{"primitives": [{"attributes": {"POSITION": 0, "NORMAL": 1}}]}])")));
        ExportScene scene = bones();
        scene.meshes = model.meshes;
        QCOMPARE(meshFaultsOf(skinsOf(scene), *scene.skeleton).back().kind, MeshFault::Kind::BadNormals);
    }

    void takes255BonesAndNoMore()
    {
        ExportScene scene = bones(300);
        VERIFY_CONTAINS(errorOf(exportToolkitGlb(scene, {})), "no mesh");
        for (int i = 0; i < 253; ++i)
            addPanel(scene, "1", QString("Extra%1").arg(i));
        QCOMPARE(RawGlb(must(exportToolkitGlb(scene, {})).bytes).json["skins"][0]["joints"].toArray().size(),
                 255);
        addPanel(scene, "1");
        VERIFY_CONTAINS(errorOf(exportToolkitGlb(scene, {})), "use 256 bones");
    }

    void showsOnItsSkeletonAgain()
    {
        ExportScene scene = bones();
        const auto mesh = addPanel(scene, "1");
        const Model model = must(ModelFolder().load("mesh.glb", must(exportToolkitGlb(scene, {})).bytes));
        const Skinned shown =
            skinned(pose::Skin(model.meshes.at(0), *scene.skeleton), pose::Rig(scene.skeleton));
        for (size_t i = 0; i < 3; ++i)
            QVERIFY(isNear(Vec3(shown.positions.at(i)), Vec3(mesh->positions[i])));
    }

    void theMannequinShowsOnItsSkeletonAgain()
    {
        REQUIRE_SHARED();
        ExportScene scene{skeletonOf(must(anvil::loadSkeleton(sharedPath("samples/humanoid.schema.xml"))))};
        const pose::Rig rest(scene.skeleton);
        for (const char* name : {"../samples/mannequin.glb", "../samples/skirt_knee.glb"}) {
            scene.meshes = {sharedModel(name).meshes.at(0)};
            const Model model = must(ModelFolder().load("mesh.glb", must(exportToolkitGlb(scene, {})).bytes));
            const Skinned before = skinned(pose::Skin(scene.meshes[0], *scene.skeleton), rest);
            const Skinned after = skinned(pose::Skin(model.meshes.at(0), *scene.skeleton), rest);
            QCOMPARE(after.positions.size(), before.positions.size());
            for (size_t i = 0; i < after.positions.size(); ++i)
                QVERIFY(isNear(Vec3(after.positions[i]), Vec3(before.positions[i]), 1e-4));
        }
    }
};

RIGSMITH_TEST(ToolkitGlbTest)
#include "ToolkitGlbTest.moc"
