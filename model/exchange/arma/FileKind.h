#pragma once

#include "model/core/Result.h"

#include <QByteArray>

#include <string_view>

namespace rigsmith::exchange::arma {

enum class FileKind { Other, Mlod, Rtm, BinarisedModel, BinarisedConfig, BinarisedAnimation };

/// By the first bytes. A config in text is Other.
FileKind kindOf(const QByteArray& bytes);

/// Fails, with the way out, for the kinds that only the game reads.
Result<> refuseBinarised(FileKind kind);

/// Arma's text is UTF-8 or, in older files, an unnamed code page, which is read as Latin-1.
QString textOf(std::string_view bytes);

/// The file that a game path leads to from `folder`, with either slash and in any letter case; or empty.
QString findFile(const QString& folder, const QString& gamePath);

} // namespace rigsmith::exchange::arma
