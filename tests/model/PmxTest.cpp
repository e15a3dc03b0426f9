#include "model/core/Files.h"
#include "model/exchange/Import.h"
#include "model/exchange/pmx/PmxFile.h"
#include "model/scene/FileKind.h"
#include "tests/support/ModelFiles.h"
#include "tests/support/PmxDraft.h"

#include <QJsonDocument>

using namespace rigsmith;
using namespace rigsmith::exchange;
using namespace rigsmith::test;

namespace {

/// A model as it is read faces -Y.
Vec3 asRead(const Vec3& inFile)
{
    return 0.08 * Vec3(inFile.x, inFile.z, inFile.y);
}

Vec3 restPositionOf(const pose::Mesh& mesh, size_t vertex)
{
    const pose::MeshJoint& bound = mesh.joints[mesh.influences[vertex].joints[0]];
    return mesh.skeleton->restGlobal()[bound.joint] *
           Vec3(bound.inverseBind * glm::vec4(mesh.positions[vertex], 1));
}

} // namespace

class PmxTest : public QObject {
    Q_OBJECT

    ModelFolder m_folder;

    Model read(const PmxDraft& draft) const { return must(m_folder.load("doll.pmx", draft.bytes())); }

private Q_SLOTS:
    void everyLayoutGivesTheSameModel()
    {
        for (const int size : {1, 2, 4}) {
            PmxDraft draft = pmxOf(dollWithHair());
            draft.indexSize = uint8_t(size);
            draft.isUtf8 = size == 2;
            draft.extraVectors = uint8_t(size);
            draft.version = size == 4 ? 2.1F : 2;
            for (uint8_t kind = 1; kind <= 4; ++kind)
                draft.vertices[kind] = {
                    draft.vertices[kind].position, kind, {1, 2, -1, -1}, {0.75F, 0.25F, 0, 0}};
            QCOMPARE(scene::kindOf(draft.bytes(), "nameless"), scene::FileKind::Model);
            const Model model = read(draft);
            QCOMPARE(model.skeleton->size(), int(draft.bones.size()));
            for (const PmxDraft::Bone& bone : draft.bones)
                QVERIFY2(isNear(restOf(*model.skeleton, bone.name), asRead(bone.position)),
                         qPrintable(bone.name));
            const pose::Mesh& mesh = *model.meshes.at(0);
            QCOMPARE(mesh.indices.size(), draft.corners.size());
            QCOMPARE(std::ranges::count_if(mesh.influences,
                                           [](const auto& each) { return each.weights[1] == 0.25F; }),
                     4);
            QVERIFY(mesh.uvSets.at(0).at(0) == glm::vec2(0.25F, 0.75F));
        }
    }

    void trianglesFaceTheWayOfTheirNormals()
    {
        const PmxDraft draft = pmxOf(dollWithHair());
        const Model model = read(draft);
        const pose::Mesh& mesh = *model.meshes.at(0);
        const auto corner = [&](size_t i) { return restPositionOf(mesh, mesh.indices[i]); };
        QVERIFY(isNear(corner(0), asRead(draft.vertices[0].position)));
        QVERIFY(isNear(glm::normalize(glm::cross(corner(1) - corner(0), corner(2) - corner(0))), -unitY));
        QVERIFY(mesh.normals[0] == glm::vec3(0, 0, 1));
    }

    void aVertexIndexOfOneByteHasNoSign()
    {
        PmxDraft draft{.indexSize = 1, .bones = {{"a"}}};
        while (draft.vertices.size() < 250)
            draft.addTriangleOn(0);
        QCOMPARE(must(pmx::parse(draft.bytes())).indices.back(), 250U);
    }

    void rootsMayBeSeveralAndParentsMayComeLater()
    {
        const Model model =
            read({.bones = {{"child", 2, {1, 2, 3}}, {"other", -1, {0, 8, 0}}, {"root", -1, {4, 0, 0}}}});
        const pose::Skeleton& skeleton = *model.skeleton;
        QCOMPARE(skeleton.parent(skeleton.find("child")), skeleton.find("root"));
        QVERIFY(isNear(restOf(skeleton, "child"), asRead({1, 2, 3})));
        QCOMPARE(model.armatures.size(), size_t(1));
    }

    void japaneseNamesGiveTheBoneMap()
    {
        const Model model = read(pmxOf(dollWithHair()));
        const auto biped = anvilBiped();
        const pose::BoneMap map = model.boneMap(*biped);
        for (const auto& [joint, bone] :
             {std::pair("左足", "LeftUpLeg"), {"右ひじ", "RightForeArm"}, {"下半身", "Hips"}, {"頭", "Head"}})
            QCOMPARE(map.pairs[model.skeleton->find(joint)].bone, biped->find(bone));
        QCOMPARE(model.humanoid.value("leftToes"), model.skeleton->find("左足先ＥＸ"));
        QCOMPARE(uprightOptions(model, {}).facing, Axis::MinusY);
    }

