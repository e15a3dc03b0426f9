#pragma once

#include "model/pose/Skeleton.h"

#include <QStringList>

namespace rigsmith::porting {

/// The name in letters, digits and underscores, starting with a letter: "左前髪1_2" gives "LeftFringe1_2".
/// Known words are translated, kana, Hangul, Greek and Cyrillic are spelt out, and any other sign becomes
/// its code.
QString asciiNameOf(const QString& name);

/// For each joint, `prefix` and its ASCII name. A number is added where that is needed to keep the hashes
/// unlike each other and unlike those of `taken`'s bones.
QStringList boneNamesFor(const pose::Skeleton& model, const pose::Skeleton& taken,
                         const QString& prefix = {});

/// The words of the ASCII name, in lower case and without numbers.
QStringList wordsIn(const QString& name);

} // namespace rigsmith::porting
