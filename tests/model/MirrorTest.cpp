#include "model/rigging/Mirror.h"

#include "model/anvil/Loading.h"
#include "model/edit/Lists.h"
#include "model/edit/Modifiers.h"
#include "model/examples/ConstraintScript.h"
#include "tests/support/TestRig.h"

using namespace rigsmith;
using namespace rigsmith::anvil;
using namespace rigsmith::test;

namespace {

/// Root > L_Arm > (L_Hand > L_Finger, L_Flap > L_Tip), and L_Pin on Root. No axis but Root's is upright.
Document leftSide()
{
    TestRig rig;
    const Quat turn = degreesAbout(40, unitZ) * degreesAbout(25, unitX);
    const Transform arm{{0, 0.1, 1}, turn};
    const int upper = rig.bone("L_Arm", 0, arm);
    const Transform hand = arm * Transform{{0.3, 0.02, 0}, degreesAbout(20, unitY)};
    rig.bone("L_Finger", rig.bone("L_Hand", upper, hand), hand * Transform{{0.1, 0.03, 0.02}});
    const Transform flap = arm * Transform{{0.1, -0.05, 0.06}, degreesAbout(-15, unitZ)};
    rig.bone("L_Tip", rig.bone("L_Flap", upper, flap), flap * Transform{{0.2, 0, 0}});
    rig.bone("L_Pin", 0, {{0.2, 0.2, 0.8}, turn});
    return rig.builder.build(Dialect::Schema);
}

/// The arms and hands turn as mirror images, and the root shakes within the middle plane.
void animate(double time, pose::Rig& rig)
{
    rig.setPlacement({Vec3(std::sin(7 * time), 0, std::sin(11 * time)) * 0.2});
    for (double speed = 3; const QString bone : {"Arm", "Hand"}) {
        const Vec3 turn = glm::sin(Vec3(1, 1.3, 1.7) * (time * ++speed)) * 0.2;
        for (const auto& [side, signs] : {std::pair("L_", Vec3(1)), {"R_", Vec3(1, 1, -1)}}) {
            Transform& local = rig.editLocal()[rig.skeleton().find(side + bone)];
            local = local * Transform{turn * signs * 0.1, glm::normalize(Quat(1, turn * signs * signs.z))};
        }
    }
}

/// Where points fixed to the two driven bones of a side go, frame by frame, folded onto the left.
std::vector<Vec3> pathOf(const Document& document, const QString& side)
{
    TestRig rig;
    solve::Simulation& simulation = rig.start(must(parseSkeleton(document.toBytes())), 60, animate);
    const bool isLeft = side == "L_";
    std::vector<Vec3> path;
    for (int frame = 0; frame < 90; ++frame) {
        simulation.step();
        for (const QString bone : {"Flap", "Tip", "Pin"})
            path.push_back(rig.world(side + bone) * Vec3(0.1, 0.05, isLeft ? 0.07 : -0.07) *
                           Vec3(1, isLeft ? 1 : -1, 1));
    }
    return path;
}

double widestGap(const std::vector<Vec3>& a, const std::vector<Vec3>& b)
{
    double widest = 0;
    for (size_t i = 0; i < a.size(); ++i)
        widest = std::max(widest, glm::distance(a[i], b[i]));
    return widest;
}

/// `kind` is a modifier's class or a Reflex3 type, and `values` are "path=value" with ";" between them.
void drive(Document& document, const QString& bone, const QString& kind, const QString& values)
{
    examples::Values pairs;
    for (const QString& pair : values.split(';', Qt::SkipEmptyParts))
        pairs.emplace_back(pair.section('=', 0, 0).trimmed(), pair.section('=', 1));
    if (const auto type = reflex3::typeNamed(kind)) {
        must(examples::addFilledConstraint(document, bone, *type, pairs));
        return;
    }
    must(edit::addModifier(document, idOf(document, bone), kind.toStdString()));
    for (const auto& [path, value] : pairs) {
        const QString full = bone + "/Modifiers/0/" + path;
        if (path.count('/') == 2) {
            const Field list = fieldAt(document, full.section('/', 0, -3));
            while (list.children().size() <= path.section('/', 1, 1).toUInt())
                must(edit::addItem(document, list));
        }
        set(document, full, value);
    }
}

QString mirrorLeftSide(Document& document)
{
    QStringList notes;
    for (const char* top : {"L_Arm", "L_Pin"})
        notes += must(rigging::mirror(document, idOf(document, top),
                                      {guessGame(std::array{&std::as_const(document)}).game}))
                     .notes;
    return notes.join('\n');
}

} // namespace

class MirrorTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void theSidesMoveAsMirrorImages_data()
    {
        QTest::addColumn<QString>("bone");
        QTest::addColumn<QString>("kind");
        QTest::addColumn<QString>("values");
        auto add = [count = 0](const char* kind, const QString& values, const char* bone = "L_Flap") mutable {
            QTest::addRow("%d %s", ++count, kind) << bone << kind << values;
        };
        const QString turn = "0.1,0.2,0.3,0.9273618";
        const QString place = "0,1,0,0,0,0,1,0,1,0,0,0,0.08,0.03,0.05,1";

        add("BallJointBoneModifier", "LocalRollOft=0.2; LocalYawOft=0.3; LocalPitchOft=0.1");
        add("PendulumBoneModifier", "");
        add("HingeBoneModifier", "AxisConstraintType=1; Constraints/0/MaxAngle=0.2; Gravity=0,20,-65");
        add("SpringBoxModifier", "BoxMax=0.3,0.05,0.01");
        add("RotationConstraintModifier", "Gravity=0,20,-65");
        add("HingeVectorBoneModifier",
            "HingeTargets/0/Bone=L_Hand; HingeTargets/0/Radius=0.15; HingeAxis=0,0.6,0.8");
        add("PositionConstraintBoneModifier",
            "Targets/0/Bone=L_Finger; KeepInitialOffset=true; Offset=0.1,0.2,0.3");
        add("OrientationConstraintBoneModifier",
            "Targets/0/Bone=L_Hand; KeepInitialOffset=true; Offset=" + turn);
        add("OrientationConstraintBoneModifier", "Targets/0/Bone=Root");
        add("SplineConstraintModifier",
            "Targets/0/Bone=L_Arm; Targets/1/Bone=L_Hand; Targets/2/Bone=L_Finger");
        add("MaxLookAtBoneModifier",
            "LookAtBone=L_Hand; LookAtUsedAxis=2; SourceAxis=0; UpNode=L_Arm; UpUsedAxis=1");
        add("MaxLookAtBoneModifier", "LookAtBone=L_Hand; SourceAxis=2");
        add("MaxLookAtBoneModifier", "LookAtBone=L_Hand; LookAtUsedAxis=2; SourceAxis=1; UpUsedAxis=1");
        add("AnvilLookAtBoneModifier",
            "LookAtBone=L_Finger; LookAtPosOffset=0,0.1,0.1; MinAngle=-0.1; MaxAngle=0.3; ClampedRotationAxis=1");
        add("LookAtBoneModifier", "LookAtBone=L_Finger; LookAtPosOffset=0,0.1,0.1");
        add("FollowBoneModifier", "AssociatedBone=L_Hand");
        add("RotationPasteModifier", "LinkedBone=L_Hand");
        add("RollBoneModifier", "SourceBone=L_Hand; RollBoneType=1");
        add("RollBoneModifier", "SourceBone=L_Arm; RollFactor=0.2");
        add("CompressBoneModifier",
            "OffsetBone1=Root; OffsetBone2=L_Hand; PosOffset2=0.1,0.2,0.3; RotOffset1=" + turn);
        add("StretchBoneModifier", "TargetBone=L_Finger");
        add("RotationExpressionModifier", "LinkedBone=L_Hand; AxisConstraint=1; InitialOffset=0.3");

        const auto fan = [](const QString& hull) {
            return QString(
                       "%1Facets/0/Vertex0=1,-1,-1; %1Facets/0/Vertex1=1,1,-1; %1Facets/0/Vertex2=1,0,2; %1PoseIndices=0 1 2;")
                .arg(hull);
        };
        const QString poses =
            "ConstrainedObjects/0/Poses/1/Position=0.1,0.2,0.3; ConstrainedObjects/0/Poses/2/Rotation=" +
            turn;
        add("Physics", "UseSlide=true; SlideZ=true; SlideMax=0.01,0.01,0.05; SwingYMax=0.1");
        add("Cloth",
            "Outputs/0=L_Flap; Outputs/1=L_Tip; Outputs/1/ParentIndex=0; Gravity=0,3,-9; Colliders/0=L_Arm; Colliders/0/Type=3; Colliders/0/Offset=" +
                place);
        add("Attachment", "Targets/0=L_Hand; Targets/0/PreSkinTransform=" + place +
                              "; Targets/1=Root; Targets/1/Weight=0.3");
        add("Position", "Targets/0=L_Finger; UseInitialOffset=true; Offset=0.1,0.2,0.3", "L_Pin");
        add("Orientation", "Targets/0=L_Hand; UseLocalTransform=true; UseInitialOffset=true; Offset=" + turn);
        add("LookAt", "Targets/0=L_Finger; UseInitialOffset=true; Offset=" + turn);
        add("HingeVector", "Targets/0=L_Hand; Targets/0/Weight=0.15; LocalRotationAxis=0,0.6,0.8");
        add("BoundingVolume", "Targets/0=L_Hand; Targets/0/Type=3; Targets/0/CollisionMode=1");
        add("BallJoint", fan("") + "Socket=L_Arm; Target=L_Finger;" + poses);
        add("DoubleBallJoint",
            fan("ConvexHull0/") + fan("ConvexHull1/") +
                "Socket0=L_Arm; Target0=L_Hand; Socket1=L_Hand; Target1=L_Finger;" + poses,
            "L_Pin");
        add("Measurement",
            "ConstrainedObjects/0/Position=0.1,0.2,0.3; Measurements/0/MeasurementType=3; Measurements/0/FirstTarget=Root; Measurements/0/SecondTarget=L_Hand");
        for (const char* bone : {"L_Flap", "L_Pin"}) {
            add("RotationExpression",
                "Target=L_Arm; Multiply=1,0.5,2; TargetAxes=2 0 1; InitialLocalRotationEuler=0.1,0.2,0.3; OffsetRotationEuler=0.1,0.1,0; LimitInfo/Enable=1 1 1; Minimum=0,0.1,-1; Maximum=0.3,1,0.4",
                bone);
            add("PositionExpression",
                "Target=L_Hand; InitialTargetPosition=0.3,0,0.01; Multiply=1,2,3; TargetAxis=2 0 1; EnableLimit=0 1 1; LimitMin=-1,-0.06,0.05; LimitMax=1,0.21,0.81",
                bone);
        }
        add("Offset", "Targets/0/OffsetA=0.1,0.2,0.3");
    }
    void theSidesMoveAsMirrorImages()
    {
        QFETCH(QString, bone);
        QFETCH(QString, kind);
        QFETCH(QString, values);
        Document plain = leftSide();
        mirrorLeftSide(plain);
        Document document = leftSide();
        drive(document, bone, kind, values);
        const QString notes = mirrorLeftSide(document);
        QVERIFY2(!notes.contains("exact mirror image"), qPrintable(notes));
        QVERIFY2(widestGap(pathOf(document, "L_"), pathOf(plain, "L_")) > 0.005, "It moves its bone.");
        VERIFY_NEAR(widestGap(pathOf(document, "L_"), pathOf(document, "R_")), 0, 1e-3);
    }

    void whatCannotBeMirroredIsNamed()
    {
        Document document = leftSide();
        drive(document, "L_Flap", "LookAtBoneModifier", "LookAtBone=L_Finger; LookAtUsedAxis=2; UpAxis=1");
        VERIFY_CONTAINS(mirrorLeftSide(document),
                        "LookAtBoneModifier on R_Flap cannot give an exact mirror image");
        QVERIFY(widestGap(pathOf(document, "L_"), pathOf(document, "R_")) > 0.01);
    }
};

RIGSMITH_TEST(MirrorTest)
#include "MirrorTest.moc"
