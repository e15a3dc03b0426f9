#include "model/core/Files.h"
#include "tests/support/ModelFiles.h"
#include "tests/support/VrmSamples.h"

#include <QJsonDocument>

using namespace rigsmith;
using namespace rigsmith::exchange;
using namespace rigsmith::test;

namespace {

/// With Z up, as the model is read.
Vec3 inModel(const Model& model, int joint, const Vec3& direction)
{
    return model.skeleton->restGlobal()[joint].rotation * direction;
}

SwingingJoint swingingOf(const Model& model, const QString& name)
{
    const SwingingJoint* found = model.physics.swinging(model.skeleton->find(name));
    return found ? *found : throw std::runtime_error("It does not swing.");
}

int swingingCount(const Model& model)
{
    size_t count = 0;
    for (const Spring& spring : model.physics.springs)
        count += spring.joints.size();
    return int(count);
}

} // namespace

class VrmPhysicsTest : public QObject {
    Q_OBJECT

    ModelFolder m_folder;

private Q_SLOTS:
    void inTheOldFormatAllBelowARootSwings()
    {
        const Model model = must(m_folder.load("old.vrm", oldVrmText()));
        QCOMPARE(swingingCount(model), 4);
        const SwingingJoint a = swingingOf(model, "A");
        const SwingingJoint leaf = swingingOf(model, "C");
        QVERIFY(isNear(inModel(model, a.joint, a.tail), Vec3(0, 0, -0.2)));
        QVERIFY(isNear(inModel(model, leaf.joint, leaf.tail), Vec3(0, 0, -0.07)));
        QCOMPARE(swingingOf(model, "D").forces.value_or(SpringForces()).stiffness, 5.0);
        // The file's z is negated, and then becomes -y.
        QVERIFY(isNear(a.forces.value_or(SpringForces()).gravity, Vec3(0, 3, 0)));
        QVERIFY(isNear(inModel(model, 0, model.physics.colliders.at(0).place.position), Vec3(1, 3, 2)));
        QCOMPARE(model.physics.springs.at(0).colliders, std::vector{0});
        QCOMPARE(model.licence, QStringList({"Title: Doll", "Licence: CC_BY"}));
        VERIFY_CONTAINS(model.notes.join(' '), "are left out: 1 in all");
    }

    void theLastJointOfASpringIsOnlyItsTip()
    {
        const Model model = must(m_folder.load("new.vrm", vrmText()));
        QCOMPARE(swingingCount(model), 2);
        const Spring& spring = model.physics.springs.at(0);
        QCOMPARE(spring.colliders, std::vector({0, 2}));
        QCOMPARE(spring.centre, 0);
        const SwingLimit cone = swingingOf(model, "A").limit.value_or(SwingLimit());
        QVERIFY(isNear(inModel(model, 1, cone.middle), -unitZ));
        QCOMPARE(cone.aside, 0.5);
        // A half turn about X and then a quarter take +Y to the file's -Z.
        const SwingLimit ranges = swingingOf(model, "B").limit.value_or(SwingLimit());
        QVERIFY(isNear(inModel(model, 2, ranges.middle), unitY));
        QCOMPARE(std::pair(ranges.about, ranges.aside), std::pair(0.2, 0.3));
        VERIFY_CONTAINS(model.licence.join(';'), "Changing it: prohibited;Passing it on: yes");
    }

    void collidersAndConstraintsAreRead()
    {
        const Model model = must(m_folder.load("new.vrm", vrmText()));
        const std::vector<ModelCollider>& colliders = model.physics.colliders;
        QCOMPARE(colliders.size(), size_t(3));
        QVERIFY(isNear(colliders[0].place * colliders[0].halfSize, Vec3(0.8, 0, 0)));
        VERIFY_NEAR(colliders[0].radius, 0.2, 1e-9);
        QCOMPARE(colliders[1].shape, ModelCollider::Shape::Plane);
        QVERIFY(isNear(colliders[1].place.rotation * unitY, unitZ));
        QVERIFY(colliders[2].holdsInside);
        const JointLink& link = model.physics.links.at(0);
        QVERIFY(link.kind == JointLink::Kind::Roll && link.weight == 0.5 && isNear(link.axis, unitY));
        QCOMPARE(model.skeleton->name(link.joint) + model.skeleton->name(link.source), "DB");
    }

    void aTransformedModelTakesItsPhysicsAlong()
    {
        const Model model =
            must(m_folder.load("new.vrm", vrmText())).transformed(glm::angleAxis(pi / 2, unitX), 3);
        const SwingingJoint b = swingingOf(model, "B");
        QVERIFY(isNear(model.skeleton->restGlobal()[b.joint] * b.tail, restOf(*model.skeleton, "C")));
        QVERIFY(isNear(b.forces.value_or(SpringForces()).gravity, Vec3(0, 6, 0)));
        QCOMPARE(b.forces.value_or(SpringForces()).stiffness, 3.0);
    }

    void anIndexOutOfRangeIsNamed()
    {
        VERIFY_CONTAINS(
            errorOf(m_folder.load("a.vrm", oldVrmText().replace("\"bones\": [4]", "\"bones\": [5]"))),
            "boneGroups, the index 5 is out of range");
        VERIFY_CONTAINS(errorOf(m_folder.load("a.vrm", vrmText().replace("[0, 2]", "[0, 3]"))),
                        "colliderGroups, the index 3 is out of range");
        VERIFY_CONTAINS(
            errorOf(m_folder.load("a.vrm", vrmText().replace("\"source\": 2", "\"source\": 1e30"))),
            "VRMC_node_constraint");
    }

    void realFilesHaveTheExpectedCounts()
    {
        REQUIRE_SHARED();
        const QJsonDocument all =
            QJsonDocument::fromJson(must(readFile(sharedPath("outside/characters/expected.json"))));
        for (const QString name : {"Godette_vrm_v4.vrm", "three-vrm_inside-collider.gltf",
                                   "three-vrm_plane-collider.gltf", "three-vrm_constraint_cubes.gltf"}) {
            const QJsonValue expected = all[name];
            const Model model = sharedModel("characters/" + name);
            const ModelPhysics& physics = model.physics;
            QCOMPARE(swingingCount(model), expected["simulatedJoints"].toInt());
            QCOMPARE(int(physics.springs.size()),
                     expected["springs"].toInt() + expected["boneGroups"].toInt());
            QCOMPARE(int(physics.colliders.size()), expected["colliders"].toInt());
            QCOMPARE(int(model.humanoid.size()), expected["humanBones"].toInt());
            QCOMPARE(int(std::ranges::count(physics.colliders, true, &ModelCollider::holdsInside)),
                     expected["colliderShapes"]["sphere inside"].toInt());
            QCOMPARE(int(std::ranges::count(physics.colliders, ModelCollider::Shape::Plane,
                                            &ModelCollider::shape)),
                     expected["colliderShapes"]["plane"].toInt());
            QCOMPARE(int(physics.links.size()),
                     expected["constraints"]["roll"].toInt() + expected["constraints"]["rotation"].toInt());
            VERIFY_CONTAINS(model.licence.join(' '), expected["licence"].toString());
        }
    }
};

RIGSMITH_TEST(VrmPhysicsTest)
#include "VrmPhysicsTest.moc"
