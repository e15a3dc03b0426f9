#include "tests/fuzz/Targets.h"

#include <QRandomGenerator>
#include <QRegularExpression>

namespace rigsmith::fuzz {
namespace {

/// Some match at or after a random place.
QRegularExpressionMatch anyMatch(const QRegularExpression& pattern, const QString& text,
                                 QRandomGenerator& random)
{
    const auto match = pattern.match(text, random.bounded(text.size() + 1));
    return match.hasMatch() ? match : pattern.match(text);
}

} // namespace

QByteArray mutatedMarkup(QByteArray bytes, QRandomGenerator& random)
{
    static const QRegularExpression value(
        R"((?<=>)[^<>\s][^<>]*(?=<)|(?<==")[^"<]*(?=")|(?<==')[^'<]*(?='))");
    static const QRegularExpression number(R"((?<![\w.])-?\d[\d.]*)");
    static const QRegularExpression element(R"(<(\w+)[^<>]*/>|<(\w+)[^<>]*>(?:(?!<\2\b).)*?</\2>)",
                                            QRegularExpression::DotMatchesEverythingOption);
    static const QStringList odd{"",
                                 "0",
                                 "-1",
                                 "1",
                                 "2",
                                 "3",
                                 "7",
                                 "255",
                                 "65536",
                                 "4294967295",
                                 "-2147483648",
                                 "18446744073709551615",
                                 "-9223372036854775808",
                                 "1e-30",
                                 "3e38",
                                 "-3e38",
                                 "1e300",
                                 "NaN",
                                 "Infinity",
                                 "0,5",
                                 "true",
                                 "x",
                                 "&amp;",
                                 "&#10;"};
    QString text = QString::fromLatin1(bytes);
    const int kind = random.bounded(6);
    const QRegularExpression& pattern = kind < 2 ? number : kind < 4 ? value : element;
    const auto place = anyMatch(pattern, text, random);
    if (!place.hasMatch())
        return bytes;
    const QString other = anyMatch(pattern, text, random).captured();
    const QString replacement = kind == 0 || kind == 2 ? odd[random.bounded(odd.size())]
                                : kind < 4             ? other
                                : kind == 4
                                    ? QString()
                                    : place.captured() + (random.bounded(2) == 0 ? other : place.captured());
    return text.replace(place.capturedStart(), place.capturedLength(), replacement).toLatin1();
}

} // namespace rigsmith::fuzz
