#include "model/examples/Models.h"

#include "model/character/Character.h"
#include "model/examples/Person.h"

namespace rigsmith::examples {
namespace {

constexpr Paint leather{"Leather", 0x6B4226};
constexpr Paint brass{"Brass", 0xD8AE4C};

void sculptBelt(Sculptor& sculptor)
{
    const Vec3 hips = sculptor.at("Hips");
    sculptor.use(leather);
    sculptor.tube({{hips + unitZ * 0.055, 0.112, 0.162},
                   {hips + unitZ * 0.06, 0.116, 0.166},
                   {hips + unitZ * 0.1, 0.11, 0.156},
                   {hips + unitZ * 0.105, 0.106, 0.152}},
                  {"Hips"});
}

void sculptSword(Sculptor& sculptor)
{
    const QString bone = "P_Sword_Tag";
    const Transform& frame = sculptor.frameOf(bone);
    const auto at = [&](double along, double across = 0) { return frame * Vec3(along, across, 0); };
    const Vec3 edge = frame.rotation * unitY;
    sculptor.use({"Scabbard", 0x2A2224});
    sculptor.tube(
        {{at(0), 0.028, 0.013}, {at(0.05), 0.028, 0.013}, {at(0.66), 0.022, 0.01}, {at(0.72), 0.008, 0.005}},
        {bone}, edge);
    sculptor.tube({{at(-0.14), 0.013, 0.011}, {at(0), 0.015, 0.012}}, {bone}, edge);
    sculptor.use(brass);
    sculptor.tube(
        {{at(-0.005, -0.075), 0.011, 0.011}, {at(-0.015), 0.014, 0.018}, {at(-0.005, 0.075), 0.011, 0.011}},
        {bone}, frame.rotation * unitX);
    sculptor.ball(at(-0.15), Vec3(0.021), bone);
    sculptor.tube({{at(0.62), 0.026, 0.013}, {at(0.68), 0.022, 0.012}, {at(0.73), 0.008, 0.006}}, {bone},
                  edge);
}

void sculptHoundsHead(Sculptor& sculptor, const Paint& coat, const Paint& patches)
{
    const Vec3 skull = sculptor.at("Skull");
    const Vec3 nose = sculptor.frameOf("Muzzle") * Vec3(0.08, 0, 0);
    sculptor.use(coat);
    sculptor.ball(skull + Vec3(0.03, 0, 0.005), {0.085, 0.068, 0.068}, "Skull");
    sculptor.tube({{skull + Vec3(0.05, 0, -0.01), 0.05, 0.048},
                   {sculptor.at("Muzzle"), 0.04, 0.036},
                   {nose, 0.032, 0.03}},
                  {"Skull", "Muzzle"}, unitZ);
    sculptor.use({"Eyes", 0x1C1A1A});
    sculptor.ball(nose + Vec3(0.006, 0, 0.012), {0.016, 0.02, 0.015}, "Muzzle");
    for (const double side : {1, -1})
        sculptor.ball(skull + Vec3(0.088, side * 0.036, 0.03), Vec3(0.01), "Skull");
    sculptor.use(patches);
    for (const QString side : {"Left", "Right"})
        sculptor.strand("Skull", numbered(side + "Ear", 3), 0.05, {0.025, 0.04, 0.046, 0.024}, 0.25);
}

} // namespace

QStringList numbered(const QString& stem, int count)
{
    QStringList names;
    for (int i = 1; i <= count; ++i)
        names.append(stem + QStringLiteral("_%1").arg(i, 2, 10, QChar(u'0')));
    return names;
}

std::shared_ptr<const pose::Skeleton> skeletonOf(std::initializer_list<anvil::Document> files)
{
    std::vector<const anvil::Document*> cast;
    for (const anvil::Document& file : files)
        cast.push_back(&file);
    return character::Character::merge(cast).skeleton();
}

std::vector<ModelFile> wandererModels()
{
    Sculptor sculptor(skeletonOf({wanderer(Dialect::Standard)}));
    const Person person{.top = {"Jacket", 0x2F7F86}};
    sculpt(sculptor, person);
    sculptor.use(person.hair);
    sculptor.strand("Head", numbered("Ponytail", 5), 0.07, {0.018, 0.036, 0.042, 0.034, 0.022, 0.005});
    sculptBelt(sculptor);
    sculptSword(sculptor);
    sculptor.ball(sculptor.at("Hips") + Vec3(0.112, 0, 0.08), {0.01, 0.028, 0.024}, "Hips");

    const Vec3 hips = sculptor.at("Hips");
    sculptor.use({"Coat", 0x286C73});
    sculptor.drape({.sections = {{hips + unitZ * 0.07, 0.106, 0.155},
                                 {hips - unitZ * 0.03, 0.15, 0.185},
                                 {hips - unitZ * 0.3, 0.218, 0.222},
                                 {hips - unitZ * 0.58, 0.272, 0.272}},
                    .opening = 40,
                    .pleats = 9,
                    .holder = "Hips",
                    .chains = {"Coat_L_Front_01", "Coat_L_Side_01", "Coat_L_Back_01", "Coat_R_Front_01",
                               "Coat_R_Side_01", "Coat_R_Back_01"}});
    return {{"wanderer.glb", sculptor.meshes()}};
}

std::vector<ModelFile> swordModels()
{
    Sculptor sculptor(skeletonOf({plainBase(Dialect::Standard), sword(Dialect::Standard)}));
    sculpt(sculptor,
           {.skin = {"Skin", 0xA8734F}, .hair = {"Hair", 0x1F1A18}, .legs = {"Trousers", 0x7C6A52}});
    sculptBelt(sculptor);
    sculptSword(sculptor);
    return {{"sword.glb", sculptor.meshes()}};
}

std::vector<ModelFile> houndModels()
{
    constexpr Paint coat{"Coat", 0xC98F4E};
    constexpr Paint patches{"Patches", 0x5E3A20};
    Sculptor sculptor(skeletonOf({hound(Dialect::Schema)}));
    const auto at = [&](const QString& bone, double drop, double depth, double width) {
        return Section{sculptor.at(bone) - unitZ * drop, depth, width};
    };
    sculptor.use(coat);
    sculptor.tube({{sculptor.at("Pelvis") - Vec3(0.07, 0, 0.03), 0.06, 0.06},
                   at("Pelvis", 0.04, 0.1, 0.1),
                   at("Loin", 0.04, 0.08, 0.082),
                   at("Chest", 0.08, 0.135, 0.108),
                   at("Withers", 0.09, 0.14, 0.11),
                   {sculptor.at("Withers") + Vec3(0.09, 0, -0.07), 0.07, 0.07}},
                  {"Pelvis", "Loin", "Chest"}, unitZ);
    sculptor.tube(
        {at("Withers", 0.05, 0.09, 0.08), at("Nape", 0.01, 0.06, 0.055), at("Skull", 0, 0.052, 0.05)},
        {"Chest", "Withers", "Nape"}, unitZ);
    for (const QString side : {"Left", "Right"}) {
        sculptor.strand("Pelvis", {side + "Thigh", side + "Shank", side + "Hock"}, 0.17,
                        {0.085, 0.05, 0.024, 0.021}, 0.7);
        sculptor.strand(side + "Blade", {side + "Humerus", side + "Radius", side + "Pastern"}, 0.09,
                        {0.055, 0.036, 0.022, 0.021}, 0.85);
    }
    sculptor.strand("Pelvis", numbered("Tail", 5), 0.06, {0.024, 0.024, 0.022, 0.018, 0.013, 0.005});
    sculptHoundsHead(sculptor, coat, patches);
    sculptor.use({"Paws", 0xF0E6D4});
    for (const char* paw : {"LeftHindPaw", "RightHindPaw", "LeftForePaw", "RightForePaw"})
        sculptor.ball(sculptor.at(paw) + Vec3(0.02, 0, 0.004), {0.045, 0.028, 0.024}, paw);
    const Transform& nape = sculptor.frameOf("Nape");
    sculptor.use({"Collar", 0xB5342C});
    sculptor.tube(
        {{nape * Vec3(-0.012, -0.006, 0), 0.07, 0.064}, {nape * Vec3(0.012, -0.006, 0), 0.069, 0.063}},
        {"Nape"}, unitZ);
    return {{"hound.glb", sculptor.meshes()}};
}

std::vector<ModelFile> showcaseModels()
{
    Sculptor sculptor(skeletonOf({showcase(Dialect::Schema)}));
    const Person person{.hair = {"Hair", 0xC9A15A}, .top = {"Tunic", 0x76808F}};
    sculpt(sculptor, person);
    sculptor.use(person.hair);
    sculptor.strand("Head", numbered("Braid", 3), 0.08, {0.02, 0.028, 0.024, 0.008});
    sculptBelt(sculptor);
    sculptor.strand("Apron", {"Apron", "Apron_Tip"}, 0.03, {0.06, 0.075, 0.05}, 0.08, unitX);
    sculptor.ball(sculptor.at("Pouch") - unitZ * 0.1, {0.05, 0.03, 0.065}, "Pouch");
    sculptor.use(brass);
    sculptor.ball(sculptor.at("Pauldron") - unitZ * 0.02, {0.075, 0.08, 0.04}, "Pauldron");
    sculptor.ball(sculptor.at("Knee_Pad") - Vec3(0.015, 0, 0.03), {0.022, 0.045, 0.06}, "Knee_Pad");
    sculptor.ball(sculptor.at("Badge"), {0.01, 0.024, 0.024}, "Badge");
    sculptor.ball(sculptor.at("Buckle") - Vec3(0.025, 0, -0.02), {0.01, 0.028, 0.024}, "Buckle");

    const Vec3 hips = sculptor.at("Hips");
    sculptor.use({"Cape", 0xA8322E});
    sculptor.drape({.sections = {{hips + Vec3(0, 0, 0.56), 0.075, 0.12},
                                 {hips + Vec3(0, 0, 0.49), 0.135, 0.2},
                                 {hips + Vec3(-0.03, 0, 0.15), 0.15, 0.23},
                                 {hips + Vec3(-0.07, 0, -0.3), 0.17, 0.29}},
                    .opening = 112,
                    .pleats = 5,
                    .holder = "Spine2",
                    .chains = {"Cape_0_0", "Cape_1_0", "Cape_2_0"}});
    return {{"reflex3.glb", sculptor.meshes()}};
}

std::vector<ModelFile> dressModels()
{
    const auto skeleton = skeletonOf({plainBase(Dialect::Schema)});
    Sculptor body(skeleton);
    sculpt(body, {.hair = {"Hair", 0x7A3B1E}, .legs = {"Leggings", 0xCFC6B8}});

    const Vec3 hips = body.at("Hips");
    Sculptor skirt(skeleton);
    skirt.use({"Skirt", 0xB23A48});
    skirt.drape({.sections = {{hips + unitZ * 0.11, 0.104, 0.146},
                              {hips, 0.135, 0.195},
                              {hips - unitZ * 0.25, 0.205, 0.245},
                              {hips - unitZ * 0.52, 0.275, 0.3}},
                 .pleats = 16,
                 .holder = "Hips"});
    return {{"body.glb", body.meshes()}, {"skirt.glb", skirt.meshes()}};
}

} // namespace rigsmith::examples
