#include "model/anvil/FieldWriting.h"
#include "model/anvil/Loading.h"
#include "model/anvil/reflex3/Decoding.h"
#include "model/check/CharacterRules.h"
#include "model/check/Inspector.h"
#include "model/core/Euler.h"
#include "model/edit/AddBone.h"
#include "model/edit/BoneInfo.h"
#include "model/edit/Lists.h"
#include "model/edit/Reflex3.h"
#include "model/edit/RemoveBone.h"
#include "model/edit/Rename.h"
#include "model/edit/Reparent.h"
#include "model/edit/Transforms.h"
#include "model/rigging/Chain.h"
#include "model/rigging/Mirror.h"
#include "tests/support/TestRig.h"

#include <QRandomGenerator>
#include <QRegularExpression>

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

/// Such as "K1:0 K2:1", in the order that they run.
QString linksOf(const Document& document)
{
    QStringList links;
    const auto constraints = reflex3::constraintsOf(document);
    for (const size_t position : reflex3::evaluationOrder(constraints)) {
        const reflex3::Constraint& link = constraints[position];
        const Field depth = link.sortDepth() ? link.sortDepth() : link.field["ChainDepth"];
        links.append(link.bone()
                         ? document.bones()->find(*link.bone())->name + ':' + QString::number(depth.integer())
                         : link.typeName());
    }
    return links.join(' ');
}

/// Every number of each bone's record.
std::map<NameHash, Numbers> meaningsOf(const Document& document)
{
    std::map<NameHash, Numbers> meanings;
    for (const reflex3::Constraint& record : reflex3::constraintsOf(document)) {
        visitFields(record.field, [&numbers = meanings[*record.bone()]](const Field& field) {
            if (const Value value = field.value(); std::holds_alternative<Numbers>(value))
                std::ranges::copy(std::get<Numbers>(value), std::back_inserter(numbers));
            else if (field.type() <= FieldType::Double)
                numbers.push_back(field.number());
        });
    }
    return meanings;
}

/// Applies a random bone operation, calls `between`, and applies the inverse. False if it was refused.
bool thereAndBack(Document& document, QRandomGenerator& random, const std::function<void()>& between)
{
    const auto bones = document.bones();
    const Bone& bone = (*bones)[random.bounded(1, bones->size())];
    const std::array id{bone.id};
    const BoneId parent = bones->parentOf(bone)->id;
    const auto anyVector = [&] {
        return Vec3{random.bounded(2.0), random.bounded(2.0), random.bounded(2.0)} - 1.0;
    };
    const Transform elsewhere{anyVector(), fromEuler(anyVector())};
    const auto children = random.bounded(2) == 0 ? edit::Children::Follow : edit::Children::Stay;

    switch (random.bounded(4)) {
    case 0:
        must(edit::placeBones(document, std::array{edit::Placement{bone.id, elsewhere}}, children));
        between();
        must(edit::placeBones(document, std::array{edit::Placement{bone.id, bone.world}}, children));
        return true;
    case 1:
        if (!edit::reparent(document, id, (*bones)[random.bounded(bones->size())].id))
            return false;
        between();
        must(edit::reparent(document, id, parent));
        return true;
    case 2:
        must(edit::rename(document, bone.id, "Renamed"));
        between();
        must(edit::rename(document, bone.id, bone.name));
        return true;
    default:
        const std::vector<BoneId> inserted =
            must(edit::addChild(document, parent, "Inserted", elsewhere)).created;
        must(edit::reparent(document, id, inserted.front()));
        between();
        must(edit::removeBones(document, inserted, edit::Reach::BoneOnly));
        return true;
    }
}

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

    void linksRunFromRootToTipHoweverTheyWereAdded()
    {
        QCOMPARE(linksOf(strandWith({"K2", "K3", "K1"}, Game::Odyssey)), "K1:0 K2:1 K3:2");
        QCOMPARE(linksOf(strandWith({"K2", "K3", "K1"}, Game::Mirage)).remove(QRegularExpression(":\\d")),
                 "K1 K2 K3");

        Document document = strandWith({"K1", "K2"}, Game::Odyssey);
        must(edit::moveItem(document, fieldAt(document, "reflex3/0"), 1));
        set(document, "reflex3/0/ChainDepth", "0");
        QCOMPARE(problemsIn(document), QStringList("chain-order"));
        must(check::Inspector().inspect(document).front().fix->apply(document));
        QCOMPARE(linksOf(document), "K1:0 K2:1");
    }

    void depthsCountTheLinksThatAreLeftOut()
    {
        Document document = strand();
        const auto run = rigging::runsFrom(*document.bones(), std::array{idOf(document, "K0")}).front();
        must(rigging::makeChain(document, run, {.skipsEveryOther = true}, {Game::Odyssey}));
        QCOMPARE(linksOf(document), "K0:0 K2:2 K4:4");
    }

    void nothingComesBetweenARecordAndItsPrefix()
    {
        Document document = strandWith({"K0"}, Game::Breakpoint);
        const QByteArray pair = char(23) + QByteArray(68, 0) + char(9) + QByteArray(300, 0);
        write(document, document.blobField(), document.blob()->bytes + pair);
        must(edit::addConstraint(document, idOf(document, "K1"), reflex3::Type::Physics, {Game::Breakpoint}));
        must(edit::moveItem(document, fieldAt(document, "reflex3/1"), 1));
        QCOMPARE(linksOf(document), "K0:0 K1:0 Record 23 Unread bytes");
        QVERIFY(document.blob()->bytes.endsWith(pair));
    }

    void anOperationAndItsInverseLeaveEveryRecordAsItWas()
    {
        for (const Game game : {Game::Odyssey, Game::Breakpoint}) {
            Document document = strandWith({"Side", "K0", "K1", "K3"}, game);
            alter(document, 1, swingMatrices, turned);
            if (game == Game::Breakpoint)
                alter(document, 2, bindMatrices, turned);
            const auto meant = meaningsOf(document);
            const auto checkBetween = [&] {
                QCOMPARE(problemsIn(document).filter(QRegularExpression("stale|order")), QStringList());
            };
            QRandomGenerator random(14);
            int applied = 0;
            for (int round = 0; round < 60; ++round) {
                applied += int(thereAndBack(document, random, checkBetween));
                for (const auto& [bone, numbers] : meaningsOf(document))
                    QVERIFY(std::ranges::equal(numbers, meant.at(bone),
                                               [](double a, double b) { return std::abs(a - b) < 1e-4; }));
                QCOMPARE(meaningsOf(document).size(), meant.size());
            }
            QVERIFY(applied > 40);
        }
    }
};

RIGSMITH_TEST(Reflex3RecordTest)
#include "Reflex3RecordTest.moc"
