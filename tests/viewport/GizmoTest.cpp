#include "tests/support/Fixtures.h"
#include "viewport/GizmoDrag.h"
#include "viewport/Picking.h"

using namespace rigsmith;
using namespace rigsmith::test;
using namespace rigsmith::viewport;

namespace {

Camera fromAbove()
{
    Camera camera;
    camera.lookFrom(unitZ);
    camera.setOrthographic(true);
    return camera;
}

Figure branching()
{
    Figure figure{{{BoneId{1}, "Root"}, {BoneId{2}, "Side", 0}, {BoneId{3}, "Ahead", 0}},
                  {{}, {{0, 0.5, 0}}, {{1, 0, 0}}}};
    shapeBones(figure);
    return figure;
}

} // namespace

class GizmoTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void projectionRaysAndTheMatrixAgree()
    {
        for (const bool orthographic : {false, true}) {
            Camera camera;
            camera.setOrthographic(orthographic);
            const Vec3 point(0.3, -0.4, 1.2);
            const Vec2 pixel = *camera.project(point);
            const Ray ray = camera.rayThrough(pixel);
            QVERIFY(glm::length(flattened(point - ray.origin, ray.direction)) < 1e-9);
            const glm::dvec4 clip = camera.viewProjection() * glm::dvec4(point, 1);
            QVERIFY(glm::distance((Vec2(clip.x, -clip.y) / clip.w + 1.0) / 2.0 * camera.size(), pixel) <
                    1e-6);
        }
    }

    void zoomingKeepsThePointUnderTheCursor()
    {
        Camera camera;
        const Vec3 point = camera.target() + camera.right() * 0.5 + camera.up() * 0.2;
        const Vec2 pixel = *camera.project(point);
        camera.zoom(0.5, pixel);
        QCOMPARE(camera.distance(), 2.0);
        QVERIFY(glm::distance(*camera.project(point), pixel) < 1e-6);
    }

    void framingShowsEveryPoint()
    {
        Camera camera;
        camera.resize({300, 700});
        const std::vector<Vec3> points{{-40, 0, 0}, {50, 9, 3}, {0, -30, 20}};
        camera.frame(points);
        for (const Vec3& point : points)
            QVERIFY(*camera.project(point) == glm::clamp(*camera.project(point), Vec2(), camera.size()));
    }

    void bonesReachForTheChildAlongTheirX()
    {
        const Figure figure = branching();
        QCOMPARE(figure.bones[0].tipChild, 2);
        QVERIFY(isNear(figure.tipOf(0), {1, 0, 0}));
        QVERIFY(figure.bones[2].tip.x > 0);
    }

    void pickingPrefersJointsToShafts()
    {
        const Figure figure = branching();
        const Camera camera = fromAbove();
        QCOMPARE(bonesAt(figure, camera, *camera.project({0.5, 0, 0})), std::vector{0});
        QCOMPARE(bonesAt(figure, camera, *camera.project({1, 0, 0})).front(), 2);
        QVERIFY(bonesAt(figure, camera, *camera.project({0.5, -0.5, 0})).empty());
        QCOMPARE(bonesInBox(figure, camera, *camera.project({-0.1, 0.6, 0}), *camera.project({0.1, -0.1, 0})),
                 (std::vector{0, 1}));
    }

    void anArrowMovesAlongItsAxisOnly()
    {
        const Camera camera = fromAbove();
        const Gizmo gizmo(Tool::Move, {{}, glm::angleAxis(pi / 2, unitZ)}, camera);
        const Vec3 grabbed = unitY * (0.7 * gizmo.size());
        const Grip grip = gizmo.gripAt(*camera.project(grabbed)).value();
        QVERIFY(grip == (Grip{Grip::Kind::Arrow, 0}));
        GizmoDrag drag(gizmo, grip, *camera.project(grabbed));
        const Vec2 there = *camera.project(grabbed + Vec3(0.3, 0.254, 0));
        QVERIFY(isNear(drag.update(there, {}).translation, {0, 0.254, 0}));
        QVERIFY(isNear(drag.update(there, Snapping{}).translation, {0, 0.25, 0}));
        QVERIFY(isNear(drag.update(*camera.project(grabbed), {}).translation, {}));
    }

    void aSquareMovesInItsPlane()
    {
        const Camera camera;
        const Gizmo gizmo(Tool::Move, {camera.target()}, camera);
        const Vec3 grabbed = camera.target() + Vec3(0, 0.45, 0.45) * gizmo.size();
        const Grip grip = gizmo.gripAt(*camera.project(grabbed)).value();
        QVERIFY(grip == (Grip{Grip::Kind::Square, 0}));
        GizmoDrag drag(gizmo, grip, *camera.project(grabbed));
        QVERIFY(isNear(drag.update(*camera.project(grabbed + Vec3(0, 0.2, -0.1)), {}).translation,
                       {0, 0.2, -0.1}));
    }

    void aRingTurnsPastHalfATurn()
    {
        const Camera camera = fromAbove();
        const Gizmo gizmo(Tool::Rotate, {}, camera);
        const auto at = [&](double degrees) {
            return *camera.project(glm::angleAxis(glm::radians(degrees), unitZ) * unitX *
                                   (0.82 * gizmo.size()));
        };
        GizmoDrag drag(gizmo, gizmo.gripAt(at(40)).value(), at(40));
        QVERIFY(isNear(drag.update(at(130), {}).rotation * unitX, unitY));
        drag.update(at(252), Snapping{});
        QCOMPARE(drag.readout(), "210.0°");
    }

    void anEdgeOnRingRollsWithThePointer()
    {
        const Camera camera = fromAbove();
        const Gizmo gizmo(Tool::Rotate, {}, camera);
        GizmoDrag drag(gizmo, {Grip::Kind::Ring, 1}, *camera.project({}));
        // The near side, +Z, follows the pointer toward +X: one radian for the gizmo's size.
        const Quat rotation = drag.update(*camera.project(unitX * gizmo.size()), {}).rotation;
        QVERIFY(isNear(rotation * unitZ, {std::sin(1), 0, std::cos(1)}));
    }
};

RIGSMITH_TEST(GizmoTest)
#include "GizmoTest.moc"
