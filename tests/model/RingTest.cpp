#include "model/dressing/Ring.h"

#include "model/dressing/Collision.h"
#include "model/edit/NewAddOn.h"
#include "model/mesh/BodyShape.h"
#include "model/mesh/ChainLine.h"
#include "model/rigging/Shaping.h"
#include "model/tuning/RigFiles.h"
#include "tests/support/Characters.h"
#include "tests/support/Fixtures.h"
#include "tests/support/Garments.h"

#include <ranges>

using namespace rigsmith;
using namespace rigsmith::dressing;
using namespace rigsmith::test;

/// Rings, the weights on them, and their collision.
class RingTest : public QObject {
    Q_OBJECT

    const SharedSkeleton m_biped = standingBiped();
    const Vec3 m_hips = m_biped->restGlobal()[m_biped->find("Hips")].position;
    tuning::RigFiles m_files;
    QStringList m_chains;

    mesh::Surface surfaceOf(const std::shared_ptr<const pose::Mesh>& mesh) const
    {
        mesh::Surface surface;
        surface.add(pose::Skin(mesh, *m_biped), *m_biped);
        return surface;
    }

    RingLayout layOut(const SkirtCut& cut, const RingCounts& counts) const
    {
        return must(ringOn(surfaceOf(skirtMesh(m_biped, cut)), m_hips, counts));
    }

    void startAddOn(const QString& bone)
    {
        m_files = {.game = anvil::Game::Syndicate};
        m_files.skeletons.push_back(bipedBase());
        m_files.skeletons.push_back(
            must(edit::newAddOn(m_files.addOn(), std::array{idOf(m_files.addOn(), bone)})));
    }

    void make(const RingLayout& layout)
    {
        startAddOn("Hips");
        Document& addOn = m_files.addOn();
        const auto made =
            must(makeRing(addOn, idOf(addOn, "Hips"), layout, tuning::Kind::Skirt, m_files.cast()));
        m_chains = firstBonesOf(addOn, made.created);
    }

    scene::Wearing wear(const std::shared_ptr<const pose::Mesh>& mesh, const mesh::Weighting& weighting) const
    {
        std::array models{wornModel(capsuleBody(m_biped), "body"), wornModel(mesh, "garment")};
        models[1].source.weightings = {weighting};
        return scene::Wardrobe().wear(models, m_files.character().skeleton()).back();
    }

    /// For each vertex, the sum of its weights on the bones whose names start with `stem`.
    static std::vector<float> weightsOn(const pose::Skin& skin, const QString& stem)
    {
        const pose::Skeleton& skeleton = *skin.mesh().skeleton;
        std::vector<float> sums(skin.mesh().positions.size());
        for (int joint = 0; joint < skeleton.size(); ++joint) {
            if (skeleton.name(joint).startsWith(stem))
                std::ranges::transform(sums, skin.weightsOf(joint), sums.begin(), std::plus());
        }
        return sums;
    }

    static double degreesRound(const Vec3& point)
    {
        return std::fmod(glm::degrees(std::atan2(point.y, point.x)) + 360, 360);
    }

private Q_SLOTS:
    void aRingLiesOnItsSkirtFromWaistToHem()
    {
        const SkirtCut cut;
        const RingLayout layout = layOut(cut, {12, 4});
        QCOMPARE(layout.chains.size(), 12);
        QVERIFY(layout.notes.isEmpty());
        for (size_t chain = 0; chain < 12; ++chain) {
            const std::vector<Vec3>& points = layout.chains[chain];
            QCOMPARE(points.size(), 5);
            QVERIFY(layout.isJoinedToNext[chain]);
            VERIFY_NEAR(points.front().z, cut.top, 0.02);
            VERIFY_NEAR(points.back().z, cut.top - cut.length, 1e-3);
            for (size_t joint = 0; joint < 5; ++joint) {
                const Vec2 half = glm::mix(cut.waist, cut.hem, (cut.top - points[joint].z) / cut.length);
                VERIFY_NEAR(glm::length(Vec2(points[joint]) / half), 1, 0.01);
                VERIFY_NEAR(degreesRound(points[joint]), 15 + 30 * double(chain), 0.01);
                QVERIFY(isNear(points[joint], layout.chains[11 - chain][joint] * Vec3(1, -1, 1), 1e-3));
            }
        }
    }

    void aCoatHasChainsAlongItsEdgesAndNoneInItsOpenings()
    {
        const RingLayout layout = layOut({.opening = 60, .slit = 0.7}, {10, 3});
        QCOMPARE(layout.isJoinedToNext,
                 (std::vector{true, true, true, true, false, true, true, true, true, false}));
        const auto bearing = [&](size_t chain) { return degreesRound(layout.chains[chain].back()); };
        // The opening's 30 degrees are of the ellipse's own angle, which lies at 35 at the hem.
        QVERIFY(bearing(0) > 35 && bearing(0) < 47);
        QVERIFY(bearing(4) > 168 && bearing(4) < 180);
        VERIFY_NEAR(bearing(5), 360 - bearing(4), 0.1);
        VERIFY_NEAR(bearing(9), 360 - bearing(0), 0.1);
    }

