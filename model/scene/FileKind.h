#pragma once

#include <QString>

namespace rigsmith::scene {

/// Which reader a file is for.
enum class FileKind {
    Toolkit, ///< A skeleton or a companion. Also whatever is not known, since that reader says best what is
             ///< wrong.
    Graph,
    Scene,
    Recovery,
    Model,
    ArmaConfig,
    ArmaAnimation,
    NameList,
};

/// By the contents. Only where those tell nothing, as in a damaged file, does the suffix of `name` count.
FileKind kindOf(const QByteArray& contents, const QString& name = {});
FileKind kindOfFile(const QString& path);

} // namespace rigsmith::scene
