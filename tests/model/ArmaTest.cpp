#include "model/exchange/arma/Armature.h"
#include "tests/support/ModelFiles.h"

using namespace rigsmith;
using namespace rigsmith::exchange;
using namespace rigsmith::exchange::arma;
using namespace rigsmith::test;

namespace {

QByteArray withBones(const QByteArray& items)
{
    return "class CfgSkeletons { class S { skeletonBones[] = {" + items + "}; }; };";
}

/// As "child<parent other<".
QString pairsOf(const ModelCfg& config, const QString& name)
{
    QStringList pairs;
    for (const CfgBone& bone : must(config.choose(name))->bones)
        pairs.append(bone.name + '<' + bone.parent);
    return pairs.join(' ');
}

/// Two frames, in the second of which `bone` has turned a quarter about the vertical through (1, 0, 0).
QByteArray rtmTurning(const QByteArray& bone)
{
    const QByteArray name = (bone + '\0').leftJustified(32, 'j');
    return "RTM_0101" + bytesOf<float>({0, 0, -3}) + bytesOf<uint32_t>({2, 1}) + name + bytesOf<float>({0}) +
           name + bytesOf<float>({1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0}) + bytesOf<float>({0.5F}) + name +
           bytesOf<float>({0, 0, 1, 0, 1, 0, -1, 0, 0, 1, 0, -1});
}

} // namespace

class ArmaTest : public QObject {
    Q_OBJECT

    const ModelFolder m_folder;

    Result<ModelCfg> read(const QByteArray& text) const
    {
        return loadModelCfg(m_folder.put("own/model.cfg", text));
    }
    Result<Model> build(const QByteArray& items, const MemoryPoints& points,
                        Unplaced unplaced = Unplaced::Place) const
    {
        return buildArmature(must(read(withBones(items))).skeletons[0], must(parsePivots(p3dWith(points))),
                             unplaced);
    }

private Q_SLOTS:
    void bothKindsOfInheritance()
    {
        const ModelCfg config = must(read(R"(class cfgSkeletons {
            class Empty { skeletonBones[] = {}; };
            class A : Empty { SkeletonBones[] = {"a", ""}; };
            class B : a { skeletonInherit = "A"; };
            class C : B { skeletonBones[] = {"A", "", "c", "a"}; };
            class D : A { skeletonBones[] += {"d", "a"}; };
            class Loop { skeletonInherit = "Loop"; skeletonBones[] = {"say ""hi""", ""}; };
        };)"));
        QCOMPARE(config.skeletons.size(), 5U);
        QCOMPARE(pairsOf(config, "b"), "a<");
        QCOMPARE(pairsOf(config, "C"), "a< c<a");
        QCOMPARE(pairsOf(config, "D"), "a< d<a");
        QCOMPARE(pairsOf(config, "Loop"), "say \"hi\"<");
        VERIFY_CONTAINS(errorOf(config.choose("Empty")), "A, B, C, D, Loop");
    }

    void includesAndMacros()
    {
        m_folder.put("own/Parts/Bones.hpp", "#define PAIR(side, n) #side, \\\n ROOT, side##_##n, #side\n");
        const ModelCfg config =
            must(read("#include \"parts\\bones.hpp\" // both slashes\r\n#include \"gone.hpp\"\n"
                      "#ifdef PAIR\n#define ROOT \"\"\n#else\n#define ROOT wrong\n#endif\n" +
                      withBones("PAIR(left,\n 2), /* \"x\", */ \"ROOT//\", ROOT")));
        QCOMPARE(pairsOf(config, "S"), "left< left_2<left ROOT//<");
        QCOMPARE(config.warnings, QStringList("Line 2: The included file gone.hpp was not found."));
    }

    void aParentFoldersConfigSuppliesBases()
    {
        const ModelFolder folder;
        const QString path = folder.put(
            "car/model.cfg",
            R"(class CfgSkeletons { class S; class Car : S { skeletonInherit = "S"; skeletonBones[] = {"door", "hull"}; }; };)");
        VERIFY_CONTAINS(must(loadModelCfg(path)).skeletons[0].warnings.join(' '), "inherits from S");
        folder.put("Model.CFG", withBones(R"("hull", "")"));
        const ModelCfg config = must(loadModelCfg(path));
        QCOMPARE(config.skeletons.size(), 1U);
        QCOMPARE(pairsOf(config, "Car"), "hull< door<hull");
    }

