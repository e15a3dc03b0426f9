#include "model/anvil/FieldWriting.h"
#include "model/edit/Lists.h"
#include "model/edit/Modifiers.h"
#include "model/edit/Reflex3.h"
#include "tests/fuzz/Targets.h"
#include "tests/support/Bipeds.h"
#include "tests/support/Graphs.h"
#include "tests/support/ModelFiles.h"
#include "tests/support/PmxDraft.h"
#include "tests/support/VrmSamples.h"

namespace rigsmith::fuzz {
namespace {

using namespace anvil;
using namespace test;

/// Small inputs make for many runs.
QByteArray compact(const xml::Document& document)
{
    return QByteArray::fromStdString(document.toUtf8()).simplified().replace("> <", "><");
}

/// Gives each empty list an item, and points what names no bone at C.
void fillIn(Document& document, const Field& object)
{
    for (const Field& field : object.children()) {
        if (field.type() == FieldType::List && field.children().empty())
            std::ignore = edit::addItem(document, field);
        if (field.role() == Role::BoneLink && field.type() == FieldType::Link)
            write(document, field, boneOf(document, "C").objectId);
        if (field.name() == key::boneName && !document.bones()->find(field.hash()))
            edit::pointAt(document, object, hashOf(QString("C")));
        fillIn(document, field);
    }
}

QByteArray blobFor(Game game)
{
    Document document = smallRig(FieldSet::Unity).build(Dialect::Standard);
    for (const char* bone : {"A", "B"})
        must(edit::addConstraint(document, idOf(document, bone), reflex3::Type::Physics, {game}));
    return document.blob()->bytes;
}

} // namespace

QByteArrayList skeletonSeeds()
{
    QByteArrayList seeds{smallRig().build(Dialect::Standard).toBytes()};
    const auto nextDialect = [&] { return seeds.size() % 3 == 0 ? Dialect::Standard : Dialect::Schema; };
    for (const ClassInfo& info : allClasses()) {
        if (info.category == Category::Other)
            continue;
        Document document = smallRig().build(nextDialect());
        must(edit::addModifier(document, idOf(document, "A"), info.name));
        fillIn(document, fieldAt(document, "A/Modifiers/0"));
        seeds.append(compact(document.xml()));
    }
    for (const reflex3::TypeInfo& info : reflex3::allTypes()) {
        Document document = smallRig(FieldSet::Unity).build(nextDialect());
        must(edit::addConstraint(document, idOf(document, "A"), info.type, {Game::Mirage}));
        if (info.type != reflex3::Type::ConstraintList)
            fillIn(document, fieldAt(document, "reflex3/0"));
        seeds.append(compact(document.xml()));
    }
    return seeds;
}

QByteArrayList blobSeeds()
{
    // A set with a state buffer and one block, each of four bytes.
    const QByteArray container =
        bytesOf<uint32_t>({0x12B6441, 2, 1, 1, 4, 0, 0, 0, 0, 7, 0x12B3B2C, 10, 0, 0, 0, 0, 1, 0, 0, 4, 7});
    return {blobFor(Game::Odyssey), blobFor(Game::Breakpoint), container + container};
}

QByteArrayList configSeeds()
{
    return {
        R"(class CfgSkeletons { class Base; class S : Base { pivotsModel = "\p\m.p3d"; isDiscrete = 1;
        skeletonBones[] = {"a", "", "b", "a", {"c", b}}; };
        class T : S { skeletonInherit = "S"; skeletonBones[] += {"say ""hi""", 'a'}; }; delete U; };
        class CfgModels { class m { skeletonName = "T"; }; }; enum { one = 1 };)",
        "#include \"other.hpp\"\n#define PAIR(x, y) #x, \\\n y##z\n#define ALL PAIR(a, b)\n/* one */ // two\n"
        "#ifdef ALL\nclass CfgSkeletons { class S { skeletonBones[] = {ALL}; }; };\n#else\n#undef ALL\n#endif\n#if 0\n#endif\n"};
}

QByteArrayList p3dSeeds()
{
    const QByteArray old = "MLOD" + bytesOf<uint32_t>({257, 1}) + "SP3X" +
                           bytesOf<uint32_t>({28, 1, 1, 0, 0, 0}) + bytesOf<float>({1, 2, 3, 0}) + "TAGG" +
                           QByteArray("a").leftJustified(64, 0) + bytesOf<uint32_t>({1}) + '\1' +
                           QByteArray("#EndOfFile#").leftJustified(68, 0) + bytesOf<float>({1e15F});
    return {p3dWith({{"a", {0, 0, 0}}, {"b", {0, 1, 0}}, {"c", {1, 1, 0}}}), old};
}

