#include "model/anvil/FieldPath.h"
#include "model/anvil/FieldWriting.h"
#include "model/anvil/Loading.h"
#include "model/check/CharacterRules.h"
#include "model/check/Inspector.h"
#include "model/edit/AddBone.h"
#include "model/edit/Reflex3.h"
#include "model/edit/SetField.h"
#include "model/examples/Examples.h"
#include "model/pose/Motions.h"
#include "tests/support/LargeRigs.h"
#include "tests/support/RandomEdits.h"
#include "tests/support/TestRig.h"

using namespace rigsmith;
using namespace rigsmith::anvil;
using namespace rigsmith::test;
using solve::Simulation;

namespace {

/// All that the editor keeps of a document between edits.
class Kept {
public:
    explicit Kept(Game game) : m_game{game, GameChoice::Basis::Chosen} {}

    /// What the user would be told, and where the bones are a moment into a motion.
    QStringList look(const Document& document)
    {
        m_character = character::Character::alone(document, m_character ? &*m_character : nullptr);
        const solve::Plan plan(*m_character, m_game.profile(), {}, &m_reader);
        const auto shake = std::make_shared<pose::Player>(makeMotion(pose::Motion::Shake, *plan.skeleton()));
        if (m_simulation)
            m_simulation->switchTo(plan, shake, Simulation::Continuity::Restart);
        else
            m_simulation.emplace(plan, shake);
        m_simulation->runTo(0.05);

        QStringList lines;
        for (const auto& problems :
             {m_inspector.inspect(document), check::checkCharacter(*m_character, m_game, plan)}) {
            for (const check::Problem& problem : problems) {
                // The first depends on what the file was at the start, and the second names a line.
                if (problem.code != check::Code::KeysUnchanged)
                    lines.append(problem.code == check::Code::DuplicateHash ? pathOf(problem.field)
                                                                            : problem.message);
            }
        }
        for (int joint = 0; joint < plan.skeleton()->size(); ++joint)
            lines.append(plan.skeleton()->name(joint) + spelled(m_simulation->rig().world()[joint]));
        for (const auto bones = document.bones(); const Bone& bone : *bones) {
            lines.append(bone.name + spelled(bone.storedGlobal) + spelled(bone.world) +
                         bone.modifiers.join(' ') + QString::number(bones->find(bone.hash)->index) +
                         (bones->isInOrder() ? "" : "unordered"));
        }
        lines.append(document.blob() ? document.blob()->bytes.toHex() : "");
        return lines;
    }

private:
    static QString spelled(const Transform& transform)
    {
        return ' ' + displayValue(FieldType::Vector3, numbersOf(transform.position)) + ' ' +
               displayValue(FieldType::Quaternion, numbersOf(transform.rotation));
    }

    GameChoice m_game;
    check::Inspector m_inspector;
    solve::PlanReader m_reader;
    std::optional<character::Character> m_character;
    std::optional<Simulation> m_simulation;
};

/// Writes any value into any field, with no regard for the rules.
void scribble(Document& document, QRandomGenerator& random)
{
    const auto bones = document.bones();
    const Bone& bone = (*bones)[random.bounded(bones->size())];
    const Bone& other = (*bones)[random.bounded(bones->size())];
    const auto constraints = reflex3::constraintsOf(document);
    std::vector<Field> fields;
    visitFields(!constraints.empty() && random.bounded(4) == 0
                    ? constraints[random.bounded(int(constraints.size()))].field
                    : document.field(bone.id),
                [&](const Field& field) {
                    if (field.type() < FieldType::String && !(field.slot() && field.slot()->isFixed))
                        fields.push_back(field);
                });
    const Field field =
        random.bounded(3) == 0
            ? document.field(bone.id)[random.bounded(2) == 0 ? key::globalPosition : key::globalRotation]
            : fields[random.bounded(int(fields.size()))];
    Value value = field.value();
    const double number = random.bounded(8) == 0 ? NAN : random.bounded(2.0);
    if (auto* numbers = std::get_if<Numbers>(&value))
        (*numbers)[random.bounded(int(numbers->size()))] = number;
    else if (field.type() == FieldType::Link)
        value = uint64_t(other.objectId);
    else if (field.type() == FieldType::Hash || field.role() == Role::BoneHash)
        value = uint64_t(other.hash);
    else
        value = number;
    write(document, field, value);
}

Document withBlob(Dialect dialect)
{
    Document document = smallRig(FieldSet::Syndicate).build(dialect);
    for (const char* bone : {"A", "B", "C"})
        must(edit::addConstraint(document, idOf(document, bone), reflex3::Type::Physics, {Game::Odyssey}));
    document.xml().takePatch();
    return document;
}

} // namespace