    void noLinkLeansInward()
    {
        for (const auto& points : layOut({.waist = {0.16, 0.22}, .hem = {0.11, 0.19}}, {8, 3}).chains) {
            for (size_t link = 0; link < 3; ++link)
                QVERIFY(glm::length(Vec2(points[link + 1])) > glm::length(Vec2(points[link])));
        }
    }

    void ringsThatCannotBeMadeAreRefused()
    {
        VERIFY_CONTAINS(errorOf(ringOn(surfaceOf(skirtMesh(m_biped, {.top = 3})), m_hips, {})),
                        "Nothing of the garment hangs");
        VERIFY_CONTAINS(errorOf(ringOn({}, m_hips, {})), "Nothing of the garment hangs");
        VERIFY_CONTAINS(errorOf(plainRing(m_hips, {1, 3}, {})), "2 to 64 chains");
        VERIFY_CONTAINS(errorOf(plainRing(m_hips, {}, {.radius = 0})), "needs a radius");
    }

    void bonesPointAlongTheirChainsAndFaceOutward()
    {
        make(must(plainRing(m_hips, {4, 2}, {.radius = 0.2, .flare = pi / 6, .length = 0.6})));
        QCOMPARE(m_chains, (QStringList{"Skirt_01_1", "Skirt_02_1", "Skirt_03_1", "Skirt_04_1"}));
        const auto skeleton = m_files.character().skeleton();
        const Transform second = skeleton->restGlobal()[skeleton->find("Skirt_01_2")];
        const Vec3 outward = glm::normalize(Vec3(1, 1, 0));
        const Vec3 along = 0.5 * outward - std::cos(pi / 6) * unitZ;
        QVERIFY(isNear(second.position, m_hips + 0.08 * unitZ + 0.2 * outward + 0.3 * along));
        QVERIFY(isNear(second.rotation * unitX, along));
        QVERIFY(isNear(second.rotation * unitY, std::cos(pi / 6) * outward + 0.5 * unitZ));
        QCOMPARE(m_files.planFor(m_files.character()).readings().size(), 8);
    }

    void weightsAreWholeSmoothAndEqualAcrossASeam()
    {
        const SkirtCut cut{.length = 0.8, .around = 192, .rows = 60};
        make(layOut(cut, {12, 3}));
        const pose::Skin skin =
            wear(skirtMesh(m_biped, cut), {.chains = m_chains, .legs = {0.5, 0.5}}).skins.front();
        const pose::Mesh& mesh = skin.mesh();
        const size_t columns = size_t(cut.around) + 1;
        for (const pose::Influences& vertex : mesh.influences)
            VERIFY_NEAR(vertex.weights[0] + vertex.weights[1] + vertex.weights[2] + vertex.weights[3], 1,
                        1e-5);
        for (size_t first = 0; first < mesh.influences.size(); first += columns) {
            for (size_t i = 0; i < 4; ++i)
                VERIFY_NEAR(mesh.influences[first].weights[i],
                            mesh.influences[first + columns - 1].weights[i], 1e-4);
        }
        // The steepest blend is a smoothstep over eight rows, whose slope is 1.5 times the mean.
        for (const char* stem : {"Skirt", "LeftUpLeg", "RightLeg", "Hips"}) {
            const std::vector<float> weights = weightsOn(skin, stem);
            QVERIFY2(std::ranges::max(weights) > 0.4, stem);
            for (size_t vertex = 0; vertex + columns < weights.size(); ++vertex) {
                QVERIFY2(std::abs(weights[vertex] - weights[vertex + 1]) <= 0.2,
                         qPrintable(QString("%1 at %2").arg(stem).arg(vertex)));
                VERIFY_NEAR(weights[vertex], weights[vertex + columns], 0.25);
            }
        }
        QCOMPARE(weightsOn(skin, "Hips").front(), 1);
        const size_t hemInFront = mesh.positions.size() - columns;
        VERIFY_NEAR(weightsOn(skin, "LeftUpLeg")[hemInFront], 0.25, 0.01);
        VERIFY_NEAR(weightsOn(skin, "Skirt_01")[hemInFront], 0.25, 0.01);
    }

    void noWeightCrossesASlitOrAnOpening()
    {
        const SkirtCut cut{.opening = 60, .slit = 0.7};
        make(layOut(cut, {10, 3}));
        const pose::Skin skin = wear(skirtMesh(m_biped, cut), {.chains = m_chains}).skins.front();
        const std::vector<float> beyondSlit = weightsOn(skin, "Skirt_06");
        const std::vector<float> beyondOpening = weightsOn(skin, "Skirt_10");
        float aboveSlit = 0;
        for (size_t vertex = 0; vertex < skin.mesh().positions.size() / 2; ++vertex) { // The left half.
            const double height = skin.mesh().positions[vertex].z;
            if (height < 0.65)
                QCOMPARE(beyondSlit[vertex], 0);
            else
                aboveSlit = std::max(aboveSlit, beyondSlit[vertex]);
            QCOMPARE(beyondOpening[vertex], 0);
        }
        QVERIFY(aboveSlit > 0.3);
    }