    void copiesOfTheLegsHangOnTheLegs()
    {
        PmxDraft draft = pmxOf(dollWithHair());
        const int thigh = draft.find("左足");
        const int shin = draft.find("左ひざ");
        draft.bones.push_back({"左足D", draft.find("下半身"), draft.bones[thigh].position, thigh});
        draft.bones.push_back({"左ひざD", draft.find("左足D"), draft.bones[shin].position, shin});
        draft.bones.push_back({"elsewhere", 0, {1, 1, 1}, shin, true});
        const Model model = read(draft);
        const pose::Skeleton& skeleton = *model.skeleton;
        QCOMPARE(skeleton.name(skeleton.parent(skeleton.find("左ひざD"))), "左ひざ");
        VERIFY_CONTAINS(model.notes.join(' '), "左足D, 左ひざD");
        QCOMPARE(model.physics.links.size(), size_t(1));
        QCOMPARE(model.physics.links[0].source, skeleton.find("左ひざ"));
        QCOMPARE(model.physics.twistJoints, std::vector{skeleton.find("elsewhere")});
    }

    void aLopsidedLimitLeansTheWayThatItAllows()
    {
        // In the file's left-handed axes, a positive turn about X takes down (-Y) to forward (-Z).
        PmxDraft draft = pmxOf(dollWithHair());
        draft.joints[0].leastTurn = {0, 0, -0.1F};
        draft.joints[0].greatestTurn = {1, 0, 0.1F};
        draft.joints[1].leastTurn = {1, 0, 0};
        draft.joints[1].greatestTurn = {0, 0, 0};
        const Model model = read(draft);
        const Spring& spring = model.physics.springs.at(0);
        QCOMPARE(spring.joints.size(), size_t(3));
        const Quat frame = model.skeleton->restGlobal()[spring.joints[0].joint].rotation;
        const SwingLimit limit = spring.joints[0].limit.value_or(SwingLimit());
        QVERIFY(isNear(frame * spring.joints[0].tail, Vec3(0, 0, -0.1)));
        QVERIFY(isNear(frame * limit.middle, Vec3(0, -std::sin(0.5), -std::cos(0.5))));
        VERIFY_NEAR(limit.about, 0.5, 1e-6);
        VERIFY_NEAR(limit.aside, 0.1, 1e-6);
        QCOMPARE(spring.joints[1].limit.value_or(SwingLimit()).about, pi);
    }

    void collidersKeepTheirPlacesAndMasks()
    {
        PmxDraft draft = pmxOf(dollWithHair());
        // Turned about Z and then about Y, its own Y lies along the file's Z.
        draft.bodies.push_back({.position = {1, 2, 3}, .rotation = {0, pi / 2, pi / 2}, .mask = 0xFFFE});
        const Model model = read(draft).transformed(glm::angleAxis(pi, unitX), 2);
        const ModelCollider& loose = model.physics.colliders.at(1);
        QVERIFY(isNear(loose.place.position, asRead({1, 2, 3}) * Vec3(2, -2, -2)));
        VERIFY_NEAR(std::abs((loose.place.rotation * unitY).y), 1, 1e-6);
        VERIFY_NEAR(loose.radius, 0.5 * 0.16, 1e-6);
        VERIFY_NEAR(loose.halfSize.y, 0.16, 1e-6);
        QCOMPARE(model.physics.springs.at(0).colliders, std::vector{0});
    }

    void texturesAndTermsAreRead()
    {
        PmxDraft draft = pmxOf(dollWithHair());
        draft.texture = "tex\\肌.png";
        draft.comment = "再配布禁止\r\nCC BY 4.0";
        VERIFY_CONTAINS(read(draft).meshNotes.join(' '), "not found, and are left out: 肌.png");
        m_folder.put("tex/肌.png", pngOf({0xFFFF0000}));
        const Model model = read(draft);
        QVERIFY(model.meshes.at(0)->material->texture(pose::TextureRole::BaseColor).image);
        VERIFY_CONTAINS(must(arrange(model, {})).notes.join(' '), "再配布禁止; CC BY 4.0");
    }

    void aFileCutAnywhereIsRefused()
    {
        const QByteArray bytes = pmxOf(dollWithHair()).bytes();
        for (qsizetype size = 4; size < bytes.size(); size += 7)
            VERIFY_CONTAINS(errorOf(pmx::parse(bytes.left(size))), "cut short");
        VERIFY_CONTAINS(errorOf(m_folder.load("cut.pmx", bytes.chopped(5))),
                        "joints of rigid bodies, number 3 of 3");
    }

