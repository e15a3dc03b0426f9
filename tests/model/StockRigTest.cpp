#include "model/anvil/Games.h"
#include "model/anvil/Loading.h"
#include "model/check/Inspector.h"
#include "model/edit/AddBone.h"
#include "model/edit/Lists.h"
#include "model/edit/RemoveBone.h"
#include "model/edit/Rename.h"
#include "model/pose/BoneMap.h"
#include "model/rigging/Copying.h"
#include "tests/support/Fixtures.h"

using namespace rigsmith;
using namespace rigsmith::anvil;
using namespace rigsmith::test;

namespace {

/// The small rig with one more bone under Root.
Document withBone(const QString& trueName, const QString& label)
{
    SkeletonBuilder builder = smallRig();
    builder.bone(builder.addBone(trueName, 0, {})).find(key::boneName)->label = label.toStdString();
    return builder.build(Dialect::Schema);
}

Record objectOf(std::string name, std::string className, std::vector<Record> fields)
{
    return {.name = std::move(name),
            .type = FieldType::Object,
            .typeName = std::move(className),
            .children = std::move(fields)};
}

Record listOf(std::string name, std::vector<Record> items)
{
    return {.name = std::move(name), .type = FieldType::List, .children = std::move(items)};
}

Record hashesOf(std::string name, const QStringList& bones)
{
    Record list = listOf(std::move(name), {});
    for (const QString& bone : bones)
        list.children.push_back({.type = FieldType::UInt32, .value = uint64_t(hashOf(bone))});
    return list;
}

/// The small rig with a ReflexSystem, a wrinkle on C, and two lists of unknown meaning.
Document likeUnitys(Dialect dialect)
{
    SkeletonBuilder builder = smallRig(FieldSet::Unity);
    const Record lanes{.type = FieldType::Vector4, .value = Numbers{0, 0, 1, NAN}};
    const Record hull = objectOf("Hull", "ReflexFastPoseHull", {listOf("Data", {lanes})});
    *builder.skeleton().find("ReflexSystem") =
        objectOf("ReflexSystem", "ReflexSystem",
                 {listOf("BallJoints", {objectOf({}, "ReflexBallJoint", {hull})}),
                  hashesOf("BoneNameHashes", {"A", "B", "C"})});
    const std::vector<Record> links{{.type = FieldType::Link, .value = builder.linkTo(2)},
                                    {.type = FieldType::Link, .value = builder.linkTo(1)}};
    builder.addModifier(3, "WrinkleBoneModifier").find("NeighborBones")->children = links;
    builder.skeleton().children.push_back(hashesOf("Mystery", {"B", "C"}));
    builder.skeleton().children.push_back(listOf("Riddle", links));
    return builder.build(dialect);
}

QStringList problemsIn(const Document& document)
{
    return codesOf(check::Inspector().inspect(document));
}

} // namespace

class StockRigTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aToolkitLabelIsShownAndKeepsItsHash_data()
    {
        QTest::addColumn<QString>("trueName");
        QTest::addColumn<QString>("label");
        QTest::newRow("its own word") << "Fx_Jaw" << "JAW";
        QTest::newRow("lower case") << "holster" << "Holster";
        QTest::newRow("upper case") << "HOLSTER" << "Holster";
    }

    void aToolkitLabelIsShownAndKeepsItsHash()
    {
        QFETCH(QString, trueName);
        QFETCH(QString, label);
        Document document = withBone(trueName, label);
        const QByteArray before = document.toBytes();
        QCOMPARE(boneOf(document, trueName).name, label);
        QCOMPARE(problemsIn(document), QStringList());
        must(edit::rename(document, idOf(document, label), label));
        QCOMPARE(document.toBytes(), before);

        Document other = smallRig().build(Dialect::Standard);
        must(rigging::copySubtrees(other, idOf(other, "B"), document, std::array{idOf(document, label)}, {}));
        QVERIFY(other.bones()->find(hashOf(trueName)));
    }

    void aTrueMismatchHasTwoWaysOut()
    {
        for (const bool renames : {false, true}) {
            Document document = withBone("Hips", "Belt");
            const check::Problem problem = check::Inspector().inspect(document).at(0);
            VERIFY_CONTAINS(problem.message, "breaks the animations");
            must((renames ? problem.otherFix : problem.fix)->apply(document));
            const QString name = renames ? "Belt" : "Hips";
            QCOMPARE(boneOf(document, name).hash, hashOf(name));
            QCOMPARE(problemsIn(document), QStringList());
        }
    }

    void unitysClassesAreKnownAndRaiseNothing_data() { addDialectRows(); }
    void unitysClassesAreKnownAndRaiseNothing()
    {
        QFETCH(Dialect, dialect);
        Document document = likeUnitys(dialect);
        QCOMPARE(problemsIn(document), QStringList());
        QVERIFY(fieldAt(document, "C/Modifiers/0/RestLength").unit() == Unit::Metres);
        set(document, "ReflexSystem/BallJoints/0/Hull/Data/0", "1,0,0");
        QCOMPARE(get(document, "ReflexSystem/BallJoints/0/Hull/Data/0"), "1,0,0,NaN");
    }

    void envInfluenceMarksBreakpointAndPassesToNewBones()
    {
        Document document = smallRig(FieldSet::Breakpoint).build(Dialect::Schema);
        QVERIFY(guessGame(std::array{&std::as_const(document)}).game == Game::Breakpoint);
        set(document, "B/EnvInfluence", "3");
        must(edit::addChild(document, idOf(document, "B"), "D", {}));
        QCOMPARE(get(document, "D/EnvInfluence"), "3");
    }

    void removingABoneShiftsNoIndexedOrUnknownList_data() { addDialectRows(); }
    void removingABoneShiftsNoIndexedOrUnknownList()
    {
        QFETCH(Dialect, dialect);
        Document document = likeUnitys(dialect);
        const QString notes =
            must(edit::removeBones(document, std::array{idOf(document, "B")}, edit::Reach::BoneOnly))
                .notes.join('\n');
        QCOMPARE(fieldAt(document, "ReflexSystem/BoneNameHashes/2").hash(), hashOf(QString("C")));
        QCOMPARE(fieldAt(document, "Mystery/1").hash(), hashOf(QString("C")));
        QCOMPARE(get(document, "Riddle/0") + get(document, "Riddle/1"), "nullA");
        QCOMPARE(get(document, "C/Modifiers/0/NeighborBones/0"), "A");
        VERIFY_CONTAINS(notes, "ReflexSystem/BoneNameHashes/1 still names");
        VERIFY_CONTAINS(notes, "Mystery/0 still names");
    }

    void listEditsKeepWhatAnIndexMeans()
    {
        Document document = likeUnitys(Dialect::Schema);
        const auto slot = [&](int place) {
            return fieldAt(document, QString("ReflexSystem/BoneNameHashes/%1").arg(place));
        };
        VERIFY_CONTAINS(errorOf(edit::removeItem(document, slot(0))), "by their place");
        VERIFY_CONTAINS(errorOf(edit::moveItem(document, slot(0), 1)), "by their place");
        must(edit::duplicateItem(document, slot(0)));
        QCOMPARE(slot(1).hash(), hashOf(QString("B")));
        QCOMPARE(slot(3).hash(), hashOf(QString("A")));
        must(edit::removeItem(document, slot(3)));
        QCOMPARE(must(edit::removeItem(document, fieldAt(document, "Mystery/0"))).cautions.size(), 1);
    }

    void aBallJointsOwnRagdollIsWarnedOf()
    {
        SkeletonBuilder builder = smallRig(FieldSet::Unity);
        builder.addModifier(1, "BallJointBoneModifier").set("LiteRagdoll", uint64_t(77));
        Document document = builder.build(Dialect::Schema);
        QCOMPARE(problemsIn(document), QStringList("own-ragdoll"));
        must(check::Inspector().inspect(document).front().fix->apply(document));
        QCOMPARE(problemsIn(document), QStringList());
    }

    void aMeshJointWithSuchALabelFindsTheBone_data() { aToolkitLabelIsShownAndKeepsItsHash_data(); }
    void aMeshJointWithSuchALabelFindsTheBone()
    {
        QFETCH(QString, trueName);
        QFETCH(QString, label);
        const Document document = withBone(trueName, label);
        const auto skeleton = character::Character::alone(document).skeleton();
        const pose::BoneMap::Pair pair =
            pose::mapBones(pose::Skeleton({{label, hashOf(label)}}), *skeleton).pairs.front();
        QCOMPARE(pair.bone, skeleton->find(hashOf(trueName)));
        QVERIFY(pair.basis == pose::BoneMap::Basis::Hash);
    }
};

RIGSMITH_TEST(StockRigTest)
#include "StockRigTest.moc"
