#include "model/exchange/assimp/AssimpReader.h"

#include "model/core/Encoding.h"
#include "model/core/Text.h"
#include "model/exchange/assimp/AssimpParts.h"

#include <QFileInfo>
#include <QRegularExpression>

#include <assimp/Importer.hpp>
#include <assimp/ProgressHandler.hpp>
#include <assimp/config.h>
#include <assimp/postprocess.h>

#include <algorithm>

namespace rigsmith::exchange {
namespace {

class Progress final : public Assimp::ProgressHandler {
public:
    explicit Progress(std::function<void(float)> report) : m_report(std::move(report)) {}

    bool Update(float share) override
    {
        m_report(std::clamp(share, 0.0F, 1.0F));
        return true;
    }

private:
    std::function<void(float)> m_report;
};

/// Returns whether the file is an FBX, which alone states these.
bool readAxisAndUnit(const aiScene& source, FileScene& scene)
{
    int32_t axis = 1;
    int32_t sign = 1;
    if (!source.mMetaData || !source.mMetaData->Get("UpAxis", axis))
        return false;
    source.mMetaData->Get("UpAxisSign", sign);
    scene.up = Axis(std::clamp(axis, 0, 2) + (sign < 0 ? 3 : 0));
    // Its type differs between versions of Assimp.
    float narrow = 1;
    double centimetres = 1;
    if (source.mMetaData->Get("UnitScaleFactor", narrow))
        centimetres = narrow;
    source.mMetaData->Get("UnitScaleFactor", centimetres);
    scene.unit = (std::isfinite(centimetres) && centimetres > 0 ? centimetres : 1) / 100;
    return true;
}

/// A text editor may have added a byte-order mark to a text FBX, or saved it as UTF-16.
QByteArray plainFbxOf(const QByteArray& bytes)
{
    return bytes.startsWith("Kaydara FBX Binary") ? bytes : decode(bytes).value_or(DecodedText{bytes}).utf8;
}

Error unsupported()
{
    return {Text::tr("This kind of file is not supported. Open it in Blender, and export it as GLB or FBX.")};
}

/// Assimp reads these, and gets their joints wrong or not at all.
bool isMisread(const QByteArray& bytes, const QString& suffix)
{
    return bytes.startsWith("BLENDER") || suffix == u"blend";
}

/// Assimp words its errors for programmers, so only the kind of fault and its place are passed on.
Error errorOf(const Assimp::Importer& importer, const QString& suffix)
{
    const QString reason = QString::fromUtf8(importer.GetErrorString());
    if (!importer.IsExtensionSupported(suffix.toStdString()))
        return unsupported();
    if (suffix == u"fbx" && reason.contains(u"old format version"))
        return {
            Text::tr("This FBX is older than version 7 (2011). Export it again as a newer FBX, or as GLB.")};
    static const QRegularExpression line(QStringLiteral("\\bline:? (\\d+)"),
                                         QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression offset(QStringLiteral("\\boffset (0x[0-9a-f]+)"));
    QString message =
        Text::tr(
            "The file cannot be read as a model: it is damaged, cut short, or in a form of %1 that is not supported. Export it again as GLB or FBX.")
            .arg(suffix.toUpper());
    if (const auto match = offset.match(reason); match.hasMatch())
        message +=
            u' ' + Text::tr("Reading stopped at byte %1.").arg(match.captured(1).toULongLong(nullptr, 16));
    return {message, line.match(reason).captured(1).toInt()};
}

} // namespace

Result<FileScene> readWithAssimp(const QByteArray& bytes, const QString& path, Reading reading,
                                 const std::function<void(float)>& progress)
{
    const QString suffix = QFileInfo(path).suffix().toLower();
    if (isMisread(bytes, suffix))
        return fail(unsupported());
    const bool readsAll = reading == Reading::Everything;
    Assimp::Importer importer;
    importer.SetProgressHandler(new Progress(progress)); // The importer owns it.
    importer.SetPropertyBool(AI_CONFIG_IMPORT_NO_SKELETON_MESHES, true);
    // Assimp's own way of folding pivots into their joints loses channels, so they are baked here.
    importer.SetPropertyBool(AI_CONFIG_IMPORT_FBX_PRESERVE_PIVOTS, true);
    importer.SetPropertyBool(AI_CONFIG_IMPORT_REMOVE_EMPTY_BONES, false);
    importer.SetPropertyBool(AI_CONFIG_IMPORT_FBX_READ_ANIMATIONS, readsAll);
    const unsigned steps = readsAll ? unsigned(aiProcess_Triangulate) : 0;
    const QByteArray fbx = suffix == u"fbx" ? plainFbxOf(bytes) : QByteArray();
    // Other formats may name files beside them, which Assimp finds by the path.
    const aiScene* source =
        fbx.isEmpty() ? importer.ReadFile(path.toStdString(), steps)
                      : importer.ReadFileFromMemory(fbx.constData(), size_t(fbx.size()), steps, "fbx");
    if (!source || !source->mRootNode)
        return fail(errorOf(importer, suffix));

    FileScene scene;
    AssimpFile file{*source, AssimpFile::Format::Other};
    if (readAxisAndUnit(*source, scene)) {
        file.format = AssimpFile::Format::Fbx;
        // Later versions of Assimp put an FBX's axes and unit into the root as well.
        source->mRootNode->mTransformation = aiMatrix4x4();
    } else {
        scene.emptiesMayBeRig = false;
        scene.notes.append(Text::tr(
            "Only glTF, FBX and BVH are fully supported. From this file come the joints that its meshes are bound to; check the up axis and the scale."));
    }
    readNodes(file, scene);
    if (readsAll) {
        const FbxShapeKeys shapeKeys = file.format == AssimpFile::Format::Fbx
                                           ? shapeKeysOf(fbx.isEmpty() ? bytes : fbx)
                                           : FbxShapeKeys();
        readMeshes(file, readMaterials(file, path, scene.meshNotes), shapeKeys, scene);
        readClips(file, scene);
    }
    return scene;
}

} // namespace rigsmith::exchange
