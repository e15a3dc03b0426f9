#include "app/cli/Movement.h"

#include "model/core/Text.h"
#include "model/exchange/ModelLoader.h"
#include "model/pose/Motions.h"

namespace rigsmith::cli {

Result<Movement> movementFor(const Arguments& arguments, const pose::Skeleton& skeleton, MapOption& map)
{
    if (arguments.has(clipOption)) {
        if (arguments.has(motionOption))
            return fail(Text::tr("Give --clip or --motion, and not both."));
        return locatedIn(
            arguments[clipOption],
            exchange::loadModel(arguments[clipOption]).and_then([&](const exchange::Model& model) {
                const int clip = arguments.has(clipNameOption)
                                     ? int(model.clipNames().indexOf(arguments[clipNameOption]))
                                     : 0;
                const pose::ChosenPairs& pairs = map.pairsFor(model.mappedJoints(skeleton));
                return model.animation(clip, skeleton, pairs).map([&](const auto& animation) {
                    remarkOn(arguments[clipOption], model.notes);
                    remarkOnMap(arguments[clipOption], model.clipNotice(skeleton, pairs));
                    return Movement{model.clipNames()[clip], animation, model};
                });
            }));
    }
    const auto motion =
        arguments.has(motionOption) ? pose::motionWithKey(arguments[motionOption]) : pose::Motion::Still;
    if (!motion)
        return fail(Text::tr("There is no motion %1. It should be %2.")
                        .arg(arguments[motionOption], motionOption.help));
    const auto speed = anvil::parseReal(arguments[speedOption].toStdString());
    if (arguments.has(speedOption) && !(speed && std::abs(*speed) <= 1000))
        return fail(Text::tr("--speed takes a number from -1000 to 1000, and not \"%1\".")
                        .arg(arguments[speedOption]));
    return Movement{pose::infoOf(*motion).title, makeMotion(*motion, skeleton, speed)};
}

} // namespace rigsmith::cli
