#include "model/anvil/FieldWriting.h"
#include "model/anvil/Loading.h"
#include "model/check/CharacterRules.h"
#include "model/check/Inspector.h"
#include "model/edit/BoneInfo.h"
#include "model/edit/Reflex3.h"
#include "model/rigging/Chain.h"
#include "model/rigging/Mirror.h"
#include "tests/support/TestRig.h"

using namespace rigsmith;
using namespace rigsmith::anvil;
using namespace rigsmith::test;

namespace {

/// Root > K0 > K1 > K2 > K3 > K4, level and 10 cm apart, and Root > Side.
Document strand()
{
    SkeletonBuilder builder(ObjectId{1000}, FieldSet::Unity);
    builder.addBone("Root", -1, {});
    for (int i = 0; i < 5; ++i)
        builder.addBone(QString("K%1").arg(i), i, {{0.1 * (i + 1), 0.3, 0}});
    builder.addBone("Side", 0, {{0, 0, 0.4}, degreesAbout(50, unitX)});
    return builder.build(Dialect::Standard);
}

Document strandWith(const QStringList& simulated, Game game)
{
    Document document = strand();
    for (const QString& bone : simulated)
        must(edit::addConstraint(document, idOf(document, bone), reflex3::Type::Physics, {game}));
    return document;
}

Transform matrixAt(const Document& document, const QString& path)
{
    return *toTransform(fieldAt(document, path).value());
}

/// Multiplies two matrices of a record by `change`, on the right.
void alter(Document& document, int record, const QStringList& matrices, const Transform& change)
{
    for (const QString& name : matrices) {
        const QString path = QString("reflex3/%1/%2").arg(record).arg(name);
        write(document, fieldAt(document, path), edit::blobMatrix(matrixAt(document, path) * change));
    }
}

const QStringList bindMatrices{"InitTransform", "LocalMatrix2"};
const QStringList swingMatrices{"LocalMatrix4", "LocalMatrix5"};
const Transform turned{{}, degreesAbout(30, unitZ)};

QStringList problemsIn(const Document& document)
{
    return codesOf(check::Inspector().inspect(document));
}

} // namespace

class Reflex3RecordTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aMovedBoneKeepsItsSwingFrameAndSwingsAboutIt()
    {
        Document document = strandWith({"K0"}, Game::Breakpoint);
        alter(document, 0, swingMatrices, turned);
        set(document, "K0/LocalPosition", "0.101,0.3,0");
        QVERIFY(isNear(matrixAt(document, "reflex3/0/InitTransform"), {{0.101, 0.3, 0}}));
        QVERIFY(isNear(matrixAt(document, "reflex3/0/LocalMatrix5"), {{0.101, 0.3, 0}, turned.rotation}));

        set(document, "reflex3/0/SwingY", "false");
        for (const char* end : {"reflex3/0/SwingZMin", "reflex3/0/SwingZMax"})
            set(document, end, "0");
        TestRig rig;
        rig.start(std::move(document)).runTo(0.5);
        QVERIFY(isNear(rig.direction("K0"), turned * unitX));
    }

    void aStockTurnRaisesNothingAndOutlivesARefresh()
    {
        Document document = strandWith({"K0"}, Game::Breakpoint);
        alter(document, 0, bindMatrices, turned);
        QCOMPARE(problemsIn(document), QStringList());

        alter(document, 0, bindMatrices, {glm::conjugate(turned.rotation) * Vec3(0.03, 0, 0)});
        alter(document, 0, swingMatrices, {{0.03, 0, 0}});
        QCOMPARE(problemsIn(document), QStringList("stale-matrix"));
        must(check::Inspector().inspect(document).front().fix->apply(document));
        QVERIFY(isNear(matrixAt(document, "reflex3/0/InitTransform"), {{0.1, 0.3, 0}, turned.rotation}));
        QVERIFY(isNear(matrixAt(document, "reflex3/0/LocalMatrix4"), {{0.1, 0.3, 0}}));
    }

    void aMirroredRecordHasTheMirroredSwingFrame()
    {
        Document document = strandWith({"K0"}, Game::Breakpoint);
        alter(document, 0, swingMatrices, turned);
        must(rigging::mirror(document, idOf(document, "K0"), {.game = Game::Breakpoint}));
        QVERIFY(isNear(matrixAt(document, "reflex3/1/LocalMatrix4").rotation * unitX,
                       degreesAbout(-30, unitZ) * unitX));
    }

    void theSpringPullsASwingBack()
    {
        Document document = strandWith({"K0"}, Game::Breakpoint);
        set(document, "reflex3/0/Spring", "100");
        set(document, "reflex3/0/Damping", "2");
        set(document, "reflex3/0/SwingYMax", "1.5");
        TestRig rig;
        rig.start(std::move(document)).runTo(20);
        // At rest the pulls of gravity and of the spring add up along the link: tan = g / (k L).
        VERIFY_NEAR(std::asin(-rig.direction("K0").z), std::atan(9.8 / (100 * 0.2)), 1e-3);
    }

    void theParentsMatrixComesFromTheRealBase()
    {
        SkeletonBuilder body(ObjectId{1}, FieldSet::Unity);
        body.skeleton().set(key::rootPosition, numbersOf(Vec3(0, 0, 0.9)));
        body.addBone("Root", body.addBone("Reference", -1, {}), {{0.2, 0, 0.5}});
        const Document base = body.build(Dialect::Standard);
        const Transform expected{{0, -0.2, 1.4}, degreesAbout(-90, unitZ)};

        Document made = strand();
        const QStringList notes = must(rigging::makeChain(made, std::array{idOf(made, "K0")}, {},
                                                          {Game::Breakpoint, {&base, &made}}))
                                      .notes;
        QVERIFY(isNear(matrixAt(made, "reflex3/0/ParentBindMatrix"), expected));
        QCOMPARE(notes, QStringList());

        Document guessed = strand();
        VERIFY_CONTAINS(must(edit::addConstraint(guessed, idOf(guessed, "K0"), reflex3::Type::Physics,
                                                 {Game::Breakpoint}))
                            .notes.join(' '),
                        "guess");
        const auto character = character::Character::merge(std::array{&base, &std::as_const(guessed)});
        const GameChoice game{Game::Breakpoint};
        const check::Problems problems =
            check::checkCharacter(character, game, solve::Plan(character, game.profile()));
        QCOMPARE(codesOf(problems), QStringList("other-base"));
        must(problems.front().fix->apply(guessed));
        QVERIFY(isNear(matrixAt(guessed, "reflex3/0/ParentBindMatrix"), expected));
    }
};

RIGSMITH_TEST(Reflex3RecordTest)
#include "Reflex3RecordTest.moc"
