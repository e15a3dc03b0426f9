#include "model/examples/Person.h"

namespace rigsmith::examples {
namespace {

/// Between two joints, or beyond them for a share outside 0 to 1.
class Limb {
public:
    Limb(const Vec3& from, const Vec3& to, double girth) : m_from(from), m_to(to), m_girth(girth) {}

    Section at(double share, double depth, double width) const
    {
        return {glm::mix(m_from, m_to, share), m_girth * depth, m_girth * width};
    }
    Section at(double share, double radius) const { return at(share, radius, radius); }

private:
    Vec3 m_from;
    Vec3 m_to;
    double m_girth;
};

void sculptTrunk(Sculptor& sculptor, const Person& person)
{
    const Limb trunk(sculptor.at("Hips"), sculptor.at("Neck"), person.girth);
    const QStringList spine{"Hips", "Spine", "Spine1", "Spine2"};
    sculptor.use(person.legs);
    sculptor.tube({trunk.at(-0.19, 0.05, 0.08), trunk.at(-0.12, 0.1, 0.155), trunk.at(0.02, 0.102, 0.16),
                   trunk.at(0.2, 0.08, 0.12)},
                  spine);
    sculptor.use(person.top);
    sculptor.tube({trunk.at(0.1, 0.1, 0.148), trunk.at(0.14, 0.098, 0.143), trunk.at(0.28, 0.086, 0.12),
                   trunk.at(0.48, 0.1, 0.136), trunk.at(0.66, 0.116, 0.156), trunk.at(0.84, 0.098, 0.172),
                   trunk.at(0.94, 0.066, 0.14), trunk.at(1, 0.05, 0.06)},
                  spine);
}

void sculptHead(Sculptor& sculptor, const Person& person)
{
    const Limb neck(sculptor.at("Neck"), sculptor.at("Head"), person.girth);
    const auto part = [&](const Vec3& offset, const Vec3& radii) {
        sculptor.ball(sculptor.at("Head") + offset * person.head, radii * person.head, "Head");
    };
    sculptor.use(person.skin);
    sculptor.tube({neck.at(-0.3, 0.052), neck.at(0.3, 0.043), neck.at(0.7, 0.043), neck.at(1.3, 0.046)},
                  {"Spine2", "Neck", "Head"});
    part({0.012, 0, 0.062}, {0.094, 0.078, 0.112});
    part({0.102, 0, 0.045}, {0.011, 0.01, 0.016});
    sculptor.use(person.hair);
    part({-0.008, 0, 0.09}, {0.103, 0.088, 0.102});
    sculptor.use({"Eyes", 0x20242C});
    for (const double side : {1, -1})
        part({0.094, side * 0.032, 0.072}, {0.006, 0.009, 0.013});
}

void sculptArm(Sculptor& sculptor, const Person& person, const QString& side)
{
    const Limb upper(sculptor.at(side + "Arm"), sculptor.at(side + "ForeArm"), person.girth);
    const Limb lower(sculptor.at(side + "ForeArm"), sculptor.at(side + "Hand"), person.girth);
    const Limb palm(sculptor.at(side + "Hand"), sculptor.at(side + "HandMiddle1"), person.girth);
    sculptor.use(person.top);
    sculptor.ball(sculptor.at(side + "Arm"), Vec3(0.056 * person.girth), side + "Arm");
    sculptor.tube({upper.at(0, 0.054), upper.at(0.35, 0.052), upper.at(0.8, 0.043), upper.at(1, 0.041),
                   lower.at(0.25, 0.043), lower.at(0.8, 0.033), lower.at(0.88, 0.033)},
                  {side + "Arm", side + "ForeArm"});
    sculptor.use(person.skin);
    sculptor.tube({lower.at(0.75, 0.027), palm.at(0, 0.026, 0.021), palm.at(0.45, 0.046, 0.019),
                   palm.at(1, 0.047, 0.014)},
                  {side + "ForeArm", side + "Hand"});
    const double finger = 0.01 * person.girth;
    for (const char* name : {"Thumb", "Index", "Middle", "Ring", "Pinky"}) {
        const QString stem = side + "Hand" + name;
        sculptor.strand(side + "Hand", {stem + '1', stem + '2', stem + '3'}, 2.2 * finger,
                        {1.15 * finger, finger, finger, 0.8 * finger}, 1, unitZ);
    }
}

void sculptLeg(Sculptor& sculptor, const Person& person, const QString& side)
{
    const Limb thigh(sculptor.at(side + "UpLeg"), sculptor.at(side + "Leg"), person.girth);
    const Limb shin(sculptor.at(side + "Leg"), sculptor.at(side + "Foot"), person.girth);
    sculptor.use(person.legs);
    sculptor.tube({thigh.at(-0.1, 0.06, 0.05), thigh.at(0.08, 0.084, 0.076), thigh.at(0.4, 0.076, 0.072),
                   thigh.at(0.85, 0.055), thigh.at(1, 0.052), shin.at(0.14, 0.051), shin.at(0.45, 0.049)},
                  {"Hips", side + "UpLeg", side + "Leg"});
    sculptor.use(person.boots);
    sculptor.tube({shin.at(0.32, 0.059), shin.at(0.36, 0.059), shin.at(0.6, 0.048), shin.at(0.9, 0.038),
                   shin.at(1.08, 0.044, 0.038)},
                  {side + "Leg"});

    // Each section of the foot rests on the ground.
    const Vec3 ankle = sculptor.at(side + "Foot");
    const Vec3 toes = sculptor.at(side + "ToeBase");
    const Limb sole({ankle.x, ankle.y, 0}, {toes.x, toes.y, 0}, person.girth);
    std::vector foot{sole.at(-0.36, 0.034, 0.032), sole.at(-0.1, 0.05, 0.042), sole.at(0.3, 0.046, 0.043),
                     sole.at(0.95, 0.028, 0.05), sole.at(1.45, 0.02, 0.036)};
    for (Section& section : foot)
        section.centre.z = section.depth;
    sculptor.tube(foot, {side + "Foot", side + "ToeBase"}, unitZ);
}

} // namespace

void sculpt(Sculptor& sculptor, const Person& person)
{
    sculptTrunk(sculptor, person);
    sculptHead(sculptor, person);
    for (const char* side : {"Left", "Right"}) {
        sculptArm(sculptor, person, side);
        sculptLeg(sculptor, person, side);
    }
}

} // namespace rigsmith::examples
