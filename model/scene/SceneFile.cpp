#include "model/scene/SceneFile.h"

#include "model/core/Files.h"
#include "model/core/Text.h"
#include "model/pose/MapJson.h"
#include "model/scene/KeyReader.h"
#include "model/scene/PortRecipeJson.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QUuid>

namespace rigsmith::scene {
namespace {

const QString bindPose = QStringLiteral("bind");
const QString nodePose = QStringLiteral("nodes");
const QString formatName = QStringLiteral("rigsmith-scene");
const QString unsavedPrefix = QStringLiteral("unsaved:");

QDir folderOf(const QString& path)
{
    return path.isEmpty() ? QDir::root() : QFileInfo(path).absoluteDir();
}

PreviewSettings readPreview(KeyReader& reader, const QJsonObject& object)
{
    PreviewSettings preview;
    preview.motion = reader.take(object, "motion", QJsonValue::String).toString(preview.motion);
    if (reader.take(object, "speed", QJsonValue::Double).isDouble())
        preview.speed = reader.number(object, "speed", 0, -1000, 1000);
    preview.frameRate = int(reader.number(object, "frameRate", 60, 30, 60));
    if (preview.frameRate != 30 && preview.frameRate != 60)
        reader.reject("frameRate");
    preview.timeScale = reader.number(object, "timeScale", 1, 0.01, 1);
    preview.loops = reader.take(object, "loop", QJsonValue::Bool).toBool(true);
    const QJsonObject wind = reader.take(object, "wind", QJsonValue::Object).toObject();
    preview.wind = {reader.number(wind, "strength", 0, 0, 1000),
                    glm::radians(reader.number(wind, "bearing", 180, -360, 360)),
                    reader.number(wind, "gusts", 0, 0, 1)};
    return preview;
}

std::optional<exchange::Axis> readAxis(KeyReader& reader, const QJsonObject& object, const char* key)
{
    const QString name = reader.take(object, key, QJsonValue::String).toString();
    for (const exchange::Axis axis : exchange::allAxes) {
        if (nameOf(axis) == name)
            return axis;
    }
    if (!name.isEmpty())
        reader.reject(key);
    return std::nullopt;
}

std::vector<mesh::Weighting> readWeightings(KeyReader& reader, const QJsonObject& model)
{
    std::vector<mesh::Weighting> weightings;
    for (const auto& item : reader.take(model, "weightings", QJsonValue::Array).toArray()) {
        if (!item.isObject())
            reader.reject("weightings");
        const QJsonObject object = item.toObject();
        weightings.push_back(
            {.part = reader.take(object, "part", QJsonValue::String).toString(),
             .chains = reader.texts(object, "chains"),
             .legs = {reader.number(object, "legs", 0, 0, 1), reader.number(object, "shins", 0, 0, 1)}});
    }
    return weightings;
}

QJsonArray toJson(const std::vector<mesh::Weighting>& weightings)
{
    QJsonArray array;
    for (const auto& [part, chains, share] : weightings)
        array.append(QJsonObject{{"part", part},
                                 {"chains", QJsonArray::fromStringList(chains)},
                                 {"legs", share.legs},
                                 {"shins", share.shins}});
    return array;
}

/// IDs are texts, since JSON's numbers cannot hold 64 bits.
exchange::MaterialIds readMaterialIds(KeyReader& reader, const QJsonObject& scene)
{
    exchange::MaterialIds ids;
    const QJsonObject object = reader.take(scene, "materialIds", QJsonValue::Object).toObject();
    for (const QString& name : object.keys()) {
        if (const auto id = exchange::parseMaterialId(object[name].toString()))
            ids.insert(name, *id);
        else
            reader.reject("materialIds");
    }
    return ids;
}

std::vector<ModelReference> readModels(KeyReader& reader, const QJsonObject& scene, const char* key)
{
    std::vector<ModelReference> models;
    for (const auto& item : reader.take(scene, key, QJsonValue::Array).toArray()) {
        const QJsonObject object = item.toObject();
        ModelReference& model = models.emplace_back(ModelReference{reader.path(object, "path")});
        if (model.path.isEmpty())
            reader.reject(key);
        model.options.up = readAxis(reader, object, "up");
        if (reader.take(object, "scale", QJsonValue::Double).isDouble())
            model.options.unit = reader.number(object, "scale", 1, 1e-12, 1e12);
        model.options.facing = readAxis(reader, object, "facing").value_or(exchange::Axis::X);
        model.options.reaim = reader.take(object, "reaim", QJsonValue::Bool).toBool();
        model.options.choice.armature = reader.take(object, "armature", QJsonValue::String).toString();
        // The bones of a scene that lacks the key were imported in the nodes' pose.
        const QString restPose = reader.take(object, "pose", QJsonValue::String).toString(nodePose);
        if (restPose != nodePose && restPose != bindPose)
            reader.reject("pose");
        model.options.choice.isNodePose = restPose == nodePose;
        model.hidden = {reader.texts(object, "hiddenMeshes"), reader.texts(object, "hiddenMaterials")};
        model.weightings = readWeightings(reader, object);
        if (const QJsonValue port = reader.take(object, "port", QJsonValue::Object); port.isObject())
            model.port = readPortRecipe(reader, port.toObject());
        if (const auto pairs =
                pose::pairsFromJson(reader.take(object, "pairs", QJsonValue::Object).toObject()))
            model.pairs = *pairs;
        else
            reader.reject("pairs");
    }
    return models;
}

QJsonArray toJson(const std::vector<ModelReference>& models, const QDir& folder)
{
    QJsonArray array;
    for (const auto& [path, options, pairs, hidden, weightings, port] : models)
        array.append(QJsonObject{{"path", folder.relativeFilePath(path)},
                                 {"up", options.up ? QJsonValue(nameOf(*options.up)) : QJsonValue()},
                                 {"scale", options.unit ? QJsonValue(*options.unit) : QJsonValue()},
                                 {"facing", nameOf(options.facing)},
                                 {"reaim", options.reaim},
                                 {"armature", options.choice.armature},
                                 {"pose", options.choice.isNodePose ? nodePose : bindPose},
                                 {"hiddenMeshes", QJsonArray::fromStringList(hidden.meshes)},
                                 {"hiddenMaterials", QJsonArray::fromStringList(hidden.materials)},
                                 {"pairs", pose::toJson(pairs)},
                                 {"weightings", toJson(weightings)},
                                 {"port", port ? QJsonValue(toJson(*port, folder)) : QJsonValue()}});
    return array;
}

Result<QJsonObject> parseObject(const QByteArray& bytes)
{
    return decode(bytes).and_then([](const DecodedText& text) -> Result<QJsonObject> {
        QJsonParseError error;
        const QJsonObject object = QJsonDocument::fromJson(text.utf8, &error).object();
        if (error.error != QJsonParseError::NoError)
            return fail(Text::tr("Malformed JSON: %1.").arg(error.errorString()),
                        lineAt(viewOf(text.utf8), size_t(error.offset)));
        if (object["format"] != formatName || object["version"].toInt() < 1)
            return fail(Text::tr("This is not a Rigsmith scene."));
        if (object["version"].toInt() > SceneFile::version)
            return fail(Text::tr("This scene is from a newer Rigsmith. Update to open it."));
        return object;
    });
}

} // namespace

bool isPath(const QString& key)
{
    return !key.isEmpty() && !key.startsWith(u"built-in:") && !isUnsavedKey(key);
}

bool isUnsavedKey(const QString& key)
{
    return key.startsWith(unsavedPrefix);
}

QString freshUnsavedKey()
{
    return unsavedPrefix + QUuid::createUuid().toString(QUuid::Id128);
}

bool isSameFile(const QString& first, const QString& second)
{
    if (first == second)
        return !first.isEmpty();
    return isPath(first) && isPath(second) && QFileInfo::exists(first) &&
           QFileInfo(first) == QFileInfo(second);
}

QStringList SceneFile::modelPaths() const
{
    QStringList paths;
    for (const auto* models : {&meshes, &clips})
        std::ranges::transform(*models, std::back_inserter(paths), &ModelReference::path);
    paths.removeDuplicates();
    return paths;
}

bool SceneFile::names(const QString& file) const
{
    return std::ranges::any_of(files(), [&](const QString& named) { return isSameFile(named, file); });
}

void SceneFile::rename(const QString& from, const QString& to)
{
    const auto follow = [&](QString& key) {
        if (isSameFile(key, from))
            key = to;
    };
    for (QString* key : {&base, &active, &graph, &upperBodyGraph})
        follow(*key);
    std::ranges::for_each(addOns, follow);
}

void SceneFile::remove(const QString& file)
{
    rename(file, {});
    addOns.removeAll(QString());
    if (base.isEmpty()) {
        base = addOns.contains(active) ? active : addOns.value(0);
        addOns.clear();
    }
}

Result<SceneFile> parseScene(const QByteArray& bytes, const QString& path)
{
    return parseObject(bytes).and_then([&](const QJsonObject& object) -> Result<SceneFile> {
        KeyReader reader(folderOf(path));
        const QString game = reader.take(object, "game", QJsonValue::String).toString();
        SceneFile scene;
        scene.base = reader.path(object, "base");
        scene.addOns = reader.paths(object, "addOns");
        scene.active = reader.path(object, "active");
        scene.game = anvil::gameWithKey(game);
        scene.preview = readPreview(reader, reader.take(object, "preview", QJsonValue::Object).toObject());
        scene.meshes = readModels(reader, object, "meshes");
        scene.clips = readModels(reader, object, "clips");
        scene.materialIds = readMaterialIds(reader, object);
        scene.graph = reader.path(object, "graph");
        scene.upperBodyGraph = reader.path(object, "upperBodyGraph");
        const QJsonObject animations = reader.take(object, "animations", QJsonValue::Object).toObject();
        for (const QString& name : animations.keys())
            scene.animations.insert(name, animations[name].toString());
        if (scene.base.isEmpty())
            reader.reject("base");
        if (!game.isEmpty() && !scene.game)
            reader.reject("game");
        if (reader.wrongKey())
            return fail(Text::tr("The scene's \"%1\" is missing, or not a value that it can have.")
                            .arg(QLatin1String(reader.wrongKey())));
        return scene;
    });
}

QByteArray toBytes(const SceneFile& scene, const QString& path)
{
    const QDir folder = folderOf(path);
    const auto relative = [&](const QString& file) {
        return file.isEmpty() ? QJsonValue() : isPath(file) ? folder.relativeFilePath(file) : file;
    };
    const auto allRelative = [&](const QStringList& files) {
        QJsonArray array;
        std::ranges::transform(files, std::back_inserter(array), relative);
        return array;
    };
    const PreviewSettings& preview = scene.preview;
    const QJsonObject wind{{"strength", preview.wind.strength},
                           {"bearing", std::round(glm::degrees(preview.wind.bearing) * 1e6) / 1e6},
                           {"gusts", preview.wind.gusts}};
    QJsonObject animations;
    for (const auto& [name, chosen] : scene.animations.asKeyValueRange())
        animations.insert(name, chosen);
    QJsonObject materialIds;
    for (const auto& [name, id] : scene.materialIds.asKeyValueRange())
        materialIds.insert(name, QString::number(id));
    const QJsonObject object{
        {"format", formatName},
        {"version", SceneFile::version},
        {"base", relative(scene.base)},
        {"addOns", allRelative(scene.addOns)},
        {"meshes", toJson(scene.meshes, folder)},
        {"clips", toJson(scene.clips, folder)},
        {"graph", relative(scene.graph)},
        {"upperBodyGraph", relative(scene.upperBodyGraph)},
        {"animations", animations},
        {"materialIds", materialIds},
        {"active", relative(scene.active)},
        {"game", scene.game ? QJsonValue(profileOf(*scene.game).key) : QJsonValue()},
        {"preview", QJsonObject{{"motion", preview.motion},
                                {"speed", preview.speed ? QJsonValue(*preview.speed) : QJsonValue()},
                                {"frameRate", preview.frameRate},
                                {"timeScale", preview.timeScale},
                                {"loop", preview.loops},
                                {"wind", wind}}},
    };
    return QJsonDocument(object).toJson();
}

Result<SceneFile> loadScene(const QString& path)
{
    return readFile(path).and_then([&](const QByteArray& bytes) { return parseScene(bytes, path); });
}

Result<> saveScene(const QString& path, const SceneFile& scene)
{
    return saveFile(path, toBytes(scene, path));
}

} // namespace rigsmith::scene
