#include "model/exchange/reading/Images.h"

#include "model/core/Files.h"
#include "model/core/Text.h"
#include "model/exchange/UniqueNames.h"
#include "model/exchange/arma/FileKind.h"

#if __has_include(<stb/stb_image.h>)
#include <stb/stb_image.h>
#include <stb/stb_image_write.h>
#else
#include <stb_image.h>
#include <stb_image_write.h>
#endif

namespace rigsmith::exchange {
namespace {

using pose::Image;

/// Nothing for another format, or for a file that is cut short.
std::optional<Image::Format> formatOf(const QByteArray& bytes)
{
    if (bytes.startsWith("\x89PNG") && bytes.lastIndexOf("IEND") > 0)
        return Image::Format::Png;
    if (bytes.startsWith("\xFF\xD8\xFF") && bytes.lastIndexOf("\xFF\xD9") > 0)
        return Image::Format::Jpeg;
    if (bytes.startsWith("RIFF") && bytes.mid(8, 4) == "WEBP")
        return Image::Format::WebP;
    return std::nullopt;
}

/// Empty where the picture cannot be read.
QByteArray toPng(const QByteArray& bytes)
{
    int width = 0;
    int height = 0;
    int channels = 0;
    const std::unique_ptr<stbi_uc, decltype(&stbi_image_free)> pixels(
        stbi_load_from_memory(reinterpret_cast<const stbi_uc*>(bytes.constData()), int(bytes.size()), &width,
                              &height, &channels, 0),
        stbi_image_free);
    QByteArray png;
    const auto append = [](void* target, void* data, int size) {
        static_cast<QByteArray*>(target)->append(static_cast<const char*>(data), size);
    };
    if (pixels)
        stbi_write_png_to_func(append, &png, width, height, channels, pixels.get(), 0);
    return png;
}

} // namespace

ImageStore::ImageStore(const QString& modelPath)
    : m_folder(QFileInfo(modelPath).absoluteDir()), m_modelName(QFileInfo(modelPath).completeBaseName())
{
}

std::shared_ptr<const Image> ImageStore::fromBytes(const QString& name, const QByteArray& bytes)
{
    const auto format = formatOf(bytes);
    const Image image{name, format.value_or(Image::Format::Png), format ? bytes : toPng(bytes)};
    if (!image.bytes.isEmpty())
        return std::make_shared<const Image>(image);
    m_unreadable.append(name);
    return nullptr;
}

QString ImageStore::find(const QString& path) const
{
    // Even asking for a file on a network share would contact the machine that the model names.
    if (!path.startsWith(u"//") && QFileInfo(m_folder.filePath(path)).isFile())
        return m_folder.filePath(path);
    const QString name = path.section(u'/', -1);
    const QString lastFolder = path.section(u'/', -2, -2);
    for (const QString& folder : {QString(), lastFolder + u'/', m_modelName + QStringLiteral(".fbm/"),
                                  QStringLiteral("textures/"), QStringLiteral("../textures/")}) {
        if (QString found = arma::findFile(m_folder.path(), QStringLiteral("./") + folder + name);
            !found.isEmpty())
            return found;
    }
    return {};
}

std::shared_ptr<const Image> ImageStore::fromPath(const QString& path)
{
    if (m_byPath.contains(path))
        return m_byPath[path];
    const QString plain = QString(path).replace(u'\\', u'/');
    const QString name = plain.section(u'/', -1);
    const auto bytes = readFile(find(plain));
    if (!bytes)
        m_missing.append(name);
    m_byPath.insert(path, bytes ? fromBytes(name, *bytes) : nullptr);
    return m_byPath[path];
}

QStringList ImageStore::notes() const
{
    QStringList notes;
    if (!m_missing.isEmpty())
        notes.append(Text::tr("These images were not found, and are left out: %1. Put them beside the model.")
                         .arg(shortList(m_missing)));
    if (!m_unreadable.isEmpty())
        notes.append(
            Text::tr(
                "These images are damaged or in a format such as DDS, and are left out: %1. Save them as PNG.")
                .arg(shortList(m_unreadable)));
    return notes;
}

} // namespace rigsmith::exchange
