#pragma once

#include "model/core/Result.h"

#include <QStringList>

#include <vector>

namespace rigsmith::exchange::arma {

/// A config's text without comments and directives, with its includes and macros filled in.
struct ConfigText {
    /// Where a line of `text` came from.
    struct Origin {
        qsizetype start;
        QString includedFile; ///< Empty for the file itself.
        int line;

        /// An error's own line is one of the file itself, so any other place goes into the message.
        Error error(const QString& message) const;
        QString remark(const QString& message) const;
    };

    QString text;
    std::vector<Origin> origins;
    QStringList warnings;

    Origin originAt(qsizetype offset) const;
};

/// A missing include is a warning, since most lie in parts of the file that hold no skeleton.
Result<ConfigText> preprocess(const QString& path);

} // namespace rigsmith::exchange::arma