    void badIndicesAndCountsAreNamed()
    {
        const auto errorAfter = [](const std::function<void(PmxDraft&)>& change) {
            PmxDraft draft = pmxOf(dollWithHair());
            change(draft);
            return errorOf(pmx::parse(draft.bytes()));
        };
        VERIFY_CONTAINS(errorAfter([](PmxDraft& d) { d.corners[4] = 999; }),
                        "number 5 of 75). The index 999 is out of range");
        VERIFY_CONTAINS(errorAfter([](PmxDraft& d) { d.vertices[2].bones[0] = 99; }),
                        "Vertex 2 is weighted to bone 99");
        VERIFY_CONTAINS(errorAfter([](PmxDraft& d) { d.bones[3].parent = -2; }), "bones, number 4 of 25");
        VERIFY_CONTAINS(errorAfter([](PmxDraft& d) { d.bones[0].parent = 1; }), "form a loop");
        VERIFY_CONTAINS(errorAfter([](PmxDraft& d) { d.bodies[0].bone = 25; }), "rigid bodies, number 1");
        VERIFY_CONTAINS(errorAfter([](PmxDraft& d) { d.joints[0].second = 4; }), "index 4 is out of range");
        VERIFY_CONTAINS(errorAfter([](PmxDraft& d) { d.corners.pop_back(); }), "multiple of 3");
        VERIFY_CONTAINS(errorAfter([](PmxDraft& d) { d.bodies.resize(8193); }), "too many rigid bodies");
        VERIFY_CONTAINS(errorAfter([](PmxDraft& d) { d.version = 3; }), "PMX 3");
        QByteArray lying = pmxOf(dollWithHair()).bytes();
        constexpr int vertexCount = 17 + 4 * 4 + 4;
        lying.replace(vertexCount, 4, bytesOf<int32_t>({2'000'000'000}));
        VERIFY_CONTAINS(errorOf(pmx::parse(lying)), "(vertices). A count of 2000000000 does not fit");
    }

    void realModelsHaveTheExpectedCounts()
    {
        REQUIRE_SHARED();
        const QJsonDocument all =
            QJsonDocument::fromJson(must(readFile(sharedPath("outside/characters/expected.json"))));
        for (const QString name : {"Gene.pmx", "MS_Uka.pmx"}) {
            const QJsonValue expected = all[name];
            const pmx::File file = must(pmx::parse(must(readFile(sharedPath("outside/characters/" + name)))));
            const Model model = sharedModel("characters/" + name);
            QSet<int> weighted;
            size_t corners = 0;
            for (const auto& mesh : model.meshes) {
                corners += mesh->indices.size();
                for (const pose::MeshJoint& joint : mesh->joints)
                    weighted.insert(joint.joint);
            }
            size_t swinging = size_t(std::ranges::count_if(
                file.bones, [](const auto& bone) { return bone.name.contains(u'錘'); }));
            for (const Spring& spring : model.physics.springs)
                swinging += spring.joints.size();
            const QMap<QString, size_t> counts{
                {"vertices", file.vertices.size()},
                {"triangles", corners / 3},
                {"textures", file.textures.size()},
                {"materials", model.materialNames().size()},
                {"bones", model.skeleton->size()},
                {"weightedBones", weighted.size()},
                {"appendBones", std::ranges::count_if(file.bones,
                                                      [](const auto& bone) {
                                                          return bone.appendsRotation ||
                                                                 bone.appendsTranslation;
                                                      })},
                {"ikBones", std::ranges::count(file.bones, true, &pmx::Bone::isIk)},
                {"morphs", file.morphCount},
                {"rigidBodies", file.bodies.size()},
                {"simulatedBones", swinging},
                {"joints", file.joints.size()},
                {"jointsWithAngularSpring",
                 std::ranges::count(file.joints, true, &pmx::BodyJoint::hasTurnSpring)}};
            for (const auto& [key, count] : counts.asKeyValueRange())
                QVERIFY2(int(count) == expected[key].toInt(),
                         qPrintable(QString("%1 %2: %3").arg(name, key).arg(count)));
            using enum pmx::RigidBody::Shape;
            for (const auto& [key, shape] : {std::pair("sphere", Sphere), {"box", Box}, {"capsule", Capsule}})
                QCOMPARE(int(std::ranges::count(file.bodies, shape, &pmx::RigidBody::shape)),
                         expected["bodyShapes"][key].toInt());
            QCOMPARE(int(model.physics.colliders.size()), expected["bodyModes"]["0"].toInt());
            for (const QString& bone : expected["positions"].toObject().keys()) {
                const QJsonValue xyz = expected["positions"][bone];
                QVERIFY(isNear(restOf(*model.skeleton, bone),
                               asRead({xyz[0].toDouble(), xyz[1].toDouble(), xyz[2].toDouble()}), 1e-4));
            }
        }
    }
};

RIGSMITH_TEST(PmxTest)
#include "PmxTest.moc"
