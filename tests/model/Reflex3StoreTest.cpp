#include "model/anvil/FieldPath.h"
#include "model/anvil/FieldWriting.h"
#include "model/anvil/Loading.h"
#include "model/anvil/reflex3/Decoding.h"
#include "model/check/CharacterRules.h"
#include "model/check/Inspector.h"
#include "model/core/Files.h"
#include "model/edit/BoneInfo.h"
#include "model/edit/Lists.h"
#include "model/edit/RemoveBone.h"
#include "model/edit/Rename.h"
#include "model/edit/SetField.h"
#include "model/examples/ConstraintScript.h"
#include "model/examples/Examples.h"
#include "tests/support/Fixtures.h"
#include "tests/support/TestRig.h"

#include <QRandomGenerator>
#include <QtEndian>

using namespace rigsmith;
using namespace rigsmith::anvil;
using namespace rigsmith::test;

namespace {

using reflex3::Type;

Document withPhysics(Dialect dialect, Game game)
{
    Document document = smallRig(FieldSet::Unity).build(dialect);
    for (const char* bone : {"A", "B"})
        must(edit::addConstraint(document, idOf(document, bone), Type::Physics, {game}));
    return must(parseSkeleton(document.toBytes()));
}

Document withBlob(const QByteArray& bytes)
{
    Document document = withPhysics(Dialect::Standard, Game::Odyssey);
    write(document, document.blobField(), bytes);
    return document;
}

QStringList listOf(const Document& document)
{
    QStringList list;
    for (const reflex3::Constraint& constraint : reflex3::constraintsOf(document))
        list.append(constraint.typeName() +
                    (constraint.bone() ? ' ' + document.bones()->find(*constraint.bone())->name : QString()));
    return list;
}

QStringList problemsIn(const Document& document)
{
    const auto character = character::Character::alone(document);
    const GameChoice game = guessGame(std::array{&document});
    return codesOf(check::Inspector().inspect(document)) +
           codesOf(check::checkCharacter(character, game, solve::Plan(character, game.profile())));
}

float floatAt(const QByteArray& bytes, qsizetype offset)
{
    return qFromLittleEndian<float>(bytes.constData() + offset);
}

int differingBytes(const QByteArray& a, const QByteArray& b)
{
    int count = 0;
    for (qsizetype i = 0; i < a.size(); ++i)
        count += a[i] == b[i] ? 0 : 1;
    return count;
}

template <class T>
QByteArray word(T value)
{
    QByteArray bytes(4, 0);
    qToLittleEndian(value, bytes.data());
    return bytes;
}

QByteArray identity()
{
    return (word(1.0F) + QByteArray(16, 0)).repeated(3) + word(1.0F);
}

QByteArray boneInfo(const QString& bone, const QString& parent)
{
    return word(uint32_t(hashOf(bone))) + word(uint32_t(hashOf(parent))) + identity().repeated(4);
}

QByteArray block(int magic, int id, int depth, const QByteArray& body)
{
    return word(magic) + word(id) + QByteArray(16, 'i') + word(1) + word(0) + word(depth) +
           word(int(body.size())) + body;
}

QByteArray containerOf(const QByteArrayList& blocks, const QByteArray& state)
{
    return word(0x12B6441) + word(2) + word(77) + word(int(blocks.size())) + word(int(state.size())) +
           QByteArray(16, 0) + state + blocks.join();
}

} // namespace