/// Whatever is kept from one edit to the next must give what a fresh start on the saved file gives.
class CachesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void agreeWithAFreshStartAfterAnyEditOrUndo_data()
    {
        QTest::addColumn<Dialect>("dialect");
        QTest::addColumn<Game>("game");
        for (const Game game : {Game::Unity, Game::Odyssey, Game::Mirage}) {
            QTest::addRow("standard %s", profileOf(game).key) << Dialect::Standard << game;
            QTest::addRow("schema %s", profileOf(game).key) << Dialect::Schema << game;
        }
    }

    void agreeWithAFreshStartAfterAnyEditOrUndo()
    {
        QFETCH(Dialect, dialect);
        QFETCH(Game, game);
        Document document = game == Game::Unity    ? examples::wanderer(dialect)
                            : game == Game::Mirage ? examples::showcase(dialect)
                                                   : withBlob(dialect);
        document.xml().takePatch();
        QRandomGenerator random(3);
        Kept kept(game);
        std::vector<xml::Patch> patches;
        for (int step = 0; step < 150; ++step) {
            const int choice = random.bounded(10);
            if (choice < 3 && !patches.empty()) {
                document.xml().toggle(patches.back());
                patches.pop_back();
            } else {
                if (choice < 7)
                    scribble(document, random);
                else if (!randomEdit(*document.bones(), random).operation(document) ||
                         document.bones()->size() == 0)
                    document.xml().rollBack();
                patches.push_back(document.xml().takePatch());
            }
            QCOMPARE(kept.look(document), Kept(game).look(must(parseSkeleton(document.toBytes()))));
        }
    }

    void aByteListThatHoldsTextCanBeEdited()
    {
        const Document listed = withBlob(Dialect::Schema);
        QString text = textOf(listed);
        const qsizetype start = text.indexOf('>', text.indexOf("<DynamicBigArray")) + 1;
        text.replace(start, text.indexOf("</DynamicBigArray>") - start, listed.blob()->bytes.toBase64());
        Document document = skeletonFrom(text);
        set(document, "reflex3/1/Gravity", "3");
        QCOMPARE(get(skeletonFrom(textOf(document)), "reflex3/1/Gravity"), "3");
    }

    void movingTheRootKeepsWhatWasReadFromTheOtherBones()
    {

        Document document = must(parseSkeleton(largeRig(1200)));
        const auto planWith = [&](solve::PlanReader* reader) {
            return solve::Plan(character::Character::alone(document), profileOf(Game::Unity), {}, reader);
        };
        solve::PlanReader reader;
        const solve::Plan before = planWith(&reader);
        QCOMPARE(before.readings().size(), 400U);
        set(document, "Bone0/LocalRotation", "0,0,1,0");
        set(document, "Bone0/LocalPosition", "1,2,3");
        set(document, "Bone2/Name", "Other");
        QVERIFY(planWith(&reader).readings() == before.readings());

        // The first strand starts at 0.2, 0, 0.3, and its links are 1/32 m long.
        const Document saved = must(parseSkeleton(document.toBytes()));
        QVERIFY(isNear(boneOf(saved, "Bone9").storedGlobal,
                       {{1 - 0.2 - 0.25, 2, 3.3}, degreesAbout(180, unitZ)}));
        QCOMPARE(codesOf(check::Inspector().inspect(saved)), QStringList());
    }

    void aModifierFollowsItsTargetToAnotherJoint()
    {
        TestRig rig;
        const int owner = rig.bone("Owner", 0, {{0, 1, 0}});
        rig.bone("Middle", 0, {});
        const int target = rig.bone("Target", 0, {{1, 0, 0}});
        rig.modifier(owner, "FollowBoneModifier", {{"AssociatedBone", rig.to(target)}});
        Document document = rig.builder.build(Dialect::Standard);
        solve::PlanReader reader;
        const auto reads = [&] {
            const solve::Plan plan(character::Character::alone(document), profileOf(Game::Ac4), {}, &reader);
            return plan.readings().front()->status.reads;
        };
        QCOMPARE(reads(), std::vector{3});
        must(edit::addChild(document, idOf(document, "Middle"), "Between", {}));
        QCOMPARE(reads(), std::vector{4});
    }

    void aModifierIsReadAgainWhenItsCompanionsChange()
    {
        Record common = makeRecord(*findClass("BallJointCommonData"), {});
        common.set("LiteRagDoll", uint64_t(8));
        Record ragdoll = makeRecord(*findClass("LiteRagdoll"), {});
        TestRig::item(ragdoll, "Capsules", {{"BoneID", uint64_t(hashOf(QString("Leg")))}, {"Radius", 0.08}});
        std::map<ObjectId, Document> files;
        const character::CompanionFinder find = [&](ObjectId id, const Document&) {
            return files.contains(id) ? &files.at(id) : nullptr;
        };
        TestRig rig;
        rig.link("Leg", 0, {}, -unitZ);
        rig.modifier(rig.link("A", 0, {}, unitX), "BallJointBoneModifier",
                     {{"CollisionRadius", 0.02}, {"CommonData", uint64_t(7)}});
        Document document = rig.builder.build(Dialect::Schema);
        solve::PlanReader reader;
        const auto read = [&] {
            return solve::Plan(character::Character::alone(document), profileOf(Game::Unity), find, &reader)
                .readings()
                .front();
        };
        const auto notes = [&] { return read()->status.notes.join(' '); };

        VERIFY_CONTAINS(notes(), "ID 7 of CommonData");
        files.emplace(ObjectId{7}, must(makeDocument(common, Dialect::Schema)));
        VERIFY_CONTAINS(notes(), "ID 8 of LiteRagDoll");
        files.emplace(ObjectId{8}, must(makeDocument(ragdoll, Dialect::Standard)));
        QCOMPARE(notes(), QString());
        const auto settled = read();
        set(document, "Leg/LocalPosition", "0,1,0");
        QVERIFY(read() == settled);

        set(document, "Leg/Name", "Arm");
        VERIFY_CONTAINS(notes(), "bones that this character lacks");
        set(files.at(ObjectId{8}), "Capsules/0/BoneID", "Arm");
        QCOMPARE(notes(), QString());
        files.clear();
        VERIFY_CONTAINS(notes(), "ID 7 of CommonData");
    }

    void anEditInMidMotionChangesOnlyItsOwnSolver()
    {
        Document document = examples::wanderer(Dialect::Schema);
        solve::PlanReader reader;
        const auto plan = [&] {
            return solve::Plan(character::Character::alone(document), profileOf(Game::Unity), {}, &reader);
        };
        const auto run = std::make_shared<pose::Player>(makeMotion(pose::Motion::Run, *plan().skeleton()));
        Simulation untouched(plan(), run);
        untouched.runTo(0.3);
        Simulation edited = untouched;
        const auto statuses = untouched.plan().statuses();
        const solve::Status ball =
            *std::ranges::find(statuses, "BallJointBoneModifier", &solve::Status::className);
        must(edit::setField(document, ball.field["AirFriction"], 9.0));
        edited.switchTo(plan(), run, Simulation::Continuity::Keep);
        QVERIFY(
            std::ranges::equal(edited.rig().world(), untouched.rig().world(),
                               [](const Transform& a, const Transform& b) { return isNear(a, b, 1e-12); }));

        edited.runTo(0.6);
        untouched.runTo(0.6);
        const pose::Skeleton& skeleton = edited.rig().skeleton();
        for (int joint = 0; joint < skeleton.size(); ++joint)
            QCOMPARE(isNear(edited.rig().world()[joint], untouched.rig().world()[joint], 1e-12),
                     !skeleton.isInSubtree(joint, ball.joint));
    }

    void aFloodOfUnsupportedModifiersIsCounted()
    {
        const Document document = must(parseSkeleton(largeRig(900)));
        const auto character = character::Character::alone(document);
        const GameChoice mirage{Game::Mirage, GameChoice::Basis::Chosen};
        const check::Problems problems =
            check::checkCharacter(character, mirage, {character, mirage.profile()});
        QCOMPARE(problems.size(), 200U);
        VERIFY_CONTAINS(problems.back().message, "100 more modifier");
    }
};

RIGSMITH_TEST(CachesTest)
#include "CachesTest.moc"
