#include "model/exchange/reading/ModelFile.h"

#include "model/core/Files.h"
#include "model/exchange/assimp/AssimpReader.h"
#include "model/exchange/bvh/BvhModel.h"
#include "model/exchange/gltf/GltfReader.h"
#include "model/exchange/pmx/PmxReader.h"

#include <QFileInfo>

namespace rigsmith::exchange {

Result<KeyedModel> readModelFile(const QString& path, Reading reading,
                                 const std::function<void(int percent)>& progress)
{
    const auto bytes = readFile(path);
    if (!bytes)
        return fail(bytes.error());
    progress(5);
    if (bvh::isBvh(path, *bytes)) {
        return bvh::readModel(*bytes).map([&](Model model) {
            if (reading == Reading::SkeletonOnly)
                model.clips = {};
            return KeyedModel{std::move(model)};
        });
    }
    const QString suffix = QFileInfo(path).suffix().toLower();
    if (bytes->startsWith("PMX ") || suffix == u"pmx")
        return readPmx(*bytes, path, reading).and_then(keyedModelOf);
    const bool isGltf = bytes->startsWith("glTF") || bytes->startsWith('{') || suffix == u"gltf" ||
                        suffix == u"glb" || suffix == u"vrm";
    auto scene =
        isGltf ? readGltf(*bytes, path, reading)
               : readWithAssimp(*bytes, path, reading, [&](float share) { progress(5 + int(65 * share)); });
    progress(80);
    return std::move(scene).and_then(keyedModelOf);
}

} // namespace rigsmith::exchange
