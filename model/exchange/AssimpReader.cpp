#include "model/exchange/AssimpReader.h"

#include "model/core/Files.h"
#include "model/core/Text.h"
#include "model/exchange/AssimpScene.h"
#include "model/exchange/bvh/BvhModel.h"

#include <QFileInfo>

#include <assimp/Importer.hpp>
#include <assimp/ProgressHandler.hpp>
#include <assimp/config.h>
#include <assimp/postprocess.h>

#include <algorithm>

namespace rigsmith::exchange {
namespace {

/// Assimp's share of the work is from 20 to 70 per cent.
class Progress final : public Assimp::ProgressHandler {
public:
    explicit Progress(std::function<void(int)> report) : m_report(std::move(report)) {}

    bool Update(float share) override
    {
        m_report(20 + int(50 * std::clamp(share, 0.0F, 1.0F)));
        return true;
    }

private:
    std::function<void(int)> m_report;
};

/// Returns whether the file is an FBX, which alone states these.
bool readAxisAndUnit(const aiScene& scene, Model& model)
{
    int32_t axis = 1;
    int32_t sign = 1;
    if (!scene.mMetaData || !scene.mMetaData->Get("UpAxis", axis))
        return false;
    scene.mMetaData->Get("UpAxisSign", sign);
    model.up = Axis(std::clamp(axis, 0, 2) + (sign < 0 ? 3 : 0));
    // Its type differs between versions of Assimp.
    float narrow = 1;
    double centimetres = 1;
    if (scene.mMetaData->Get("UnitScaleFactor", narrow))
        centimetres = narrow;
    scene.mMetaData->Get("UnitScaleFactor", centimetres);
    model.unit = (std::isfinite(centimetres) && centimetres > 0 ? centimetres : 1) / 100;
    return true;
}

} // namespace

Result<Model> readWithAssimp(const QString& path, const std::function<void(int percent)>& progress)
{
    const auto bytes = readFile(path);
    if (!bytes)
        return fail(bytes.error());
    progress(5);
    if (bvh::isBvh(path, *bytes))
        return bvh::readModel(*bytes);
    const QFileInfo info(path);
    const QString suffix = info.suffix().toLower();
    const bool isGltf = bytes->startsWith("glTF") || bytes->startsWith('{') || suffix == u"gltf" ||
                        suffix == u"glb" || suffix == u"vrm";
    const auto gltf = isGltf ? makePlainGltf(*bytes, info.absolutePath()) : PlainGltf();
    if (!gltf)
        return fail(gltf.error());

    Assimp::Importer importer;
    importer.SetProgressHandler(new Progress(progress)); // The importer owns it.
    importer.SetPropertyBool(AI_CONFIG_IMPORT_NO_SKELETON_MESHES, true);
    // Assimp's own way of folding pivots into their joints loses channels, so they are baked here.
    importer.SetPropertyBool(AI_CONFIG_IMPORT_FBX_PRESERVE_PIVOTS, true);
    importer.SetPropertyBool(AI_CONFIG_IMPORT_REMOVE_EMPTY_BONES, false);
    const aiScene* scene = isGltf
                               ? importer.ReadFileFromMemory(gltf->glb.constData(), size_t(gltf->glb.size()),
                                                             aiProcess_Triangulate, "glb")
                               : importer.ReadFile(path.toStdString(), aiProcess_Triangulate);
    if (!scene || !scene->mRootNode)
        return fail(Text::tr("The file cannot be read as a model (%1). Export it again as glTF, FBX or BVH.")
                        .arg(QString::fromUtf8(importer.GetErrorString()).simplified().left(300)));

    Model model;
    // Later versions of Assimp put an FBX's axes and unit into the root as well.
    if (readAxisAndUnit(*scene, model))
        scene->mRootNode->mTransformation = aiMatrix4x4();
    const auto nodes = readNodes(*scene, gltf->nodes, model.notes);
    if (!nodes)
        return fail(nodes.error());
    model.skeleton = nodes->skeleton;
    for (const auto& [bone, node] : gltf->humanoid.asKeyValueRange())
        model.humanoid.insert(bone, nodes->nodes[nodes->byName.value(QByteArray::number(node))].joint);
    progress(75);
    return readMeshes(*scene, *nodes, model)
        .and_then([&] {
            progress(85);
            return readClips(*scene, *nodes, !isGltf, model);
        })
        .map([&] { return model.transformed(uprightFrom(model.up), model.unit); });
}

} // namespace rigsmith::exchange
