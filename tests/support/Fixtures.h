#pragma once

#include "model/anvil/SkeletonBuilder.h"
#include "model/check/Problem.h"
#include "tests/support/Registry.h"

#include <QTest>

Q_DECLARE_METATYPE(rigsmith::Dialect)

namespace rigsmith::test {

using anvil::Document;

/// The value, or else the test fails with the error and ends.
template <class T>
T must(Result<T> result)
{
    if (!result)
        throw std::runtime_error(result.error().message.toStdString());
    if constexpr (!std::is_void_v<T>)
        return std::move(*result);
}

template <class T>
QString errorOf(const Result<T>& result)
{
    return result ? QStringLiteral("(no error)") : result.error().message;
}

/// Adds the column `dialect` and a row for each.
void addDialectRows();

/// Root > A > B and Root > C, turned and moved; A and C are mirrors. The IDs are 1001 to 1004 in that order.
anvil::SkeletonBuilder smallRig(anvil::FieldSet fieldSet = anvil::FieldSet::BeforeUnity);

QString textOf(const Document& document);
Document skeletonFrom(const QString& text);
/// The document with the first `from` in its text replaced.
Document altered(const Document& document, const QString& from, const QString& to);

BoneId idOf(const Document& document, const QString& bone);
anvil::Bone boneOf(const Document& document, const QString& bone);
anvil::Field fieldAt(const Document& document, const QString& path);
QString get(const Document& document, const QString& path);
edit::Outcome set(Document& document, const QString& path, const QString& value);
/// As "Root(A(B) C)".
QString outlineOf(const Document& document);

QStringList codesOf(const check::Problems& problems);

/// The lines of `after`, trimmed, that differ from those of `before`. The texts must have equally many.
QStringList changedLines(const QString& before, const QString& after);

/// A path in the shared folder beside the checkout; empty where it is missing.
QString sharedPath(const QString& relative);
QString programPath(const QString& name);

bool isNear(const Vec3& a, const Vec3& b, double tolerance = 1e-5);
bool isNear(const Transform& a, const Transform& b, double tolerance = 1e-5);

} // namespace rigsmith::test

#define REQUIRE_SHARED()                                                                                     \
    if (rigsmith::test::sharedPath("samples").isEmpty())                                                     \
    QSKIP("The folder ../shared is missing.")

/// `text` is copied, since it may be a part of a temporary.
#define VERIFY_CONTAINS(text, part)                                                                          \
    do {                                                                                                     \
        const QString whole(text); /* NOLINT(performance-unnecessary-copy-initialization) */                 \
        QVERIFY2(whole.contains(part), qPrintable(whole.left(2000)));                                        \
    } while (false)

#define VERIFY_NEAR(actual, expected, tolerance)                                                             \
    QVERIFY2(                                                                                                \
        std::abs((actual) - (expected)) <= (tolerance),                                                      \
        qPrintable(QString("%1 is not %2").arg(double(actual), 0, 'g', 9).arg(double(expected), 0, 'g', 9)))
