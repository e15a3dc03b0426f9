#pragma once

#include "editor/exchange/ExportDialog.h"
#include "editor/scene/SceneModels.h"
#include "model/exchange/GlbExport.h"

namespace rigsmith::editor {

/// Writes the scene on show as a GLB. The scene must have a character, and must not change meanwhile.
class SceneExport {
    Q_DECLARE_TR_FUNCTIONS(rigsmith::editor::SceneExport)

public:
    SceneExport(const Scene& scene, const Preview& preview, const SceneModels& models)
        : m_scene(scene), m_preview(preview), m_models(models)
    {
    }

    /// It refers to this object.
    ExportOffer offer() const;
    /// Gives the exporter's notes.
    Result<QStringList> write(const ExportChoice& choice) const;

    /// The scene's mesh files at `meshPaths`, with its Material IDs.
    Result<QStringList> writeForToolkit(const QStringList& meshPaths, const QString& path) const;

private:
    void addMeshes(const SceneModels::File& file, exchange::ExportScene& exported) const;
    Result<QStringList> save(const QString& path, const std::function<Result<exchange::Glb>()>& make) const;
    /// All but the baked clips, and the list of what is left out.
    exchange::ExportScene gather(const ExportChoice& choice) const;
    Result<> bake(const ExportChoice& choice, exchange::ExportScene& exported) const;

    const Scene& m_scene;
    const Preview& m_preview;
    const SceneModels& m_models;
};

} // namespace rigsmith::editor