    void slipsAreWarnings()
    {
        const ModelCfg config = must(
            read("\xEF\xBB\xBF"
                 "class CfgSkeletons { class S { skeletonBones[] = {\"a\", \"\";\n\"b\",\n\"a\",}; }\n};"));
        QCOMPARE(pairsOf(config, "S"), "a< b<a");
        QCOMPARE(config.warnings.size(), 2);
    }

    void blankPairsAndScriptsArePassedOver()
    {
        const ModelCfg config = must(read(
            "__EXEC( _x = 0.5; _y = [1,2]; _z = \")\" )\n" + withBones(R"("a", "", "", "", "b", "a")") +
            "class CfgModels { class m { __EXEC(_i = 1;) a = __EVAL(call {1; 2}); b[] = {__EVAL([1, 2] select 0)}; }; };"));
        QCOMPARE(pairsOf(config, "S"), "a< b<a");
        QCOMPARE(config.warnings, QStringList());
        VERIFY_CONTAINS(config.skeletons[0].warnings.join(' '), "Line 2: Pairs of empty names");
        QCOMPARE(read("\n__EXEC( _x = (1;\n};").error().line, 2);
    }

    void aFaultInTheBonesHasTheLineOfItsItem()
    {
        QCOMPARE(build("\"a\", \"\",\n\n\"\", \"a\",\n\"c\", \"a\"", {}).error().line, 3);
        QCOMPARE(build("\"a\", \"\",\n\"b\"\n", {}).error().line, 2);
        VERIFY_CONTAINS(errorOf(build(R"(__EVAL("a" + "b"), "")", {})), "not run");
    }

    void onlyAChosenModelMustGivePivots()
    {
        const ModelCfg config = must(read(withBones(R"("a", "", "b", "a")")));
        const QString path = m_folder.put("own/hat.p3d", p3dWith({}, 1e13F));
        const Model model =
            must(loadArmature(config, config.skeletons[0], path, Unplaced::Place, PivotsSource::Found));
        QCOMPARE(model.skeleton->size(), 2);
        VERIFY_CONTAINS(model.notes.join(' '), "hat.p3d beside the config gave no pivots");
        VERIFY_CONTAINS(errorOf(loadArmature(config, config.skeletons[0], path, Unplaced::Place)),
                        "no Memory LOD");
    }

