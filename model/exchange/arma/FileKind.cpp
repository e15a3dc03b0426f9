#include "model/exchange/arma/FileKind.h"

#include "model/core/Encoding.h"
#include "model/core/Text.h"

#include <QDir>
#include <QFileInfo>

namespace rigsmith::exchange::arma {

FileKind kindOf(const QByteArray& bytes)
{
    using namespace std::string_view_literals;
    using enum FileKind;
    for (const auto& [start, kind] : {std::pair{"MLOD"sv, Mlod},
                                      {"RTM_"sv, Rtm},
                                      {"ODOL"sv, BinarisedModel},
                                      {"\0raP"sv, BinarisedConfig},
                                      {"BMTR"sv, BinarisedAnimation}}) {
        if (viewOf(bytes).starts_with(start))
            return kind;
    }
    return Other;
}

Result<> refuseBinarised(FileKind kind)
{
    switch (kind) {
    case FileKind::BinarisedModel:
        return fail(
            Text::tr("This P3D is binarised (ODOL). Use the editable MLOD file that it was built from."));
    case FileKind::BinarisedConfig:
        return fail(Text::tr(
            "This config is binarised (rapified). Use its text form, or convert it to text with CfgConvert from Arma 3 Tools."));
    case FileKind::BinarisedAnimation:
        return fail(Text::tr("This RTM is binarised (BMTR). Use the plain RTM that it was built from."));
    default: return {};
    }
}

QString textOf(std::string_view bytes)
{
    return isValidUtf8(bytes) ? toQString(bytes) : QString::fromLatin1(bytes.data(), qsizetype(bytes.size()));
}

QString findFile(const QString& folder, const QString& gamePath)
{
    QString path = folder;
    for (const QString& part : QString(gamePath).replace(u'\\', u'/').split(u'/', Qt::SkipEmptyParts)) {
        const QDir here(path);
        path = here.filePath(part);
        if (QFileInfo::exists(path))
            continue;
        const QStringList entries = here.entryList();
        const auto entry = std::ranges::find_if(
            entries, [&](const QString& name) { return name.compare(part, Qt::CaseInsensitive) == 0; });
        if (entry == entries.end())
            return {};
        path = here.filePath(*entry);
    }
    return QFileInfo(path).isFile() ? QDir::cleanPath(path) : QString();
}

} // namespace rigsmith::exchange::arma
