#include "model/anvil/Loading.h"
#include "model/character/Biped.h"
#include "model/examples/ConstraintScript.h"
#include "model/examples/Examples.h"

namespace rigsmith::examples {
namespace {

using namespace anvil;
using namespace character;
using enum reflex3::Type;

constexpr int capeSide = 3;

QString capeBone(int column, int row)
{
    return QStringLiteral("Cape_%1_%2").arg(column).arg(row);
}

Document body(Dialect dialect)
{
    SkeletonBuilder builder(freshFileId(), FieldSet::Unity);
    addBiped(builder);
    const auto helper = [&](const QString& name, const QString& parent, const Vec3& from, const Vec3& to) {
        addChain(builder, builder.find(parent), {name}, std::array{from, to}, unitX);
    };
    addChain(builder, builder.find("Head"), {"Braid_01", "Braid_02", "Braid_03"},
             std::vector<Vec3>{{-0.1, 0, 0.8}, {-0.15, 0, 0.72}, {-0.17, 0, 0.62}, {-0.17, 0, 0.55}}, -unitX);
    addChain(builder, builder.find("Hips"), {"Apron", "Apron_Tip"},
             std::vector<Vec3>{{0.13, 0, 0}, {0.13, 0, -0.3}, {0.13, 0, -0.35}}, unitX);
    addChain(builder, builder.find("Hips"), {"Pouch", "Pouch_Tip"},
             std::vector<Vec3>{{0.06, 0.19, 0}, {0.06, 0.19, -0.2}, {0.06, 0.19, -0.25}}, unitX);
    helper("Torch", "Hips", {0.2, -0.3, 0}, {0.3, -0.3, 0});
    helper("Between_Knees", "Hips", {0.02, 0, -0.47}, {0.1, 0, -0.47});
    helper("Marker", "Hips", {0.2, 0, -0.47}, {0.3, 0, -0.47});
    helper("Knee_Pad", "LeftUpLeg", {0.08, 0.105, -0.45}, {0.08, 0.105, -0.55});
    helper("Eye", "Head", {0.1, 0, 0.76}, {0.2, 0, 0.76});
    helper("Pauldron", "LeftClavicle", {0, 0.2, 0.56}, {0, 0.3, 0.54});
    helper("Buckle", "Hips", {0.14, 0, 0.06}, {0.2, 0, 0.06});
    helper("Biceps", "RightArm", {0.02, -0.27, 0.4}, {0.1, -0.27, 0.4});
    helper("Elbow_Fin", "LeftArm", {-0.07, 0.365, 0.29}, {-0.17, 0.365, 0.29});
    helper("Badge", "Spine2", {0.1, 0.07, 0.44}, {0.16, 0.07, 0.44});
    for (int column = 0; column < capeSide; ++column) {
        std::vector<Vec3> joints(capeSide + 1);
        for (int row = 0; row <= capeSide; ++row)
            joints[row] = {-0.1 - 0.04 * row, (0.13 + 0.04 * row) * (column - 1), 0.5 - 0.28 * row};
        addChain(builder, builder.find("Spine2"),
                 {capeBone(column, 0), capeBone(column, 1), capeBone(column, 2)}, joints, -unitX);
    }
    return builder.build(dialect);
}

Values cape()
{
    Values values{{"Quads", "0 1 4 3 1 2 5 4 3 4 7 6 4 5 8 7"},
                  {"Colliders/0", "Spine1"},
                  {"Colliders/0/Type", "1"},
                  {"Colliders/0/HalfLength", "0.25"}};
    for (int i = 0; i < capeSide * capeSide; ++i) {
        const QString output = QStringLiteral("Outputs/%1").arg(i);
        values.insert(values.end(),
                      {{output, capeBone(i / capeSide, i % capeSide)},
                       {output + "/ParentIndex", QString::number(i % capeSide == 0 ? -1 : i - 1)}});
    }
    return values;
}

/// Two facets about a limb's +X in its socket, so that it is covered to either side.
Values fan(const QString& hull, const QString& centre)
{
    const QString facets = hull + "Facets/";
    return {{facets + "0/Vertex0", centre},
            {facets + "0/Vertex1", "0,1,0"},
            {facets + "0/Vertex2", "0,0,1"},
            {facets + "1/Vertex1", "0,-1,0"},
            {facets + "2/Vertex2", "0,0,-1"},
            {facets + "3/Vertex1", "0,1,0"},
            {hull + "PoseIndices", "0 1 0 0 2 0 0 2 0 0 1 0"}};
}

Values operator+(Values a, const Values& b)
{
    a.insert(a.end(), b.begin(), b.end());
    return a;
}

} // namespace

Document showcase(Dialect dialect)
{
    Document document = body(dialect);
    const auto add = [&](const QString& bone, reflex3::Type type, const Values& values) {
        return addFilledConstraint(document, bone, type, values).value();
    };
    for (const char* link : {"Braid_01", "Braid_02"})
        add(link, Physics,
            {{"SwingZMin", "0"}, {"SwingZMax", "1"}, {"CenterOfMass", "0.1"}, {"Damping", "1.5"}});
    add(capeBone(0, 0), Cloth, cape());
    add("Torch", Attachment,
        {{"Targets/0", "RightHand"},
         {"Targets/0/PreSkinTransform", "0,1,0,0,-1,0,0,0,0,0,1,0,0.08,0.03,0,1"}});
    add("Between_Knees", Position, {{"Targets/0", "LeftLeg"}, {"Targets/1", "RightLeg"}});
    add("Marker", PositionExpression,
        {{"Target", "Between_Knees"},
         {"InitialTargetPosition", "-0.47,0.02,0"},
         {"Multiply", "2,0,0"},
         {"SortDepth", "1"}});
    add("Knee_Pad", Orientation, {{"Targets/0", "LeftUpLeg"}, {"Targets/1", "LeftLeg"}});
    add("Eye", LookAt, {{"Targets/0", "RightHand"}});
    add("Apron", HingeVector,
        {{"Targets/0", "LeftLeg"}, {"Targets/0/Weight", "0.09"}, {"Targets/1", "RightLeg"}});
    add("Pouch", BoundingVolume,
        {{"ConstraintMode", "1"},
         {"Targets/0", "LeftUpLeg"},
         {"Targets/0/Type", "1"},
         {"Targets/0/Data", "0.12,0.3,0"}});
    add("Pauldron", BallJoint,
        fan("", "1,0,0") + Values{{"Socket", "LeftClavicle"},
                                  {"Target", "LeftForeArm"},
                                  {"ConstrainedObjects/0/Poses/2/Position", "0,-0.15,0"},
                                  {"ConstrainedObjects/0/Poses/1/Position", "0,0.15,0"}});
    add("Buckle", DoubleBallJoint,
        fan("ConvexHull0/", "-1,0,0") + fan("ConvexHull1/", "-1,0,0") +
            Values{{"Socket0", "Hips"},
                   {"Target0", "LeftLeg"},
                   {"Socket1", "Hips"},
                   {"Target1", "RightLeg"},
                   {"ConstrainedObjects/0/Poses/3/Position", "0.1,0,0.1"},
                   {"ConstrainedObjects/0/Poses/2/Position", "0,0,0"},
                   {"ConstrainedObjects/0/Poses/1/Position", "0.1,0,-0.1"}});
    add("Biceps", Measurement,
        {{"ConstrainedObjects/0/Position", "0,0.05,0"},
         {"Measurements/0/MeasurementType", "1"},
         {"Measurements/0/FirstTarget", "RightArm"},
         {"Measurements/0/SecondTarget", "RightForeArm"},
         {"Measurements/0/MinimumRange", "0.3"},
         {"Measurements/0/MaximumRange", "1.6"}});
    const Field fin =
        add("Elbow_Fin", RotationExpression, {{"Target", "LeftForeArm"}, {"Multiply", "0,0,0.5"}});
    const Field badge = add("Badge", Offset, {{"Targets/0/OffsetA", "0,0.03,0"}});
    const Field list = add("Badge", ConstraintList, {});
    for (const Field& member : {fin, badge})
        edit::moveIntoList(document, member, list).value();
    return parseSkeleton(document.toBytes()).value();
}

} // namespace rigsmith::examples
