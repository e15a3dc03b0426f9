#include "app/cli/Json.h"

#include "model/anvil/ValueText.h"

namespace rigsmith::cli {

QJsonValue toJson(double number)
{
    const double shortest = anvil::parseReal(anvil::spellFloat(number)).value_or(number);
    return std::isfinite(shortest) ? QJsonValue(shortest) : QJsonValue();
}

QJsonObject toJson(const Transform& transform)
{
    const auto& [p, q] = transform;
    return {{"position", QJsonArray{toJson(p.x), toJson(p.y), toJson(p.z)}},
            {"rotation", QJsonArray{toJson(q.x), toJson(q.y), toJson(q.z), toJson(q.w)}}};
}

} // namespace rigsmith::cli
