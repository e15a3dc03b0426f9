#include "model/scene/PortRecipeJson.h"

#include "model/pose/MapJson.h"

namespace rigsmith::scene {
namespace {

using fitting::FitOptions;

FitOptions readFit(KeyReader& reader, const QJsonObject& object)
{
    const auto number = [&](const char* key, double fallback, FitOptions::Range range) {
        return reader.number(object, key, fallback, range.least, range.most);
    };
    const FitOptions usual;
    return {.scale = number("scale", usual.scale, FitOptions::scaleRange),
            .shoulderWidth = number("shoulderWidth", usual.shoulderWidth, FitOptions::shoulderRange),
            .heelHeight = number("heelHeight", usual.heelHeight, FitOptions::heelRange)};
}

ChainChoice readChoice(KeyReader& reader, const QJsonObject& object)
{
    ChainChoice choice{.follows = reader.take(object, "follows", QJsonValue::String).toString()};
    if (const QJsonValue on = reader.take(object, "on", QJsonValue::Bool); on.isBool())
        choice.isOn = on.toBool();
    if (reader.take(object, "liveliness", QJsonValue::Double).isDouble())
        choice.liveliness = reader.number(object, "liveliness", 0, 0, 1);
    const QString kind = reader.take(object, "kind", QJsonValue::String).toString();
    choice.kind = chainKindWithKey(kind);
    if (!kind.isEmpty() && !choice.kind)
        reader.reject("kind");
    return choice;
}

QJsonObject toJson(const ChainChoice& choice)
{
    QJsonObject object;
    if (choice.isOn)
        object.insert("on", *choice.isOn);
    if (choice.kind)
        object.insert("kind", keyOf(*choice.kind));
    if (choice.liveliness)
        object.insert("liveliness", *choice.liveliness);
    if (!choice.follows.isEmpty())
        object.insert("follows", choice.follows);
    return object;
}

} // namespace

PortRecipe readPortRecipe(KeyReader& reader, const QJsonObject& object)
{
    PortRecipe recipe{.fit = readFit(reader, object),
                      .liveliness = reader.number(object, "liveliness", 0.5, 0, 1),
                      .physics = reader.path(object, "physics")};
    const QJsonObject chains = reader.take(object, "chains", QJsonValue::Object).toObject();
    for (const QString& name : chains.keys()) {
        if (!chains[name].isObject())
            reader.reject("chains");
        recipe.chains.insert(name, readChoice(reader, chains[name].toObject()));
    }
    if (const auto bones = pose::pairsFromJson(reader.take(object, "bones", QJsonValue::Object).toObject()))
        recipe.bones = *bones;
    else
        reader.reject("bones");
    for (const auto& item : reader.take(object, "legWeightings", QJsonValue::Array).toArray()) {
        if (!item.isObject())
            reader.reject("legWeightings");
        const QJsonObject weighting = item.toObject();
        recipe.legWeightings.push_back(
            {.chains = reader.texts(weighting, "chains"),
             .legs = reader.number(weighting, "legs", 0, 0, 1),
             .shins = reader.number(weighting, "shins", 0, 0, 1),
             .clings = reader.take(weighting, "clings", QJsonValue::Bool).toBool()});
    }
    return recipe;
}

QJsonObject toJson(const PortRecipe& recipe, const QDir& folder)
{
    QJsonObject chains;
    for (const auto& [name, choice] : recipe.chains.asKeyValueRange())
        chains.insert(name, toJson(choice));
    QJsonArray legWeightings;
    for (const auto& [firstBones, legs, shins, clings] : recipe.legWeightings)
        legWeightings.append(QJsonObject{{"chains", QJsonArray::fromStringList(firstBones)},
                                         {"legs", legs},
                                         {"shins", shins},
                                         {"clings", clings}});
    return {{"scale", recipe.fit.scale},
            {"shoulderWidth", recipe.fit.shoulderWidth},
            {"heelHeight", recipe.fit.heelHeight},
            {"liveliness", recipe.liveliness},
            {"physics", recipe.physics.isEmpty() ? QJsonValue() : folder.relativeFilePath(recipe.physics)},
            {"chains", chains},
            {"bones", pose::toJson(recipe.bones)},
            {"legWeightings", legWeightings}};
}

} // namespace rigsmith::scene
