#include "model/core/Result.h"

#include <QDir>

namespace rigsmith {

QString Error::locatedIn(const QString& file) const
{
    const QString place =
        QDir::toNativeSeparators(file) + (line > 0 ? u':' + QString::number(line) : QString());
    return place + QStringLiteral(": ") + message;
}

} // namespace rigsmith
