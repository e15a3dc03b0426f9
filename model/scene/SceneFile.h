#pragma once

#include "model/anvil/Games.h"
#include "model/exchange/Import.h"
#include "model/solve/Wind.h"

#include <QMap>

namespace rigsmith::scene {

struct PreviewSettings {
    QString motion = QStringLiteral("run"); ///< A built-in motion's key, or that of another source.
    std::optional<double> speed;            ///< Metres a second; nothing for the motion's own.
    int frameRate = 60;
    double timeScale = 1;
    bool loops = true;
    solve::Wind wind;

    bool operator==(const PreviewSettings&) const = default;
};

/// A model file, and how it was turned and scaled if bones were imported from it.
struct ModelReference {
    QString path;
    exchange::ImportOptions options;

    bool operator==(const ModelReference&) const = default;
};

/// What a scene file holds. Paths are absolute here, and relative to the file in it.
struct SceneFile {
    static constexpr int version = 1;
    static constexpr const char* suffix = "rigscene";

    QString base;
    QStringList addOns;
    QString active; ///< The file being edited.
    std::optional<anvil::Game> game;
    PreviewSettings preview;
    QString graph; ///< A path, or a name that starts with "built-in:".
    QString upperBodyGraph;
    QMap<QString, QString> animations; ///< For a graph's animation names, the clip or motion chosen.
    std::vector<ModelReference> meshes;
    std::vector<ModelReference> clips;

    bool operator==(const SceneFile&) const = default;
};

Result<SceneFile> loadScene(const QString& path);
Result<> saveScene(const QString& path, const SceneFile& scene);

} // namespace rigsmith::scene
