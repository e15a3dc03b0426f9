#include "model/rigging/NewConstraint.h"

#include "model/anvil/FieldPath.h"
#include "model/anvil/Loading.h"
#include "model/character/Biped.h"
#include "model/check/CharacterRules.h"
#include "model/check/Inspector.h"
#include "model/edit/Modifiers.h"
#include "model/edit/Reflex3.h"
#include "model/edit/SetField.h"
#include "model/examples/Examples.h"
#include "model/pose/Motions.h"
#include "model/rigging/ConstraintValues.h"
#include "tests/support/Fixtures.h"
#include "tests/support/TestRig.h"

#include <ranges>

using namespace rigsmith;
using namespace rigsmith::anvil;
using namespace rigsmith::test;

namespace {

using reflex3::Type;

/// Flap hangs from the hips, in front of the left thigh.
Document bipedWithFlap()
{
    SkeletonBuilder builder(ObjectId(5000), FieldSet::Unity);
    character::addBiped(builder);
    character::addChain(builder, builder.find("Hips"), {"Flap", "Flap_Tip"},
                        std::vector<Vec3>{{0.13, 0.1, 0}, {0.13, 0.1, -0.3}, {0.13, 0.1, -0.35}}, unitX);
    return builder.build(Dialect::Schema);
}

QStringList valuesIn(const Field& object)
{
    QStringList values;
    visitFields(object, [&](const Field& field) {
        values.append(toQString(field.name()) + '=' +
                      (isContainer(field.type()) ? QString() : displayValue(field)));
    });
    return values;
}

} // namespace

class NewConstraintTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void everyTypeMovesItsBoneAtOnce_data()
    {
        QTest::addColumn<int>("type");
        for (const reflex3::TypeInfo& info : reflex3::allTypes()) {
            if (info.type != Type::ConstraintList)
                QTest::newRow(qPrintable(info.name())) << int(info.type);
        }
    }

    void everyTypeMovesItsBoneAtOnce()
    {
        QFETCH(int, type);
        Document document = bipedWithFlap();
        const Transform rest = boneOf(document, "Flap").local;
        must(rigging::startConstraint(document, Type(type), std::array{idOf(document, "Flap")},
                                      {Game::Mirage}));
        QCOMPARE(codesOf(check::Inspector().inspect(document)), QStringList());

        const auto character = character::Character::alone(document);
        const solve::Plan plan(character, profileOf(Game::Mirage));
        QCOMPARE(codesOf(check::checkCharacter(character, {Game::Mirage}, plan)), QStringList());
        solve::Simulation run(
            plan, std::make_shared<pose::Player>(pose::makeMotion(pose::Motion::Run, *plan.skeleton())));
        const int flap = plan.skeleton()->find("Flap");
        double furthest = 0;
        for (int frame = 0; frame < 90; ++frame) {
            run.step();
            const Vec3 tip = unitX * 0.3;
            furthest = std::max({furthest, glm::distance(run.rig().local()[flap] * tip, rest * tip),
                                 glm::distance(run.rig().local()[flap] * unitY, rest * unitY) / 4});
        }
        QVERIFY2(furthest > 0.01, qPrintable(QString::number(furthest)));
    }

    void followersLeaveTheRestPoseAsItIs()
    {
        for (const Type type : {Type::Attachment, Type::Position, Type::Orientation, Type::HingeVector,
                                Type::BoundingVolume, Type::BallJoint, Type::DoubleBallJoint,
                                Type::Measurement, Type::RotationExpression, Type::PositionExpression}) {
            Document document = bipedWithFlap();
            const Transform rest = boneOf(document, "Flap").local;
            const std::array selection{idOf(document, "LeftUpLeg"), idOf(document, "RightUpLeg"),
                                       idOf(document, "Flap")};
            const edit::Outcome outcome =
                must(rigging::startConstraint(document, type, selection, {Game::Mirage}));
            QCOMPARE(outcome.notes.filter("was taken"), QStringList());
            QCOMPARE(document.constraints().size(), size_t(1));
            TestRig rig;
            rig.start(std::move(document)).step();
            QVERIFY2(isNear(rig.local("Flap"), rest, 2e-3), qPrintable(reflex3::infoOf(type).name()));
        }
    }

    void aCloneHasNoBonesOrGeometryOfItsSource()
    {
        const Document source = examples::showcase(Dialect::Schema);
        for (const reflex3::TypeInfo& info : reflex3::allTypes()) {
            Document cloned = bipedWithFlap();
            Document made = must(parseSkeleton(cloned.toBytes()));
            must(edit::addConstraint(cloned, idOf(cloned, "Flap"), info.type, {Game::Mirage},
                                     std::array{&source}));
            must(edit::addConstraint(made, idOf(made, "Flap"), info.type, {Game::Mirage}));
            QCOMPARE(valuesIn(cloned.constraints().front().field),
                     valuesIn(made.constraints().front().field));
        }
    }

    void aRingOfChainsBecomesOneClosedCloth()
    {
        constexpr int columns = 8;
        TestRig rig;
        // In no order round the ring.
        for (const int column : {0, 4, 2, 7, 1, 5, 3, 6}) {
            const Vec3 spoke = degreesAbout(45.0 * column, unitZ) * unitX * 0.2;
            for (int row = 0, parent = 0; row < 3; ++row)
                parent =
                    rig.bone(QString("S%1_%2").arg(column).arg(row), parent, {spoke - unitZ * (0.2 * row)});
        }
        Document document = rig.builder.build(Dialect::Schema);
        std::vector<BoneId> selection;
        std::ranges::transform(*document.bones() | std::views::drop(1), std::back_inserter(selection),
                               &Bone::id);
        const Document source = examples::showcase(Dialect::Schema);
        must(rigging::startConstraint(document, Type::Cloth, selection, {Game::Mirage}, std::array{&source}));

        QCOMPARE(document.constraints().size(), size_t(1));
        const Field cloth = document.constraints().front().field;
        const std::vector<Field> outputs = cloth["Outputs"].children();
        const std::vector<Field> quads = cloth["Quads"].children();
        QCOMPARE(outputs.size(), size_t(24));
        QCOMPARE(quads.size(), size_t(columns * 2 * 4));
        const auto placeOf = [&](size_t corner) {
            return document.bones()
                ->find(outputs[quads[corner].integer()][key::boneName].hash())
                ->world.position;
        };
        for (size_t first = 0; first < quads.size(); first += 4) {
            VERIFY_NEAR(glm::distance(placeOf(first), placeOf(first + 1)), 0.2, 1e-5);
            VERIFY_NEAR(glm::distance(placeOf(first + 1), placeOf(first + 2)), 0.4 * std::sin(pi / columns),
                        1e-5);
        }
        QCOMPARE(std::ranges::count(outputs, -1,
                                    [](const Field& output) { return output["ParentIndex"].integer(); }),
                 columns);

        must(rigging::toggleFace(document, cloth, std::array{0, 1, 2}));
        QCOMPARE(cloth["Triangles"].children().size(), size_t(3));
        must(rigging::toggleFace(document, cloth, std::array{2, 0, 1}));
        QCOMPARE(cloth["Triangles"].children().size(), size_t(0));
    }

    void theTypeCannotBeTypedOver()
    {
        Document document = examples::showcase(Dialect::Standard);
        const QByteArray before = document.toBytes();
        VERIFY_CONTAINS(
            errorOf(edit::setFieldFromText(document, fieldAt(document, "reflex3/0/ConstraintID"), "7")),
            "type");
        QCOMPARE(document.toBytes(), before);
    }

    void aNewHingeFitsItsBoneEvenAsAClone()
    {
        TestRig rig;
        rig.modifier(
            rig.link("Old", 0, {}, -unitZ), "HingeBoneModifier",
            {{"AxisLookAtType", int64_t(0)}, {"AxisConstraintType", int64_t(1)}, {"LagFactor", 0.25}});
        // Its child is along its Y, and its Z is upright.
        rig.bone("Tip", rig.bone("New", 0, {}), {unitY * 0.3});
        Document document = rig.builder.build(Dialect::Standard);
        must(edit::addModifier(document, idOf(document, "New"), "HingeBoneModifier"));
        QCOMPARE(fieldAt(document, "New/Modifiers/0/AxisLookAtType").integer(), 1);
        QCOMPARE(fieldAt(document, "New/Modifiers/0/AxisConstraintType").integer(), 0);
        QCOMPARE(get(document, "New/Modifiers/0/LagFactor"), "0.25");
    }

    void aHingeWhoseChildIsOffItsSwungAxisIsFlagged()
    {
        TestRig rig;
        const int bone = rig.bone("A", 0, {});
        rig.bone("Tip", bone, {unitY * -0.3});
        rig.modifier(bone, "HingeBoneModifier", {{"AxisLookAtType", int64_t(1)}});
        Document document = rig.builder.build(Dialect::Standard);
        const auto problems = [&] {
            const auto character = character::Character::alone(document);
            return check::checkCharacter(character, {Game::Ac4},
                                         solve::Plan(character, profileOf(Game::Ac4)));
        };
        const check::Problem problem = problems().at(0);
        VERIFY_CONTAINS(problem.message, "+Y, but its child Tip lies 180°");
        must(problem.fix.value().apply(document));
        QCOMPARE(codesOf(problems()), QStringList());
        QVERIFY(isNear(boneOf(document, "Tip").local.position, unitY * 0.3));
    }
};

RIGSMITH_TEST(NewConstraintTest)
#include "NewConstraintTest.moc"
