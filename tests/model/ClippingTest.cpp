#include "model/mesh/Clipping.h"

#include "model/mesh/BodyShape.h"
#include "tests/support/Characters.h"
#include "tests/support/Garments.h"
#include "tests/support/TestRig.h"

#include <QRandomGenerator>

using namespace rigsmith;
using namespace rigsmith::mesh;
using namespace rigsmith::test;

class ClippingTest : public QObject {
    Q_OBJECT

    const SharedSkeleton m_skeleton = standingBiped();

    Surface surfaceOf(const std::shared_ptr<const pose::Mesh>& mesh) const
    {
        Surface surface;
        surface.add(pose::Skin(mesh, *m_skeleton), *m_skeleton);
        return surface;
    }

    pose::Rig kicking(double degrees) const
    {
        pose::Rig rig(m_skeleton);
        const int thigh = m_skeleton->find("LeftUpLeg");
        const Transform rest = rig.world()[thigh];
        rig.setWorld(thigh, {rest.position, degreesAbout(-degrees, unitY) * rest.rotation});
        return rig;
    }

private Q_SLOTS:
    void depthsAreThoseOfTheExactCapsules()
    {
        const auto skirt = skirtMesh(m_skeleton, {.length = 0.8, .rows = 24});
        ClippingMeter meter({surfaceOf(capsuleBody(m_skeleton, 48)), surfaceOf(skirt)}, m_skeleton);
        QCOMPARE(meter.measure(pose::Rig(m_skeleton)).share, 0);
        for (const double degrees : {20, 45, 80, -30}) {
            pose::Rig rig = kicking(degrees);
            rig.setPlacement({{300, 20, 0}, degreesAbout(70, unitZ)});
            rig.compose();
            const Clipping clipping = meter.measure(rig);
            int inside = 0;
            double deepest = 0;
            for (size_t vertex = 0; vertex < skirt->positions.size(); ++vertex) {
                const double depth =
                    std::max(Legs(rig).depthOf(rig.placement() * Vec3(skirt->positions[vertex])), 0.0);
                // Beside the knee two capsules overlap, and the way out of both is longer than that out of
                // either.
                const double knee = glm::distance(rig.placement() * Vec3(skirt->positions[vertex]),
                                                  rig.world()[m_skeleton->find("LeftLeg")].position);
                if (knee > 0.13 && skirt->positions[vertex].z < 0.85)
                    VERIFY_NEAR(meter.depths()[vertex], depth, 0.001);
                inside += depth > 0.005 ? 1 : 0;
                deepest = std::max(deepest, depth);
            }
            QVERIFY(inside > 10);
            VERIFY_NEAR(clipping.share * double(skirt->positions.size()), inside, 2.5);
            VERIFY_NEAR(clipping.depth, deepest, 0.005);
        }
    }

    void aLegThatComesThroughBetweenFarVerticesCounts()
    {
        const auto skirt =
            skirtMesh(m_skeleton, {.length = 0.9, .hem = {0.35, 0.45}, .around = 4, .rows = 1});
        const pose::Rig rig = kicking(50);
        QVERIFY(std::ranges::all_of(skirt->positions,
                                    [&](const glm::vec3& point) { return Legs(rig).depthOf(point) < 0; }));
        ClippingMeter meter({surfaceOf(capsuleBody(m_skeleton)), surfaceOf(skirt)}, m_skeleton);
        QVERIFY(meter.measure(rig).addedShare > 0);
    }

    void aBodyMayBeOpenOrInsideOut()
    {
        const Vec3 inThigh(0.02, 0.1, 0.7);
        Surface body = surfaceOf(capsuleBody(m_skeleton));
        std::erase_if(body.triangles, [&](const Triangle& triangle) {
            return std::abs(body.positions[triangle[0]].z - 0.7) > 0.15;
        });
        QVERIFY(TriangleTree(body).encloses(inThigh));
        QVERIFY(!TriangleTree(body).encloses({0.02, 0, 0.7})); // Between the thighs.
        for (Triangle& triangle : body.triangles)
            std::swap(triangle[0], triangle[1]);
        QVERIFY(TriangleTree(body).encloses(inThigh));
        QVERIFY(!TriangleTree(surfaceOf(skirtMesh(m_skeleton, {.opening = 200}))).encloses({-0.1, 0, 0.8}));
    }

    void theNearestPointIsThatOfTheCapsule()
    {
        const TriangleTree tree(surfaceOf(capsuleBody(m_skeleton, 48)));
        const pose::Rig rig(m_skeleton);
        QRandomGenerator random(17);
        for (int i = 0; i < 200; ++i) {
            const Vec3 point{0.12 + random.bounded(0.2), random.bounded(0.4) - 0.2, random.bounded(0.6)};
            VERIFY_NEAR(tree.nearest(point).value().distance, -Legs(rig).depthOf(point), 0.001);
        }
        QVERIFY(!tree.nearest({3, 0, 0}, 1));
    }

    void whatWasModelledInsideIsNotAdded()
    {
        const auto tight = skirtMesh(m_skeleton, {.waist = {0.05, 0.1}});
        ClippingMeter meter({surfaceOf(capsuleBody(m_skeleton)), surfaceOf(tight)}, m_skeleton);
        const Clipping clipping = meter.measure(pose::Rig(m_skeleton));
        QVERIFY(clipping.share > 0.1);
        QCOMPARE(clipping.addedShare, 0);
    }

    void capsulesAreFittedAtTheSkin()
    {
        const auto fitted = fitCapsules(surfaceOf(capsuleBody(m_skeleton)), *m_skeleton, 2);
        int count = 0;
        for (const auto& [role, capsule] : fitted) {
            if (role.part != pose::Part::Thigh && role.part != pose::Part::Shin)
                continue;
            ++count;
            VERIFY_NEAR(capsule.radius, role.part == pose::Part::Thigh ? thighRadius : shinRadius, 0.003);
            VERIFY_NEAR(capsule.halfLength,
                        glm::length(m_skeleton->restLocal()[capsule.joint + 1].position) / 4, 1e-6);
            VERIFY_NEAR(glm::length(flattened(capsule.offset.position, unitX)), 0, 0.003);
        }
        QCOMPARE(count, 8);
    }
};

RIGSMITH_TEST(ClippingTest)
#include "ClippingTest.moc"
