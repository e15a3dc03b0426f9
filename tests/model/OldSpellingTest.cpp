#include "model/anvil/Loading.h"
#include "model/check/Inspector.h"
#include "model/check/Repair.h"
#include "tests/support/TestRig.h"

using namespace rigsmith;
using namespace rigsmith::anvil;
using namespace rigsmith::test;

namespace {

Record objectOf(std::string name, std::string className, std::vector<Record> fields)
{
    return {.name = std::move(name),
            .type = FieldType::Object,
            .typeName = std::move(className),
            .holding = Holding::Embedded,
            .children = std::move(fields)};
}

Record listOf(std::string name, std::vector<Record> items)
{
    return {.name = std::move(name), .type = FieldType::List, .children = std::move(items)};
}

Record whole(std::string name, int64_t value)
{
    return {std::move(name), FieldType::Int32, value};
}

Record boneInfo(std::string name, const QString& bone)
{
    return objectOf(std::move(name), "Reflex3BoneInfo",
                    {{"BoneID", FieldType::UInt32, uint64_t(hashOf(bone))}});
}

/// C has a position constraint on B and a look-at, in the forms of version 0.1.
SkeletonBuilder withOldModifiers()
{
    SkeletonBuilder builder = smallRig();
    Record& position = builder.addModifier(3, "PositionConstraintBoneModifier");
    TestRig::item(position, "Targets", {{"Bone", builder.linkTo(2)}});
    position.find("Targets")->children.front().holding = Holding::Embedded;
    *position.find("KeepInitialOffset") = {"KeepInitialOffset", FieldType::Bool, false};
    position.children.push_back({"Offset", FieldType::Vector4, vector(0, 0, 0)});
    builder.addModifier(3, "MaxLookAtBoneModifier").set("LookAtBone", builder.linkTo(1));
    return builder;
}

QStringList repaired(Document& document)
{
    return check::repair(document, [&] { return check::Inspector().inspect(document); }).notes;
}

Transform previewOf(const Document& document, const QString& bone)
{
    TestRig rig;
    rig.start(must(parseSkeleton(document.toBytes())));
    return rig.world(bone);
}

} // namespace

class OldSpellingTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void modifiersPreviewAndAreMended()
    {
        const QString old =
            textOf(withOldModifiers().build(Dialect::Schema))
                .replace("MaxLookAtBoneModifier::UpNodeControl", "MaxLookAtUpNodeControl")
                .replace(R"("PoseGroups" Type="BaseObject")", R"("PoseGroups" Type="ObjectPtr")");
        Document document = skeletonFrom(old);
        QVERIFY(isNear(previewOf(document, "C").position, boneOf(document, "B").world.position));
        QCOMPARE(codesOf(check::Inspector().inspect(document)), QStringList("old-spelling"));

        VERIFY_CONTAINS(repaired(document).join(' '), "3 place");
        for (const char* spelling :
             {R"("Targets" Type="ObjectPtr")", R"("KeepInitialOffset" Type="Bool")",
              "MaxLookAtBoneModifier::UpNodeControl", R"("PoseGroups" Type="BaseObject")"})
            VERIFY_CONTAINS(textOf(document), spelling);
        QVERIFY(!fieldAt(document, "C/Modifiers/0")["Offset"]);
        QVERIFY(isNear(previewOf(document, "C"), previewOf(skeletonFrom(old), "C")));
    }

    void anOffsetIsNotDroppedUnasked()
    {
        Document document = withOldModifiers().build(Dialect::Standard);
        set(document, "C/Modifiers/0/Offset", "0,0,1");
        QCOMPARE(repaired(document), QStringList());
        VERIFY_CONTAINS(must(check::Inspector().inspect(document).at(0).fix->apply(document)).notes.join(' '),
                        "Offset");
        QCOMPARE(codesOf(check::Inspector().inspect(document)), QStringList());
    }

    void constraintsKeepTheirValuesInTheirNewPlaces_data() { addDialectRows(); }
    void constraintsKeepTheirValuesInTheirNewPlaces()
    {
        QFETCH(Dialect, dialect);
        const Record constraint = objectOf({}, "Reflex3PositionExpression",
                                           {whole("ConstraintID", 14),
                                            whole("ConstraintVersion", 1),
                                            whole("SortDepth", 3),
                                            whole("LOD", 2),
                                            boneInfo("ConstrainedObject", "Root"),
                                            boneInfo("Target", "A"),
                                            {"Multiply", FieldType::Vector4, vector(2, 1, 1)},
                                            {"LimitMax", FieldType::Vector4, vector(7, 8, 9)},
                                            whole("Mystery", 5)});
        SkeletonBuilder builder = smallRig(FieldSet::Unity);
        builder.skeleton().children.push_back(objectOf(
            "Reflex3Constraints", "Reflex3SkeletonConstraints",
            {listOf("Sets",
                    {objectOf({}, "Reflex3SkeletonConstraint", {listOf("Constraints", {constraint})})})}));
        Document document = builder.build(dialect);
        QVERIFY(isNear(previewOf(document, "Root").position, {2, 0, 0}));

        QCOMPARE(repaired(document).size(), 1);
        QCOMPARE(get(document, "reflex3/0/Common/SortDepth") + get(document, "reflex3/0/Common/LOD"), "32");
        QCOMPARE(get(document, "reflex3/0/Info/Multiply"), "2,1,1,0");
        QCOMPARE(get(document, "reflex3/0/InfoOptimized/LimitMax"), "7,8,9,0");
        QCOMPARE(get(document, "reflex3/0/Mystery"), "5");
        VERIFY_CONTAINS(textOf(document), "ReflexVersion");
        QVERIFY(isNear(previewOf(document, "Root").position, {2, 0, 0}));
        QCOMPARE(codesOf(check::Inspector().inspect(document)), QStringList());
    }
};

RIGSMITH_TEST(OldSpellingTest)
#include "OldSpellingTest.moc"
