#pragma once

#include "model/anvil/Games.h"
#include "model/exchange/HiddenParts.h"
#include "model/exchange/Import.h"
#include "model/exchange/ToolkitGlb.h"
#include "model/mesh/Weighting.h"
#include "model/scene/PortRecipe.h"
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
    pose::ChosenPairs pairs; ///< What the user has changed in its bone map.
    exchange::HiddenParts hidden;
    /// Its recipe, in order. With any, a mesh that has no weights first takes the body's.
    std::vector<mesh::Weighting> weightings;
    std::optional<PortRecipe> port; ///< For a character that is fitted to the skeleton, before any weighting.

    bool operator==(const ModelReference&) const = default;
};

/// What a scene file holds. Paths are absolute here, and relative to the file in it. In the editor, a
/// skeleton or graph that has no file yet goes by a key of another kind.
struct SceneFile {
    static constexpr int version = 2; ///< 2 added recipes and material IDs.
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
    exchange::MaterialIds materialIds;

    bool operator==(const SceneFile&) const = default;

    /// The base and then the add-ons.
    QStringList skeletons() const { return QStringList(base) + addOns; }
    /// Each file of `meshes` and `clips`, once.
    QStringList modelPaths() const;
    /// Every file that it is made of.
    QStringList files() const { return skeletons() + QStringList{graph, upperBodyGraph} + modelPaths(); }
    bool names(const QString& file) const;
    /// Whether it says no more than opening its base would.
    bool isBare() const { return *this == SceneFile{.base = base, .active = active, .preview = preview}; }

    /// For a skeleton or graph that was saved elsewhere.
    void rename(const QString& from, const QString& to);
    /// Takes a skeleton or graph out. Without its base, one add-on is left on its own: the active one.
    void remove(const QString& file);
};

/// False for "built-in:" and "unsaved:" keys, and for nothing.
bool isPath(const QString& key);
bool isUnsavedKey(const QString& key);
QString freshUnsavedKey();
/// Whether two keys are the same, or are paths that lead to one file.
bool isSameFile(const QString& first, const QString& second);

/// `path` is where the scene lies, which its own paths start from. It may be empty.
Result<SceneFile> parseScene(const QByteArray& bytes, const QString& path);
QByteArray toBytes(const SceneFile& scene, const QString& path);

Result<SceneFile> loadScene(const QString& path);
Result<> saveScene(const QString& path, const SceneFile& scene);

} // namespace rigsmith::scene