    void badConfigsAreRefusedWithTheirLine()
    {
        const auto error = [&](const QByteArray& text) {
            const auto config = read(text);
            return config ? QString() : config.error().locatedIn("f");
        };
        VERIFY_CONTAINS(error("\nclass A {\nx = \"open;\n};"), "f:3: A string");
        VERIFY_CONTAINS(error("\nclass A {\n"), "f:2: The class A is never closed");
        VERIFY_CONTAINS(error("\n/* open"), "f:2: This comment");
        VERIFY_CONTAINS(error("#include \"model.cfg\""), "include itself");
        VERIFY_CONTAINS(error(QByteArray("class A {").repeated(100'000)), "nest 32 deep");
        VERIFY_CONTAINS(error("x[] = " + QByteArray(100'000, '{')), "the file ends");
        VERIFY_CONTAINS(error(QByteArray("\0raP\0\0\0\0", 8)), "rapified");
        QByteArray doubling = "#define M0 " + QByteArray(1000, 'x') + '\n';
        for (int i = 1; i < 50; ++i)
            doubling += QString("#define M%1 M%2 M%2\n").arg(i).arg(i - 1).toUtf8();
        VERIFY_CONTAINS(error(doubling + "M49"), "f:51: The macros");
        VERIFY_CONTAINS(errorOf(build(R"("a", "", "b")", {})), "odd number");
        VERIFY_CONTAINS(errorOf(build(R"("a", "b", "b", "a")", {})), "own ancestor");
    }

    void tailsFollowTheChildren()
    {
        const Model model =
            must(build(R"("left", "FORK", "fork", "stem", "stem", "", "right", "fork", "twin", "right")",
                       {{"Stem", {0, 0, 0}},
                        {"fork", {0, 0, 2}},
                        {"left", {1, 1, 2}},
                        {"right", {1, -1, 2}},
                        {"twin", {1, -1, 2}}}));
        const auto along = [&](const char* name) {
            return model.skeleton->restGlobal()[model.skeleton->find(name)].rotation * unitX;
        };
        QVERIFY(isNear(restOf(*model.skeleton, "left"), {1, 2, 1}));
        QVERIFY(isNear(along("stem"), unitY));
        QVERIFY(isNear(along("fork"), unitX));
        QVERIFY(isNear(along("left"), unitZ));
        QVERIFY(isNear(along("right"), unitZ));
    }

    void bonesWithoutAPivotAreSkippedOrPlaced()
    {
        const QByteArray bones = R"("a", "", "gap", "a", "c", "gap")";
        const MemoryPoints points{{"a", {1, 0, 0}}, {"c_axis", {2, 0, 0}}};
        const Model placed = must(build(bones, points));
        QVERIFY(isNear(restOf(*placed.skeleton, "gap"), unitX));
        VERIFY_CONTAINS(placed.notes.join(' '), "origin: gap.");
        const Model skipped = must(build(bones, points, Unplaced::Skip));
        QCOMPARE(skipped.skeleton->size(), 2);
        QCOMPARE(skipped.skeleton->parent(skipped.skeleton->find("c")), 0);
        VERIFY_CONTAINS(skipped.notes.join(' '), "skipped: gap.");
    }

    void anRtmMovesBonesInModelSpace()
    {
        const auto skeleton = must(build(R"("a", "", "b", "a", "c", "b")",
                                         {{"a", {0, 0, 0}}, {"b", {1, 0, 0}}, {"c", {2, 0, 0}}}))
                                  .skeleton;
        const QByteArray properties = "RTM_MDAT" + bytesOf<uint32_t>({0, 1, 0}) + "\1n\2vv";
        const auto animation =
            must(must(m_folder.load("turn.rtm", properties + rtmTurning("B"))).animation(0, *skeleton));
        const pose::Rig rig = posed(skeleton, *animation, 1.5 * animation->duration());
        QVERIFY(isNear(rig.placement().position, {0, -4.5, 0}));
        QVERIFY(isNear(positionOf(rig, "c") - rig.placement().position, {1, 1, 0}));
        VERIFY_CONTAINS(errorOf(clipOf(must(parseRtm(rtmTurning("other"))), *skeleton)), "No bone");
    }

    void anRtmOfAnotherSkeletonKeepsTheBonesLengths()
    {
        // The RTM turns b about (1, 0, 0), and here b is elsewhere.
        const auto skeleton =
            must(build(R"("a", "", "m", "a", "b", "m", "c", "b")",
                       {{"a", {0, 0, 0}}, {"m", {1, 0, 0}}, {"b", {3, 0, 0}}, {"c", {4, 0, 0}}}))
                .skeleton;
        const Model model = must(m_folder.load("turn.rtm", rtmTurning("B")));
        const auto animation = must(model.animation(0, *skeleton));
        const pose::Rig rig = posed(skeleton, *animation, 0.5 * animation->duration());
        QVERIFY(isNear(positionOf(rig, "b") - rig.placement().position, {3, 0, 0}));
        QVERIFY(isNear(positionOf(rig, "c") - rig.placement().position, {3, 1, 0}));
        VERIFY_CONTAINS(model.clipNotice(*skeleton).join(' '), "another skeleton");
    }

    void damagedBinariesAreRefused()
    {
        const QByteArray p3d = p3dWith({{"a", {1, 2, 3}}});
        VERIFY_CONTAINS(errorOf(parsePivots(p3dWith({}, 1e13F))), "no Memory LOD");
        VERIFY_CONTAINS(errorOf(parsePivots("ODOL....")), "MLOD");
        for (qsizetype size = 4; size < p3d.size(); ++size)
            VERIFY_CONTAINS(errorOf(parsePivots(p3d.left(size))), "cut short");
        const QByteArray huge(4, '\xFF');
        for (const int count : {24, 28, 32})
            VERIFY_CONTAINS(errorOf(parsePivots(QByteArray(p3d).replace(count, 4, huge))), "LOD 1");
        for (const int count : {20, 24})
            VERIFY_CONTAINS(errorOf(parseRtm(rtmTurning("b").replace(count, 4, huge))), "cut short");
    }
};

RIGSMITH_TEST(ArmaTest)
#include "ArmaTest.moc"
