#include "model/core/Encoding.h"
#include "model/core/Text.h"
#include "model/exchange/bvh/BvhModel.h"
#include "model/pose/SkeletonDraft.h"
#include "tests/support/Bipeds.h"
#include "tests/support/ModelFiles.h"

#include <QRandomGenerator>

using namespace rigsmith;
using namespace rigsmith::exchange;
using namespace rigsmith::test;

namespace {

/// In the second frame the root moves 1 m along Z and turns by Z after X, which lays the pole along +Z.
const QByteArray pole = R"(HIERARCHY
ROOT Base
{
	OFFSET 0 0 0
	CHANNELS 5 Xposition Yposition Zposition Zrotation Xrotation
	JOINT Top
	{
		OFFSET 0 160 0
		CHANNELS 1 Yrotation
		End Site
		{
			OFFSET 0 10 0
		}
	}
}
MOTION
Frames: 2
Frame Time: 0.5
0 0 0 0 0 0
0 0 100 30 90 0
)";

QByteArray poleWith(const char* from, const char* to)
{
    return QByteArray(pole).replace(from, to);
}

Vec3 lastPlaceOf(const Model& model, int joint)
{
    const auto animation = must(model.animation(0, *model.skeleton));
    return posed(model.skeleton, *animation, animation->duration() - 1e-9).world()[joint].position;
}

} // namespace

class BvhTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void everyFormIsReadAlike_data()
    {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<QString>("name");
        QTest::addColumn<QString>("note");
        const auto row = [](const char* title, const QByteArray& bytes, const char* note = "",
                            const char* name = "Top") {
            QTest::newRow(title) << bytes << QString(name) << QString(note);
        };
        row("plain", pole);
        row("byte-order mark", "\xEF\xBB\xBF" + pole);
        row("UTF-16", encode(viewOf(pole), {Charset::Utf16LittleEndian, true}));
        row("CR LF", poleWith("\n", "\r\n") + '\x1A');
        row("CR", poleWith("\n", "\r"));
        row("lower case", pole.toLower(), "", "top");
        row("brace on the line", poleWith("Top\n\t{", "Top{"));
        row("spaces in a name", poleWith("Top", "Bip01 L:Top"), "", "Bip01 L:Top");
        row("decimal commas", poleWith("0.5", "0,5").replace("160", "+1,6e2"));
        row("wrapped rows", poleWith("100 30", "100\n30"));
        row("Shift-JIS", poleWith("Top", "\x8D\xB6\x98\x72"), "Shift-JIS", "左腕");
        row("Latin-1", poleWith("Top", "H\xFCte"), "Latin-1", "Hüte");
        row("a repeated name", poleWith("Top", "Base"), "repeated", "Base_1");
        row("a row short", poleWith("Frames: 2", "Frames: 3"), "has 3 frames, but it has 2");
        row("a broken last row", pole + "1 2", "cut short");
        const QByteArray sliding = poleWith("1 Yrotation", "1 Yposition");
        row("zero offsets",
            QByteArray(sliding).replace("160", "0").replace(" 0\n0 0 100 30 90 0", " 160\n0 0 100 30 90 160"),
            "first frame");
        row("positions as changes", sliding);
    }
    void everyFormIsReadAlike()
    {
        QFETCH(QByteArray, bytes);
        QFETCH(QString, name);
        QFETCH(QString, note);
        const Model model = must(bvh::readModel(bytes));
        QCOMPARE(model.skeleton->size(), 2);
        QCOMPARE(model.skeleton->name(1), name);
        QVERIFY(isNear(model.skeleton->restGlobal()[1].position, {0, 0, 1.6}));
        VERIFY_NEAR(must(model.animation(0, *model.skeleton))->duration(), 0.5, 1e-9);
        QVERIFY(isNear(lastPlaceOf(model, 1), {0, -2.6, 0}));
        // The unit is always told.
        QCOMPARE(model.notes.size(), note.isEmpty() ? 1 : 2);
        VERIFY_CONTAINS(model.notes.first(), note);
    }

    void withoutMotionItIsASkeleton()
    {
        const Model model = must(bvh::readModel(pole.left(pole.indexOf("MOTION"))));
        QCOMPARE(model.skeleton->size(), 2);
        QVERIFY(model.clipNames().isEmpty());
    }

    void errorsGiveTheLineAndTheCause()
    {
        const auto error = [](const QByteArray& bytes) {
            const auto model = bvh::readModel(bytes);
            return model ? QString() : model.error().locatedIn("a");
        };
        VERIFY_CONTAINS(error(poleWith("160", "tall")),
                        "a:8: The BVH file has \"tall\" where it needs a number");
        VERIFY_CONTAINS(error(poleWith("1 Yrotation", "1 Wrotation")), "a:9:");
        VERIFY_CONTAINS(error(poleWith("CHANNELS 1", "CHANNELS 4000000000")), "from 0 to 9");
        VERIFY_CONTAINS(error(poleWith("0 0 0 0 0 0", "0 0 0 0 0")), "a:19: Frame 1 does not have the 6");
        VERIFY_CONTAINS(error(poleWith("100", "nan")), "a:20:");
        VERIFY_CONTAINS(error(pole.left(pole.indexOf("End"))), "ends where");
        VERIFY_CONTAINS(error("ROOT a {" + QByteArray("JOINT b {").repeated(10'000)), "10000 joints");
        const QByteArray wide =
            "ROOT a { CHANNELS 1 Xrotation " + QByteArray("JOINT b {}").repeated(9'000) + "} MOTION\n";
        VERIFY_CONTAINS(error(wide + QByteArray("0\n").repeated(1'000)), "8 million");
    }

    void aZeroPoseThatIsNoBodyGivesWayToTheMotion()
    {
        Doll doll({.hasFingers = false});
        QRandomGenerator random(1);
        doll.shuffleAndNumber(random);
        // Each bone lies along its own X, so that the zero pose is folded along that.
        for (const Doll::Joint& joint : std::vector(doll.joints())) {
            if (!joint.parent.isEmpty() && (joint.label == "Spine" || joint.parent != "Hips") &&
                (joint.label == "Neck" || joint.parent != "Spine2"))
                doll[joint.parent].rest.rotation =
                    aimedAlong(joint.rest.position - doll[joint.parent].rest.position, {1, 1, 0.3});
        }
        const Model model = must(bvh::readModel(bvhOf(doll.posed({}))));
        VERIFY_CONTAINS(model.notes.join(' '), "zero pose");
        for (const Doll::Joint& joint : doll.joints())
            QVERIFY(isNear(restOf(*model.skeleton, joint.name), joint.rest.position, 1e-4));
    }

    void aFigureWithZUpIsStoodUp()
    {
        Doll doll;
        for (const Doll::Joint& joint : doll.joints())
            doll[joint.label].rest.position = glm::angleAxis(pi / 2, unitX) * joint.rest.position;
        const Model model = must(bvh::readModel(bvhOf(doll.posed({}))));
        QCOMPARE(model.up, Axis::Z);
        QVERIFY(isNear(restOf(*model.skeleton, "Head"), Doll()["Head"].rest.position, 1e-4));
    }
};

RIGSMITH_TEST(BvhTest)
#include "BvhTest.moc"
