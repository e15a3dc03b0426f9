#include "model/tuning/Settings.h"

namespace rigsmith::tuning {
namespace {

/// Degrees. Below the least a link hardly moves, and above the greatest it flies up.
struct ConeBounds {
    double low;
    double root;
    double tip;
};

ConeBounds coneBoundsOf(Kind kind)
{
    switch (kind) {
    case Kind::Skirt: return {5, 45, 40};
    case Kind::Cloak: return {5, 35, 30};
    case Kind::Hair: return {4, 18, 24};
    case Kind::Tail: return {5, 25, 30};
    case Kind::Ornament: break;
    }
    return {2, 8, 10};
}

} // namespace

Mechanism mechanismOf(anvil::Game game)
{
    const anvil::GameProfile& profile = anvil::profileOf(game);
    if (profile.hasReflex3())
        return Mechanism::Reflex3;
    return profile.supportFor("BallJointBoneModifier") == anvil::Support::Works ? Mechanism::BallJoint
                                                                                : Mechanism::Hinge;
}

Settings usualSettings(Kind kind, Mechanism mechanism, double liveliness)
{
    const auto between = [liveliness](double calm, double lively) {
        return std::lerp(calm, lively, liveliness);
    };
    Settings settings{.give = 0.5,
                      .rootFriction = between(1, 0.5),
                      .tipFriction = between(0.8, 0.3),
                      .airFriction = 0.25,
                      .rootRadius = 0.015,
                      .tipRadius = 0.015,
                      .slack = 5};
    switch (kind) {
    case Kind::Skirt:
    case Kind::Cloak:
        settings.rootCone = 22;
        settings.tipCone = between(8, 16);
        settings.sideways = 0.5;
        settings.rootRadius = 0.03;
        settings.tipRadius = 0.04;
        settings.legs = mechanism == Mechanism::Hinge ? 0 : 0.35;
        if (mechanism == Mechanism::Reflex3) { // Nothing pushes it clear, so it must go with the legs.
            settings.legs = 0.7;
            settings.shins = 0.5;
        }
        break;
    case Kind::Hair:
    case Kind::Tail:
        settings.rootCone = between(5, 10);
        settings.tipCone = between(9, 18);
        break;
    case Kind::Ornament:
        settings.rootCone = between(3, 6);
        settings.tipCone = between(3, 7);
        break;
    }
    return settings;
}

std::vector<Dial> dialsFor(Kind kind, Mechanism mechanism, const Locks& locks, bool searchesLegShare)
{
    const bool isBallJoint = mechanism == Mechanism::BallJoint;
    const bool keepsRanges = !isBallJoint && (locks.cones || locks.offsets);
    std::vector<Dial> dials;
    const auto add = [&](bool isWanted, double Settings::* value, double low, double high) {
        if (isWanted)
            dials.push_back({value, low, high});
    };
    const ConeBounds cones = coneBoundsOf(kind);
    const bool variesCones = !locks.cones && !keepsRanges;
    add(variesCones, &Settings::rootCone, cones.low, cones.root);
    add(variesCones, &Settings::tipCone, cones.low, cones.tip);
    add(variesCones && kind == Kind::Skirt, &Settings::backCones, 0.4, 1.6);
    add(variesCones && meetsLegs(kind) && mechanism != Mechanism::Hinge, &Settings::sideways, 0.15, 1);
    add(variesCones && meetsLegs(kind) && mechanism == Mechanism::Hinge, &Settings::slack, 0, 20);
    add(!locks.offsets && !keepsRanges, &Settings::give, 0, 1);

    // Stock hair has 0.2 and 0.3, and five to ten times that was stiff. Reflex3 records hold 0 to 1.
    const double mostFriction = mechanism == Mechanism::Reflex3 ? 1 : 1.5;
    add(!locks.frictions, &Settings::rootFriction, 0.15, mostFriction);
    add(!locks.frictions, &Settings::tipFriction, 0.15, mostFriction);
    add(!locks.frictions && mechanism != Mechanism::Reflex3, &Settings::airFriction, 0.05, 1);

    const double mostRadius = meetsLegs(kind) ? 0.08 : 0.04;
    add(isBallJoint && !locks.radii, &Settings::rootRadius, 0.005, mostRadius);
    add(isBallJoint && !locks.radii, &Settings::tipRadius, 0.005, mostRadius);
    add(isBallJoint && !locks.capsules && meetsLegs(kind), &Settings::capsuleGrowth, -0.03, 0.03);
    // Above this the chains would have nothing left to show.
    add(searchesLegShare, &Settings::legs, 0, 0.9);
    add(searchesLegShare, &Settings::shins, 0, 0.9);
    return dials;
}

} // namespace rigsmith::tuning
