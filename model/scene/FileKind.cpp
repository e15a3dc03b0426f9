#include "model/scene/FileKind.h"

#include "model/core/Files.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace rigsmith::scene {
namespace {

/// In bytes. A scene's "format" comes after its lists of add-ons and clips.
constexpr qint64 startSize = qint64(256) * 1024;

struct Sign {
    FileKind kind;
    const char* pattern; ///< For the start of the file, without its byte-order mark and leading blanks.
    QStringList suffixes = {};
};

/// The first that matches counts.
const std::vector<Sign>& signs()
{
    using enum FileKind;
    static const std::vector<Sign> table{
        {Graph, R"(^(?:<\?.*?\?>|<!--.*?-->|<!DOCTYPE[^>]*>|\s)*+<AnimationSetup\b)", {"ag"}},
        {Toolkit, "^<"},
        {Recovery, R"(^\{[^\n]*"format":"rigsmith-recovery")", {"rigrecovery"}},
        {Scene, R"(^\{.*"format"\s*:\s*"rigsmith-scene")", {"rigscene"}},
        {Model,
         R"(^(?:glTF|PMX\s|Kaydara FBX|; FBX|HIERARCHY\s|MLOD|ODOL))",
         {"glb", "vrm", "pmx", "fbx", "bvh"}},
        {Model, R"(^\{.*(?:"asset"|"accessors")\s*:)", {"gltf"}},
        {ArmaAnimation, "^(?:RTM_|BMTR)", {"rtm"}},
        {ArmaConfig, R"(^raP|(?i)\bclass\s+Cfg(?:Skeletons|Models)\b)", {"cfg"}},
        {NameList, nullptr, {"txt", "csv", "tsv"}}, // Any text could be one.
    };
    return table;
}

} // namespace

FileKind kindOf(const QByteArray& contents, const QString& name)
{
    // Without these bytes, UTF-16 and UTF-8 both read as ASCII.
    QByteArray start = contents.left(startSize);
    start.removeIf([](char c) { return c == 0 || uint8_t(c) >= 0x80; });
    const QString text = QString::fromLatin1(start.trimmed());
    for (const Sign& sign : signs()) {
        const QRegularExpression pattern(sign.pattern, QRegularExpression::DotMatchesEverythingOption);
        if (sign.pattern && pattern.match(text).hasMatch())
            return sign.kind;
    }
    for (const Sign& sign : signs()) {
        if (sign.suffixes.contains(QFileInfo(name).suffix(), Qt::CaseInsensitive))
            return sign.kind;
    }
    return FileKind::Toolkit;
}

FileKind kindOfFile(const QString& path)
{
    return kindOf(readStart(path, startSize), path);
}

} // namespace rigsmith::scene
