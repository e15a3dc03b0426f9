#include "model/anvil/FieldWriting.h"
#include "model/edit/AddBone.h"
#include "model/edit/RemoveBone.h"
#include "model/edit/Rename.h"
#include "model/edit/Reparent.h"
#include "model/edit/Transforms.h"
#include "tests/support/Audit.h"
#include "tests/support/Fixtures.h"

using namespace rigsmith;
using namespace rigsmith::anvil;
using namespace rigsmith::edit;
using namespace rigsmith::test;

namespace {

Document built(const SkeletonBuilder& builder)
{
    QFETCH_GLOBAL(Dialect, dialect);
    return builder.build(dialect);
}

Result<Outcome> removeNamed(Document& document, const QString& name, Reach reach = Reach::BoneOnly,
                            BoneId newRoot = BoneId::None)
{
    const BoneId bone = idOf(document, name);
    return removeBones(document, {&bone, 1}, reach, newRoot);
}

/// Each list mentions B and then A.
SkeletonBuilder withReferencesToB()
{
    SkeletonBuilder builder = smallRig(FieldSet::Unity);
    builder.addModifier(2, "FXBoneModifier").id = ObjectId{50};
    Record& lookAt = builder.addModifier(3, "MaxLookAtBoneModifier");
    lookAt.set("LookAtBone", builder.linkTo(2));
    lookAt.set("UpNode", builder.linkTo(1));
    lookAt.children.push_back({.name = "Partner", .type = FieldType::Link, .value = uint64_t(50)});
    Record& constraint = builder.addModifier(3, "PositionConstraintBoneModifier");

    const auto hash = [](const char* name) { return uint64_t(hashOf(QString(name))); };
    Record poseBones{.name = "Bones", .type = FieldType::List};
    for (const char* name : {"B", "A"}) {
        constraint.find("Targets")
            ->children.emplace_back(makeRecord(*findClass("ConstraintTarget"), {}))
            .set("Bone", builder.linkTo(builder.find(name)));
        builder.bone(3)
            .find("DependenciesBoneIDs")
            ->children.push_back({.type = FieldType::UInt32, .value = hash(name)});
        poseBones.children.push_back({.type = FieldType::Object,
                                      .typeName = "PoseBone",
                                      .children = {{"BoneID", FieldType::Hash, hash(name)}}});
    }
    builder.skeleton().find("PoseGroups")->children = {
        {.type = FieldType::Object,
         .typeName = "Pose",
         .children = {{"PoseID", FieldType::UInt32, hash("B")}, poseBones}}};
    // The CRC-32 of "B" is 0x4AD0CF31.
    builder.skeleton().children.push_back({"Blob", FieldType::Bytes, QByteArray("\x01\x31\xCF\xD0\x4A")});
    return builder;
}

} // namespace

class BoneEditTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void initTestCase_data() { addDialectRows(); }

    void addingKeepsOrderAndCounts()
    {
        Document document = built(smallRig());
        must(addChild(document, idOf(document, "A"), "D", {{0, 1, 0}}));
        must(addSibling(document, idOf(document, "B"), "E", {}));
        QCOMPARE(outlineOf(document), "Root(A(B E D) C)");
        QCOMPARE(get(document, "D/ID"), "1005");
        QCOMPARE(get(document, "D/MirrorBone"), "D");
        QCOMPARE(get(document, "D/GlobalPosition"), "0,0,0,0");
        if (document.dialect() == Dialect::Schema) {
            QCOMPARE(get(document, "Root/ChildBoneCount"), "5");
            QCOMPARE(get(document, "A/ChildBoneCount"), "3");
            QCOMPARE(get(document, "C/Index"), "5");
        }
        QCOMPARE(audit(document.toBytes()), QStringList());
        VERIFY_CONTAINS(errorOf(addChild(document, idOf(document, "C"), "A", {})), "already a bone named A");
        VERIFY_CONTAINS(errorOf(addSibling(document, idOf(document, "Root"), "F", {})), "only one");
    }

    void aNewBoneHasThisFilesFieldsAndNumbering()
    {
        SkeletonBuilder builder = smallRig(FieldSet::Syndicate);
        builder.bone(3).children.push_back({.name = "Novelty", .type = FieldType::Float, .value = 7.0});
        builder.bone(3).set("MirroringTag", std::string("left"));
        builder.addModifier(3, "FXBoneModifier");
        Document document = skeletonFrom(
            textOf(built(builder)).replace(QRegularExpression("([\">])100([1-5])\\b"), "\\1416074957\\2"));
        must(addChild(document, idOf(document, "C"), "D", {}));
        QCOMPARE(get(document, "D/ID"), "4160749576");
        QCOMPARE(get(document, "D/Novelty"), "7");
        QCOMPARE(get(document, "D/MirroringTag"), "");
        QCOMPARE(boneOf(document, "D").modifiers, QStringList());

        Document older = built(smallRig());
        must(addChild(older, idOf(older, "C"), "D", {}));
        QVERIFY(!fieldAt(older, "D")["MirroringTag"]);
    }

    void anEmptySkeletonGetsARoot()
    {
        Document document = built(SkeletonBuilder(ObjectId{10}, FieldSet::Unity));
        must(addChild(document, BoneId::None, "Root", {}));
        QCOMPARE(get(document, "RootBone"), "Root");
        QCOMPARE(audit(document.toBytes()), QStringList());
    }

    void aByteWideIndexCannotOverflow()
    {
        SkeletonBuilder builder = smallRig();
        while (builder.size() < 255)
            builder.addBone(QString("N%1").arg(builder.size()), 0, {});
        Document document = built(builder);
        must(addChild(document, idOf(document, "B"), "Last", {}));
        const QByteArray full = document.toBytes();
        const auto beyond = addChild(document, idOf(document, "B"), "TooMany", {});
        QCOMPARE(beyond.has_value(), document.dialect() == Dialect::Standard);
        QCOMPARE(document.toBytes() == full, !beyond);
    }

    void removingLeavesChildrenWhereTheyAre()
    {
        Document document = built(smallRig());
        const QStringList notes = must(removeNamed(document, "A")).notes;
        QCOMPARE(outlineOf(document), "Root(B C)");
        QCOMPARE(get(document, "B/LocalPosition"), "1,2,0,0");
        QCOMPARE(get(document, "C/MirrorBone"), "C");
        QCOMPARE(notes, QStringList("C/MirrorBone is now the bone itself."));
        QCOMPARE(audit(document.toBytes()), QStringList());
    }

    void removingEndsEveryReference()
    {
        Document document = built(withReferencesToB());
        const Outcome outcome = must(removeNamed(document, "B"));
        const QString notes = (outcome.cautions + outcome.notes).join('\n');
        QCOMPARE(get(document, "C/Modifiers/0/LookAtBone"), "null");
        QCOMPARE(get(document, "C/Modifiers/0/UpNode"), "A");
        QCOMPARE(get(document, "C/Modifiers/0/Partner"), "null");
        for (const char* list : {"C/Modifiers/1/Targets", "C/DependenciesBoneIDs", "PoseGroups/0/Bones"}) {
            QCOMPARE(fieldAt(document, list).children().size(), size_t(1));
            VERIFY_CONTAINS(notes, QString(list) + "/0 was dropped");
        }
        QCOMPARE(get(document, "C/Modifiers/1/Targets/0/Bone"), "A");
        VERIFY_CONTAINS(notes, "C/Modifiers/0/LookAtBone was cleared");
        VERIFY_CONTAINS(notes, "C/Modifiers/0/Partner was cleared");
        VERIFY_CONTAINS(notes, "Blob holds the hash of B");
        QCOMPARE(audit(document.toBytes()), QStringList());
    }

    void aTargetTakesItsParallelFlagAlong()
    {
        SkeletonBuilder builder = smallRig();
        Record& constraint = builder.addModifier(3, "PositionConstraintBoneModifier");
        constraint.find("Targets")->children = {{.type = FieldType::Link, .value = builder.linkTo(2)},
                                                {.type = FieldType::Link, .value = builder.linkTo(1)}};
        *constraint.find("KeepInitialOffset") = {.name = "KeepInitialOffset",
                                                 .type = FieldType::List,
                                                 .children = {{.type = FieldType::Bool, .value = false},
                                                              {.type = FieldType::Bool, .value = true}}};
        Document document = built(builder);
        must(removeNamed(document, "B"));
        QCOMPARE(get(document, "C/Modifiers/0/Targets/0"), "A");
        QCOMPARE(get(document, "C/Modifiers/0/KeepInitialOffset/0"), "true");
    }

    void removingTheRoot()
    {
        Document document = built(smallRig());
        const QByteArray before = document.toBytes();
        VERIFY_CONTAINS(errorOf(removeNamed(document, "Root")), "several: A, C");
        VERIFY_CONTAINS(errorOf(removeNamed(document, "Root", Reach::Subtree)), "every bone");
        QCOMPARE(document.toBytes(), before);

        const Transform a = boneOf(document, "A").world;
        must(removeNamed(document, "Root", Reach::BoneOnly, idOf(document, "C")));
        QCOMPARE(outlineOf(document), "C(A(B))");
        must(removeNamed(document, "C"));
        QCOMPARE(get(document, "RootBone"), "A");
        QVERIFY(isNear(boneOf(document, "A").world, a));
        QCOMPARE(audit(document.toBytes()), QStringList());
    }

    void removingASubtree()
    {
        Document document = built(smallRig());
        must(removeNamed(document, "A", Reach::Subtree));
        QCOMPARE(outlineOf(document), "Root(C)");
        QCOMPARE(audit(document.toBytes()), QStringList());
    }

    void reparentingKeepsTheWorldTransform()
    {
        Document document = built(smallRig());
        const BoneId a = idOf(document, "A");
        VERIFY_CONTAINS(errorOf(reparent(document, {&a, 1}, idOf(document, "B"))), "cycle");
        VERIFY_CONTAINS(errorOf(reparent(document, {&a, 1}, a)), "cycle");
        VERIFY_CONTAINS(errorOf(reparent(document, {&a, 1}, BoneId::None)), "only one");
        const QString global = get(document, "A/GlobalRotation");
        must(reparent(document, {&a, 1}, idOf(document, "C")));
        QCOMPARE(outlineOf(document), "Root(C(A(B)))");
        // From C the way to A is (1, 0, -3), and C's Y is the world's Z.
        QVERIFY(isNear(boneOf(document, "A").storedLocal.position, {1, -3, 0}));
        QCOMPARE(get(document, "A/GlobalRotation"), global);
        QCOMPARE(audit(document.toBytes()), QStringList());
    }

    void renamingFollowsHashes()
    {
        Document document = built(withReferencesToB());
        const Outcome outcome = must(rename(document, idOf(document, "B"), "Hips"));
        const QString notes = (outcome.cautions + outcome.notes).join('\n');
        for (const char* path : {"Hips/BoneID", "C/DependenciesBoneIDs/0", "PoseGroups/0/Bones/0/BoneID"})
            QCOMPARE(get(document, path), "3738240529");
        QCOMPARE(fieldAt(document, "PoseGroups/0/PoseID").hash(), hashOf(QString("B")));
        VERIFY_CONTAINS(notes, "2 references");
        VERIFY_CONTAINS(notes, "Blob holds the hash of B");
        QCOMPARE(audit(document.toBytes()), QStringList());
    }

    void renamingRefusesAClash()
    {
        Document document = built(smallRig());
        must(rename(document, idOf(document, "A"), "plumless"));
        VERIFY_CONTAINS(errorOf(rename(document, idOf(document, "B"), "buckeroo")),
                        "buckeroo has the same hash as the bone plumless");
        must(rename(document, idOf(document, "B"), "x0000BEEF"));
        QCOMPARE(get(document, "48879/BoneID"), "48879");
        must(rename(document, idOf(document, "C"), "<b>&\"x/y"));
        QCOMPARE(outlineOf(skeletonFrom(textOf(document))), "Root(plumless(x0000BEEF) <b>&\"x/y)");
        QCOMPARE(get(document, "<b>&\"x/y/Parent"), "Root");
    }

    void movingWithAndWithoutChildren()
    {
        for (const Children children : {Children::Follow, Children::Stay}) {
            Document document = built(smallRig());
            const Placement turnedBack{idOf(document, "A"), {{0, 5, 0}}};
            must(placeBones(document, {&turnedBack, 1}, children));
            QCOMPARE(get(document, "A/LocalRotation"), "0,0,0,1");
            QVERIFY(isNear(boneOf(document, "B").storedGlobal.position,
                           children == Children::Follow ? Vec3(2, 5, 0) : Vec3(1, 2, 0)));
            QCOMPARE(audit(document.toBytes()), QStringList());
        }
    }

    void settingATransformWritesOnlyWhatMoved()
    {
        Document document = built(smallRig());
        const QString before = textOf(document);
        set(document, "A/GlobalPosition", "1,0,0.25");
        const QStringList changed = changedLines(before, textOf(document));
        QCOMPARE(changed.size(), 3);
        QCOMPARE(changed.filter("0.25"), changed);
        QCOMPARE(get(document, "B/GlobalPosition"), "1,2,0.25,0");
    }

    void anOperationMendsWrongOrder()
    {
        Document document = built(smallRig());
        write(document, fieldAt(document, "B/Parent"), ObjectId{1004});
        QVERIFY(audit(document.toBytes()).join(' ').contains("out of order"));
        VERIFY_CONTAINS(set(document, "B/LocalPosition", "1,1,1").notes.join(' '), "put right");
        QCOMPARE(audit(document.toBytes()), QStringList());
    }
};

RIGSMITH_TEST(BoneEditTest)
#include "BoneEditTest.moc"
