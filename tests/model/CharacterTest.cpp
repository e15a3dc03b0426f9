#include "model/anvil/FieldWriting.h"
#include "model/anvil/Loading.h"
#include "model/character/Biped.h"
#include "model/check/CharacterRules.h"
#include "model/check/Inspector.h"
#include "model/core/Files.h"
#include "model/edit/AddBone.h"
#include "model/edit/Modifiers.h"
#include "model/edit/NewAddOn.h"
#include "model/edit/RemoveBone.h"
#include "model/edit/Rename.h"
#include "model/examples/Examples.h"
#include "model/scene/SceneFile.h"
#include "tests/support/Audit.h"
#include "tests/support/Fixtures.h"
#include "tests/support/TestRig.h"

#include <QTemporaryDir>

using namespace rigsmith;
using namespace rigsmith::anvil;
using namespace rigsmith::test;

namespace {

using character::Character;

Document body()
{
    SkeletonBuilder builder(ObjectId{100}, FieldSet::BeforeUnity);
    character::addBiped(builder);
    return builder.build(Dialect::Standard);
}

/// From Spine2 down the left arm to a new bone, Blade.
Document armAddOn(const Document& base)
{
    Document addOn = must(edit::newAddOn(base, std::array{idOf(base, "LeftForeArm"), idOf(base, "Spine2")}));
    must(edit::addChild(addOn, idOf(addOn, "LeftForeArm"), "Blade", {{0.1, 0, 0}}));
    return addOn;
}

struct Cast {
    Document base = body();
    std::optional<Document> earlier;
    Document addOn = armAddOn(base);
    std::optional<Game> game = Game::Ac4;

    check::Problems problems() const
    {
        const auto files = earlier ? std::vector{&base, &*earlier, &addOn} : std::vector{&base, &addOn};
        const Character character = Character::merge(files);
        const GameChoice choice = game ? GameChoice{*game, GameChoice::Basis::Chosen} : guessGame(files);
        check::Problems all =
            check::checkCharacter(character, choice, solve::Plan(character, choice.profile()));
        std::ranges::copy(check::Inspector().inspect(addOn), std::back_inserter(all));
        return all;
    }

    QStringList codes() const { return codesOf(problems()); }
};

using Case = std::function<void(Cast&)>;

} // namespace

class CharacterTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void onlyNewBonesAreAddedAndTheBasePlacesTheRest()
    {
        const Document base = body();
        Document addOn = armAddOn(base);
        set(addOn, "LeftForeArm/LocalPosition", "9,9,9");
        must(edit::addModifier(addOn, idOf(addOn, "LeftForeArm"), "BallJointBoneModifier"));
        const Character character = Character::merge(std::array{&base, &std::as_const(addOn)});
        const pose::Skeleton& skeleton = *character.skeleton();
        QCOMPARE(character.boneCount(), base.bones()->size() + 1);
        const Transform lift{unitZ * character::hipHeight};
        QVERIFY(isNear(skeleton.restGlobal()[skeleton.find("Blade")],
                       lift * boneOf(base, "LeftForeArm").world * Transform{{0.1, 0, 0}}));
        QVERIFY(solve::Plan(character, profileOf(Game::Ac4)).drives(skeleton.find("LeftForeArm")));
        QVERIFY(character.isMatched(character.parts()[1], boneOf(addOn, "LeftArm")));
        QVERIFY(!character.isMatched(character.parts()[1], boneOf(addOn, "Blade")));
    }

    void aLoneAddOnHangsOnAStandIn()
    {
        const Document sword = examples::sword(Dialect::Standard);
        const Character character = Character::alone(sword);
        QVERIFY(character.hasStandIn());
        QCOMPARE(character.boneCount(), 3);
        QVERIFY(isNear(
            character.skeleton()->restGlobal()[character.skeleton()->find("Spine")].rotation * unitX, unitZ));
        QVERIFY(!Character::alone(smallRig().build(Dialect::Schema)).hasStandIn());
        QVERIFY(!Character::alone(body()).hasStandIn());
    }

    void aNewAddOnHasThePathAndTheBasesForm_data() { addDialectRows(); }
    void aNewAddOnHasThePathAndTheBasesForm()
    {
        QFETCH(Dialect, dialect);
        Document base = examples::wanderer(dialect);
        set(base, "BodyPartMapping", "5");
        const Document addOn =
            must(edit::newAddOn(base, std::array{idOf(base, "LeftForeArm"), idOf(base, "Ponytail_01")}));
        QCOMPARE(outlineOf(addOn), "Spine2(Neck(Head(Ponytail_01)) LeftClavicle(LeftArm(LeftForeArm)))");
        QCOMPARE(addOn.dialect(), dialect);
        QCOMPARE(get(addOn, "SkeletonType"), "8");
        QCOMPARE(get(addOn, "BodyPartMapping"), "0");
        QCOMPARE(get(addOn, "RootBoneDefaultLocalPosition"), "0,0,0,0");
        QCOMPARE(get(addOn, "Spine2/ID").toULongLong(), get(addOn, "ID").toULongLong() + 1);
        QVERIFY(get(addOn, "ID") != get(base, "ID") && get(addOn, "SkeletonKey") != get(base, "SkeletonKey"));
        QVERIFY(isNear(boneOf(addOn, "Head").storedGlobal,
                       inverse(boneOf(base, "Spine2").world) * boneOf(base, "Head").world));
        QCOMPARE(boneOf(addOn, "Ponytail_01").modifiers, QStringList());
        QCOMPARE(audit(addOn.toBytes()), QStringList());
    }

    void theGameIsGuessedFromTheFile()
    {
        const auto guess = [](const Document& document) {
            return describeBoneCount(1, guessGame(std::array{&document}));
        };
        QCOMPARE(guess(smallRig().build(Dialect::Standard)), "1 of 255 bones (AC4, assumed)");
        QCOMPARE(guess(smallRig().build(Dialect::Schema)), "1 of 255 bones (AC4, guessed)");
        QCOMPARE(guess(smallRig(FieldSet::Unity).build(Dialect::Standard)),
                 "1 of 65535 bones (Unity, guessed)");
        QCOMPARE(guess(smallRig(FieldSet::Syndicate).build(Dialect::Schema)),
                 "1 of 65535 bones (Syndicate, guessed)");
        QCOMPARE(profileOf(Game::Ac1).supportFor("SpringBoxModifier"), Support::Works);
        QVERIFY(profileOf(Game::Origins).hasReflex3() && !profileOf(Game::Syndicate).hasReflex3());
    }

    void eachRuleFiresAndItsFixClearsIt_data()
    {
        QTest::addColumn<Case>("setUp");
        const auto adding = [](const char* className, const QList<std::pair<QString, QString>>& values,
                               Game game = Game::Ac4) -> Case {
            return [=](Cast& cast) {
                cast.game = game;
                must(edit::addModifier(cast.addOn, idOf(cast.addOn, "Blade"), className));
                for (const auto& [name, value] : values)
                    set(cast.addOn, "Blade/Modifiers/0/" + name, value);
            };
        };
        QTest::newRow("parent-mismatch by an inserted bone") << Case([](Cast& cast) {
            must(edit::addChild(cast.addOn, idOf(cast.addOn, "LeftClavicle"), "Inserted", {}));
            set(cast.addOn, "LeftArm/Parent", "Inserted");
        });
        QTest::newRow("parent-mismatch by a skipped bone") << Case([](Cast& cast) {
            must(edit::removeBones(cast.addOn, std::array{idOf(cast.addOn, "LeftArm")},
                                   edit::Reach::BoneOnly));
        });
        QTest::newRow("addon-conflict") << Case([](Cast& cast) {
            cast.earlier = armAddOn(cast.base);
            set(cast.addOn, "Blade/Parent", "LeftArm");
        });
        QTest::newRow("unsupported-modifier that the game lacks")
            << adding("BallJointBoneModifier", {}, Game::Ac2);
        QTest::newRow("unsupported-modifier that the game ignores")
            << adding("HingeBoneModifier", {}, Game::Mirage);
        QTest::newRow("min-above-max of a hinge")
            << adding("HingeBoneModifier", {{"Constraints/0/MinAngle", "1"}});
        QTest::newRow("min-above-max of a box") << adding("SpringBoxModifier", {{"BoxMin", "0,1,0"}});
        QTest::newRow("coincident-axes")
            << adding("MaxLookAtBoneModifier", {{"LookAtBone", "LeftArm"}, {"SourceAxis", "AXIS_MINUS_X"}});
        QTest::newRow("solved-too-early") << Case([=](Cast& cast) {
            adding("HingeBoneModifier", {})(cast);
            must(edit::addChild(cast.addOn, idOf(cast.addOn, "Spine2"), "Reader", {}));
            must(edit::addModifier(cast.addOn, idOf(cast.addOn, "Reader"), "FollowBoneModifier"));
            set(cast.addOn, "Reader/Modifiers/0/AssociatedBone", "Blade");
        });
        QTest::newRow("child-off-axis") << Case([=](Cast& cast) {
            adding("BallJointBoneModifier", {})(cast);
            must(edit::addChild(cast.addOn, idOf(cast.addOn, "Blade"), "Tip", {{0, 0.1, 0}}));
        });
    }

    void eachRuleFiresAndItsFixClearsIt()
    {
        QFETCH(Case, setUp);
        Cast cast;
        QCOMPARE(cast.codes(), QStringList());
        setUp(cast);
        QCOMPARE(cast.codes(), QStringList(QString(QTest::currentDataTag()).section(' ', 0, 0)));
        must(cast.problems().front().fix.value().apply(cast.addOn));
        QCOMPARE(cast.codes(), QStringList());
    }

    void rulesWithoutAFix()
    {
        Cast stranger;
        must(edit::rename(stranger.addOn, idOf(stranger.addOn, "Spine2"), "Nowhere"));
        QVERIFY(stranger.codes().contains("root-not-on-base"));

        Cast unaimed;
        must(edit::addModifier(unaimed.addOn, idOf(unaimed.addOn, "Blade"), "FollowBoneModifier"));
        QCOMPARE(unaimed.codes(), QStringList("skipped-modifier"));

        Cast crowded;
        for (int count = crowded.base.bones()->size() + 1; count <= 255; ++count) {
            if (count == 255)
                QCOMPARE(crowded.codes(), QStringList());
            must(edit::addChild(crowded.addOn, idOf(crowded.addOn, "Blade"), QString("N%1").arg(count), {}));
        }
        QCOMPARE(crowded.codes(), QStringList("too-many-bones"));
        VERIFY_CONTAINS(crowded.problems().front().message, "256 bones, and AC4 crashes above 255");
        crowded.game = Game::Unity;
        QCOMPARE(crowded.codes(), QStringList());
        crowded.game.reset();
        QCOMPARE(crowded.codes(), QStringList("may-be-too-many-bones"));
    }

    void keysAreOfferedAndNeverChangedUnasked()
    {
        Document document = smallRig(FieldSet::Unity).build(Dialect::Schema);
        const QString key = get(document, "SkeletonKey");
        check::Inspector inspector;
        set(document, "B/LocalPosition", "1,1,1");
        QVERIFY(inspector.inspect(document).empty());
        set(document, "B/Parent", "C");
        const check::Problems problems = inspector.inspect(document);
        QCOMPARE(problems.size(), size_t(1));
        QCOMPARE(problems.front().severity(), check::Severity::Note);
        QCOMPARE(get(document, "SkeletonKey"), key);
        QVERIFY(problems.front().fix->needsDecision);
        must(problems.front().fix->apply(document));
        QVERIFY(get(document, "SkeletonHierarchyKey") != key && inspector.inspect(document).empty());
    }

    void aSceneFileKeepsRelativePaths()
    {
        const QTemporaryDir folder;
        scene::SceneFile saved{folder.filePath("base.xml"),
                               {folder.filePath("mods/剑.xml")},
                               folder.filePath("base.xml"),
                               Game::Rogue,
                               {"walk", 2.5, 30, 0.25, false, {10, pi / 2, 0.5}}};
        saved.meshes = {
            {folder.filePath("fox.glb"), {exchange::Axis::MinusZ, 0.01, exchange::Axis::Y, true}}};
        saved.clips = {{folder.filePath("run.fbx")}};
        const QString path = folder.filePath("a.rigscene");
        must(scene::saveScene(path, saved));
        QVERIFY(must(scene::loadScene(path)) == saved);
        VERIFY_CONTAINS(must(readFile(path)), "\"mods/剑.xml\"");

        const auto reading = [&](const QByteArray& json) {
            must(saveFile(path, json));
            return scene::loadScene(path);
        };
        QCOMPARE(
            must(
                reading(
                    "\xEF\xBB\xBF{\"format\": \"rigsmith-scene\", \"version\": 1, \"base\": \"a\\\\b.xml\"}"))
                .base,
            folder.filePath("a/b.xml"));
        VERIFY_CONTAINS(errorOf(reading(R"({"format": "rigsmith-scene", "version": 3})")), "newer");
        VERIFY_CONTAINS(
            errorOf(reading(
                R"({"format": "rigsmith-scene", "version": 1, "base": "a", "preview": {"frameRate": 0}})")),
            "frameRate");
        QCOMPARE(reading("{\n\n]").error().line, 3);
    }
};

RIGSMITH_TEST(CharacterTest)
#include "CharacterTest.moc"
