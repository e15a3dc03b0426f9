#include "app/cli/ResultFile.h"

#include "model/core/Text.h"

#include <QFileInfo>

namespace rigsmith::cli {

Result<> checkNotRead(const QString& output, const QStringList& inputs)
{
    for (const QString& input : inputs) {
        if (QFileInfo::exists(output) &&
            QFileInfo(input).canonicalFilePath() == QFileInfo(output).canonicalFilePath())
            return fail(
                Error{Text::tr("This file is an input, and would be lost. Write to another name.")}.locatedIn(
                    output));
    }
    return {};
}

} // namespace rigsmith::cli