    void aGarmentWithoutWeightsTakesTheBodys()
    {
        startAddOn("Hips");
        auto stocking =
            skirtMesh(m_biped, {.top = 0.8, .length = 0.6, .waist = {0.09, 0.09}, .hem = {0.07, 0.07}});
        for (glm::vec3& position : stocking->positions)
            position.y += 0.105F;
        stocking->skeleton = std::make_shared<pose::Skeleton>(std::vector<pose::Joint>());
        stocking->joints = {{}};
        stocking->influences.assign(stocking->positions.size(), {.weights = {1}});

        const scene::Wearing wearing = wear(stocking, {});
        VERIFY_CONTAINS(wearing.notes.join(' '), "took those of the body");
        VERIFY_NEAR(weightsOn(wearing.skins.front(), "LeftUpLeg").front(), 1, 1e-3);
        VERIFY_NEAR(weightsOn(wearing.skins.front(), "LeftLeg").back(), 1, 1e-3);
    }

    void aPartFollowsOneChain()
    {
        startAddOn("Head");
        const std::vector<Vec3> points{{-0.15, 0, 1.7}, {-0.15, 0, 1.5}, {-0.15, 0, 1.3}};
        must(rigging::addChain(m_files.addOn(), idOf(m_files.addOn(), "Head"), "Tail_01", points,
                               m_files.cast()));
        auto tail = skirtMesh(
            m_biped, {.top = 1.8, .length = 0.7, .waist = {0.03, 0.03}, .hem = {0.03, 0.03}, .rows = 7});
        for (glm::vec3& position : tail->positions)
            position.x -= 0.15F;
        const pose::Skin skin = wear(tail, {.part = "Skirt", .chains = {"Tail_01"}}).skins.front();
        const auto weightAt = [&](const QString& bone, size_t row) {
            return weightsOn(skin, bone)[row * 65 + 9];
        };
        QCOMPARE(weightAt("Hips", 0), 1); // What it had before.
        VERIFY_NEAR(weightAt("Tail_01", 2), 1, 1e-3);
        VERIFY_NEAR(weightAt("Tail_01", 3), 0.5, 1e-3);
        VERIFY_NEAR(weightAt("Tail_03", 7), 1, 1e-3);

        const QString notes = wear(tail, {.part = "Hat", .chains = {"Gone"}}).notes.join(' ');
        VERIFY_CONTAINS(notes, "no mesh or material Hat");
        VERIFY_CONTAINS(notes, "lacks: Gone");
    }

    void capsulesAreWiderThanTheLegsAndClearOfTheChains()
    {
        for (const double depth : {0.25, 0.1}) {
            make(layOut({.waist = {std::min(depth, 0.13), 0.19}, .hem = {depth, depth + 0.11}}, {16, 3}));
            const auto skeleton = m_files.character().skeleton();
            mesh::Surface body;
            body.add(pose::Skin(capsuleBody(m_biped), *skeleton), *skeleton);
            const Collision collision = must(makeCollision(m_files.addOn(), body, m_files.cast()));
            int onThighs = 0;
            for (const rigging::Capsule& made : rigging::capsulesOf(collision.files.ragdoll)) {
                const solve::Collider capsule{.joint = skeleton->find(made.bone),
                                              .offset = made.offset,
                                              .radius = made.radius,
                                              .halfLength = made.halfLength};
                QVERIFY(skeleton->name(capsule.joint).contains("Leg") ||
                        skeleton->name(capsule.joint).contains("Foot"));
                if (skeleton->name(capsule.joint).endsWith("UpLeg")) {
                    ++onThighs;
                    QVERIFY(depth > 0.2 ? std::abs(made.radius - thighRadius - 0.03) < 0.003
                                        : made.radius < thighRadius + 0.02);
                }
                for (const QString& chain : m_chains) {
                    for (const Vec3& tip :
                         mesh::lineFrom(*skeleton, skeleton->find(chain)).points | std::views::drop(1))
                        QVERIFY(mesh::gapAtRest(capsule, *skeleton, tip) > 0.0065);
                }
            }
            QCOMPARE(onThighs, 4);
        }
    }

    void collisionNeedsBallJoints()
    {
        startAddOn("Hips");
        VERIFY_CONTAINS(errorOf(makeCollision(m_files.addOn(), {}, m_files.cast())), "no BallJoint");
        m_files.game = anvil::Game::Odyssey;
        VERIFY_CONTAINS(errorOf(makeCollision(m_files.addOn(), {}, m_files.cast())),
                        "Odyssey has no known way");
    }
};

RIGSMITH_TEST(RingTest)
#include "RingTest.moc"