class Reflex3StoreTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aNewRecordHasTheDocumentedLayout_data()
    {
        QTest::addColumn<Dialect>("dialect");
        QTest::addColumn<int>("game");
        QTest::newRow("Odyssey as a byte list") << Dialect::Schema << int(Game::Odyssey);
        QTest::newRow("Breakpoint as Base64") << Dialect::Standard << int(Game::Breakpoint);
    }

    void aNewRecordHasTheDocumentedLayout()
    {
        QFETCH(Dialect, dialect);
        QFETCH(int, game);
        const Document document = withPhysics(dialect, Game(game));
        const bool isOdyssey = Game(game) == Game::Odyssey;
        const QByteArray bytes = document.blob()->bytes;
        QCOMPARE(bytes.size(), isOdyssey ? 4 + 2 * 377 : 8 + 2 * 386);
        const QByteArray second = bytes.right(isOdyssey ? 377 : 386);
        QCOMPARE(second[0], 21);
        QCOMPARE(qFromLittleEndian<quint32>(second.constData() + 1), 0x4AD0CF31U);
        QCOMPARE(floatAt(second, 9 + 12), 2.0F);
        QCOMPARE(floatAt(second, 366), 9.8F);
        // A is at (1, 0, 0), which is (0, -1, 0) in mesh space.
        QCOMPARE(floatAt(second, 9 + 128 + 28), -1.0F);
        QCOMPARE(listOf(document), QStringList({"Physics A", "Physics B"}));
        QCOMPARE(problemsIn(document), QStringList());
    }

    void oneFloatChangesAtMostFourBytes_data() { aNewRecordHasTheDocumentedLayout_data(); }
    void oneFloatChangesAtMostFourBytes()
    {
        QFETCH(Dialect, dialect);
        QFETCH(int, game);
        Document document = withPhysics(dialect, Game(game));
        const QByteArray before = document.toBytes();
        const QByteArray blob = document.blob()->bytes;
        set(document, "reflex3/1/Gravity", "-3.3");
        QCOMPARE(differingBytes(blob, document.blob()->bytes), 4);
        QCOMPARE(get(must(parseSkeleton(document.toBytes())), "reflex3/1/Gravity"), "-3.3");

        set(document, "reflex3/0/SlideY", "true");
        set(document, "reflex3/0/SlideYMax", "0.002");
        QCOMPARE(document.blob()->bytes.size(), blob.size() + 8);
        QCOMPARE(get(document, "reflex3/1/Gravity"), "-3.3");
        set(document, "reflex3/0/SlideY", "false");
        set(document, "reflex3/1/Gravity", "9.8");
        QCOMPARE(document.toBytes(), before);
    }

    void boneOperationsReachEachStore_data()
    {
        aNewRecordHasTheDocumentedLayout_data();
        QTest::newRow("Mirage as XML") << Dialect::Standard << int(Game::Mirage);
    }

    void boneOperationsReachEachStore()
    {
        QFETCH(Dialect, dialect);
        QFETCH(int, game);
        Document document = withPhysics(dialect, Game(game));
        const auto store = [&] { return textOf(document).section("Reflex3Constraints", 1); };
        const QString untouched = store();
        set(document, "C/LocalPosition", "5,5,5");
        QCOMPARE(store(), untouched);

        set(document, "A/LocalPosition", "1.03,0,0");
        QVERIFY(isNear(toTransform(fieldAt(document, "reflex3/0/InitTransform").value())->position,
                       {1.03, 0, 0}));
        if (document.blob())
            QVERIFY(isNear(toTransform(fieldAt(document, "reflex3/1/ParentBindMatrix").value())->position,
                           {0, -1.03, 0}));
        must(edit::rename(document, idOf(document, "A"), "Hair"));
        QCOMPARE(listOf(document), QStringList({"Physics Hair", "Physics B"}));
        QCOMPARE(fieldAt(document, "reflex3/1/ParentBoneID").hash(), hashOf(QString("Hair")));
        QCOMPARE(problemsIn(document), QStringList());

        must(edit::removeBones(document, std::array{idOf(document, "Hair")}, edit::Reach::BoneOnly));
        QCOMPARE(listOf(document), QStringList("Physics B"));
        set(document, "B/Parent", "C");
        QCOMPARE(fieldAt(document, "reflex3/0/ParentBoneID").hash(), hashOf(QString("C")));
        QCOMPARE(problemsIn(document), QStringList());
    }

    void problemsAreFoundAndFixed()
    {
        Document document = withPhysics(Dialect::Schema, Game::Odyssey);
        set(document, "reflex3/1/LocalMatrix2", "1,0,0,2.03,0,1,0,0,0,0,1,0,0,0,0,1");
        QCOMPARE(problemsIn(document), QStringList("stale-matrix"));
        QCOMPARE(check::Inspector().inspect(document).front().bone()->name, "B");
        must(check::Inspector().inspect(document).front().fix->apply(document));
        set(document, "reflex3/0/SwingZMin", "1");
        QCOMPARE(problemsIn(document), QStringList("min-above-max"));
        must(check::Inspector().inspect(document).front().fix->apply(document));
        QCOMPARE(problemsIn(document), QStringList());
        set(document, "reflex3/1/BoneID", "Nobody");
        QCOMPARE(problemsIn(document), QStringList("unknown-bone"));
    }

    void breakpointsOtherRecordsAreListedAndKept()
    {
        const QByteArray physics = withPhysics(Dialect::Schema, Game::Breakpoint).blob()->bytes.right(386);
        const QByteArray weighted = '\6' + boneInfo("A", "Root") + '\2' + boneInfo("B", "A") + word(30.0F) +
                                    boneInfo("C", "Root") + word(70.0F) + QByteArray(23, 1);
        const QByteArray partlyKnown = '\7' + boneInfo("Root", "Root") + QByteArray(40, 3);
        const QByteArray tail = "\x63" + word(uint32_t(hashOf(QString("B"))));
        Document document = withBlob(reflex3::emptyBlob(Blob::Format::Breakpoint) + partlyKnown + weighted +
                                     physics + identity() + physics + tail);
        QCOMPARE(listOf(document),
                 QStringList({"Record 7", "Record 6 A", "Physics B", "Physics B", "Unread bytes"}));
        QCOMPARE(get(document, "reflex3/1/Targets/1/Weight"), "70");
        QVERIFY(problemsIn(document).contains("unread-reflex3"));
        QVERIFY(!edit::removeItem(document, fieldAt(document, "reflex3/0")));
        QVERIFY(!edit::setFieldFromText(document, fieldAt(document, "reflex3/4/Bytes"), "AAAA"));

        const edit::Outcome outcome =
            must(edit::removeBones(document, std::array{idOf(document, "B")}, edit::Reach::BoneOnly));
        VERIFY_CONTAINS(outcome.cautions.join(' '), "holds the hash of B");
        const QByteArray lighter =
            '\6' + boneInfo("A", "Root") + '\1' + boneInfo("C", "Root") + word(70.0F) + QByteArray(23, 1);
        QCOMPARE(document.blob()->bytes.mid(8), partlyKnown + lighter + tail);
    }

    void miragesContainerKeepsItsCountsAndLosesItsStateBuffer()
    {
        const QByteArray physics = block(0x12B3B2C, 10, 2, "body");
        const QByteArray lookAt = block(5000004, 7, 1, "longer body");
        Document document = withBlob(containerOf({physics, lookAt}, "cache") + containerOf({physics}, {}));
        QCOMPARE(listOf(document), QStringList({"Physics", "LookAt", "Physics"}));
        QCOMPARE(reflex3::evaluationOrder(reflex3::constraintsOf(document)), (std::vector<size_t>{1, 0, 2}));
        set(document, "reflex3/0/SortDepth", "2");
        QVERIFY(document.blob()->bytes.contains("cache"));

        set(document, "reflex3/2/SortDepth", "9");
        must(edit::duplicateItem(document, fieldAt(document, "reflex3/1")));
        must(edit::moveItem(document, fieldAt(document, "reflex3/0"), 1));
        QCOMPARE(document.blob()->bytes, containerOf({lookAt, physics, lookAt}, {}) +
                                             containerOf({block(0x12B3B2C, 10, 9, "body")}, {}));
        must(edit::removeItem(document, fieldAt(document, "reflex3/3")));
        QCOMPARE(document.blob()->bytes, containerOf({lookAt, physics, lookAt}, {}) + containerOf({}, {}));
        VERIFY_CONTAINS(
            errorOf(edit::addConstraint(document, idOf(document, "A"), Type::Physics, {Game::Mirage})),
            "unknown");
    }

    void damagedBlobsAreCoveredExactlyAndSavedAsTheyCame()
    {
        QRandomGenerator random(5);
        for (const QByteArray& sound :
             {withPhysics(Dialect::Schema, Game::Odyssey).blob()->bytes,
              withPhysics(Dialect::Schema, Game::Breakpoint).blob()->bytes,
              containerOf({block(5000004, 1, 1, "abc"), block(5000004, 3, 1, {})}, "x")}) {
            for (int round = 0; round < 1500; ++round) {
                QByteArray bytes = round < sound.size() ? sound.left(round) : sound;
                for (int damage = 0; round >= sound.size() && damage < 3; ++damage)
                    bytes[random.bounded(std::min<qsizetype>(bytes.size(), round % 2 == 0 ? 80 : 800))] =
                        char(round % 3 == 0 ? 0xFF : random.bounded(26));
                const Blob blob = reflex3::decode(bytes);
                if (!blob.root.children.empty())
                    QCOMPARE(blob.root.children.back().offset + blob.root.children.back().size, bytes.size());
                if (round % 100 == 7) {
                    Document document = withBlob(bytes);
                    problemsIn(document);
                    set(document, "SkeletonKey", "1");
                    QCOMPARE(skeletonFrom(textOf(document)).blob()->bytes, bytes);
                }
            }
        }
    }

    void structuredConstraintsAreFoundHoweverTheyAreSpelled()
    {
        const QString a = QString::number(uint32_t(hashOf(QString("A"))));
        const QString markup =
            "<Reflex3Constraints><Reflex3SkeletonConstraint><Value Name=\"StateBuffer\" Type=\"Byte[]\">01 02</Value><Constraints>"
            "<Entry ConstraintID=\"10\" SortDepth=\"3\" Mystery=\"x\"><Data><Inner Gravity=\"4.5\"><ConstrainedObject BoneID=\"" +
            a +
            "\"/></Inner></Data></Entry>"
            "<Reflex3Position ID=\"77\"><ConstrainedObject><BoneID>1255198513</BoneID></ConstrainedObject>"
            "<Targets><Target Weight=\"2\"><Info BoneID=\"" +
            a +
            "\"/></Target></Targets></Reflex3Position>"
            "</Constraints></Reflex3SkeletonConstraint></Reflex3Constraints></Skeleton>";
        Document document = altered(smallRig().build(Dialect::Standard), "</Skeleton>", markup);
        QCOMPARE(listOf(document), QStringList({"Physics A", "Position B"}));
        QCOMPARE(get(document, "reflex3/0/Gravity"), "4.5");
        set(document, "reflex3/0/Gravity", "1.25");
        VERIFY_CONTAINS(textOf(document), "Mystery=\"x\"><Data><Inner Gravity=\"1.25\">");
        QVERIFY(!textOf(document).contains("01 02"));

        QCOMPARE(
            must(edit::addConstraint(document, idOf(document, "C"), Type::Physics, {Game::Mirage})).notes,
            QStringList());
        QCOMPARE(get(document, "reflex3/2/Mystery"), "x");
        TestRig rig;
        rig.start(skeletonFrom(textOf(document)));
        QVERIFY(isNear(rig.world("B").position, {1, 0, 0}));
        must(edit::removeBones(document, std::array{idOf(document, "A")}, edit::Reach::BoneOnly));
        QCOMPARE(listOf(document), QStringList({"Position B", "Physics C"}));
        QVERIFY(fieldAt(document, "reflex3/0/Targets").children().empty());
    }

    void theExampleShowsEveryType_data() { addDialectRows(); }
    void theExampleShowsEveryType()
    {
        QFETCH(Dialect, dialect);
        const Document document = examples::showcase(dialect);
        for (const reflex3::TypeInfo& info : reflex3::allTypes())
            QVERIFY(std::ranges::count(reflex3::constraintsOf(document), info.type,
                                       &reflex3::Constraint::type) > 0);
        QCOMPARE(problemsIn(document), QStringList());
    }

    void theSamplesTakeEdits()
    {
        REQUIRE_SHARED();
        for (const auto& [name, path] : {std::pair("hair_odyssey.schema", "reflex3/2/Gravity"),
                                         {"hair_breakpoint.standard", "reflex3/0/Gravity"},
                                         {"container_mirage.schema", "reflex3/1/LOD"}}) {
            Document document = must(loadSkeleton(sharedPath(QString("samples/%1.xml").arg(name))));
            const QStringList listed = listOf(document);
            QVERIFY(listed.size() >= 3 && !listed.contains("Unread bytes"));
            set(document, path, "5");
            const Document reread = must(parseSkeleton(document.toBytes()));
            QCOMPARE(get(reread, path), "5");
            QCOMPARE(listOf(reread), listed);
            const auto alone = character::Character::alone(reread);
            // Our formula for the third matrix gives what the sample has.
            if (const Field bind = reflex3::findDeep(fieldAt(reread, "reflex3/0"), "ParentBindMatrix"))
                QVERIFY(isNear(*toTransform(bind.value()),
                               edit::parentBindIn(alone, alone.skeleton()->find(QString("Hair_0")))));
        }
    }

    void aNewConstraintHasEveryFieldOfTheManual_data()
    {
        QTest::addColumn<QString>("names");
        const auto row = [](const char* type, const QString& names) { QTest::newRow(type) << names; };
        row("Attachment", "PreSkinTransform ConstrainedObject Targets AffectMask Weight");
        row("BallJoint", "Socket Target SocketIsParentOfTarget ConstrainedObjects Facets PoseIndices");
        row("BoundingVolume",
            "ConstrainedObject LookAtOffset ConstraintMode Targets Data CollisionMode Type");
        row("ConstraintList", "SubConstraint");
        row("DoubleBallJoint",
            "Socket0 Socket1 Target0 Target1 SocketIsParentOfTarget0 SocketIsParentOfTarget1 "
            "ConstrainedObjects ConvexHull0 ConvexHull1");
        row("HingeVector",
            "OrientationNode Info AffectLocalTransform UsingAngleClamp UsingAngleWeight "
            "UsingDistanceWeight LocalRotationOffset LocalRotationAxis LocalGravityAxis Targets");
        row("LookAt",
            "Offset UpNode UseInitialOffset UseWorldAsUpnode AlignType LookAtAxis UpNodeAxis SourceAxis");
        row("Measurement",
            "MixingMode ConstrainedObjects Measurements MeasurementType FirstTarget SecondTarget "
            "Length Width MinimumRange MaximumRange Inverted");
        row("Orientation", "UseInitialOffset UseLocalTransform Offset Targets");
        row("Physics",
            "UseSlide SlideX SlideMax SlideMin UseSwing Gravity UseGravityNode GravityNode IsGravityLocal "
            "WindFactor SlideInfoOptimized SwingInfoOptimized EvaluationVersion SwingAxis");
        row("Position", "UseInitialOffset Offset Targets");
        row("RotationExpression",
            "Target Enable TargetSet KeepInitialOffset TargetAxes InitialLocalRotationEuler "
            "OffsetRotationEuler Multiply MathsEnable MathsTargetMultiply "
            "MathsOffsetRotationEuler LimitInfo Minimum Maximum");
        row("PositionExpression",
            "Info InitialTargetPosition Multiply TargetAxis HasTarget EnableLimit InfoOptimized "
            "TargetModifierResult AxisMask LimitMin LimitMax TargetInitialEffect AdditiveMode");
        row("Cloth",
            "Technology Gravity GravityNode Outputs ParentIndex Triangles Quads Colliders LimitArrays "
            "SkinBones Skins Properties SMotionData");
        row("Offset", "Targets OffsetA OffsetB");
    }

    void aNewConstraintHasEveryFieldOfTheManual()
    {
        QFETCH(QString, names);
        for (const Dialect dialect : {Dialect::Standard, Dialect::Schema}) {
            Document document = smallRig(FieldSet::Unity).build(dialect);
            must(edit::addConstraint(document, idOf(document, "A"),
                                     must(reflex3::typeNamed(QTest::currentDataTag())), {Game::Mirage}));
            for (const QString& name :
                 (names + " ReflexVersion ConstraintID ConstraintVersion Common LOD").split(' '))
                VERIFY_CONTAINS(textOf(document), "Name=\"" + name + '"');
        }
    }

    void fieldsThatRepeatOthersStayInStep()
    {
        Document document = smallRig(FieldSet::Unity).build(Dialect::Schema);
        must(examples::addFilledConstraint(document, "C", Type::BallJoint,
                                           {{"Socket", "A"}, {"Target", "B"}, {"SortDepth", "4"}}));
        QCOMPARE(get(document, "reflex3/0/Common/SortDepth"), "4");
        QCOMPARE(get(document, "reflex3/0/SocketIsParentOfTarget"), "true");
        set(document, "B/FatherBone", "Root");
        QCOMPARE(get(document, "reflex3/0/SocketIsParentOfTarget"), "false");
    }
};

RIGSMITH_TEST(Reflex3StoreTest)
#include "Reflex3StoreTest.moc"
