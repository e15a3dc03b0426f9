#include "model/graph/Graph.h"

#include "model/anvil/ValueText.h"
#include "model/core/Text.h"

#include <cmath>
#include <limits>

namespace rigsmith::graph {

Result<float> Input::parse(const QString& text) const
{
    if (kind == Kind::Key) {
        for (const Qt::CaseSensitivity sensitivity : {Qt::CaseSensitive, Qt::CaseInsensitive}) {
            for (qsizetype i = 0; i < keys.size(); ++i) {
                if (keys[i].compare(text, sensitivity) == 0)
                    return float(i);
            }
        }
        return fail(Text::tr("%1 has no key \"%2\". It has: %3.").arg(name, text, keys.join(", ")));
    }
    const auto number = anvil::parseReal(text.toStdString());
    if (!number || !(std::abs(*number) <= std::numeric_limits<float>::max()))
        return fail(Text::tr("%1 takes a number, not \"%2\".").arg(name, text));
    if (kind == Kind::Integer && *number != std::round(*number))
        return fail(Text::tr("%1 takes a whole number, not \"%2\".").arg(name, text));
    return float(*number);
}

QString Input::spell(InputValue value) const
{
    if (!value)
        return {};
    return kind == Kind::Key ? keys.value(qsizetype(*value)) : toQString(anvil::spellFloat(*value));
}

StateId Graph::findState(const QString& name) const
{
    const auto found = std::ranges::find(states, name, &State::name);
    return found == states.end() ? StateId::None : StateId(found - states.begin());
}

std::optional<int> Graph::findInput(const QString& name) const
{
    for (size_t i = 0; i < inputs.size(); ++i) {
        if (inputs[i].name.size() == name.size() && inputs[i].name.compare(name, Qt::CaseInsensitive) == 0)
            return int(i);
    }
    return std::nullopt;
}

std::vector<InputValue> Graph::initialValues() const
{
    std::vector<InputValue> values(inputs.size());
    std::ranges::transform(inputs, values.begin(), &Input::initial);
    return values;
}

Result<> Graph::assign(std::span<InputValue> values, const QString& input, const QString& text) const
{
    const auto found = findInput(input);
    if (!found)
        return fail(Text::tr("The graph has no input \"%1\".").arg(input));
    if (!text.isEmpty())
        return inputs[*found].parse(text).map([&](float value) { values[*found] = value; });
    values[*found].reset();
    return {};
}

QStringList Graph::animationNames() const
{
    QStringList names;
    const auto add = [&](const Playback& playback) {
        if (!playback.randomSet) {
            names.append(playback.animation);
            return;
        }
        for (const RandomAnimation& animation : playback.randomSet->animations)
            names.append(animation.name);
    };
    for (const State& each : states)
        add(each.playback);
    for (const Additive& additive : additives)
        add(additive.playback);
    names.removeAll(QString());
    names.removeDuplicates();
    names.sort(Qt::CaseInsensitive);
    return names;
}

} // namespace rigsmith::graph