QByteArrayList rtmSeeds()
{
    const QByteArray a = QByteArray("A").leftJustified(32, 0);
    const QByteArray b = QByteArray("B").leftJustified(32, 0);
    const QByteArray turned = bytesOf<float>({0, 0, 1, 0, 1, 0, -1, 0, 0, 1, 0, -1});
    QByteArray plain = "RTM_0101" + bytesOf<float>({0, 0, -3}) + bytesOf<uint32_t>({2, 2}) + a + b;
    for (const float phase : {0.0F, 0.5F})
        plain += bytesOf<float>({phase}) + a + turned + b + turned;
    return {plain, "RTM_MDAT" + bytesOf<uint32_t>({0, 1, 0}) + "\1k\1v" + plain};
}

QByteArrayList bvhSeeds()
{
    Doll doll({.hasFingers = false});
    const QByteArray named = bvhOf(doll.posed({{"LeftLeg", glm::angleAxis(1.0, unitY)}}));
    doll.rename({{"*UpLeg", "a*"}, {"*Foot", "b*"}});
    pose::Clip stride = doll.posed({});
    stride.addKeyframe(0.1)[0].position.x = 0.01;
    return {
        named, bvhOf(stride),
        "ROOT \x8D\xB6 a{OFFSET 0 0,5 0 CHANNELS 2 Xscale Yposition JOINT{CHANNELS 1 Xposition End Site{OFFSET 0 1 0}}}"
        "MOTION Frames:3 Frame Time:0\r1 2\r3\r4"};
}

QByteArrayList pmxSeeds()
{
    PmxDraft small{.version = 2.1F, .isUtf8 = true, .indexSize = 1, .extraVectors = 1};
    small.bones = {{"a"}, {"b", 0, {0, 1, 0}}, {"c", 0, {0, 1, 0}, 1, true}};
    small.addTriangleOn(1);
    small.vertices[1].kind = 3;
    small.vertices[2].kind = 4;
    small.bodies = {{.bone = 0, .shape = 1}, {.bone = 1, .mode = 1, .shape = 0}};
    small.joints = {{0, 1, {0, -1, 1}, {1, 1, 0}}};
    return {pmxOf(dollWithHair()).bytes(), small.bytes()};
}

QByteArrayList vrmSeeds()
{
    return {oldVrmText(), vrmText()};
}

QByteArrayList graphSeeds()
{
    const QString states =
        stateText("A", onAction("a"), "<RandomSet:S>",
                  "RepeatLastKey='1' LoopAnimation='1' stayInStateUntil='0.5'", {},
                  "<LinkedModifiers><Modifier Id='1'/><Modifier Id='2'/></LinkedModifiers>") +
        stateText(
            "B[Item]", onAction("b") + "<Item value='[item]'/><Speed min='0' max='2'/>", "[item]", {}, {},
            "<Parameterization><Parameter id='Item'><Value id='Rifle'/><Value id='Pistol'/></Parameter>"
            "<Override id='Pistol'><SelectWhen><Item/></SelectWhen><ParameterizedData animationName='run'/></Override></Parameterization>") +
        stateText("C", onAction("c"), "walk", {}, "extend='A'") + hubText("Hub");
    const QString more =
        "<Modifiers><Modifier Type='SetInput' Id='1' inputName='Action' newValue='b' timer='0.3' restoreOnLeave='1'/>"
        "<Modifier Type='Additive' Id='2' assetName='walk' assetWeight='0.5' blendInTime='1' fadeOutTime='2'/></Modifiers>"
        "<RandomizationSets><RandomizerSet id='1' name='&lt;RandomSet:S>'><GeneralParameters/>"
        "<RandomAnim animName='idle'/><RandomAnim animName='walk'/></RandomizerSet></RandomizationSets>"
        "<Views><View name='V'><State id='A' x='1' y='2'/></View></Views>";
    const QString text =
        graphText(states, linkText("A", "Hub") + linkText("Hub", "B[Item]") + linkText("B[Item]", "C"), more);
    return {compact(graph::locomotionGraph()), text.toUtf8(), QString(text).replace("1.5", "1.0").toUtf8()};
}

} // namespace rigsmith::fuzz
