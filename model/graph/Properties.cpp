#include "model/graph/Properties.h"

#include "model/anvil/ValueText.h"
#include "model/core/Text.h"

#include <cmath>

namespace rigsmith::graph {
namespace {

using enum Property::Type;

constexpr Property stateProperties[]{
    {"ParameterizedData", "animationName", Animation, "", QT_TRANSLATE_NOOP("rigsmith::Text", "Animation"),
     QT_TRANSLATE_NOOP("rigsmith::Text", "An animation or a randomizer set. A state without one is a hub.")},
    {"", "extend", State, "", QT_TRANSLATE_NOOP("rigsmith::Text", "Extends"),
     QT_TRANSLATE_NOOP("rigsmith::Text", "The state whose criteria this one inherits.")},
    {"NodeDetails", "TransitionTime", Seconds, "0.2", QT_TRANSLATE_NOOP("rigsmith::Text", "Transition time"),
     QT_TRANSLATE_NOOP("rigsmith::Text", "How long its animation takes to fade in.")},
    {"NodeDetails", "speedMultiplier", Factor, "1", QT_TRANSLATE_NOOP("rigsmith::Text", "Speed"),
     QT_TRANSLATE_NOOP("rigsmith::Text", "Below 0 the animation plays backwards.")},
    {"NodeDetails", "stayInStateUntil", Amount, "0", QT_TRANSLATE_NOOP("rigsmith::Text", "Stay until"),
     QT_TRANSLATE_NOOP("rigsmith::Text",
                       "The part of the animation to play before moving on; 1 is all of it.")},
    {"", "cost", Amount, "100", QT_TRANSLATE_NOOP("rigsmith::Text", "Path cost"),
     QT_TRANSLATE_NOOP("rigsmith::Text", "Paths go round costly states.")},
    {"", "includeInGame", Flag, "1", QT_TRANSLATE_NOOP("rigsmith::Text", "Include in game"),
     QT_TRANSLATE_NOOP("rigsmith::Text", "Without this the state only lends its criteria to others.")},
    {"", "allowSelect", Flag, "1", QT_TRANSLATE_NOOP("rigsmith::Text", "Allow selection"),
     QT_TRANSLATE_NOOP("rigsmith::Text", "Without this the state is only passed through.")},
    {"", "canMix", Flag, "1", QT_TRANSLATE_NOOP("rigsmith::Text", "Allow higher layers"),
     QT_TRANSLATE_NOOP("rigsmith::Text", "Without this the upper body and additives fade out.")},
    {"", "hurryable", Flag, "0", QT_TRANSLATE_NOOP("rigsmith::Text", "Can be hurried"),
     QT_TRANSLATE_NOOP("rigsmith::Text", "A character in a hurry cuts it short or skips it.")},
    {"", "skipFirstPerson", Flag, "0", QT_TRANSLATE_NOOP("rigsmith::Text", "Skip for players"),
     QT_TRANSLATE_NOOP("rigsmith::Text", "A player passes through without playing it.")},
    {"NodeDetails", "dontInterrupt", Flag, "0", QT_TRANSLATE_NOOP("rigsmith::Text", "Do not interrupt"),
     QT_TRANSLATE_NOOP("rigsmith::Text", "Stay even when the inputs ask for another state.")},
    {"NodeDetails", "LoopAnimation", Flag, "0", QT_TRANSLATE_NOOP("rigsmith::Text", "Loop"),
     QT_TRANSLATE_NOOP("rigsmith::Text", "Play the animation over and over.")},
    {"NodeDetails", "ManualUpdate", Flag, "0", QT_TRANSLATE_NOOP("rigsmith::Text", "Manual update"),
     QT_TRANSLATE_NOOP("rigsmith::Text", "The manual phase poses it, not the clock.")},
    {"NodeDetails", "RepeatLastKey", Flag, "0", QT_TRANSLATE_NOOP("rigsmith::Text", "Repeat last key"),
     QT_TRANSLATE_NOOP("rigsmith::Text", "Hold the last pose when the animation ends.")},
    {"NodeDetails", "VTimeWarping", Flag, "0", QT_TRANSLATE_NOOP("rigsmith::Text", "Time warp"),
     QT_TRANSLATE_NOOP("rigsmith::Text", "Fade in at the phase of the animation before.")},
    {"NodeDetails", "stopCurrentAnimation", Flag, "0",
     QT_TRANSLATE_NOOP("rigsmith::Text", "Stop current animation"),
     QT_TRANSLATE_NOOP("rigsmith::Text", "Cut to this animation with no fade.")},
    {"NodeDetails", "PartialBodyUpdate", Flag, "0", QT_TRANSLATE_NOOP("rigsmith::Text", "Partial body"),
     QT_TRANSLATE_NOOP("rigsmith::Text", "Leave alone the bones that the animation does not move.")},
    {"NodeDetails", "fullRootPriority", Flag, "0",
     QT_TRANSLATE_NOOP("rigsmith::Text", "Exclusive root movement"),
     QT_TRANSLATE_NOOP("rigsmith::Text", "Only this animation moves the character, even while it fades in.")},
};

constexpr Property inputProperties[]{
    {"", "priority", Factor, "0", QT_TRANSLATE_NOOP("rigsmith::Text", "Priority"),
     QT_TRANSLATE_NOOP("rigsmith::Text", "Inputs of higher priority filter the states first.")},
    {"", "signalled", Flag, "0", QT_TRANSLATE_NOOP("rigsmith::Text", "Signal"),
     QT_TRANSLATE_NOOP("rigsmith::Text",
                       "It goes back to its default once the state that it asks for is reached.")},
};

constexpr Property setInputProperties[]{
    {"", "timer", Seconds, "0", QT_TRANSLATE_NOOP("rigsmith::Text", "Delay"),
     QT_TRANSLATE_NOOP("rigsmith::Text", "How long the state plays before the input is set.")},
    {"", "restoreOnLeave", Flag, "0", QT_TRANSLATE_NOOP("rigsmith::Text", "Restore on leaving"),
     QT_TRANSLATE_NOOP("rigsmith::Text", "The input gets its former value back when the state is left.")},
};

constexpr Property additiveProperties[]{
    {"", "assetName", Animation, "", QT_TRANSLATE_NOOP("rigsmith::Text", "Animation"),
     QT_TRANSLATE_NOOP("rigsmith::Text", "The animation to play.")},
    {"", "assetWeight", Amount, "1", QT_TRANSLATE_NOOP("rigsmith::Text", "Weight"),
     QT_TRANSLATE_NOOP("rigsmith::Text", "How much of the animation is added.")},
    {"", "assetSpeed", Factor, "1", QT_TRANSLATE_NOOP("rigsmith::Text", "Speed"),
     QT_TRANSLATE_NOOP("rigsmith::Text", "Below 0 the animation plays backwards.")},
    {"", "blendInTime", Seconds, "0.2", QT_TRANSLATE_NOOP("rigsmith::Text", "Transition time"),
     QT_TRANSLATE_NOOP("rigsmith::Text", "How long its animation takes to fade in.")},
    {"", "fadeOutTime", Seconds, "0.2", QT_TRANSLATE_NOOP("rigsmith::Text", "Fade-out time"),
     QT_TRANSLATE_NOOP("rigsmith::Text", "How long its animation takes to fade out.")},
    {"", "playMode", Amount, "1", QT_TRANSLATE_NOOP("rigsmith::Text", "Play mode"),
     QT_TRANSLATE_NOOP("rigsmith::Text", "0 plays the animation once, and any other number loops it.")},
    {"", "fadeOutOneLeaving", Flag, "1", QT_TRANSLATE_NOOP("rigsmith::Text", "Fade out on leaving"),
     QT_TRANSLATE_NOOP("rigsmith::Text", "Without this it plays on after the state is left.")},
};

constexpr Property linkProperties[]{
    {"", "cost", Amount, "100", QT_TRANSLATE_NOOP("rigsmith::Text", "Path cost"),
     QT_TRANSLATE_NOOP("rigsmith::Text", "Paths go round costly links.")},
    {"", "transitionTime", Seconds, "0", QT_TRANSLATE_NOOP("rigsmith::Text", "Transition time"),
     QT_TRANSLATE_NOOP("rigsmith::Text", "Above 0 it replaces the fade of the next animation on the path.")},
    {"", "forceFollowChance", Amount, "0", QT_TRANSLATE_NOOP("rigsmith::Text", "Force-follow chance"),
     QT_TRANSLATE_NOOP("rigsmith::Text",
                       "Above 0 the state is left unasked, by a link drawn with these weights.")},
};

constexpr Property randomSetProperties[]{
    {"GeneralParameters", "switchProbabilitySeconds", Seconds, "4",
     QT_TRANSLATE_NOOP("rigsmith::Text", "Mean switch time"),
     QT_TRANSLATE_NOOP("rigsmith::Text", "The mean time between switches.")},
    {"GeneralParameters", "initialDelay", Seconds, "0", QT_TRANSLATE_NOOP("rigsmith::Text", "Initial delay"),
     QT_TRANSLATE_NOOP("rigsmith::Text", "The wait before the first animation.")},
    {"GeneralParameters", "switchAssetsOverTime", Flag, "0",
     QT_TRANSLATE_NOOP("rigsmith::Text", "Switch over time"),
     QT_TRANSLATE_NOOP("rigsmith::Text", "Draw again now and then. The state must loop.")},
    {"GeneralParameters", "timeAlignBetweenAssets", Flag, "0",
     QT_TRANSLATE_NOOP("rigsmith::Text", "Align time"),
     QT_TRANSLATE_NOOP("rigsmith::Text", "Each animation starts at the phase of the one before.")},
    {"GeneralParameters", "switchOnNonLoopFinish", Flag, "0",
     QT_TRANSLATE_NOOP("rigsmith::Text", "Switch at the end"),
     QT_TRANSLATE_NOOP("rigsmith::Text", "Draw again as soon as an animation ends.")},
};

constexpr Property randomAnimationProperties[]{
    {"", "animName", Animation, "", QT_TRANSLATE_NOOP("rigsmith::Text", "Animation"),
     QT_TRANSLATE_NOOP("rigsmith::Text", "The animation to play.")},
    {"", "probability", Amount, "1", QT_TRANSLATE_NOOP("rigsmith::Text", "Probability"),
     QT_TRANSLATE_NOOP("rigsmith::Text", "Its weight against the others in the set.")},
    {"", "transitionTime", Seconds, "0.2", QT_TRANSLATE_NOOP("rigsmith::Text", "Transition time"),
     QT_TRANSLATE_NOOP("rigsmith::Text", "The fade from the set's previous animation.")},
    {"", "looping", Flag, "0", QT_TRANSLATE_NOOP("rigsmith::Text", "Loop"),
     QT_TRANSLATE_NOOP("rigsmith::Text", "Play it over and over until the next switch.")},
    {"", "allowInterrupt", Flag, "1", QT_TRANSLATE_NOOP("rigsmith::Text", "Allow interruption"),
     QT_TRANSLATE_NOOP("rigsmith::Text", "Without this no switch comes before its end.")},
    {"", "canBeStartedTwiceInARow", Flag, "0", QT_TRANSLATE_NOOP("rigsmith::Text", "Allow reselection"),
     QT_TRANSLATE_NOOP("rigsmith::Text", "It may be drawn twice in a row.")},
};

} // namespace

std::span<const Property> propertiesOf(Owner owner)
{
    switch (owner) {
    case Owner::State: return stateProperties;
    case Owner::Link: return linkProperties;
    case Owner::RandomSet: return randomSetProperties;
    case Owner::Input: return inputProperties;
    case Owner::SetInput: return setInputProperties;
    case Owner::Additive: return additiveProperties;
    case Owner::RandomAnimation: break;
    }
    return randomAnimationProperties;
}

const Property& propertyOf(Owner owner, std::string_view attribute)
{
    return *std::ranges::find(propertiesOf(owner), attribute, &Property::attribute);
}

QString valueOf(const xml::Document& document, NodeId owner, const Property& property)
{
    const NodeId holder = property.element.empty() ? owner : childOf(document, owner, property.element);
    const QString text = textOf(document, holder, property.attribute);
    return text.isEmpty() ? QString::fromLatin1(property.fallback) : text;
}

Result<double> parseNumber(Property::Type type, const QString& text)
{
    if (type == Flag) {
        if (const auto flag = parseFlag(text))
            return *flag ? 1.0 : 0.0;
        return fail(Text::tr("\"%1\" is neither 0 nor 1.").arg(text));
    }
    const auto number = anvil::parseReal(text.toStdString());
    if (!number || !(std::abs(*number) <= 1e9))
        return fail(Text::tr("\"%1\" is not a number, or is too large.").arg(text));
    if (*number < 0 && type != Factor)
        return fail(Text::tr("%1 is below 0.").arg(text));
    return *number;
}

} // namespace rigsmith::graph
