#include "model/exchange/gltf/GltfFile.h"

#include "model/core/Encoding.h"
#include "model/core/Text.h"
#include "model/exchange/ByteReader.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QUrl>

namespace rigsmith::exchange {
namespace {

tl::unexpected<Error> invalid(const QString& cause, int line = 0)
{
    return fail(Text::tr("This is not a valid glTF 2 file: %1. Export it again.").arg(cause), line);
}

tl::unexpected<Error> ofVersion(const QString& version)
{
    return fail(
        Text::tr("This is glTF %1, and only glTF 2 is read. Convert it, or export it again.").arg(version));
}

bool keepBytes(tinygltf::Image* image, int, std::string*, std::string*, int, int, const unsigned char* bytes,
               int size, void*)
{
    // One in a buffer is read from there, where its range is checked.
    if (image->bufferView < 0)
        image->image.assign(bytes, bytes + size);
    return true;
}

Result<tinygltf::Model> parseAsItIs(const QByteArray& bytes, const QString& folder)
{
    tinygltf::TinyGLTF loader;
    loader.SetImageLoader(keepBytes, nullptr);
    tinygltf::Model gltf;
    std::string error;
    std::string warning;
    const auto size = unsigned(bytes.size());
    const bool isRead =
        bytes.startsWith("glTF")
            ? loader.LoadBinaryFromMemory(&gltf, &error, &warning,
                                          reinterpret_cast<const unsigned char*>(bytes.constData()), size,
                                          folder.toStdString())
            : loader.LoadASCIIFromString(&gltf, &error, &warning, bytes.constData(), size,
                                         folder.toStdString());
    if (isRead)
        return gltf;
    QString cause = toQString(error).simplified().left(200);
    while (cause.endsWith(u'.'))
        cause.chop(1);
    return invalid(cause);
}

struct Chunks {
    QByteArray json;
    QByteArray binary; ///< With its header.
};

Result<Chunks> chunksOf(const QByteArray& glb)
{
    ByteReader in(viewOf(glb));
    in.take(4);
    const auto version = in.read<uint32_t>();
    const auto length = in.read<uint32_t>();
    const auto jsonLength = in.read<uint32_t>();
    in.take(4);
    const std::string_view json = in.take(jsonLength);
    if (version == 1)
        return ofVersion(QStringLiteral("1.0"));
    if (in.hasFailed() || length > glb.size())
        return invalid(Text::tr("it is cut short at %1 bytes").arg(glb.size()));
    return Chunks{QByteArray(json.data(), qsizetype(json.size())), glb.mid(qsizetype(in.offset()))};
}

QByteArray glbOf(Chunks chunks)
{
    chunks.json.append((4 - chunks.json.size() % 4) % 4, ' ');
    const auto number = [](qsizetype value) {
        const auto narrow = uint32_t(value);
        return QByteArray(reinterpret_cast<const char*>(&narrow), sizeof(narrow));
    };
    constexpr qsizetype headers = 20;
    return "glTF" + number(2) + number(headers + chunks.json.size() + chunks.binary.size()) +
           number(chunks.json.size()) + "JSON" + chunks.json + chunks.binary;
}

/// tinygltf reads a URI as a web form, in which + is a space.
Result<> escapeBufferNames(QJsonObject& root, const QDir& folder)
{
    QJsonArray buffers = root["buffers"].toArray();
    for (QJsonValueRef entry : buffers) {
        QJsonObject buffer = entry.toObject();
        QString uri = buffer["uri"].toString();
        if (uri.isEmpty() || uri.startsWith(u"data:"))
            continue;
        const QString name = QUrl::fromPercentEncoding(uri.toUtf8());
        if (!folder.exists(name))
            return fail(Text::tr("Its data file %1 was not found. Put it beside this file.").arg(name));
        buffer["uri"] = uri.replace(u'+', QStringLiteral("%2B"));
        entry = buffer;
    }
    root["buffers"] = buffers;
    return {};
}

/// tinygltf refuses indices that are sparse on a ground of zeros, so each such accessor gets a view of zeros.
void groundSparseIndices(QJsonObject& root)
{
    constexpr qint64 mostBytes = 1 << 28;
    QJsonArray accessors = root["accessors"].toArray();
    QJsonArray views = root["bufferViews"].toArray();
    QJsonArray buffers = root["buffers"].toArray();
    qint64 size = 0;
    for (QJsonValueRef entry : accessors) {
        QJsonObject accessor = entry.toObject();
        const qint64 bytes = 4 * qint64(accessor.value("count").toInt());
        if (accessor.contains("bufferView") || accessor.value("type") != "SCALAR" || bytes > mostBytes)
            continue;
        size = std::max(size, bytes);
        accessor["bufferView"] = views.size();
        entry = accessor;
    }
    if (size == 0)
        return;
    views.append(QJsonObject{{"buffer", buffers.size()}, {"byteLength", size}});
    const QByteArray uri = "data:application/octet-stream;base64," + QByteArray(size, '\0').toBase64();
    buffers.append(QJsonObject{{"byteLength", size}, {"uri", QString::fromLatin1(uri)}});
    root["accessors"] = accessors;
    root["bufferViews"] = views;
    root["buffers"] = buffers;
}

Result<> checkReadable(const QString& version, const QStringList& requiredExtensions)
{
    if (!version.isEmpty() && !version.startsWith(u'2'))
        return ofVersion(version);
    for (const QString& extension : requiredExtensions) {
        if (extension == u"KHR_draco_mesh_compression" || extension.endsWith(u"_meshopt_compression"))
            return fail(Text::tr("The meshes are compressed (%1). Export the file again without compression.")
                            .arg(extension));
    }
    return {};
}

/// For a file that tinygltf refused: finds a plainer cause, or else rewrites what is valid and beyond
/// tinygltf.
Result<QByteArray> repaired(const QByteArray& bytes, const QString& folder)
{
    const bool isBinary = bytes.startsWith("glTF");
    auto chunks = isBinary ? chunksOf(bytes) : Chunks{bytes};
    if (!chunks)
        return fail(chunks.error());
    const std::string_view text = viewOf(chunks->json);
    if (!isValidUtf8(text))
        return invalid(Text::tr("its text is not in UTF-8"));
    QJsonParseError error{};
    QJsonObject root = QJsonDocument::fromJson(chunks->json, &error).object();
    if (error.error != QJsonParseError::NoError)
        return invalid(error.errorString(), isBinary ? 0 : lineAt(text, size_t(error.offset)));
    return checkReadable(root.value("asset")["version"].toVariant().toString(),
                         root.value("extensionsRequired").toVariant().toStringList())
        .and_then([&] { return escapeBufferNames(root, folder); })
        .map([&] {
            groundSparseIndices(root);
            chunks->json = QJsonDocument(root).toJson(QJsonDocument::Compact);
            return isBinary ? glbOf(*chunks) : chunks->json;
        });
}

} // namespace

Result<tinygltf::Model> parseGltf(const QByteArray& bytes, const QString& folder)
{
    // A text editor may have added a byte-order mark, or saved the file as UTF-16.
    const auto plain = bytes.startsWith("glTF") ? DecodedText{bytes} : decode(bytes);
    if (!plain)
        return fail(plain.error());
    auto gltf = parseAsItIs(plain->utf8, folder);
    if (!gltf)
        gltf = repaired(plain->utf8, folder).and_then([&](const QByteArray& other) {
            return parseAsItIs(other, folder);
        });
    if (!gltf)
        return gltf;
    QStringList required;
    for (const std::string& extension : gltf->extensionsRequired)
        required.append(toQString(extension));
    if (auto readable = checkReadable(toQString(gltf->asset.version), required); !readable)
        return fail(readable.error());
    return gltf;
}

QJsonObject jsonOf(const QByteArray& bytes)
{
    const QByteArray text = bytes.startsWith("glTF") ? chunksOf(bytes).value_or(Chunks()).json : bytes;
    return QJsonDocument::fromJson(decode(text).value_or(DecodedText()).utf8).object();
}

} // namespace rigsmith::exchange
