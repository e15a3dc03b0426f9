#include "model/mesh/Clinging.h"

#include "model/mesh/WeightSum.h"
#include "tests/support/Fixtures.h"

using namespace rigsmith;

class ClingingTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void clothFollowsTheBodyTheMoreTheCloserItLies()
    {
        enum Joint : uint16_t { Root, Leg, Skirt, Tail };
        const pose::Skeleton skeleton({{"Root", NameHash(1), -1},
                                       {"Leg", NameHash(2), Root},
                                       {"Skirt", NameHash(3), Root},
                                       {"Tail", NameHash(4), Root}});
        const auto on = [](Joint joint) { return pose::Influences{{joint}, {1}}; };
        const mesh::Surface body{.positions = {{0, -1, -1}, {0, 1, -1}, {0, 0, 1}},
                                 .influences = {on(Leg), on(Leg), on(Leg)},
                                 .triangles = {{0, 1, 2}}};
        // Touching, half way to being clear, clear, and touching but of another chain.
        mesh::Surface cloth{.positions = {{0.01, 0, 0}, {0.04, 0, 0}, {0.07, 0, 0}, {0.01, 0.1, 0}},
                            .influences = {on(Skirt), on(Skirt), on(Skirt), on(Tail)}};
        mesh::clingToBody(cloth, body, skeleton, {false, false, true, false});
        const std::array expected{1.0, 0.5, 0.0, 0.0};
        for (size_t vertex = 0; vertex < expected.size(); ++vertex)
            VERIFY_NEAR(mesh::weightOn(cloth.influences[vertex], {false, true}), expected[vertex], 1e-4);
    }
};

RIGSMITH_TEST(ClingingTest)
#include "ClingingTest.moc"
