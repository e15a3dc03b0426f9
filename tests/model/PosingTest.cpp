#include "model/pose/Clip.h"
#include "model/pose/SkeletonDraft.h"
#include "model/pose/Skinning.h"
#include "tests/support/ModelFiles.h"

using namespace rigsmith;
using namespace rigsmith::pose;
using namespace rigsmith::test;

namespace {

/// An arm along +X at a height of 1 m, and a vertex for each joint with one between the last two.
std::shared_ptr<Mesh> armMesh(const QString& wristName = "Wrist")
{
    SkeletonDraft draft;
    draft.add(wristName, {{2, 0, 1}}, draft.add("Elbow", {{1, 0, 1}}, draft.add("Shoulder", {{0, 0, 1}})));
    auto mesh = std::make_shared<Mesh>(Mesh{"Sleeve", draft.build()});
    mesh->positions = {{0.5, 0, 1}, {1.5, 0, 1}, {2.5, 0, 1}, {2, 0, 1.1}};
    mesh->normals.assign(4, {0, 0, 1});
    mesh->bindAtRest();
    for (uint16_t joint = 0; joint < 3; ++joint)
        mesh->influences[joint].add(joint, 1);
    mesh->influences[3] = {{2, 1}, {0.75F, 0.25F}};
    return mesh;
}

} // namespace

class PosingTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void exampleOfTheManual()
    {
        SkeletonDraft draft;
        const int root = draft.add("Root", {});
        const int head = draft.add("Head", {{0, 0, 1}});
        draft.link(root, head);
        const auto skeleton = draft.build();

        auto mesh = std::make_shared<Mesh>(Mesh{"Nose", skeleton});
        mesh->positions = {{0.2, 0, 1}};
        mesh->normals = {{1, 0, 0}};
        mesh->bindAtRest();
        mesh->influences[0].add(uint16_t(skeleton->find("Head")), 1);

        Clip clip{"Look left", skeleton};
        clip.addKeyframe(0);
        clip.addKeyframe(2)[skeleton->find("Head")].rotation = glm::angleAxis(pi / 2, unitZ);

        Rig rig(skeleton);
        clip.sample(1, rig.editLocal());
        rig.compose();

        std::vector<glm::mat4> palette(mesh->joints.size());
        std::vector<glm::vec3> positions(1), normals(1);
        Skin(mesh, *skeleton).fillPalette(rig, palette);
        skinVertices(*mesh, palette, positions, normals);

        const Vec3 diagonal = glm::normalize(Vec3(1, 1, 0));
        QVERIFY(isNear(positions[0], unitZ + 0.2 * diagonal));
        QVERIFY(isNear(normals[0], diagonal, 1e-3));
        QVERIFY(Rig(skeleton).world()[1] == skeleton->restGlobal()[1]);
    }

    void draftsAreSortedAndRefuseLoops()
    {
        SkeletonDraft draft;
        const int tip = draft.add("123", {{0, 0, 3}});
        const int top = draft.add("Top", {{0, 0, 1}});
        QVERIFY(draft.link(top, tip));
        QVERIFY(!draft.link(tip, top));
        const auto skeleton = draft.build();
        QCOMPARE(skeleton->find(NameHash(123)), 1);
        QVERIFY(isNear(skeleton->restLocal()[1].position, {0, 0, 2}));
    }

    void composingAgreesWithGlm()
    {
        SkeletonDraft draft;
        for (int joint = 0; joint < 6; ++joint)
            draft.add(QString("J%1").arg(joint),
                      {{joint, 2, -joint * joint},
                       glm::angleAxis(joint + 1.0, glm::normalize(Vec3(1, joint - 2, 3)))},
                      joint - 1);
        const auto skeleton = draft.build();
        std::vector<Transform> pose(skeleton->restLocal().begin(), skeleton->restLocal().end());
        toModelSpace(*skeleton, pose, pose);
        for (int joint = 0; joint < 6; ++joint)
            QVERIFY(isNear(pose[joint], skeleton->restGlobal()[joint], 1e-9));
    }

    void clipsHoldTheirEndsAndTurnTheShortWay()
    {
        Clip clip{"Turn", armMesh()->skeleton};
        clip.addKeyframe(0);
        clip.addKeyframe(4)[0] = {{4, 0, 1}, -glm::angleAxis(1.0, unitZ)};
        std::vector<Transform> local(3);
        for (const auto& [time, share] : {std::pair(-1.0, 0.0), {1, 0.25}, {9, 1}}) {
            clip.sample(time, local);
            QVERIFY(isNear(local[0], {{4 * share, 0, 1}, glm::angleAxis(share, unitZ)}));
        }
    }

    void theHeaviestFourWeightsAreKept()
    {
        Influences vertex;
        uint16_t joint = 0;
        for (const float weight : {0.1F, 0.0F, 0.4F, 0.2F, 0.3F})
            QVERIFY(vertex.add(joint++, weight));
        QVERIFY(!vertex.add(joint, 1.1F));
        QVERIFY(vertex.normalize());
        QCOMPARE(vertex.joints, (std::array<uint16_t, 4>{5, 2, 4, 3}));
        VERIFY_NEAR(vertex.weights[0], 1.1 / 2, 1e-6);
    }

    void fourWeightsBlendOverManyJoints()
    {
        SkeletonDraft draft;
        for (int joint = 0; joint < 300; ++joint)
            draft.add(QString("J%1").arg(joint), {}, joint - 1);
        auto mesh = std::make_shared<Mesh>(Mesh{"Cloud", draft.build()});
        mesh->positions.assign(3, {0, 1, 0});
        mesh->normals.assign(3, {0, 0, 2});
        mesh->bindAtRest();
        mesh->influences.assign(3, {{299, 199, 99, 9}, {0.4F, 0.3F, 0.2F, 0.1F}});
        Rig rig(mesh->skeleton);
        for (Transform& local : rig.editLocal())
            local.position.x = 0.01;
        rig.compose();
        const Skinned result = skinned(Skin(mesh, *mesh->skeleton), rig);
        for (size_t i = 0; i < 3; ++i) {
            QVERIFY(isNear(result.positions[i], {0.4 * 3 + 0.3 * 2 + 0.2 * 1 + 0.1 * 0.1, 1, 0}));
            QVERIFY(isNear(result.normals[i], unitZ, 1e-3));
        }
    }

    void aMeshFitsItsSkeletonInOtherAxesAndUnits()
    {
        const auto mesh = armMesh();
        SkeletonDraft draft;
        const Quat odd = glm::angleAxis(0.7, glm::normalize(Vec3(1, 2, 3)));
        draft.add("Wrist", {{0, 4, 0}, odd},
                  draft.add("Elbow", {{0, 2, 0}, odd * odd}, draft.add("Shoulder", {})));
        Rig rig(draft.build());
        const Skin skin(mesh, rig.skeleton());
        QVERIFY(isNear(skinned(skin, rig).positions[2], {0, 5, 0}));
        rig.setWorld(1, {{0, 2, 0}, glm::angleAxis(pi / 2, unitX) * odd * odd});
        QVERIFY(isNear(skinned(skin, rig).positions[2], {0, 2, 3}));
    }

    void aMeshFollowsEditsOfItsSkeleton()
    {
        // The shoulder is re-aimed, and the last joint is moved up.
        const auto arm = [](const Quat& shoulder, double lift) {
            SkeletonDraft draft;
            draft.add("Shoulder", {Vec3(0), shoulder});
            for (int joint = 1; joint < 8; ++joint)
                draft.add(QString("J%1").arg(joint), {{joint, 0.1 * joint * joint, joint == 7 ? lift : 0}},
                          joint - 1);
            return draft.build();
        };
        auto mesh = std::make_shared<Mesh>(Mesh{"Sleeve", arm(Quat(1, 0, 0, 0), 0)});
        mesh->positions = mesh->normals = {{0, 1, 0}, {7, 0, 0}};
        mesh->bindAtRest();
        mesh->influences[0].add(0, 1);
        mesh->influences[1].add(7, 1);
        const Rig rig(arm(glm::angleAxis(1.0, unitZ), 0.3));
        const Skinned result = skinned(Skin(mesh, rig.skeleton()), rig);
        QVERIFY(isNear(result.positions[0], unitY));
        QVERIFY(isNear(result.positions[1], {7, 0, 0.3}));
    }

    void jointsWithoutABoneAreListedAndFollowTheirParents()
    {
        Rig rig(armMesh()->skeleton);
        const Skin skin(armMesh("Claw"), rig.skeleton());
        QCOMPARE(skin.missingJoints(), QStringList("Claw"));
        QVERIFY(skin.hasWeights(1) && !skin.hasWeights(2));
        QCOMPARE(skin.weightsOf(1), (std::vector<float>{0, 1, 0, 0.25F}));
        rig.setLocal(1, {unitX, glm::angleAxis(pi / 2, unitZ)});
        QVERIFY(isNear(skinned(skin, rig).positions[2], {1, 1.5, 1}));
    }

    void aNameOfDigitsIsTheHash()
    {
        const Skin skin(armMesh(QString::number(uint32_t(anvil::hashOf(QString("Wrist"))))),
                        *armMesh()->skeleton);
        QVERIFY(skin.missingJoints().isEmpty());
        QVERIFY(skin.hasWeights(2));
    }
};

RIGSMITH_TEST(PosingTest)
#include "PosingTest.moc"
