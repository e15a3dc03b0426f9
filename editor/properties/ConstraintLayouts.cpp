#include "editor/properties/ConstraintLayouts.h"

#include "editor/properties/LineWords.h"
#include "model/core/Text.h"

namespace rigsmith::editor {
namespace {

using namespace anvil;
using namespace lines;
using Lines = std::vector<Line>;

const QStringList axes{"X", "Y", "Z"};
const QStringList signedAxes{"+X", "+Y", "+Z", "−X", "−Y", "−Z"};

Line ownBone()
{
    return value({}, "BoneID");
}

Line weightedTargets(const QString& label)
{
    return items(label, "Targets", {values({}, {at("BoneID"), at("Weight")})});
}

Lines physics()
{
    Lines all{value(Text::tr("Swings"), "UseSwing")};
    for (const QString& axis : axes.sliced(1))
        all.push_back(
            when(isOn("UseSwing"), range(Text::tr("Swing about %1").arg(axis), "Swing" + axis + "Min",
                                         "Swing" + axis + "Max", "Swing" + axis)));
    all.insert(all.end(),
               {value(Text::tr("Weight at"), "CenterOfMass"), value(Text::tr("Friction"), "Damping"),
                value(Text::tr("Wind"), "WindFactor"), value(Text::tr("Gravity"), "Gravity"),
                value(Text::tr("Gravity factor"), "Factor"),
                value(Text::tr("Gravity factor"), "GravityFactor"), value(Text::tr("Slides"), "UseSlide")});
    // XML has a vector for each end, and the older blobs a number for each axis that slides.
    const Condition hasVectors = [](const Field& object) {
        return bool(reflex3::findDeep(object, "SlideMin"));
    };
    for (int i = 0; i < 3; ++i) {
        const QString label = Text::tr("Slide along %1").arg(axes[i]);
        const QString slide = "Slide" + axes[i];
        all.push_back(
            when([=](const Field& object) { return hasVectors(object) && isOn("UseSlide")(object); },
                 range(label, "SlideMin", "SlideMax", slide, i)));
        all.push_back(when(std::not_fn(hasVectors), range(label, slide + "Min", slide + "Max", slide)));
    }
    all.insert(all.end(), {when(isOn("UseSlide"), value(Text::tr("Spring"), "Spring")),
                           when(isOn("UseSlide"), value(Text::tr("Slide damping"), "SlideDamping")),
                           values(Text::tr("Gravity bone"), {at("UseGravityNode"), at("GravityNode")})});
    return all;
}

Lines solid()
{
    return {value(Text::tr("Shape"), "Type"),
            when(isOneOf("Type", {0, 1}), value(Text::tr("Radius"), "Radius")),
            when(isOneOf("Type", {1}), value(Text::tr("Half length"), "HalfLength")),
            when(isOneOf("Type", {2}), value(Text::tr("Half size"), "HalfExtents")),
            value(Text::tr("Place"), "Offset")};
}

ChoiceEditor::Choices particlesBeside(const Field& output)
{
    ChoiceEditor::Choices choices{{-1, Text::tr("Pinned")}};
    const auto bones = output.document().bones();
    for (const Field& other : output.parent().children()) {
        const NameHash hash = other[key::boneName].hash();
        const Bone* bone = bones->find(hash);
        choices.emplace_back(std::ssize(choices) - 1,
                             bone ? bone->name : output.document().names().nameOf(hash));
    }
    return choices;
}

Lines cloth()
{
    Lines collider = solid();
    collider.insert(collider.begin(), ownBone());
    return {{Line::Kind::Faces, Text::tr("Faces")},
            value(Text::tr("Gravity"), "Gravity"),
            items(Text::tr("Particles and parents"), "Outputs",
                  {values({}, {at("BoneID"), {at("ParentIndex").find, particlesBeside}})}),
            items(Text::tr("Colliders"), "Colliders", collider),
            items(Text::tr("Where each particle may go"), "LimitArrays", solid())};
}

Lines attachment()
{
    return {items(Text::tr("Fixed to, with weights"), "Targets",
                  {values({}, {at("BoneID"), at("Weight")}),
                   values(Text::tr("Takes"),
                          {named("AffectMask", {Text::tr("Nothing"), Text::tr("Position"),
                                                Text::tr("Rotation"), Text::tr("Position and rotation")})}),
                   value(Text::tr("Place"), "PreSkinTransform")})};
}

Lines blend()
{
    return {weightedTargets(Text::tr("Targets, with weights")),
            value(Text::tr("Keeps an offset"), "UseInitialOffset"),
            when(isOn("UseInitialOffset"), value(Text::tr("Offset"), "Offset")),
            value(Text::tr("Blends local rotations"), "UseLocalTransform")};
}

Lines lookAt()
{
    const QStringList rolls{Text::tr("Toward its position (0)"), Text::tr("Along one of its axes"),
                            Text::tr("Toward its position (2)")};
    return {weightedTargets(Text::tr("Targets, with weights")),
            values(Text::tr("Axis that aims"), {named("LookAtAxis", signedAxes)}),
            values(Text::tr("Axis that points up"), {named("SourceAxis", signedAxes)}),
            value(Text::tr("The world says what is up"), "UseWorldAsUpnode"),
            when(std::not_fn(isOn("UseWorldAsUpnode")), value(Text::tr("Bone that says so"), "UpNode")),
            values(Text::tr("Up is"), {named("AlignType", rolls)}),
            when(isOneOf("AlignType", {1}), values(Text::tr("That axis"), {named("UpNodeAxis", signedAxes)})),
            value(Text::tr("Keeps an offset"), "UseInitialOffset"),
            when(isOn("UseInitialOffset"), value(Text::tr("Offset"), "Offset"))};
}

Lines hingeVector()
{
    return {weightedTargets(Text::tr("Spheres that push, with radii")),
            range(Text::tr("Limited opening"), "MinAngle", "MaxAngle", "UsingAngleClamp"),
            value(Text::tr("Opens about"), "LocalRotationAxis"),
            value(Text::tr("Hangs along"), "LocalGravityAxis"),
            value(Text::tr("Pivot"), "LocalRotationOffset"),
            range(Text::tr("Fades with distance"), "MinDistance", "MaxDistance", "UsingDistanceWeight"),
            range(Text::tr("Fades to the side"), "StartAngle", "EndAngle", "UsingAngleWeight"),
            value(Text::tr("Axes of the bone"), "OrientationNode")};
}

Lines boundingVolume()
{
    return {
        values(Text::tr("The bone is"), {named("ConstraintMode", {Text::tr("Moved"), Text::tr("Turned")})}),
        when(isOneOf("ConstraintMode", {1}), value(Text::tr("Angle from its tip"), "LookAtOffset")),
        items(Text::tr("Volumes"), "Targets",
              {ownBone(), value(Text::tr("Shape"), "Type"),
               values(Text::tr("Effect"),
                      {named("CollisionMode", {Text::tr("Keeps out"), Text::tr("Keeps in")})}),
               when(isOneOf("Type", {0, 1}), value(Text::tr("Radius, half length"), "Data")),
               when(isOneOf("Type", {2}), value(Text::tr("Half size"), "Data"))})};
}

Lines pose()
{
    return {value(Text::tr("Shift by"), "Position"),
            value(Text::tr("Turn by"), "Rotation"),
            {Line::Kind::Pose, Text::tr("Set by Posing")}};
}

/// The list of pose indices runs beside that of the facets, three to one.
Cell poseOfCorner(size_t corner)
{
    return {[corner](const Field& facet) {
        const std::vector<Field> facets = facet.parent().children();
        const std::vector<Field> indices = facet.parent().parent()["PoseIndices"].children();
        const size_t position = 3 * size_t(std::ranges::find(facets, facet) - facets.begin()) + corner;
        return position < indices.size() ? indices[position] : Field();
    }};
}

Lines poseDriver(const QStringList& suffixes)
{
    Lines all;
    for (const QString& suffix : suffixes)
        all.insert(all.end(), {value(suffix == u"1" ? Text::tr("Second limb from") : Text::tr("Limb from"),
                                     "Socket" + suffix),
                               value(Text::tr("To"), "Target" + suffix)});
    all.push_back(items(Text::tr("Bones that are posed"), "ConstrainedObjects",
                        {ownBone(), items(Text::tr("Poses"), "Poses", pose())}));
    Lines corners;
    for (size_t corner = 0; corner < 3; ++corner)
        corners.insert(corners.end(), {value(Text::tr("Direction"), "Vertex" + QString::number(corner)),
                                       values(Text::tr("Its pose"), {poseOfCorner(corner)})});
    for (const QString& suffix : suffixes) {
        all.push_back(items(
            suffix == u"1" ? Text::tr("Triangles of the second limb") : Text::tr("Triangles of directions"),
            suffix.isEmpty() ? QString("Facets") : QString("ConvexHull" + suffix + "/Facets"), corners));
        all.back().isFixed = true;
    }
    return all;
}

Lines measurement()
{
    const QStringList kinds{Text::tr("Distance"), Text::tr("Angle of X axes"), Text::tr("Angle of Y axes"),
                            Text::tr("Angle of Z axes")};
    Line distances = when(isOneOf("MeasurementType", {0}),
                          range(Text::tr("From none to full"), "MinimumRange", "MaximumRange"));
    Line angles = when(std::not_fn(distances.isShown), distances);
    distances.unit = Unit::Metres;
    angles.unit = Unit::Radians;
    Lines posed = pose();
    posed.insert(posed.begin(), ownBone());
    return {items(Text::tr("Measurements"), "Measurements",
                  {values({}, {at("FirstTarget"), at("SecondTarget")}),
                   values(Text::tr("Measures"), {named("MeasurementType", kinds)}), distances, angles,
                   value(Text::tr("The other way round"), "Inverted")}),
            values(Text::tr("Several give their"),
                   {named("MixingMode", {Text::tr("Product"), Text::tr("Mean"), Text::tr("Largest"),
                                         Text::tr("Smallest")})}),
            items(Text::tr("Bones that are posed"), "ConstrainedObjects", posed)};
}

Lines expression(bool turns)
{
    Lines all{values(Text::tr("Reads"), {at(turns ? "TargetSet" : "HasTarget"), at("Target")}),
              value(Text::tr("Factors"), "Multiply")};
    for (int i = 0; i < 3; ++i) {
        const QString place = u'/' + QString::number(i);
        all.push_back(values(Text::tr("%1 follows its").arg(axes[i]),
                             turns ? std::vector{at("Info/Enable" + place), named("TargetAxes" + place, axes)}
                                   : std::vector{named("TargetAxis" + place, axes)}));
    }
    for (int i = 0; i < 3; ++i) {
        const QString place = u'/' + QString::number(i);
        const QString label = Text::tr("Limit %1").arg(axes[i]);
        all.push_back(turns ? range(label, "Minimum", "Maximum", "LimitInfo/Enable" + place, i)
                            : range(label, "LimitMin", "LimitMax", "EnableLimit" + place, i));
    }
    all.insert(all.end(), {value(Text::tr("Counts from its rest pose"), "KeepInitialOffset"),
                           value(Text::tr("Adds"), "OffsetRotationEuler"),
                           value(Text::tr("Counts from"), "InitialTargetPosition"),
                           value(Text::tr("Adds to the animation"), "AdditiveMode")});
    return all;
}

} // namespace

Lines layoutOf(reflex3::Type type)
{
    using enum reflex3::Type;
    switch (type) {
    case Physics: return physics();
    case Cloth: return cloth();
    case Attachment: return attachment();
    case Position:
    case Orientation: return blend();
    case LookAt: return lookAt();
    case HingeVector: return hingeVector();
    case BoundingVolume: return boundingVolume();
    case BallJoint: return poseDriver({QString()});
    case DoubleBallJoint: return poseDriver({"0", "1"});
    case Measurement: return measurement();
    case RotationExpression: return expression(true);
    case PositionExpression: return expression(false);
    case Offset:
        return {items(Text::tr("Bones that are shifted"), "Targets",
                      {ownBone(), value(Text::tr("Shift by"), "OffsetA")})};
    case ConstraintList: break;
    }
    return {value(Text::tr("Runs in turn"), "SortDepth"), {Line::Kind::Members, Text::tr("Members")}};
}

} // namespace rigsmith::editor
